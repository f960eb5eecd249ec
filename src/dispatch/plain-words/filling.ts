// Gives the names, days, numbers and other values of a line to the options of one command.
import { range } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { orRefusal, Refusal } from "../../base/refusal.js";
import { Forbidden } from "../../league/people/rights.js";
import type { Context } from "../define-command.js";
import { playDay, RELATIVE_WEEK } from "../options/days.js";
import type { Entry, Phrase } from "./catalogue.js";
import { holeScores } from "./hole-scores.js";
import { isMinor, termOf } from "./terms.js";
import { asTime, type Token } from "./tokens.js";

export interface Filled {
  values: Record<string, string>;
  /** An option that takes one value and was given several, as in "me and Sam", with those after the first. */
  repeats?: [option: string, values: string[]];
  /** The tokens that gave a value or named its option. */
  used: Set<Token>;
  /** The tokens that were taken as a name or a note only because nothing else wanted them. */
  loose: Set<Token>;
}

/** An option with one of these names takes the value that follows the word, and others only as a last resort. */
const PREPOSITIONS = ["from", "for", "until", "to", "into"];
const LONGEST_SPAN = 4;
const NONSENSE = "Zq Xv";
const [NOT, REMOVE, STOP] = ["not", "remove", "stop"].map(termOf);

/** Choices that are also everyday words, and so are values only beside their option's name. */
const COMMON_CHOICE =
  /^(in|out|on|off|no|guest|yes|all|any|back|first|last|full|both|day|month|none|me|hole|round|season|teams?|\d+)$/i;

/** The tokens that are in a matched phrase, or that say the same as one that is. */
export function tokensIn(matched: ReadonlyMap<Phrase, Token[]>, tokens: readonly Token[]): Set<Token> {
  const terms = [...matched.values()].flat().map(({ term }) => term);
  return new Set(tokens.filter(({ term }) => terms.includes(term)));
}

/** `matched` holds the phrases of the command that the line has, each with its tokens. */
export function fill(
  { command, options }: Entry,
  tokens: readonly Token[],
  matched: ReadonlyMap<Phrase, Token[]>,
  context: Context,
): Filled {
  const filled: Filled = { values: {}, used: new Set(), loose: new Set() };
  const { values, used, loose } = filled;
  const inPhrases = tokensIn(matched, tokens);
  const open = (): string[] => [...options.keys()].filter((name) => !(name in values));
  const unused = (): Token[] => tokens.filter((token) => !used.has(token));
  const textOf = (span: readonly Token[]): string => span.map(({ text }) => text).join(" ");
  const wordBefore = (token: Token): Token | undefined =>
    tokens.slice(0, tokens.indexOf(token)).findLast(({ text }) => !/^(the|a)$/i.test(text));
  const reads = (name: string, text: string): boolean => {
    const value = command.tryRead(name, text, context);
    return !(value instanceof Refusal) || value instanceof Forbidden;
  };
  const freeText = new Set(
    open().filter(
      (name) =>
        command.options[name]?.type === "text" &&
        reads(name, NONSENSE) &&
        command.fits(name, NONSENSE, context) !== false,
    ),
  );
  function give(name: string, value: string, from: readonly Token[]): void {
    values[name] = value;
    for (const token of from) used.add(token);
  }

  /** The value that the tokens give the option, if it is evidently one of its values. */
  function fitting(name: string, span: readonly Token[]): string | undefined {
    const text = textOf(span);
    const { picker, suggest } = command.options[name] ?? {};
    if (freeText.has(name)) return undefined;
    const fits = command.fits(name, text, context);
    if (fits) return span[0]?.kind === "player" || !command.fits(name, "me", context) ? text : undefined;
    if (picker === "time" && /^\d+$/.test(text) && reads(name, asTime(text))) return asTime(text);
    if (picker === "date" && RELATIVE_WEEK.test(text) && !/^this/i.test(text)) {
      const day = orRefusal(() => playDay("").read(text, context));
      return typeof day === "string" ? day : undefined;
    }
    const isOffered =
      fits === undefined &&
      suggest &&
      command.suggest(name, text, context).some(({ label }) => fold(label) === fold(text));
    if (isOffered) return text;
    // "The whites" are the White tees.
    return name === "tee" && /..s$/.test(text)
      ? fitting(name, [{ text: text.slice(0, -1), term: "" }])
      : undefined;
  }

  const readable = (name: string, span: readonly Token[]): string | undefined => {
    const { fits, choices } = command.options[name] ?? {};
    const mayRead =
      !fits ||
      (!choices && span.length === 1 && span[0]?.kind === "number" && !command.fits(name, "me", context));
    return (
      (fits && fitting(name, span)) ??
      (mayRead && !freeText.has(name) && reads(name, textOf(span)) ? textOf(span) : undefined)
    );
  };

  /** Every run of unused tokens that could be one value, the longest first. */
  const spans = (): Token[][] =>
    range(0, LONGEST_SPAN)
      .flatMap((less) => tokens.map((_, start) => tokens.slice(start, start + LONGEST_SPAN - less)))
      .filter((span) => span.every((token) => !used.has(token)) && span[0]?.term && span.at(-1)?.term);

  /** Gives the option the first of the spans that is a value of it. */
  function giveFirst(name: string, candidates: Token[][], valueFor: typeof fitting, cue: Token[] = []): void {
    for (const span of candidates) {
      const value = span.some((token) => cue.includes(token) && !token.kind)
        ? undefined
        : valueFor(name, span);
      if (value === undefined) continue;
      give(name, value, [...span, ...cue.filter(({ kind }) => !kind)]);
      return;
    }
  }

  // First come the options that the line names, each of which takes the value that is nearest to its name.
  const cues = new Map<string, Token[]>();
  for (const [{ option, value }, own] of matched) {
    if (!option || option in values) continue;
    const isFlagOn = value === "true" && command.options[option]?.type === "boolean";
    if (value !== undefined && !isFlagOn)
      give(
        option,
        value,
        own.filter(({ kind }) => !kind),
      );
    else if (!cues.has(option)) cues.set(option, own);
  }
  for (const name of open()) {
    const cue = unused().find(
      ({ term, text }) => term === termOf(name) || (name === "name" && /^called$/i.test(text)),
    );
    // In "we are off on 2 July", "off" is about the day, and is not the option of that name.
    const isAboutDay = name === "off" && tokens.some(({ kind }) => kind === "day");
    if (cue && !isAboutDay && !cues.has(name) && !PREPOSITIONS.includes(name)) cues.set(name, [cue]);
  }
  for (const [name, cue] of cues) {
    if (name in values) continue;
    if (command.options[name]?.type === "boolean") {
      const no = unused().find(
        (token) =>
          !inPhrases.has(token) &&
          !cue.includes(token) &&
          [NOT, REMOVE, STOP, termOf("off")].includes(token.term),
      );
      give(name, String(!no), [...cue.filter(({ kind }) => !kind), ...(no ? [no] : [])]);
      continue;
    }
    const place = tokens.findLastIndex((token) => cue.includes(token) && !token.kind);
    const away = (span: Token[]): number =>
      Math.min(...span.map((token) => Math.abs(tokens.indexOf(token) - place - 0.25)));
    const near = spans().filter((span) =>
      span.some(
        (token) =>
          token.kind || !(inPhrases.has(token) || (COMMON_CHOICE.test(token.text) && away(span) > 2)),
      ),
    );
    const isAnothers = ([first]: Token[]): boolean =>
      PREPOSITIONS.some(
        (one) => first && options.has(one) && one !== name && wordBefore(first)?.term === one,
      );
    giveFirst(
      name,
      near.filter((span) => !isAnothers(span)).sort((a, b) => away(a) - away(b)),
      readable,
      cue,
    );
  }

  const ordinal = unused().find(({ text }) => /^(the )?(1?\d)(st|nd|rd|th)$/i.test(text));
  if (ordinal && open().includes("hole")) give("hole", ordinal.text.replace(/\D/g, ""), [ordinal]);
  const scores = open().includes("scores") && !command.options.scores?.fits && holeScores(unused());
  if (scores) give("scores", ...scores);

  // Several players, or several days, go together to an option that reads a list.
  for (const kind of ["player", "day"]) {
    const all = unused().filter((token) => token.kind === kind);
    const text = all.map((token) => token.text).join(", ");
    const name = open().find(
      (one) =>
        all.length > 0 &&
        !command.options[one]?.fits &&
        (!freeText.has(one) || one === `${kind}s`) &&
        (kind === "player" || cues.has(one)) &&
        reads(one, text),
    );
    if (name && !(all.length === 1 && open().some((one) => fitting(one, all)))) give(name, text, all);
  }

  const takesPerson = Object.values(command.options).some(({ takesRest }) => takesRest === "person");
  // Then each value goes to the option that the word before it names, or else to the first that it fits.
  const hasTo = (after: Token): boolean =>
    tokens.slice(tokens.indexOf(after)).some(({ term }) => term === "to");
  const followsWith = (token: Token): number => Number(wordBefore(token)?.term === "with");
  for (const token of unused()
    .filter(({ kind }) => kind)
    .sort((a, b) => followsWith(b) - followsWith(a))) {
    const before = wordBefore(token);
    const earlier = before && /^(and|&|,)$/i.test(before.text) && wordBefore(before);
    const repeated =
      earlier &&
      earlier.kind === token.kind &&
      token.kind !== "number" &&
      Object.keys(values).find((name) => values[name] === earlier.text || filled.repeats?.[0] === name);
    if (repeated) {
      filled.repeats = [repeated, [...(filled.repeats?.[1] ?? []), token.text]];
      used.add(token);
      continue;
    }
    const wanted =
      before?.term === "to"
        ? ["to", "until", "into"]
        : [before?.text.toLowerCase(), before?.term, hasTo(token) && "from"];
    const rank = (name: string): number => (wanted.includes(name) ? 0 : PREPOSITIONS.includes(name) ? 2 : 1);
    const names = open().filter((name) => !(command.options[name]?.choices && token.kind === "number"));
    const name = names.sort((a, b) => rank(a) - rank(b)).find((one) => fitting(one, [token]) !== undefined);
    if (name)
      giveFirst(name, [[token]], fitting, before && rank(name) === 0 && isMinor(before.term) ? [before] : []);
  }
  for (const name of open()) {
    const words = spans().filter(
      (span) =>
        span.every(({ kind }) => !kind) &&
        !COMMON_CHOICE.test(textOf(span)) &&
        !span.every(({ term }) => isMinor(term)),
    );
    // "Dana White" is a name, and not Dana on the White tees.
    const endsName = ([first]: Token[]): boolean =>
      takesPerson && first?.mayBeName === true && wordBefore(first)?.mayBeName === true;
    giveFirst(
      name,
      words.filter((span) => !endsName(span)),
      fitting,
    );
  }

  // A value that is left goes to an option that must have one, or whose description the line has words of.
  const mentions = (name: string): Token[] =>
    unused().filter(
      (token) => !inPhrases.has(token) && !isMinor(token.term) && options.get(name)?.includes(token.term),
    );
  for (const name of open().sort((a, b) => mentions(b).length - mentions(a).length))
    if (command.options[name]?.required || mentions(name).length > 0)
      giveFirst(
        name,
        spans().filter((span) => span.every(({ kind }) => kind)),
        readable,
        mentions(name),
      );

  // The words that are left may be a new name, or a note.
  const reason = tokens.slice(tokens.findLastIndex(({ term }) => term === "for") + 1 || tokens.length);
  for (const name of open()) {
    const { required, takesRest, freeform } = command.options[name] ?? {};
    const isPlayer = command.fits(name, "me", context) === true && !freeText.has(name);
    const isAsked =
      (cues.has(name) && (takesRest !== "place" || required)) || (name === "name" && options.size === 1);
    const hasReason =
      name === "note" && reason.length > 0 && reason.every((token) => !used.has(token) && !token.kind);
    if (hasReason && matched.size > 0) {
      give(name, textOf(reason), reason);
      continue;
    }
    const takesWords =
      freeText.has(name) &&
      name !== "scores" &&
      matched.size > 0 &&
      ((required && !Object.keys(values).some((one) => freeText.has(one))) || freeform || isAsked);
    const takesName =
      (isPlayer &&
        !PREPOSITIONS.includes(name) &&
        !open().some((one) => freeText.has(one) && cues.has(one))) ||
      (takesRest && takesRest !== "title");
    const isLeft = (token: Token): boolean =>
      !used.has(token) &&
      !token.kind &&
      !inPhrases.has(token) &&
      !cues.get(name)?.includes(token) &&
      !command.name.split(" ").map(termOf).includes(token.term);
    const names = tokens.filter((token) => isLeft(token) && token.mayBeName);
    const words =
      names.length > 0 && !freeform
        ? names
        : tokens.filter((token) => takesWords && isLeft(token) && !isMinor(token.term));
    const [first] = words;
    if (!first || !(takesWords || takesName)) continue;
    const start = tokens.indexOf(first);
    const from = tokens.slice(start > 1 && tokens[start - 1]?.text === "The" ? start - 1 : start);
    const end = from.findIndex(
      (token) =>
        !(isLeft(token) || (token.kind === "number" && takesRest === undefined && !used.has(token))) ||
        /^[,;]$/.test(token.text),
    );
    const stretch = end < 0 ? from : from.slice(0, end);
    const span = stretch.slice(0, stretch.findLastIndex((token) => words.includes(token) || token.kind) + 1);
    give(name, textOf(span), [...span, ...(cues.get(name) ?? []).filter(({ kind }) => !kind)]);
    for (const token of span) if (!token.mayBeName || !freeText.has(name) || freeform) loose.add(token);
  }

  // "I won closest to the pin" names the caller.
  if (
    command.options.player?.required &&
    command.access === "member" &&
    reads("player", "me") &&
    !tokens.some(({ term }) => term === "who")
  )
    values.player ??= "me";
  // "Tonight" may be said of the week under way, on a day other than its own.
  for (const [name, value] of Object.entries(values))
    if (/^(today|tonight|last night|yesterday)$/i.test(value) && !reads(name, value)) delete values[name];

  // "Add a skins game" gives the game both its kind and its name.
  const chosen = Object.keys(values).find((name) => command.options[name]?.choices);
  if (chosen && command.options.name?.required && freeText.has("name")) {
    const own = [...matched].find(([{ option }]) => option === chosen)?.[1];
    const [first, last] = [own?.[0], own?.at(-1)].map((token) => token && tokens.indexOf(token));
    values.name ??= textOf(tokens.slice(first ?? 0, (last ?? -1) + 1)) || (values[chosen] ?? "");
  }
  return filled;
}
