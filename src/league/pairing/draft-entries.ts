// Works out the index, spread of scores and tee that each player takes into a week.

import { at, lookupBy, median } from "../../base/lists.js";
import type { ModelGolfer, ModelWeek } from "../../fairness/field.js";
import { type Layout, layoutOf, type Stretch } from "../../golf/course.js";
import { formOf } from "../../golf/handicap/spread.js";
import { WINDOW } from "../../golf/handicap/system.js";
import { strokeRules } from "../../golf/rules.js";
import { type Baseline, type Golfer, playingHandicap } from "../../golf/strokes.js";
import type { Tenths } from "../../golf/tenths.js";
import type { Settings } from "../../settings/settings.js";
import { type Course, type CourseTee, teeById, teesOf, usualTee } from "../courses/finding.js";
import { originsOf } from "../handicaps/origins.js";
import type { LoggedRound, PlayerRecord } from "../handicaps/records.js";
import type { League } from "../league.js";
import type { Entry, ScoredEntry } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { handicapIn } from "../week/stand-ins.js";

export interface DraftEntry
  extends Pick<Entry, "playerId" | "teeId" | "index" | "source" | "spread" | "spreadProvisional"> {
  layout: Layout;
  record: PlayerRecord;
}

export interface Venue {
  teeId: number;
  stretch: Stretch;
}

/**
 * Returns the field's median index, which a player with no index plays off, or null if nobody has an index.
 */
export function medianIndex(indexes: readonly Tenths[]): Tenths | null {
  return indexes.length === 0 ? null : Math.round(median(indexes));
}

/** Returns the tees that can be played at a venue, with the venue's default tee first. */
export function teesAt(league: League, { teeId }: Venue): Course {
  const home = teeById(league, teeId);
  const fits = (tee: CourseTee): boolean =>
    tee.id !== home.id && !tee.removed && tee.course === home.course && tee.pars.length === home.pars.length;
  return [home, ...teesOf(league).filter(fits)];
}

/**
 * Returns the rounds from which a player's usual tee at a course is inferred. League cards are preferred, so
 * that a casual round from other tees does not change it.
 */
function roundsThatSetTee(league: League, course: Course, { player, lines }: PlayerRecord): LoggedRound[] {
  const there = lines.map(({ round }) => round).filter(({ teeId }) => course.some(({ id }) => id === teeId));
  if (there.every(({ teeId }) => teeId === there[0]?.teeId)) return there;
  const origins = originsOf(league, player);
  const cards = there.filter(({ id }) => origins.get(id) === "league");
  return cards.length > 0 ? cards : there;
}

export function draftEntries(
  league: League,
  venue: Venue,
  records: readonly PlayerRecord[],
  fallback = medianIndex(records.flatMap(({ playing }) => playing?.index ?? [])),
): DraftEntry[] {
  const course = teesAt(league, venue);
  const [home] = course;
  return records.map((record) => {
    const { player, playing } = record;
    const tee = usualTee(course, player, roundsThatSetTee(league, course, record)) ?? home;
    const index = playing?.index ?? fallback ?? 0;
    const form = record.form ?? formOf([], index / 10);
    return {
      playerId: player.id,
      teeId: tee.id,
      index,
      source: playing?.source ?? (record.league ? "card" : fallback === null ? "level" : "median"),
      spread: form.spread,
      spreadProvisional: form.rounds < WINDOW,
      layout: layoutOf(tee, venue.stretch),
      record,
    };
  });
}

/**
 * Converts a week's draft entries into the input of the fairness model. Each golfer's id in the model is
 * their player id.
 */
export function modelWeekOf(
  drafts: readonly (Golfer & Pick<DraftEntry, "playerId" | "spread" | "record">)[],
  settings: Settings,
  baseline: Baseline,
  seed: number,
): ModelWeek {
  const players = drafts.map(({ playerId, index, handicap, spread, layout, record }) => ({
    id: playerId,
    index: record.league?.index ?? index,
    spread,
    layout,
    strokes: playingHandicap(strokeRules(settings), { index, handicap, layout }, baseline),
    history: record.lines,
  }));
  const { size, format, max, pickup } = settings;
  return { players, size, format, max, pickup, seed };
}

/**
 * Converts a paired week's field into the input of the fairness model. `modelled` maps the week's entries to
 * the model's golfers.
 */
export function modelOfField(
  week: PairedWeek,
  field: readonly ScoredEntry[],
  records: readonly PlayerRecord[],
): { model: ModelWeek; modelled(golfers: readonly ScoredEntry[]): ModelGolfer[] } {
  const drafts = field.map((golfer, n) => ({ record: at(records, n), ...golfer }));
  const whole = modelWeekOf(drafts, week.terms.settings, week.terms.datum, 1);
  const players = whole.players.map((player, n) => ({
    oddTenths: 10 * (handicapIn(week, at(field, n)) - player.strokes),
    ...player,
  }));
  const byId = lookupBy(players, ({ id }) => id);
  return {
    model: { ...whole, players },
    modelled: (golfers) => golfers.map(({ playerId }) => byId(playerId)),
  };
}
