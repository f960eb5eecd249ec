// What the season's tables need from each closed week. Scoring a week is slow, so the answer is remembered until the
// week changes.

import { LRUCache } from "lru-cache";
import { stampOf } from "../../db/week-stamps.js";
import type { League } from "../league.js";
import { type Season, scoringOf } from "../season/seasons.js";
import { scoreWeek } from "../week/entries.js";
import { hasTeams, type PairedWeek, weeksIn } from "../week/finding.js";
import { pointsOf, type WeekPoints, weekPointsOf } from "./week-points.js";

interface WeekFigures {
  players: WeekPoints[];
  sides: WeekPoints[];
  /** Each side's score or match points, by its team number. */
  totals: Map<number, number>;
}

export interface Outcome extends WeekFigures {
  week: PairedWeek;
}

/** The most rows that are remembered for all leagues together, which take about 12 MB. */
const MOST_ROWS = 50_000;

const remembered = new LRUCache<string, WeekFigures>({
  maxSize: MOST_ROWS,
  sizeCalculation: ({ players, sides }) => 1 + players.length + sides.length,
});

function figuresOf(league: League, week: PairedWeek): WeekFigures {
  const scored = scoreWeek(league, week);
  return {
    ...weekPointsOf(league, scored),
    totals: new Map(scored.results.map(({ number, total }) => [number, total])),
  };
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
  const table = scoringOf(league, season).points?.join() ?? "";
  // Every week is stamped at the moment its row is read, so figures from a row that has since changed are never found
  // again.
  const stamped = weeksIn(league, "closed")
    .filter(hasTeams)
    .filter((week) => week.seasonId === season.id && wanted(week))
    .map((week) => ({ week, key: `${stampOf(league.db, week)} ${table}` }));
  for (const { week, key } of stamped) {
    const figures = remembered.get(key) ?? figuresOf(league, week);
    remembered.set(key, figures);
    yield { week, ...figures };
  }
}
