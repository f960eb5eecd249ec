// Reads golf's numbers as they are typed or saved. Commands and files share these, so both are as tolerant.
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import type { Tenths } from "./tenths.js";

const MAX_TYPED_INDEX: Tenths = 540;
const BEST_TYPED_INDEX: Tenths = -150;

/** Reads a number such as "12.4", "12,4", "+1" or "88.0", or returns undefined. */
export function readNumber(text: string): number | undefined {
  const plain = text.trim().replace(",", ".").replace(/^[−–]/, "-");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}

export function readWhole(text: string, what: string, min: number, max: number): number {
  const value = readNumber(text);
  if (value === undefined || !Number.isInteger(value) || value < min || value > max) {
    throw new Refusal(`${what} is a whole number from ${min} to ${max}, not ${quote(text)}.`);
  }
  return value;
}

/**
 * Reads a handicap index, or returns null for words such as "NH" that mean no handicap. Both "+2" (as golfers
 * write it) and "-2" (as exports do) are better than scratch.
 */
export function readIndex(text: string): Tenths | null {
  const typed = text.trim();
  if (/^(|nh|n\/?a|none|off|wd|-|999([.,]0*)?)$/i.test(typed)) return null;
  const value = readNumber(typed.replace(/\s?[a-z*]$/i, ""));
  const index = value === undefined ? Number.NaN : Math.round(Math.abs(value) * 10);
  const signed = /^[+\-−–]/.test(typed) ? 0 - index : index;
  if (!(signed >= BEST_TYPED_INDEX && signed <= MAX_TYPED_INDEX)) {
    throw new Refusal(`An index is from +15.0 to 54.0, such as 12.4 or +2.1, or NH; not ${quote(text)}.`);
  }
  return signed;
}

export function readRating(text: string): Tenths {
  const value = readNumber(text);
  if (value === undefined || value < 20 || value > 90) {
    throw new Refusal(
      `A course rating is a number such as 70.4, or 35.1 for nine holes; not ${quote(text)}.`,
    );
  }
  return Math.round(value * 10);
}

export function readSlope(text: string): number {
  return readWhole(text, "A slope", 55, 155);
}

export function readPcc(text: string): number {
  return readWhole(text, "The playing conditions figure (PCC)", -1, 3);
}

/** Reads a handicap in strokes, which may have tenths. A plus handicap is written +2 or -2. */
export function readStrokes(typed: string): Tenths {
  const value = readNumber(typed);
  const tenths = Math.round(Math.abs(value ?? Number.NaN) * 10);
  const isPlus = /^\s*[+\-−–]/.test(typed);
  if (!(tenths <= (isPlus ? 150 : 720)))
    throw new Refusal(`A handicap is strokes from +15 to 72, such as 7 or 7.5; not ${quote(typed)}.`);
  return isPlus ? 0 - tenths : tenths;
}
