// What a season's tables need of each closed week. Scoring a week is dear, so it is remembered until the week changes.

import { LRUCache } from "lru-cache";
import { stampOf } from "../../db/week-stamps.js";
import type { League } from "../league.js";
import { type Season, scoringOf } from "../season/seasons.js";
import { scoreWeek } from "../week/entries.js";
import { hasTeams, type PairedWeek, weeksIn } from "../week/finding.js";
import { pointsOf, type WeekPoints, weekPointsOf } from "./week-points.js";

interface Figures {
  players: WeekPoints[];
  sides: WeekPoints[];
  /** By team number. */
  totals: Map<number, number>;
}

export interface Outcome extends Figures {
  week: PairedWeek;
}

/** For all leagues together. That many take about 12 MB. */
const MOST_ROWS = 50_000;

const remembered = new LRUCache<string, Figures>({
  maxSize: MOST_ROWS,
  sizeCalculation: ({ players, sides }) => 1 + players.length + sides.length,
});

function figuresOf(league: League, week: PairedWeek): Figures {
  const scored = scoreWeek(league, week);
  return {
    ...weekPointsOf(scored, pointsOf(league, scored)),
    totals: new Map(scored.results.map(({ number, total }) => [number, total])),
  };
}

/** Of the season's closed weeks, oldest first. Each is worked out as it is asked for, so a caller can pace them. */
export function* outcomesOf(
  league: League,
  season: Season,
  wanted: (week: PairedWeek) => boolean,
): Generator<Outcome> {
  const table = scoringOf(league, season).points?.join() ?? "";
  // All are stamped as their rows are read, so that figures from a row which has since changed are never found again.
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
