// A paired week's players, teams and results, worked out from its entries and score messages.

import { eq, getTableColumns, sql } from "drizzle-orm";
import { dayNumber, showDate } from "../../base/dates.js";
import { groupBy } from "../../base/lists.js";
import { paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { perDatabase } from "../../db/db.js";
import { findRow, findRows } from "../../db/rows.js";
import { blinds, entries } from "../../db/schema/index.js";
import type { Ball, ScoredGolfer } from "../../golf/ball.js";
import type { Team } from "../../golf/blinds.js";
import { type Card, EMPTY_CARD, scoreOn } from "../../golf/card.js";
import { type Competition, scoreCompetition, type TeamResult } from "../../golf/competition.js";
import type { Layout } from "../../golf/course.js";
import { FORMATS } from "../../golf/formats/index.js";
import { handicapOfCard } from "../../golf/handicap/formula-record.js";
import { formulaOf } from "../../golf/rules.js";
import type { League } from "../league.js";
import { type Player, playerLookup } from "../people/roster.js";
import { cardsOf, totalsOf } from "./cards.js";
import { hasTeams, type PairedWeek, type Week, weeksIn } from "./finding.js";
import { withPlacesFilled } from "./stand-ins.js";
import { groupOf, lineupOf, teeOffOf } from "./tee-sheet.js";

export type Entry = typeof entries.$inferSelect;

export interface ScoredEntry extends Entry, Omit<ScoredGolfer, "startHole" | "handicap"> {
  player: Player;
  guest: boolean;
  total: number | null;
}

export interface ScoredWeek {
  week: PairedWeek;
  competition: Competition<ScoredEntry>;
  /** Each side's result, leaders first. */
  results: TeamResult<ScoredEntry>[];
}

const blindsQuery = perDatabase((db) =>
  db
    .select(getTableColumns(blinds))
    .from(blinds)
    .innerJoin(entries, eq(entries.id, blinds.entryId))
    .where(eq(entries.weekId, sql.placeholder("week")))
    .prepare(),
);

export function entryOf({ db }: League, week: Week, player: Pick<Player, "id">): Entry | undefined {
  return findRow(db, entries, { weekId: week.id, playerId: player.id });
}

export function requireEntry(league: League, week: Week, player: Player): Entry {
  const entry = entryOf(league, week, player);
  if (!entry) throw new Refusal(`${player.name} is not playing on ${showDate(week.date)}.`);
  return entry;
}

export function entriesOf({ db }: League, week: Week): Entry[] {
  return findRows(db, entries, { weekId: week.id }, "id");
}

export function layoutFor({ terms }: PairedWeek, { teeId }: Pick<Entry, "teeId">): Layout {
  const layout = terms.layouts[teeId];
  if (!layout) throw new Error(`The week has no layout for tee ${teeId}`);
  return layout;
}

export function fieldOf(league: League, week: PairedWeek): ScoredEntry[] {
  const playerOf = playerLookup(league);
  const [cards, totals] = [cardsOf(league, week), totalsOf(league, week)];
  const field = entriesOf(league, week).map((entry) => ({
    player: playerOf(entry.playerId),
    layout: layoutFor(week, entry),
    card: cards.get(entry.id) ?? EMPTY_CARD,
    total: totals.get(entry.id) ?? null,
    ...entry,
    guest: entry.guest ?? playerOf(entry.playerId).guest,
    startHole: startHoleOf(week, entry),
  }));
  return field.map((golfer) => (golfer.source === "card" ? offOwnCard(week, golfer) : golfer));
}

/**
 * Under a league's own handicap formula, a newcomer's handicap comes from this week's card once it is
 * finished. Until then they keep the field's median.
 */
function offOwnCard({ terms }: PairedWeek, golfer: ScoredEntry): ScoredEntry {
  const { card, layout, total } = golfer;
  const formula = formulaOf(terms.settings);
  const complete = layout.holes.every(({ number }) => scoreOn(card, number) !== null);
  const isTeamsCard = FORMATS[terms.settings.format].oneBall;
  if (!formula || isTeamsCard || (!complete && total === null)) return golfer;
  return { ...golfer, index: handicapOfCard(formula, layout, complete ? card : null, total ?? 0) };
}

/** The hole on which a player starts, or null for the week's first hole. */
export function startHoleOf(week: PairedWeek, entry: Entry): number | null {
  if (entry.startHole !== null || !week.terms.settings.shotgun) return entry.startHole;
  return teeOffOf(week, entry.team).hole?.number ?? null;
}

/** The players of each side on the tee sheet, in team order, with the blinds that were drawn for it. */
export function teamsOf<E extends Entry>(league: League, week: PairedWeek, field: readonly E[]): Team<E>[] {
  const borrowed = blindsQuery(league.db).all({ week: week.id });
  const byTeam = groupBy(field, ({ team }) => team);
  const lent = field.filter(({ id }) => borrowed.some(({ entryId }) => entryId === id));
  return week.terms.lineups.map((_, n) => ({
    members: byTeam.get(n + 1) ?? [],
    blinds: lent.filter(({ id }) => borrowed.some(({ team, entryId }) => team === n + 1 && entryId === id)),
  }));
}

function ghostLike(golfer: ScoredEntry, card: Card): ScoredEntry {
  const player = { ...golfer.player, id: 0, name: "Ghost" };
  const ghost = { id: 0, playerId: 0, player, card, total: null, sub: false, guest: false, handicap: 0 };
  return { ...golfer, ...ghost, source: "pinned" };
}

export function scoreWeek(league: League, week: PairedWeek): ScoredWeek {
  const final = week.state === "closed";
  const competition = {
    teams: withPlacesFilled(week, teamsOf(league, week, fieldOf(league, week)), ghostLike),
    fixtures: week.terms.fixtures,
    teamStrokes: week.terms.teamStrokes,
    rules: week.terms.settings,
    baseline: week.terms.datum,
    counted: final ? week.counted : null,
    final,
    seed: dayNumber(week.date),
  };
  // A fixed side keeps its result even when nobody plays for it. Any other side with no players is dropped.
  const results = scoreCompetition(competition).filter(
    ({ number, members }) => members.length > 0 || lineupOf(week, number).sideId !== null,
  );
  return { week, competition, results };
}

/**
 * Calls `visit` with each wanted closed week, scored, oldest first. It pauses between weeks, so that other
 * commands are answered.
 */
export function eachPlayedWeek(
  league: League,
  wanted: (week: PairedWeek) => boolean,
  visit: (played: ScoredWeek) => void,
): Promise<void> {
  return paced(weeksIn(league, "closed").filter(hasTeams).filter(wanted), (week) =>
    visit(scoreWeek(league, week)),
  );
}

/** Everyone who plays in one group with this entry, in team order. */
export function playingGroup<E extends Entry>(
  week: PairedWeek,
  field: readonly E[],
  entry: Pick<Entry, "team">,
): E[] {
  return field
    .filter(({ team }) => groupOf(week, team) === groupOf(week, entry.team))
    .sort((a, b) => a.team - b.team || a.id - b.id);
}

/** Returns a player's round as it counts for their own team, rather than as a blind for another. */
export function ballOf({ results }: ScoredWeek, { id }: Pick<Entry, "id">): Ball<ScoredEntry> | undefined {
  const team = results.find(({ members }) => members.some((member) => member.id === id));
  return team?.balls.find(({ player }) => player.id === id);
}
