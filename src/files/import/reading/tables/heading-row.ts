// Finds out whether a row is a row of headings, and what kind of table it heads.
import { readNumber } from "../../../../golf/figures.js";
import { type Field, fieldOf, holeOf, type Series } from "../cells/headings.js";
import { OF_OTHER_PEOPLE } from "../cells/labels.js";

/**
 * Says which column holds what. Columns count from 0, and `scores`, `pars` and `indexes` map a hole's number to its
 * column.
 */
export interface Columns extends Record<Series, Map<number, number>> {
  headings: string[];
  fields: Map<Field, number>;
  /** True if the players' names are under "Hole", as on a scorecard, or under a heading that is not known. */
  labelled: boolean;
}

export type Kind = "rounds" | "holes" | "courses" | "roster" | "fixtures" | "unusable";

/** Fewer numbered columns than this are not holes, but something like "Score 1" and "Score 2" of a match. */
const FEWEST_HOLES = 7;
const OF_SOMETHING_ELSE =
  /course|club|tee|team|event|tournament|league|round|file|id\b|number|#|\d|hcp|handicap|index/i;

/** Says whether a heading that is not in the list of spellings, such as "Your name please", is about the player. */
export function mentionsPlayer(heading: string): boolean {
  return (
    /name|player|golfer|member/i.test(heading) &&
    !OF_SOMETHING_ELSE.test(heading) &&
    !OF_OTHER_PEOPLE.test(heading)
  );
}

/**
 * Finds the columns headed 1 to 9, 10 to 18 or both. Returns null if the row has other numbers, since it is then a
 * row of data.
 */
export function numberedHoles(cells: string[]): Map<number, number> | null {
  const holes = new Map<number, number>();
  let last = 0;
  // Between "Out" and "In", the numbers 1 to 9 stand for the back nine.
  const [out = -1, home = -1] = [/^out$/i, /^in$/i].map((word) => cells.findIndex((cell) => word.test(cell)));
  for (const [column, cell] of cells.entries()) {
    const written = /^\d{1,3}([.,]\d+)?$/.test(cell) ? readNumber(cell) : undefined;
    if (written === undefined) continue;
    const hole =
      written <= 9 && last >= 9 && out >= 0 && out < column && column < home ? written + 9 : written;
    // The number after a nine may be its par, and anything may follow hole 18.
    if (last > 0 && last % 9 === 0 && (hole > 18 || (holes.size === 18 && hole !== 1))) continue;
    if (hole > 18 || (hole !== last + 1 && !(last % 9 === 0 && (hole === 1 || hole === 10)))) return null;
    if (!holes.has(hole)) holes.set(hole, column);
    last = hole;
  }
  return last % 9 === 0 ? holes : null;
}

/** Reads a row as headings. Returns null if the row has numbers that are not those of holes. */
export function columnsOf(headings: string[]): Columns | null {
  const numbered = numberedHoles(headings);
  if (!numbered) return null;
  const fields = new Map<Field, number>();
  const ranks = new Map<Field, number>();
  const series = { scores: numbered, pars: new Map<number, number>(), indexes: new Map<number, number>() };
  for (const [column, heading] of headings.entries()) {
    if (heading === "") continue;
    const named = fieldOf(heading);
    const ofHole = holeOf(heading);
    if (named && named.rank < (ranks.get(named.field) ?? Infinity)) {
      fields.set(named.field, column);
      ranks.set(named.field, named.rank);
    } else if (ofHole && !series[ofHole.series].has(ofHole.hole))
      series[ofHole.series].set(ofHole.hole, column);
  }
  for (const holes of Object.values(series)) if (holes.size < FEWEST_HOLES) holes.clear();
  const label = hasNames(fields) ? -1 : nameColumn(headings, fields, [...series.scores.values()]);
  if (label >= 0) {
    if (fields.get("nine") === label) fields.delete("nine");
    fields.set("player", label);
  }
  return { headings, fields, ...series, labelled: label >= 0 };
}

/** Finds the column of players' names when no heading says "Player", or returns -1 if there is no likely one. */
function nameColumn(headings: string[], fields: Map<Field, number>, scores: number[]): number {
  const first = headings.findIndex((heading) => heading !== "");
  if (scores.includes(first)) return first - 1;
  const underHole =
    scores.length > 0 ? (fields.get("hole") ?? (fields.get("nine") === first ? first : -1)) : -1;
  if (underHole >= 0 || !fields.has("date")) return underHole;
  const likely = headings.filter(mentionsPlayer);
  return likely.length === 1 ? headings.indexOf(likely[0] ?? "") : -1;
}

export function hasNames(fields: Map<Field, number>): boolean {
  return fields.has("player") || fields.has("firstName") || fields.has("lastName");
}

/**
 * Says what kind of table these headings belong to. Returns null if they are too few to tell from a title or a row
 * of data.
 */
export function kindOf({ headings, fields, scores, pars, indexes }: Columns): Kind | null {
  const has = (...wanted: Field[]): boolean => wanted.some((field) => fields.has(field));
  const named = hasNames(fields);
  // A scorecard's row of stroke indexes may run from 1 to 9, just as its hole numbers do.
  const mayBeIndexes = !named && !has("date") && has("index", "strokeIndex") && !headings.some(holeOf);
  if (scores.size > 0) return mayBeIndexes ? null : "rounds";
  if (pars.size + indexes.size > 0 && !has("gross", "adjusted")) return "courses";
  if (fields.size < 2) return null;
  if (has("teamNet", "blind")) return "unusable";
  if (has("away") && has("home", "team") && has("date", "week") && !has("gross", "hole")) return "fixtures";
  if (has("hole") && has("gross", "par")) return "holes";
  if (has("gross", "adjusted") || (has("date") && has("out", "in")) || (named && has("out") && has("in")))
    return "rounds";
  if (named && has("index") && !has("date", "week")) return "roster";
  if (has("points", "net") || (has("week") && !has("date")) || (has("date") && !has("index")))
    return "unusable";
  if (named) return "roster";
  return has("course", "tee") && has("rating", "ratingAndSlope") ? "courses" : null;
}

/** Explains to the organiser why a table of the kind "unusable" cannot be imported. */
export function whyUnusable({ fields }: Columns): string {
  const ours = (name: string): string =>
    `It is the ${name} export, which cannot be imported. Export rounds, players, courses or all instead.`;
  if (fields.has("blind") && fields.has("ours")) return ours("teams");
  if (fields.has("teamNet") && fields.has("gross")) return ours("results");
  if (fields.has("blind") || fields.has("teamNet"))
    return "It holds teams' results, and no player's own round.";
  if (fields.has("position") && fields.has("points")) {
    return "It holds standings, which cannot be imported: they follow from the rounds. Import those instead.";
  }
  if (fields.has("points"))
    return "It has points but no strokes. Add a column headed Gross, or one for each hole.";
  if (fields.has("net")) return "It has net scores but no gross ones. Add a column headed Gross.";
  if (fields.has("hole")) return "It has holes, but no column of strokes was found.";
  return `It has ${fields.has("date") ? "dates" : "weeks"} but no scores. Head the totals Gross, or the holes 1 to 18.`;
}

/** Lists every column that has been given a meaning. */
export function columnsRead({ fields, scores, pars, indexes }: Columns): Set<number> {
  return new Set([...fields.values(), ...scores.values(), ...pars.values(), ...indexes.values()]);
}

/** Reads a row as headings. If its numbers are not those of holes, no column is given a meaning. */
export function columnsOrNone(headings: string[]): Columns {
  const series = { scores: new Map(), pars: new Map(), indexes: new Map() };
  return columnsOf(headings) ?? { headings, fields: new Map(), ...series, labelled: false };
}

/** Says whether a table is one of Fairway's own exports, whose names and scores are taken exactly as written. */
export function isFairwayExport({ columns }: { columns: Columns }): boolean {
  return columns.fields.has("ours") || columns.fields.has("pinnedIndex");
}
