// A paired week's players, teams and results, worked out from its entries and score messages.
import { and, eq, sql } from "drizzle-orm";
import { range } from "../base/lists.js";
import { perDatabase } from "../db/db.js";
import { blinds, entries } from "../db/schema/index.js";
import type { Competitor } from "../golf/ball.js";
import { EMPTY_CARD } from "../golf/card.js";
import { type Competition, playOut, type TeamResult } from "../golf/competition.js";
import type { Layout } from "../golf/course.js";
import type { Team } from "../golf/teams.js";
import { groupOf, type TeeOff, teeOff } from "../golf/tee-sheet.js";
import { cardsOf } from "./cards.js";
import type { League } from "./league.js";
import { type Player, playerLookup } from "./roster.js";
import type { PairedWeek, Week } from "./weeks.js";

export type Entry = typeof entries.$inferSelect;

export interface Golfer extends Entry, Competitor {
  player: Player;
}

export interface Played {
  week: PairedWeek;
  competition: Competition<Golfer>;
  /** Leaders first. */
  results: TeamResult<Golfer>[];
}

const entryQuery = perDatabase((db) =>
  db
    .select()
    .from(entries)
    .where(and(eq(entries.weekId, sql.placeholder("week")), eq(entries.playerId, sql.placeholder("player"))))
    .prepare(),
);

export function entryOf({ db }: League, week: Week, player: Pick<Player, "id">): Entry | undefined {
  return entryQuery(db).get({ week: week.id, player: player.id });
}

export function entriesOf({ db }: League, week: Week): Entry[] {
  return db.select().from(entries).where(eq(entries.weekId, week.id)).orderBy(entries.id).all();
}

export function layoutFor({ terms }: PairedWeek, { teeId }: Pick<Entry, "teeId">): Layout {
  const layout = terms.layouts[teeId];
  if (!layout) throw new Error(`The week has no layout for tee ${teeId}`);
  return layout;
}

export function fieldOf(league: League, week: PairedWeek, playerOf = playerLookup(league)): Golfer[] {
  const cards = cardsOf(league, week);
  return entriesOf(league, week).map((entry) => ({
    ...entry,
    player: playerOf(entry.playerId),
    layout: layoutFor(week, entry),
    card: cards.get(entry.id) ?? EMPTY_CARD,
  }));
}

/** Teams are numbered from 1 without gaps, so team n is at n − 1. */
export function teamsOf<E extends Entry>(league: League, week: Week, field: readonly E[]): Team<E>[] {
  const borrowed = league.db
    .select({ entryId: blinds.entryId, team: blinds.team })
    .from(blinds)
    .innerJoin(entries, eq(entries.id, blinds.entryId))
    .where(eq(entries.weekId, week.id))
    .all();
  return range(1, teamCount(field) + 1).map((team) => ({
    members: field.filter((entry) => entry.team === team),
    blinds: field.filter(({ id }) => borrowed.some((blind) => blind.team === team && blind.entryId === id)),
  }));
}

export function teamCount(field: readonly Entry[]): number {
  return Math.max(0, ...field.map(({ team }) => team));
}

export function playedOut(league: League, week: PairedWeek, playerOf = playerLookup(league)): Played {
  const final = week.state === "closed";
  const competition = {
    teams: teamsOf(league, week, fieldOf(league, week, playerOf)),
    rules: week.terms.settings,
    datum: week.terms.datum,
    counted: final ? week.counted : null,
    final,
  };
  return { week, competition, results: playOut(competition) };
}

export function teeOffOf(week: PairedWeek, entry: Entry, teams: number): TeeOff {
  const { settings } = week.terms;
  const holes = layoutFor(week, entry).holes.map(({ number }) => number);
  return teeOff(groupOf(entry.team, settings.size), groupOf(teams, settings.size), holes, settings);
}
