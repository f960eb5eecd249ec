// What a title row, a sheet's name or a file's name says about the rounds under it.
import { isDate } from "./dates.js";

export interface Title {
  /** As written, since the order of day and month is settled later. */
  date?: string;
  year?: number;
  course?: string;
  side?: "front" | "back";
  /** It calls the figures points or net scores, and does not mention strokes. */
  notStrokes?: true;
}

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
const DAY = "\\d\\d?(?:st|nd|rd|th)?";
const YEAR = "(?:19|20)\\d\\d";
/** The fullest forms come first, so that "Week 3 May 14 2026" is not 3 May. */
const DATES = [
  `${YEAR}[-/._ ]\\d\\d?[-/._ ]\\d\\d?`,
  "\\d\\d?([-/._])\\d\\d?\\1(?:\\d{4}|\\d\\d)",
  `${YEAR}[01]\\d[0-3]\\d`,
  `${MONTH}[-_ ]?${DAY},?[-_ ]${YEAR}`,
  `${DAY}(?: of |[-_ ])?${MONTH}(?:,?[-_ ]?${YEAR}|-\\d\\d)`,
  `${MONTH}[-_ ]?${DAY}`,
  `${DAY}(?: of |[-_ ])?${MONTH}`,
  "\\d\\d?/\\d\\d?",
].map((form) => new RegExp(`(?<![\\d/])${form}(?![\\d/])`, "gi"));
/** The day that a report was made is not the day of play. */
const PRINTED = /\b(printed|exported|generated|created|downloaded|updated|as of)\b.*/i;
const NUMBERED = /\b(week|wk|round|rd|match|flight) ?#?\d\d?(?![-/.]?\d)/gi;

function dateIn(text: string): string | undefined {
  return DATES.flatMap((form) => text.match(form) ?? []).find(isDate);
}

export function titleOf(cells: string[]): Title {
  const filled = cells.filter((cell) => cell !== "").slice(0, 8);
  const text = filled.join("\t").replace(PRINTED, "").replace(NUMBERED, "");
  const date = dateIn(text);
  const year = /(?<!\d)(19|20)\d\d(?!\d)/.exec(text)?.[0];
  const side = /(?:[-–(:] ?(front|back)\)?(?:\t|$))|\b(front|back) (?:9|nine)\b/i.exec(text);
  const course =
    /\bcourse:\s*([^\t|]+)/i.exec(text) ?? (date ? /\| ?([^\t|\d][^\t|]*)(?:\t|$)/.exec(text) : null);
  return {
    ...(date && { date }),
    ...(year && { year: Number(year) }),
    ...(side && !/front.*back/i.test(text) && { side: /front/i.test(side[0]) ? "front" : "back" }),
    ...(course?.[1] && { course: course[1].replace(/ ?[-–(] ?(front|back)( 9| nine)?\)?$/i, "").trim() }),
    ...(/\b(points|stableford|nett? scores|standings)\b/i.test(text) &&
      !/gross|strokes/i.test(text) && { notStrokes: true }),
  };
}
