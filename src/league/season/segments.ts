// The parts of a season that have tables of their own, such as halves.

import type { IsoDate } from "../../base/dates.js";
import { namesOf } from "../../base/lists.js";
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

/** Undefined in a season that has none. */
export function segmentOn({ segments }: Season, date: IsoDate): Segment | undefined {
  return segments?.findLast(({ from }) => from === null || from <= date);
}

/** The one in which a week counts. A week of nothing but make-ups counts where the first of them was due. */
export function segmentOf(season: Season, { date, terms }: Week): Segment | undefined {
  const dues = terms?.fixtures?.map(({ due }) => due) ?? [];
  return segmentOn(season, (dues.includes(null) ? null : dues[0]) ?? date);
}

export function findSegment({ name, segments }: Season, typed: string): Segment {
  if (!segments) throw new Refusal(`Season ${name} has no segments.`, "help fixtures segment");
  const found = named(typed, segments, (segment) => segment.name)[0] ?? segments[Number(typed) - 1];
  if (found) return found;
  throw new Refusal(`There is no segment ${quote(typed)}. There are ${list(namesOf(segments))}.`);
}

export function saveSegments(league: League, segments: Segment[]): void {
  const { id } = currentSeason(league);
  if (segments.length > MOST_SEGMENTS) throw new Refusal(`A season has at most ${MOST_SEGMENTS} segments.`);
  updateRows(league.db, seasons, { id }, { segments: segments.length > 1 ? segments : null });
  refreshSeason(league, id);
}

/** Numbered segments, of which the second and later begin on these days. */
export function splitSeason(league: League, starts: readonly IsoDate[]): void {
  saveSegments(
    league,
    [null, ...starts].map((from, n) => ({ name: String(n + 1), from })),
  );
}

/** Those without a name of their own go by their number. */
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

/** "Segment 2", or its own name. */
export function showSegment({ name }: Segment): string {
  return /^\d+$/.test(name) ? `Segment ${name}` : name;
}
