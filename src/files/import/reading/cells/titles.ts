// What a title row, a sheet's name or a file's name says about the rounds under it.

import { isDate } from "./dates.js";
import { isHeading } from "./headings.js";
import { courseAndTee, OF_A_COURSE, OF_GOLF, SHARED_BALL, TEE_COLOUR } from "./labels.js";
import { looksLikeName } from "./looks-like.js";

export interface Title {
  /** The date as it is written, since the order of day and month is settled later. */
  date?: string;
  year?: number;
  course?: string;
  tee?: string;
  /** A course rating and slope, written as "70.4/128". */
  rating?: string;
  side?: "front" | "back";
  /** The number in "Week 3" or "Round 3". */
  week?: number;
  /** The player whose rounds these are. */
  player?: string;
  /** Words that stand alone above a card, and may be a player's name. */
  caption?: string;
  /** The title's word, such as "Net" or "Putts", that says that the table's figures are not gross strokes. */
  figures?: string;
  /** True if the figures are no player's own round, as a scramble's are not, even if they are headed Gross. */
  isNobodysRound?: true;
  /** True if the title calls the figures points or net scores, and does not mention strokes. */
  notStrokes?: true;
  /** True if the title says that the table is a list of teams. */
  ofTeams?: true;
}

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
const DAY = "\\d\\d?(?:st|nd|rd|th)?";
const YEAR = "(?:19|20)\\d\\d";
/** The forms of a date in a title. The fullest come first, so that "Week 3 May 14 2026" is not read as 3 May. */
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
/** Matches the day on which a report was made, which is not the day of play. */
const PRINTED = /\b(printed|exported|generated|created|downloaded|updated|as of)\b.*/i;
const NUMBERED = /(?<![a-z])(week|wk|night|round|rd|day|match|flight)[ _-]?#?\d\d?(?![/.]?\d|-\d\d?(?!\d))/gi;
const WEEK = /(?<![a-z])(?:week|wk|night|round|rd|day)[ _-]?#?(\d\d?)(?![/.]?\d)|^[wr](\d\d?)$/i;
const OTHER_FIGURES =
  /^(?:\w+ )?(nett?|putts|handicaps|hcps?|differentials)(?: (?:scores?|results|by \w+|\d+))?(?: \(.*\))?$/i;
const NO_ROUNDS = /\b(ringers?|eclectic|examples? only)\b|^instructions$/i;

/** Matches the handicap after a name, as in "Ann Lee (7)" or "Ann Lee - hcp 7". */
const WITH_HANDICAP = / ?[([–-] ?((h(an)?di?ca?p|hcp|hc|index):? ?)?\+?\d\d?([.,]\d)?[)\]]?$/i;

/** Matches a rating and slope, in one cell or two, and the cell before them, which may name the course. */
const RATED =
  /(?:^|\t)(?:([^\t]*\p{L}[^\t]*?)[\t (]+)??([2-7]\d(?:[.,]\d)?)(?: ?\/ ?|\t)(9\d|1[0-4]\d|15[0-5])\b/u;

function ratingIn(text: string): Title {
  const [written = "", name = "", rating = "", slope] = RATED.exec(text) ?? [];
  const venue = courseAndTee(name);
  // Two whole numbers after a name may just as well be a player's scores.
  if (!/\d[.,]\d|\//.test(written.replace(name, "")) && !venue.tee && !OF_A_COURSE.test(name)) return {};
  const isCourse = name !== "" && !OF_GOLF.test(name) && !TEE_COLOUR.test(name);
  return { rating: `${rating}/${slope}`, tee: undefined, ...(isCourse && venue) };
}

function dateIn(text: string): string | undefined {
  return DATES.flatMap((form) => text.match(form) ?? []).find(isDate);
}

/** Returns the value after a label, as in "Player: Ann Lee", whether that is in one cell or two. */
function labelled(text: string, label: string): string | undefined {
  return new RegExp(`(?:^|\\t)(?:${label}):\\s*([^\\t|:]+)(?:[\\t|]|$)`, "i").exec(text)?.[1]?.trim();
}

/** Reads the name of a file or sheet as a title. Such a name cannot hold a slash, so its dates take other forms. */
export function titleOfName(name: string): Title {
  const rewritten = name
    .replace(/(?<![\d.])(?:20)?(\d\d)[._-]([01]\d)([0-3]\d)(?!\d)/, (all, year, month, day) =>
      /^20[0-3]\d$/.test(month + day) ? all : `20${year}-${month}-${day}`,
    )
    .replace(/(?<!\d)([0-3]\d)([0-3]\d)(20\d\d)(?!\d)/, (all, first, second, year) =>
      isDate(all) ? all : `${first}-${second}-${year}`,
    )
    .replace(/(?<!\d)(20\d\d[01]\d[0-3]\d)\d{4,6}(?!\d)/, "$1")
    .replace(/^(\d\d?)[-._](\d\d?)$/, "$1/$2");
  const { caption, ...title } = titleOf([rewritten]);
  return title;
}

export function titleOf(cells: string[]): Title {
  const filled = cells.filter((cell) => cell !== "").slice(0, 8);
  // A label needs no colon if its row holds only it and its value.
  if (filled.length === 2 && /^(course|tees?)$/i.test(filled[0] ?? "") && !isHeading(filled[1] ?? ""))
    filled[0] += ":";
  const text = filled.join("\t").replace(PRINTED, "").replace(NUMBERED, "");
  const date = dateIn(text);
  const year = /(?<!\d)(19|20)\d\d(?!\d)/.exec(text)?.[0];
  const side = /(?:(?:[-–(:] ?|\|[^\t|]* )(front|back)\)?(?:\t|$))|\b(front|back) (?:9|nine)\b/i.exec(text);
  const course =
    /\bcourse:\s*([^\t|]+)/i.exec(text) ?? (date ? /\| ?([^\t|\d][^\t|]*)(?:\t|$)/.exec(text) : null);
  const week = WEEK.exec(filled.join("\t"));
  const player = labelled(text, "player|golfer|name");
  const tee = labelled(text, "tees?|markers");
  const aside = (SHARED_BALL.exec(text) ?? NO_ROUNDS.exec(text))?.[0];
  const first = filled[0]?.replace(WITH_HANDICAP, "") ?? "";
  const figures =
    filled.length === 1 && !/gross/i.test(text) && OTHER_FIGURES.exec(text.replaceAll("_", " ").trim())?.[1];
  return {
    ...ratingIn(text),
    ...(week && { week: Number(week[1] ?? week[2]) }),
    ...(player && looksLikeName(player) && { player }),
    ...(tee && TEE_COLOUR.test(tee) && { tee }),
    ...(looksLikeName(first) && { caption: first }),
    ...(aside ? { figures: aside, isNobodysRound: true } : figures && { figures }),
    ...(/\bteams$|\bteam (list|names)\b/i.test(text) && { ofTeams: true }),
    ...(date && { date }),
    ...(year && { year: Number(year) }),
    ...(side && !/front.*back/i.test(text) && { side: /front/i.test(side[1] ?? side[0]) ? "front" : "back" }),
    ...(course?.[1] && { course: course[1].replace(/ ?[-–( ] ?(front|back)( 9| nine)?\)?$/i, "").trim() }),
    ...(/gross|strokes|actual/i.test(text)
      ? { notStrokes: undefined }
      : /\b(points|stableford|nett? scores|standings)\b/i.test(text) && { notStrokes: true }),
  };
}
