// Reads one cell of a file as a score, a nine, a rating or a yes. Figures that members also type are read in
// golf/figures.ts.
import { cleanName, fold } from "../../../../base/names.js";
import { Refusal } from "../../../../base/refusal.js";
import { quote } from "../../../../base/words.js";
import { type HoleScore, MAX_HOLE_SCORE } from "../../../../golf/card.js";
import type { Rating, Stretch } from "../../../../golf/course.js";
import { readRating, readSlope } from "../../../../golf/figures.js";

const BLANK = /^([-–—.]*|#?n\/?a|null|none|not set|unknown|tb[acd]|\?+|nan|dnp|dns|abs|absent|no show|bye)$/i;
const PICK_UP = /^(x|nr|n\/r|pu|p\/u|pick(ed)? ?-?up)$/i;
const NO_RETURN = /^(x|a|nr|n\/r|nc|ns|wd|dq|dnf|rain(ed)? ?(out)?)$/i;
/** Matches strokes, perhaps followed by the points that league software prints beside them: "5 2", "5 (2)". */
const STROKES = /^0*(\d{1,3})(?:[.,]0+)?(?: \(?[-+]?[\d.,½]+\)?)?$/;
/** Matches a total with the letters by which GHIN marks a round as home, away, competition and so on. */
const MARKED_TOTAL = /^(\d{2,3}) ?[hactnei]{1,3}\*?$|^(\d{2,3})\*$/i;
const MAX_TOTAL = 18 * MAX_HOLE_SCORE;

export function isBlank(text: string): boolean {
  return text === "" || BLANK.test(text);
}

export function saysUnrated(text: string): boolean {
  return /^(none|no|unrated|not rated|n\/?[ar])$/i.test(text);
}

export function readNineNames(typed: string): string[] {
  const names = typed.split(/[,/]/.test(typed) ? /[,/]/ : /\s+/).map(cleanName);
  if (names.length !== 3 || new Set(names.map(fold)).size !== 3)
    throw new Refusal("Three nines need three different names, with commas between.");
  return names;
}

/**
 * Reads one hole's score. A zero is returned as zero, since only the whole card shows whether it means "not played"
 * or "no points".
 */
export function readHole(text: string, hole: number): HoleScore | null {
  const strokes = Number(STROKES.exec(text)?.[1]);
  if (strokes <= MAX_HOLE_SCORE) return strokes;
  if (isBlank(text)) return null;
  if (PICK_UP.test(text)) return "x";
  const likely = Number(/^(\d+) ?x$|^x ?-?(\d+)$/i.exec(text)?.slice(1).join(""));
  if (likely >= 1 && likely <= MAX_HOLE_SCORE) return `${likely}x`;
  throw new Refusal(
    `Hole ${hole} has ${quote(text)}. A score is 1 to ${MAX_HOLE_SCORE}, or x for a pick-up.`,
  );
}

export function isNoScore(text: string): boolean {
  return isBlank(text) || NO_RETURN.test(text);
}

/** Returns the 86 of "86 - 15 = 71", which is how a competition's results show gross, handicap and net. */
export function grossOfSum(text: string): number | undefined {
  const [, gross, handicap, net] = /^(\d{2,3}) ?[-–] ?(\d\d?) ?[-–=] ?(\d{2,3})$/.exec(text) ?? [];
  return Number(gross) - Number(handicap) === Number(net) ? Number(gross) : undefined;
}

/**
 * Reads a round's total. Returns null where there is no score, including the 0 that a spreadsheet's sum shows for
 * none.
 */
export function readTotal(text: string): number | null {
  if (isNoScore(text)) return null;
  const total = Number(
    STROKES.exec(text)?.[1] ?? grossOfSum(text) ?? MARKED_TOTAL.exec(text)?.slice(1).join(""),
  );
  if (total <= MAX_TOTAL) return total || null;
  const toPar = /^([-+]\d+|e)$/i.test(text)
    ? " If it is to par, add a column headed Gross that has the par added."
    : "";
  throw new Refusal(`${quote(text)} is not a total of strokes.${toPar}`);
}

/** Reads which holes were played. Returns "nine" if the cell says nine holes but not whether front or back. */
export function readNine(text: string): Stretch | "nine" | null {
  if (isBlank(text)) return null;
  if (/^(f|front|out|first|1st)[ _-]?(9|nine)?$|^1 ?[-–] ?9$/i.test(text)) return "front";
  if (/^(b|back|in|second|2nd)[ _-]?(9|nine)?$|^10 ?[-–] ?18$/i.test(text)) return "back";
  if (/^(both|all|full([ _-]?(18|round))?|eighteen|1 ?[-–] ?18|18([.,]0+)?([ -]?holes?)?)$/i.test(text))
    return "both";
  if (/^(nine|9([.,]0+)?([ -]?holes?)?)$/i.test(text)) return "nine";
  throw new Refusal(`The holes played are front, back, both, 9 or 18, not ${quote(text)}.`);
}

export function readYes(text: string, what: string): boolean {
  if (/^(true|yes|y|x|1([.,]0+)?|sub|guest|[✓✔]|wahr|vrai)$/i.test(text)) return true;
  if (isBlank(text) || /^(false|no|n|0([.,]0+)?|falsch|faux)$/i.test(text)) return false;
  throw new Refusal(`${what} is yes or no, not ${quote(text)}.`);
}

export function readWomen(text: string): boolean {
  if (/^(m|men|men's|male)$/i.test(text)) return false;
  return /^(w|f|l|women|women's|female|ladies)$/i.test(text) || readYes(text, "Whether a tee is for women");
}

/** Reads a course rating and slope, from two cells or from one such as "70.4/128". Returns null if both are blank. */
export function readRatingAndSlope(rating: string, slope: string): Rating | null {
  if (isBlank(rating) && isBlank(slope)) return null;
  if (isBlank(rating)) throw new Refusal("There is a slope but no course rating.");
  const [own = "", beside = slope] = rating.split(/(?<=\d ?)\//);
  if (isBlank(beside)) throw new Refusal("There is a course rating but no slope.");
  // Half of an 18-hole rating may end in half a tenth, as 35.25 does.
  const half = /^[23]\d[.,]\d5$/.test(own);
  return { rating: half ? readRating(own.slice(0, -1)) + 0.5 : readRating(own), slope: readSlope(beside) };
}
