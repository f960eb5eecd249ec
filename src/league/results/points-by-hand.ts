// Points that an organiser gives or takes by hand, for anything that the league's rules do not work out.

import { eq, sql } from "drizzle-orm";
import { type IsoDate, showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { list } from "../../base/words.js";
import { deleteRows } from "../../db/rows.js";
import { accounts, players, pointsByHand } from "../../db/schema/index.js";
import { playOf } from "../../golf/play.js";
import { type League, today } from "../league.js";
import { accountFor } from "../people/accounts.js";
import { type Player, playerLookup } from "../people/roster.js";
import { notify, refreshSeason } from "../posts.js";
import {
  currentSeason,
  type Season,
  scoringOf,
  seasonOf,
  seasonStart,
  seasonsOf,
} from "../season/seasons.js";
import { allSides, type Side, sideLookup } from "../season/sides.js";
import { type Week, weekOn, weeksIn } from "../week/finding.js";

export interface PointsByHand extends Readonly<typeof pointsByHand.$inferSelect> {
  /** The current name of the organiser who gave the points. */
  by: string | null;
}

export type Receiver = { team: Side } | { player: Player };

/** Returns the points that organisers gave by hand in a season, in the order in which they were given. */
export function pointsByHandIn({ db }: League, season: Pick<Season, "id">): PointsByHand[] {
  return db
    .select({
      row: pointsByHand,
      by: sql<string | null>`coalesce(${players.name}, ${accounts.name}, ${pointsByHand.author})`,
    })
    .from(pointsByHand)
    .leftJoin(accounts, eq(accounts.id, pointsByHand.accountId))
    .leftJoin(players, eq(players.id, accounts.playerId))
    .where(eq(pointsByHand.seasonId, season.id))
    .orderBy(pointsByHand.id)
    .all()
    .map(({ row, by }) => ({ by, ...row }));
}

/**
 * Whether points given by hand belong to this side: to the team itself or, in individual play, to its one
 * player.
 */
export function belongsToSide(given: PointsByHand, { id, playerId }: Pick<Side, "id" | "playerId">): boolean {
  return playerId === null ? given.sideId === id : given.playerId === playerId;
}

/** Returns a function that gives the name of the team or player whom some points are for. */
export function receiverNamer(league: League): (given: Pick<PointsByHand, "sideId" | "playerId">) => string {
  const [sideOf, playerOf] = [sideLookup(league), playerLookup(league)];
  return ({ sideId, playerId }) => (sideId === null ? playerOf(playerId ?? 0) : sideOf(sideId)).name;
}

/** Writes points with their sign, such as "+2" or "-0.5". */
export function showSigned(points: number): string {
  return `${points > 0 ? "+" : ""}${Math.round(points * 100) / 100}`;
}

/** The running season's latest day of play, or today if it has had none. */
function latestDayOfPlay(league: League): IsoDate {
  const { id } = currentSeason(league);
  const played = weeksIn(league, "paired", "closed").filter(({ seasonId }) => seasonId === id);
  return (
    played.findLast(({ date, state }) => state === "closed" || date <= today(league))?.date ?? today(league)
  );
}

function hasPlayoffMatch(league: League, week: Week | undefined, receiver: Receiver): boolean {
  if (!week?.terms?.seeds || week.state === "cancelled") return false;
  const { fixtures = [], lineups } = week.terms;
  const side =
    "team" in receiver ? receiver.team : allSides(league).find((one) => one.playerId === receiver.player.id);
  return fixtures.some(
    ({ kind, home, away }) =>
      kind === "playoff" && [home, away].some((team) => lineups[team - 1]?.sideId === side?.id),
  );
}

/**
 * Gives the same points to each receiver, and tells the league. Points given for the day of a playoff match
 * count in that match.
 */
export function givePoints(
  league: League,
  receivers: readonly Receiver[],
  { points, note, date = latestDayOfPlay(league) }: { points: number; note?: string; date?: IsoDate },
): (typeof pointsByHand.$inferSelect)[] {
  const week = weekOn(league, date);
  if (!week && (date < seasonStart(league) || date > today(league)))
    throw new Refusal(`${showDate(date, true)} is neither a day of play nor a day of this season so far.`);
  const season = week ? seasonOf(league, week) : currentSeason(league);
  const accountId = league.actor && accountFor(league, league.actor).id;
  const rows = receivers.map((receiver) => ({
    ...("team" in receiver ? { sideId: receiver.team.id } : { playerId: receiver.player.id }),
    weekId: hasPlayoffMatch(league, week, receiver) ? week?.id : null,
    seasonId: season.id,
    date,
    points,
    note,
    accountId,
  }));
  if (playOf(scoringOf(league, season)).table === "net" && rows.some(({ weekId }) => !weekId))
    throw new Refusal("The table here goes by average net score, so points would not move it.", "rules show");
  const given = league.db.insert(pointsByHand).values(rows).returning().all();
  const names = given.length > 3 ? "Everyone" : list(given.map(receiverNamer(league)));
  notify(league, {
    text: `${names}: ${showSigned(points)} in points for ${showDate(date)}${note ? ` (${note})` : ""}.`,
  });
  refreshSeason(league, season.id, date);
  return given;
}

/** Deletes the hand-given points whose ids run from `first` to `last`, and tells the league. */
export function takePointsBack(league: League, first: number, last = first): string {
  const found = seasonsOf(league)
    .flatMap((season) => pointsByHandIn(league, season))
    .filter(({ id }) => id >= first && id <= last);
  if (found.length === 0) throw new Refusal(`No points by hand have the number ${first}.`, "points list");
  const nameOf = receiverNamer(league);
  for (const { id, seasonId, date } of found) {
    deleteRows(league.db, pointsByHand, { id });
    refreshSeason(league, seasonId, date);
  }
  const text = `Points taken back: ${list(found.map((given) => `${nameOf(given)} ${showSigned(given.points)}`))}.`;
  notify(league, { text });
  return text;
}
