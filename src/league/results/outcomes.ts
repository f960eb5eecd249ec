// Works out what each closed week adds to the season's standings. Scoring a week is slow, so the answer is
// cached until the week changes.

import { LRUCache } from "lru-cache";
import { stampOf } from "../../db/week-stamps.js";
import type { League } from "../league.js";
import { type Season, scoringOf } from "../season/seasons.js";
import { scoreWeek } from "../week/entries.js";
import { hasTeams, type PairedWeek, weeksIn } from "../week/finding.js";
import { type WeekGames, weekGamesOf } from "./games.js";
import { type WeekPoints, weekPointsOf } from "./week-points.js";

interface WeekFigures {
  players: WeekPoints[];
  sides: WeekPoints[];
  /** Each side's score or match points, by its team number. */
  totals: Map<number, number>;
  games: WeekGames;
}

export interface Outcome extends WeekFigures {
  week: PairedWeek;
}

/** The cache holds at most this many rows of points for all leagues together, which take about 12 MB. */
const MOST_ROWS = 50_000;

const remembered = new LRUCache<string, WeekFigures>({
  maxSize: MOST_ROWS,
  sizeCalculation: ({ players, sides, games }) => 1 + players.length + sides.length + games.players.length,
});

function figuresOf(league: League, week: PairedWeek): WeekFigures {
  const scored = scoreWeek(league, week);
  return {
    ...weekPointsOf(league, scored),
    totals: new Map(scored.results.map(({ number, total }) => [number, total])),
    games: weekGamesOf(league, scored),
  };
}

/**
 * Returns the cache key for a week's figures. Call this as soon as the week's row is read, so that figures
 * from an outdated row are never stored under a newer key.
 */
function keyOf(league: League, season: Season, week: PairedWeek): string {
  return `${stampOf(league.db, week)} ${scoringOf(league, season).points?.join() ?? ""}`;
}

/** The outcome of a closed week whose row has just been read. */
export function outcomeOf(
  league: League,
  season: Season,
  week: PairedWeek,
  key = keyOf(league, season, week),
): Outcome {
  const figures = remembered.get(key) ?? figuresOf(league, week);
  remembered.set(key, figures);
  return { week, ...figures };
}

/**
 * The outcomes of a season's closed weeks, oldest first. Each is worked out when it is asked for, so that a caller can
 * pause between them.
 */
export function* outcomesOf(
  league: League,
  season: Season,
  wanted: (week: PairedWeek) => boolean,
): Generator<Outcome> {
  const stamped = weeksIn(league, "closed")
    .filter(hasTeams)
    .filter((week) => week.seasonId === season.id && wanted(week))
    .map((week) => ({ week, key: keyOf(league, season, week) }));
  for (const { week, key } of stamped) yield outcomeOf(league, season, week, key);
}
