/**
 * Ratings, differentials and indexes are whole tenths, because floating point rounds 22.05 the wrong way.
 * A plus handicap is negative.
 */
export type Tenths = number;

/** Divides and rounds, with halves going towards +∞. Exact for whole and half numbers. */
export function divideRounding(numerator: number, denominator: number): number {
  return Math.floor((2 * numerator + denominator) / (2 * denominator));
}

/** Writes tenths as a decimal, such as "70.4" or "-1.2". */
export function showTenths(value: Tenths): string {
  return (Math.round(value) / 10).toFixed(1);
}

/** An index as golfers write it: "12.4", or "+2.1" for better than scratch. */
export function showIndex(index: Tenths): string {
  return index < 0 ? `+${showTenths(-index)}` : showTenths(index);
}

export function showStrokes(strokes: number): string {
  return strokes < 0 ? `+${-strokes}` : String(strokes);
}

/** Rounds strokes to one decimal, which removes the floating-point error that subtracting tenths leaves. */
export function toTenth(strokes: number): number {
  return Math.round(strokes * 10) / 10 + 0;
}
