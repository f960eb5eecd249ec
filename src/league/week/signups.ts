// Who has answered a week's sign-up, and how.

import { and, eq, sql } from "drizzle-orm";
import { addDays, onOrAfter } from "../../base/dates.js";
import type { WeeklyTime } from "../../base/times.js";
import { instantOf } from "../../base/times.js";
import { perDatabase } from "../../db/db.js";
import { signups, type TeeOffNeed } from "../../db/schema/index.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { playerLookup } from "../people/roster.js";
import { refresh } from "../posts.js";
import type { Week } from "./finding.js";

export type Signup = typeof signups.$inferSelect;

const queries = perDatabase((db) => {
  const [weekId, playerId] = [sql.placeholder("weekId"), sql.placeholder("playerId")];
  return {
    forget: db
      .delete(signups)
      .where(and(eq(signups.weekId, weekId), eq(signups.playerId, playerId)))
      .returning({ teeoff: signups.teeoff })
      .prepare(),
    add: db
      .insert(signups)
      .values({
        weekId,
        playerId,
        answer: sql.placeholder("answer"),
        subFor: sql.placeholder("subFor"),
        teeoff: sql.placeholder("teeoff"),
      })
      .prepare(),
  };
});

/** The week's answers, in the order of the queue. */
export function signupsOf({ db }: League, week: Week): Signup[] {
  return db.select().from(signups).where(eq(signups.weekId, week.id)).orderBy(signups.id).all();
}

export function playersWho(league: League, week: Week, answer: Signup["answer"]): Player[] {
  const playerOf = playerLookup(league);
  return signupsOf(league, week).flatMap((signup) =>
    signup.answer === answer ? playerOf(signup.playerId) : [],
  );
}

/** The latest instant at this weekly time that is not after the week's day of play. */
export function lastBefore({ settings }: League, week: Week, { weekday, time }: WeeklyTime): number {
  return instantOf(onOrAfter(addDays(week.date, -6), weekday), time, settings.timezone);
}

export function cutoffOf(league: League, week: Week): number | null {
  return league.settings.cutoff && lastBefore(league, week, league.settings.cutoff);
}

/** A new answer goes to the back of the queue. */
export function setAnswer(
  league: League,
  week: Week,
  player: Pick<Player, "id">,
  answer: Signup["answer"],
  subFor: number | null = null,
): void {
  const values = { weekId: week.id, playerId: player.id, answer, subFor };
  const teeoff = queries(league.db).forget.get(values)?.teeoff ?? null;
  queries(league.db).add.run({ teeoff, ...values });
  refresh(league, "signup", week);
}

/** Sets when a player who has answered needs to tee off this week. */
export function setTeeOff({ db }: League, week: Week, player: Pick<Player, "id">, teeoff: TeeOffNeed): void {
  db.update(signups)
    .set({ teeoff })
    .where(and(eq(signups.weekId, week.id), eq(signups.playerId, player.id)))
    .run();
}
