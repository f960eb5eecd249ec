// What each command's declaration says, as terms to match a typed line against. It is made once.
import type { Command } from "../define-command.js";
import { joinCompounds, termOf } from "./terms.js";

/** Terms that together, in any order, call a command, or one of its options, or one value of that option. */
export interface Phrase {
  terms: string[];
  isName?: boolean;
  option?: string;
  value?: string;
}

export interface Entry {
  command: Command;
  /** The longest come first. */
  phrases: Phrase[];
  /** How far each term of the declaration suggests the command when it is not part of a whole phrase, from 0 to 1. */
  hints: Map<string, number>;
  /** The terms of each option's description, by the option's name. Hidden options are left out. */
  options: Map<string, string[]>;
}

export interface Catalogue {
  entries: Entry[];
  compounds: Set<string>;
  /** The words that a misspelling is compared with. */
  words: Set<string>;
  /** The number of commands whose declaration has each term. */
  counts: Map<string, number>;
}

const HINT = { summary: 0.75, name: 0.6, other: 0.45 };

function entryOf(command: Command, compounds: ReadonlySet<string>): Entry {
  const termsOf = (text: string, isJoined = true): string[] => {
    const words = text.match(/\{\w+\}|[\p{L}\d'?]+/gu) ?? [];
    return (isJoined ? joinCompounds(words, compounds) : words)
      .map((word) => (word.startsWith("{") ? word : termOf(word)))
      .filter((term) => term !== "");
  };
  /** A phrase with a compound is also kept as two words, so that "sign up" matches "sign me up". */
  const phrasesOf = (texts: string | undefined, meaning: Omit<Phrase, "terms"> = {}): Phrase[] =>
    (texts?.split(", ") ?? []).flatMap((text) => {
      const [joined, apart] = [termsOf(text), termsOf(text, false)];
      const isSame = joined.length === apart.length || apart.length < 2;
      return (isSame ? [joined] : [joined, apart]).map((terms) => ({ terms, ...meaning }));
    });
  const { name, summary, examples, spoken = {} } = command;
  const phrases = [
    ...phrasesOf(name, { isName: true }),
    // "Remove Pat" calls `player remove`, and "cancel Thursday" calls `week cancel`.
    ...phrasesOf(name.replace(/^player /, "{player} ").replace(/^week /, "{day} "), { isName: true }),
    ...phrasesOf(spoken.called),
    ...Object.entries(spoken.options ?? {}).flatMap(([key, texts]) => {
      const [option, value] = key.split(":");
      return phrasesOf(texts, { option, value });
    }),
  ].sort((a, b) => b.terms.length - a.terms.length);
  const offered = Object.entries(command.options).filter(([, { hidden }]) => !hidden);
  const options = new Map(offered.map(([option, { description }]) => [option, termsOf(description)]));
  const hinted = (terms: string[], hint: number): [string, number][] => terms.map((term) => [term, hint]);
  const choices = offered.flatMap(([, option]) => option.choices ?? []);
  const withoutNames = examples.map((example) => example.replace(/\p{Lu}\p{L}*|\d+/gu, ""));
  const hints = new Map([
    ...hinted(
      [...options.values(), ...[...withoutNames, ...choices].map((text) => termsOf(text))].flat(),
      HINT.other,
    ),
    ...hinted(
      phrases.flatMap(({ terms }) => terms),
      HINT.other,
    ),
    ...hinted(
      [name, ...options.keys()].flatMap((text) => termsOf(text)),
      HINT.name,
    ),
    ...hinted(termsOf(summary), HINT.summary),
  ]);
  return { command, phrases, hints, options };
}

const catalogues = new WeakMap<readonly Command[], Catalogue>();

export function catalogueOf(commands: readonly Command[]): Catalogue {
  const known = catalogues.get(commands);
  if (known) return known;
  const words = commands.flatMap(({ options }) =>
    Object.entries(options).flatMap(([name, { choices = [] }]) => [name, ...choices]),
  );
  const compounds = new Set(words.map(termOf));
  const entries = commands.map((command) => entryOf(command, compounds));
  const counts = new Map<string, number>();
  for (const { hints } of entries)
    for (const term of hints.keys()) counts.set(term, (counts.get(term) ?? 0) + 1);
  const texts = commands.map(({ name, summary, spoken }) => `${name} ${summary} ${spoken?.called ?? ""}`);
  const catalogue = {
    entries,
    compounds,
    counts,
    words: new Set(
      texts
        .join(" ")
        .toLowerCase()
        .match(/[a-z]+/g),
    ),
  };
  catalogues.set(commands, catalogue);
  return catalogue;
}
