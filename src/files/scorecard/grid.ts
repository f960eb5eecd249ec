// The types and helpers for a scorecard's table of holes, whichever way round it was printed.
import { asName } from "../../base/names.js";
import { capitalise } from "../../base/words.js";
import { isName, means, type Sex, type Token, type WholeNumber, type Word } from "./tokens.js";
import { isTeeWord } from "./words.js";

/** One figure for each hole. On the card it is a row, or a column if the holes run down the side. */
export interface Series {
  kind: "length" | "par" | "index";
  /** The name of the tee, if the row's label gives one. */
  name?: string;
  sex?: Sex;
  cells: WholeNumber[];
}

export interface Grid {
  /** The number of each nine's first hole. */
  starts: number[];
  /** The tokens of the hole numbers, if the card prints them. */
  numbers: WholeNumber[];
  /** The tokens between the previous table and this table's headings. */
  title: Token[];
  series: Series[];
}

export const SHORTEST_HOLE = 40;

/**
 * Says whether numbers are lengths, pars or stroke indexes. A few wrong ones are allowed, so that a refusal can
 * name them later.
 */
export function kindOf(cells: readonly WholeNumber[]): Series["kind"] | undefined {
  const most = (test: (value: number) => boolean): boolean =>
    cells.filter(({ value }) => test(value)).length >= cells.length * 0.7;
  if (most((value) => value >= SHORTEST_HOLE)) return "length";
  const holes = cells.map(({ value }) => value).filter((value) => value < 27);
  if (holes.filter((value) => value >= 3 && value <= 5).length >= holes.length * 0.8) return "par";
  return most((value) => value <= 27) && new Set(holes).size >= 7 ? "index" : undefined;
}

export function nameFromWords(words: readonly Word[]): string {
  const shouted = (text: string): boolean => text === text.toUpperCase() && !/^[IVX]+$/.test(text);
  const parts = words.map(({ text }) =>
    text.replace(/[^/-]+/g, (part) => capitalise(shouted(part) ? part.toLowerCase() : part)),
  );
  return asName(parts.join(" "));
}

/** Returns the last run of words in a label that could be a name and that share one cell. */
export function trailingName(label: readonly Token[]): Word[] {
  const words: Word[] = [];
  for (const token of label.slice(0, label.findLastIndex(isName) + 1).reverse()) {
    if (!isName(token) || token.cell !== (words[0] ?? token).cell) break;
    words.unshift(token);
  }
  return words;
}

/** Returns the tee that a label names: "Blue" in "Blue tees 71.2/130", or "Ladies" if that is all the label says. */
export function teeNameIn(label: readonly Token[]): string | undefined {
  const words = trailingName(label);
  const known = words.filter(({ key }) => isTeeWord(key));
  if (words.length > 0)
    return nameFromWords(words.length > 2 && known.length > 0 ? known.slice(-1) : words.slice(-2));
  const sex = label.findLast((token) => means(token, "men", "women", "front"));
  return sex?.kind === "word" && sex.key.length > 1 && sex.key !== "out" ? nameFromWords([sex]) : undefined;
}
