// The words and numbers of a run of scores.
import type { HoleScore } from "../card.js";

export type Item =
  /** Not yet checked: a number may be a total, or no score at all. */
  | { kind: "score"; score: HoleScore; dash?: true }
  | { kind: "toPar"; toPar: number; word: boolean }
  /** Marked as a total, by brackets, an equals sign or a word. */
  | { kind: "total"; total: number }
  /** Three or more digits with nothing between them. */
  | { kind: "digits"; digits: string };

export interface Taken<T> {
  value: T;
  rest: string;
}

const TO_PAR_WORDS: [RegExp, number][] = [
  [/^albatross/i, -3],
  [/^eagle/i, -2],
  [/^bird(ie)?/i, -1],
  [/^par/i, 0],
  [/^(double|dbl|dub)([ -]?bog(ey|ie|y))?/i, 2],
  [/^(triple|trip)([ -]?bog(ey|ie|y))?/i, 3],
  [/^quad(ruple)?([ -]?bog(ey|ie|y))?/i, 4],
  [/^bog(ey|ie|y)/i, 1],
];

type Reader = [RegExp, (found: string) => Item];

const READERS: Reader[] = [
  [/^[([] ?(\d{1,3}) ?[)\]]/, (total) => ({ kind: "total", total: Number(total) })],
  [/^(?:=|total|tot|for|gross)[ :=]*(\d{2,3})/i, (total) => ({ kind: "total", total: Number(total) })],
  [/^(?:out|in)[ :=]*([2-9]\d)/i, (total) => ({ kind: "total", total: Number(total) })],
  [/^(1?\d|20)x/i, (likely) => ({ kind: "score", score: `${Number(likely)}x` })],
  [/^x(1?\d|20)/i, (likely) => ({ kind: "score", score: `${Number(likely)}x` })],
  [/^(?:x|p\/?u|n\/?r|pick(?:ed)?[ -]?up)/i, () => ({ kind: "score", score: "x" })],
  [/^-(?= |,|$)/, () => ({ kind: "score", score: "x", dash: true })],
  [/^(\d{1,2})/, (score) => ({ kind: "score", score: Number(score) })],
  [/^([\dx]{3,})/i, (digits) => ({ kind: "digits", digits: digits.toLowerCase() })],
  [/^([+-]\d)/, (toPar) => ({ kind: "toPar", toPar: Number(toPar), word: false })],
  ...TO_PAR_WORDS.map(([word, toPar]): Reader => [word, () => ({ kind: "toPar", toPar, word: true })]),
  [/^(?:ace|hole[ -]in[ -]one)/i, () => ({ kind: "toPar", toPar: -Infinity, word: true })],
];

/** What would make the item part of a longer word, a time, a date, a decimal or a telephone number. */
const RUNS_ON = /^([\p{L}\d%'$]|[:./-]\d)/u;

export function takeItem(text: string): Taken<Item> | null {
  for (const [pattern, read] of READERS) {
    const found = pattern.exec(text);
    const rest = text.slice(found?.[0].length);
    if (found && !RUNS_ON.test(rest)) return { value: read(found[1] ?? ""), rest };
  }
  return null;
}
