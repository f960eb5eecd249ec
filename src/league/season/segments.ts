// A segment is a part of a season, such as a half, that has standings of its own.

import type { IsoDate } from "../../base/dates.js";
import { fold, named } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { list, quote } from "../../base/words.js";
import { updateRows } from "../../db/rows.js";
import { type Segment, seasons } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { refreshSeason } from "../posts.js";
import type { Week } from "../week/finding.js";
import { currentSeason, type Season } from "./seasons.js";

const MOST_SEGMENTS = 12;

/** Returns the segment of the season in which a date falls, or undefined if the season has no segments. */
export function segmentOn({ segments }: Season, date: IsoDate): Segment | undefined {
  return segments?.findLast(({ from }) => from === null || from <= date);
}

/**
 * Returns the segment in which a week counts. A week that has only make-ups counts in the segment where the
 * first of them was due.
 */
export function segmentOf(season: Season, { date, terms }: Week): Segment | undefined {
  const dues = terms?.fixtures?.map(({ due }) => due) ?? [];
  return segmentOn(season, (dues.includes(null) ? null : dues[0]) ?? date);
}

export function findSegment(season: Season, typed: string): Segment {
  const { name, segments } = season;
  if (!segments) throw new Refusal(`Season ${name} has no segments.`, "help fixtures segment");
  const found = segments[Number(typed) - 1] ?? named(typed, segments, (one) => showSegment(season, one))[0];
  if (found) return found;
  throw new Refusal(
    `There is no segment ${quote(typed)}. There are ${list(segments.map((one) => showSegment(season, one)))}.`,
  );
}

export function saveSegments(league: League, segments: Segment[]): void {
  const { id } = currentSeason(league);
  if (segments.length > MOST_SEGMENTS) throw new Refusal(`A season has at most ${MOST_SEGMENTS} segments.`);
  updateRows(league.db, seasons, { id }, { segments: segments.length > 1 ? segments : null });
  refreshSeason(league, id);
}

/** Splits the season into numbered segments. `starts` holds the first days of the second and later ones. */
export function splitSeason(league: League, starts: readonly IsoDate[]): void {
  saveSegments(
    league,
    [null, ...starts].map((from, n) => ({ name: String(n + 1), from })),
  );
}

/** Starts a new segment of the season on `from`. Segments without a name are numbered in date order. */
export function startSegment(league: League, from: IsoDate, name: string | undefined): void {
  const others = (currentSeason(league).segments ?? [{ name: "1", from: null }]).filter(
    (one) => one.from !== from,
  );
  if (others.some((one) => fold(one.name) === fold(name ?? "")) && !/^\d+$/.test(name ?? ""))
    throw new Refusal(`There is a segment ${quote(name ?? "")} already.`);
  saveSegments(
    league,
    [...others, { name: name ?? "0", from }]
      .sort((a, b) => (a.from ?? "").localeCompare(b.from ?? ""))
      .map((one, n) => (/^\d+$/.test(one.name) ? { ...one, name: String(n + 1) } : one)),
  );
}

/** A segment's own name, or else its place in the season, as "Second half" or "Part 2 of 3". */
export function showSegment({ segments }: Season, { name }: Pick<Segment, "name">): string {
  if (!/^\d+$/.test(name)) return name;
  if (segments?.length === 2) return name === "1" ? "First half" : "Second half";
  return `Part ${name} of ${segments?.length ?? 1}`;
}
