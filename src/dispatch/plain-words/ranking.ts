// Reads a line as each command that it might mean, and says how likely each reading is.

import { sum } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { missingOptions } from "../../chat/option.js";
import type { Command, Context } from "../define-command.js";
import { type Catalogue, catalogueOf, type Entry, type Phrase } from "./catalogue.js";
import { type Filled, fill, tokensIn } from "./filling.js";
import { isMinor, termOf } from "./terms.js";
import { type Token, tokensOf } from "./tokens.js";

export interface Reading extends Pick<Filled, "values" | "repeats"> {
  command: Command;
  /** About 1 when the command accounts for every word, and near 0 when it accounts for none. */
  score: number;
  /** The command would change nothing. */
  looks: boolean;
  /** The line is a question. */
  asks: boolean;
  /** The line has the name of the command, one of its phrases, or the name of an option that few others have. */
  isCalled: boolean;
  /** The whole line was read, and nothing in it was left over, guessed at or asked. */
  isPlain: boolean;
  /** The line asks for an option and gives it no value. */
  lacksValue: boolean;
  /** The line has a name, a day or a number that no option takes. */
  dropsValue: boolean;
  /** Why one of the values would be refused. */
  refusal?: Refusal;
}

const MOST_TOKENS = 40;
/** Filling in options reads the league, so it is done only for the commands whose words match best. */
const MOST_FILLED = 14;
/** The name of an option calls its command if no more than this many commands have the word. */
const FEW_COMMANDS = 8;

/** How much of a line's meaning each kind of token is taken to carry. A known word carries more the rarer it is. */
const WEIGHT = { minor: 0.12, unknown: 0.4, inPhrase: 0.6, value: 0.8, name: 0.8 };

/** What a reading's score is multiplied by for each thing that is wrong with it. */
const PENALTY = {
  notCalled: 0.75,
  oneClause: 0.85,
  missingValue: 0.88,
  missingSubject: 0.7,
  refusedValue: 0.8,
  valueLeftOver: 0.65,
  notLeftOver: 0.5,
  changeForQuestion: 0.5,
  lookForStatement: 0.7,
  forNonPlayer: 0.85,
};

const ASKS =
  /^(who|what|when|where|why|which|how|is|are|am|was|do (i|we|you)|does|did|has|have (i|we)|any|show|list|see|view)(s|se)?\b/;
const ASKS_HOW_TO =
  /^(how|where) (do|can|would|should) (i|we|you)\b|^how to\b|^(can|could|would|will|may) (?!(i|you) (see|show|tell)\b)/;
const TELLS = /(?<!\b(am|are|do|did|can|could|have|will|was) )\b(i|im|ill|ive|we|were)\b/;
const NOT = termOf("not");

function weightOf({ term, kind, mayBeName }: Token, { counts }: Catalogue): number {
  if (term === "") return 0;
  if (kind) return WEIGHT.value;
  if (isMinor(term)) return WEIGHT.minor;
  const count = counts.get(term);
  return count ? 1 / (1 + count / 15) : mayBeName ? WEIGHT.name : WEIGHT.unknown;
}

function isInOrder(own: readonly Token[], tokens: readonly Token[]): boolean {
  return tokens.filter((token) => own.includes(token)).every((token, place) => token === own[place]);
}

/** The phrases that the tokens hold, each with its tokens. An option's phrase gives way to a longer one. */
function phrasesIn(tokens: readonly Token[], { phrases }: Entry): Map<Phrase, Token[]> {
  const matched = new Map<Phrase, Token[]>();
  const taken = new Set<Token>();

  for (const phrase of phrases) {
    const own: Token[] = [];
    for (const term of phrase.terms)
      own.push(...tokens.filter((one) => one.term === term && !own.includes(one)).slice(0, 1));
    if (own.length === 0 || own.length < phrase.terms.length) continue;
    if (own.length > 2 && own.some(({ kind }) => kind) && !isInOrder(own, tokens)) continue;
    // A phrase of minor words, such as "how did we do", must be the whole line.
    const isAll = tokens.every(
      (token) => token.term === "" || token.kind || own.includes(token) || /^(on|show|my)$/.test(token.term),
    );
    if (
      !isAll &&
      own.every(({ term, kind }) => kind || isMinor(term)) &&
      !own.some(({ kind }) => kind === "day")
    )
      continue;
    if (phrase.option && own.every((token) => taken.has(token))) continue;
    if (phrase.option) for (const token of own) taken.add(token);
    matched.set(phrase, own);
  }
  return matched;
}

function readingsOf(tokens: readonly Token[], catalogue: Catalogue, context?: Context): Reading[] {
  const said = tokens
    .map(({ text }) => text.toLowerCase().replace(/['’]/g, ""))
    .join(" ")
    .replace(/^((please|hey|so|ok|,) )+/, "");
  const asksHowTo = ASKS_HOW_TO.test(said);
  const asks = !asksHowTo && (ASKS.test(said) || /\b(who|whos|see|show)\b/.test(said));

  const tells =
    !asks &&
    TELLS.test(said) &&
    !said.endsWith("?") &&
    !/\b(what|when|where|how|know|need|want|like)\b/.test(said);

  /** The share of the line's weight that the command accounts for. */
  function coverage({ hints }: Entry, inPhrases: Set<Token>, filled?: Filled): number {
    const parts = tokens.map((token) => {
      const weight = weightOf(token, catalogue);
      if (token.kind) return { weight, share: !filled || filled.used.has(token) ? 1 : 0 };
      if (inPhrases.has(token)) return { weight: Math.max(weight, WEIGHT.inPhrase), share: 1 };
      if (filled?.loose.has(token)) return { weight, share: catalogue.counts.has(token.term) ? 0.4 : 0.7 };
      return { weight, share: filled?.used.has(token) ? 1 : (hints.get(token.term) ?? 0) };
    });
    return (
      sum(parts.map(({ weight, share }) => weight * share)) / (sum(parts.map(({ weight }) => weight)) || 1)
    );
  }

  function read(entry: Entry, matched: Map<Phrase, Token[]>, inPhrases: Set<Token>): Reading {
    const { command } = entry;
    const filled: Filled = context
      ? fill(entry, tokens, matched, context)
      : { values: {}, used: new Set(), loose: new Set() };
    const { values, repeats, used, loose } = filled;
    const { looks: looksWith = command.shareable } = command.spoken ?? {};
    const wanted = [...matched.keys()].flatMap(({ option }) => option ?? []);
    const looks =
      looksWith === true ||
      (looksWith !== undefined &&
        [...Object.keys(values), ...wanted].every((name) => looksWith.includes(name)));
    // "Is Sam playing?" is answered by the whole list.
    for (const token of inPhrases) if (looks && asks && token.kind === "player") used.add(token);
    const left = tokens.filter(
      (token) => token.term !== "" && !used.has(token) && (token.kind || !inPhrases.has(token)),
    );
    const refusal =
      context &&
      Object.entries(values)
        .map(([name, value]) => command.tryRead(name, value, context))
        .find((value) => value instanceof Refusal);
    const lacksValue = wanted.some((name) => !(name in values));
    const namesOption = [...used].some(
      ({ term }) =>
        (catalogue.counts.get(term) ?? 0) <= FEW_COMMANDS && Object.keys(values).map(termOf).includes(term),
    );
    const isCalled = matched.size > 0 || namesOption;
    const isToday = ({ text }: Token): boolean => /^(this week|today|tonight)$/i.test(text);
    const dropsValue = left.some(
      (token) => (token.kind && !isToday(token)) || (token.mayBeName && !catalogue.counts.has(token.term)),
    );
    const faults: Record<keyof typeof PENALTY, number | boolean> = {
      notCalled: matched.size > 0 ? 0 : namesOption ? 0.4 : 1,
      oneClause: false,
      missingValue: Math.min(
        command.form ? 1.5 : 3,
        missingOptions(command.options, values).length + Number(lacksValue),
      ),
      missingSubject:
        missingOptions(command.options, values)[0] === Object.keys(command.options)[0] &&
        missingOptions(command.options, values).length > 0 &&
        ![...matched.keys()].some(({ isName }) => isName),
      refusedValue: refusal !== undefined,
      valueLeftOver: sum(left.filter(({ kind }) => kind).map((token) => (isToday(token) || looks ? 0.4 : 1))),
      notLeftOver: !looks && left.some(({ term }) => term === NOT),
      changeForQuestion: asks && !looks,
      lookForStatement: looks && tells,
      forNonPlayer: Boolean(
        command.spoken?.everyday && !values.player && context?.caller.organiser && !context.caller.player,
      ),
    };
    const longest = Math.max(
      0,
      ...[...matched].map(
        ([{ isName }, own]) => own.length + (isName ? 0.5 : 0) - (isName || isInOrder(own, tokens) ? 0 : 0.9),
      ),
    );
    const score = Object.entries(PENALTY).reduce(
      (product, [fault, penalty]) => product * penalty ** Number(Reflect.get(faults, fault)),
      coverage(entry, inPhrases, filled) + 0.03 * longest,
    );
    const isPlain =
      matched.size > 0 &&
      !asksHowTo &&
      !lacksValue &&
      !dropsValue &&
      !repeats &&
      loose.size === 0 &&
      !tokens.some(({ isGuess }) => isGuess) &&
      (looks
        ? !tells
        : !asks && !said.endsWith("?") && left.every(({ term }) => isMinor(term) && term !== "off"));
    return {
      command,
      values,
      repeats,
      score,
      looks,
      asks,
      isCalled,
      isPlain,
      lacksValue,
      dropsValue,
      refusal,
    };
  }

  return catalogue.entries
    .filter(({ hints, phrases, command }) =>
      command.access === "founder" && context
        ? tokens.some(({ term }) => term === termOf(command.name))
        : tokens.some(
            ({ term, kind }) =>
              !kind &&
              hints.has(term) &&
              (!isMinor(term) || phrases.some(({ terms }) => terms.includes(term))),
          ),
    )
    .map((entry) => {
      const matched = phrasesIn(tokens, entry);
      const inPhrases = tokensIn(matched, tokens);
      return { entry, matched, inPhrases, rough: coverage(entry, inPhrases) };
    })
    .sort((a, b) => b.rough - a.rough)
    .slice(0, MOST_FILLED)
    .map(({ entry, matched, inPhrases }) => read(entry, matched, inPhrases));
}

/** The parts of a line between commas, full stops and "but". A comma in a list of values parts nothing. */
function clausesOf(tokens: readonly Token[]): Token[][] {
  const clauses: Token[][] = [[]];
  for (const [place, token] of tokens.entries()) {
    const isInList =
      token.text === "," && tokens[place - 1]?.kind && tokens[place - 1]?.kind === tokens[place + 1]?.kind;
    if (/^([,;.!?–—-]|but|because|so)$/i.test(token.text) && !isInList) clauses.push([]);
    else clauses.at(-1)?.push(token);
  }
  return clauses.filter((clause) => clause.some(({ term }) => term !== ""));
}

/** One reading for each command that the line might mean, the likeliest first. */
export function rank(commands: readonly Command[], text: string, context?: Context): Reading[] {
  const catalogue = catalogueOf(commands);
  if (text.split(/[\s,;]+/).length > MOST_TOKENS) return [];
  const tokens = tokensOf(text, catalogue, context);
  const whole = readingsOf(tokens, catalogue, context);
  const clauses = clausesOf(tokens);
  const parts =
    clauses.length < 2 ? [] : clauses.slice(0, 3).flatMap((clause) => readingsOf(clause, catalogue, context));
  const best = new Map(whole.map((reading) => [reading.command, reading]));
  for (const part of parts) {
    const known = best.get(part.command);
    const score = part.score * PENALTY.oneClause;
    if (known && known.score >= score) continue;
    // The whole line may hold values that the clause lacks, as in "cancel it, Thursday is a washout".
    const hasMore =
      known && known.score > score * 0.6 && !known.refusal && known.values.player === part.values.player;
    best.set(part.command, { ...(hasMore ? known : part), score, isPlain: false });
  }
  return [...best.values()].sort(
    (a, b) => b.score - a.score || commands.indexOf(a.command) - commands.indexOf(b.command),
  );
}
