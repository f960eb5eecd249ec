// What the columns of a league's file may hold, and helpers for the checks that tables declare.

import { z } from "zod";
import { range } from "../../base/lists.js";
import { asName } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { type HoleScore, MAX_HOLE_SCORE } from "../../golf/card.js";
import type { Stretch } from "../../golf/course.js";

export const whole = (min: number, max: number) => z.int().min(min).max(max);
export const ref = z.int().min(1);
// Tidied rather than refused, so that nothing which an earlier version stored can stop an export.
export const name = z.string().overwrite(asName);
export const date = z.iso.date();
export const time = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/);
export const weekday = whole(1, 7);
export const hole = whole(1, 18);
export const index = whole(-1000, 2000);
export const slope = whole(55, 155);
export const rating = z.number().min(100).max(1800).multipleOf(0.5);
export const rated = z.object({ rating, slope });
export const total = whole(1, 999);
const strokes = whole(1, MAX_HOLE_SCORE);
const likely = z
  .templateLiteral([z.int(), "x"])
  .refine((text) => strokes.safeParse(Number.parseInt(text, 10)).success);
const score = z.union([strokes, z.literal("x"), likely]) satisfies z.ZodType<HoleScore>;
export const card = z.array(score.nullable()).length(18).readonly();

export const MOST_IN_A_WEEK = 5000;

export function need(condition: unknown, cause: string): asserts condition {
  if (!condition) throw new Refusal(cause);
}

export function holesOf(stretch: Stretch): number[] {
  return range(stretch === "back" ? 10 : 1, stretch === "front" ? 10 : 19);
}

export function areDistinct(values: readonly unknown[]): boolean {
  return new Set(values).size === values.length;
}

/** Refuses a value that does not fit the schema, and names the part at fault. */
export function parsed<T>(schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [issue] = error.issues;
  const cause =
    issue?.code === "unrecognized_keys"
      ? `I know no ${quote(issue.keys.join())}, which may be from a newer Fairway`
      : issue?.message;
  throw new Refusal(`${issue?.path.length ? `${quote(issue.path.join("."))}: ` : ""}${cause}.`);
}
