// A setting is declared once. Its type, its default, its option in commands, how it is shown and what a league's file
// may hold for it all follow from that declaration.

import { z } from "zod";
import { at } from "../base/lists.js";
import { choiceMeant, readChoice, readFlag } from "../base/read-choice.js";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { readWhole } from "./figures.js";

export interface Setting<T, Others = unknown> {
  description: string;
  /** Returns the setting's default value, which may depend on other settings. */
  usual(others: Others): T;
  /** The schema that a stored value of this setting must match. */
  stored: z.ZodType<T>;
  /** Reads a typed value, or refuses it with the cause. */
  read(typed: string): T;
  /** Writes a value for the list of settings. */
  show(value: T): string;
  /** How a platform asks for the value, if not as text. */
  type?: "integer" | "boolean";
  /** Every value that the setting can take, if there are few enough to offer as a menu. */
  choices?: readonly string[];
  /** Whether a word typed without the setting's name is evidently its value. */
  fits?(typed: string): boolean;
  /** An example of a valid value, which is shown in an empty form and in refusals. */
  sample?: string;
}

export type Declarations<Others = never> = Record<string, Setting<unknown, Others>>;

export type ValuesOf<D> = { [Name in keyof D]: D[Name] extends { read(typed: string): infer T } ? T : never };

/** Fills in every setting that was not chosen, which includes any that is newer than the stored data. */
export function withDefaults<Others, D extends Declarations<Others>>(
  declared: D,
  chosen: Partial<ValuesOf<D>>,
  others?: Others,
): ValuesOf<D>;
export function withDefaults(
  declared: Declarations<unknown>,
  chosen: Record<string, unknown>,
  others?: unknown,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [name, setting] of Object.entries(declared))
    values[name] = chosen[name] === undefined ? setting.usual(others) : chosen[name];
  return values;
}

/** Changes to some settings. A setting that is left out keeps its value, and "default" restores its default. */
export type Changes<T> = { [Name in keyof T]?: T[Name] | "default" };

export function withChanges<T>(before: Partial<T> | undefined, changes: Changes<T>): Partial<T> {
  const after: Partial<T> = { ...before };
  for (const name in changes) {
    const value: T[typeof name] | "default" | undefined = changes[name];
    if (value === "default") delete after[name];
    else if (value !== undefined) after[name] = value;
  }
  return after;
}

/** Writes each setting as it could be typed, such as "last:4". */
export function shownValues<D extends Declarations>(declared: D, values: ValuesOf<D>): string[];
export function shownValues(declared: Declarations, values: Record<string, unknown>): string[] {
  return Object.entries(declared).map(([name, setting]) => `${name}:${setting.show(values[name])}`);
}

/** The schema of what may be stored for these settings. Any of them may be missing. */
export function storedAs<D extends Declarations>(declared: D): z.ZodType<Partial<ValuesOf<D>>>;
export function storedAs(declared: Declarations): z.ZodType {
  return z.object(
    Object.fromEntries(Object.entries(declared).map(([name, { stored }]) => [name, stored.optional()])),
  );
}

export function onOrOff(description: string): Setting<boolean> {
  return {
    description,
    type: "boolean",
    usual: () => false,
    stored: z.boolean(),
    read: readFlag,
    show: (on) => (on ? "on" : "off"),
  };
}

/**
 * Declares a setting that is one of a few words. The first of `choices` is the default, and `aliases` are understood
 * but not offered.
 */
export function oneOf<const T extends string>(
  description: string,
  choices: readonly T[],
  aliases: Record<string, NoInfer<T>> = {},
): Setting<T> {
  const meant = choiceMeant(choices, aliases);
  return {
    description,
    choices,
    sample: choices[0],
    usual: () => at(choices, 0),
    stored: z.literal(choices),
    read: (typed) => readChoice(typed, choices, aliases),
    fits: (typed) => meant(typed) !== undefined,
    show: String,
  };
}

interface Bounds {
  least: number;
  most: number;
  /** The setting's default value. If this is left out, the default is `least`. */
  usual?: number;
  /** What a refusal calls the value, as in "An interval". */
  noun?: string;
  sample?: string;
}

export function wholeNumber(description: string, bounds: Bounds): Setting<number> {
  const { least, most, usual = least, noun = "That", sample } = bounds;
  return {
    description,
    sample,
    usual: () => usual,
    stored: z.int().min(least).max(most),
    read: (typed) => readWhole(least === 0 && /^(none|off)$/i.test(typed) ? "0" : typed, noun, least, most),
    show: String,
  };
}

export function percentage(description: string, bounds: Omit<Bounds, "most">): Setting<number> {
  const number = wholeNumber(description, { most: 100, usual: 100, noun: "A percentage", ...bounds });
  return { ...number, read: (typed) => number.read(typed.replace(/ ?%$/, "")), show: (value) => `${value}%` };
}

export function isOff(typed: string): boolean {
  return /^(off|none|all|any|no|0)$/i.test(typed);
}

/** Lets a setting be turned off, which is then its default. `word` is how being off is shown. */
export function orOff<T>(setting: Omit<Setting<T>, "usual">, word = "off"): Setting<T | null> {
  return {
    ...setting,
    usual: () => null,
    stored: setting.stored.nullable(),
    read: (typed) => (isOff(typed) ? null : setting.read(typed)),
    show: (value) => (value === null ? word : setting.show(value)),
  };
}

/** Declares a setting that is a count from 1 to `most`, or by default no limit. */
export function countOrAll(description: string, most: number, sample?: string): Setting<number | null> {
  return orOff(wholeNumber(description, { least: 1, most, sample }), "all");
}

/** The most that a hole can count: one of a few words, of which the first is the default, par plus 1 to 10, or a score of 6 to 20. */
export function holeCap<const T extends string>(
  description: string,
  words: readonly T[],
  aliases: Record<string, NoInfer<T>>,
): Setting<T | `par+${number}` | `${number}`> {
  const flat = z.templateLiteral([z.int()]).refine((text) => /^([6-9]|1\d|20)$/.test(text));
  const overPar = z.templateLiteral(["par+", z.int()]).refine((text) => /\+([1-9]|10)$/.test(text));
  return {
    description,
    usual: () => at(words, 0),
    stored: z.union([z.literal(words), overPar, flat]),
    read(typed) {
      const score = flat.safeParse(typed).data;
      if (score) return score;
      const over = /^par ?\+ ?([1-9]|10)$/i.exec(typed)?.[1];
      return over ? `par+${Number(over)}` : readChoice<T | "par+3">(typed, [...words, "par+3"], aliases);
    },
    show: String,
  };
}

/** Splits a typed list such as "singles hole 2, sum total 3" into its items, in lower case. "none" has no items. */
export function listItems(typed: string): string[] {
  if (/^(none|off)$/i.test(typed)) return [];
  const items = typed
    .toLowerCase()
    .split(/[,;\n]|\band\b/)
    .map((item) => item.trim())
    .filter(Boolean);
  if (items.length === 0) throw new Refusal(`There is nothing listed in ${quote(typed)}.`);
  return items;
}

/**
 * Declares a setting that gives a value to any of a few words, as "playing 2, birdie 1" does. By default no word has
 * a value.
 */
export function valuesByWord<const Word extends string, T>(
  description: string,
  words: readonly Word[],
  value: { stored: z.ZodType<T>; read(typed: string, word: Word): T },
): Setting<Partial<Record<Word, T>>> {
  return {
    description,
    usual: () => ({}),
    stored: z.partialRecord(z.literal(words), value.stored),
    read(typed) {
      const values: Partial<Record<Word, T>> = {};
      for (const item of listItems(typed)) {
        const [, name, figure] = /^(.+?)\s+(\S+)$/.exec(item) ?? [];
        if (!name || !figure)
          throw new Refusal(`Each item is a word and a figure, such as "${words[0]} 2"; not ${quote(item)}.`);
        const word = readChoice(name, words);
        if (word in values) throw new Refusal(`${quote(word)} is in the list twice.`);
        values[word] = value.read(figure, word);
      }
      return values;
    },
    show: (values) =>
      words.flatMap((word) => (word in values ? `${word} ${values[word]}` : [])).join(", ") || "none",
  };
}

export const roundLength: Setting<9 | 18> = {
  description: "For rounds of 9 or 18 holes",
  sample: "9",
  usual: () => 9,
  stored: z.literal([9, 18]),
  read: (typed) => (readChoice(typed, ["9", "18"], { nine: "9", eighteen: "18" }) === "9" ? 9 : 18),
  show: String,
};
