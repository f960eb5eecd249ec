// Making two records of one person into one.

import { and, eq, inArray } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { accounts, entries, players, rounds, signups, weeks } from "../../db/schema/index.js";
import { roundKey, storedRounds } from "../handicaps/records.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { refreshWeeksOf } from "../posts.js";
import { fillFromWaitlist } from "../teams/signups.js";
import { setWish, wishesOf } from "../teams/wishes.js";
import { weeksIn } from "../weeks/finding.js";
import { mergeSides } from "./merging-sides.js";

/** Makes two records one, under the name of `into`. A round that both have is kept once. */
export function mergePlayers(league: League, from: Player, into: Player): { moved: number } {
  const { db } = league;
  if (from.id === into.id) throw new Refusal(`That is ${into.name} twice. Name two different records.`);
  return transact(db, () => {
    const weeksOfInto = db.select({ id: entries.weekId }).from(entries).where(eq(entries.playerId, into.id));
    const clash = db
      .select({ date: weeks.date })
      .from(entries)
      .innerJoin(weeks, eq(weeks.id, entries.weekId))
      .where(and(eq(entries.playerId, from.id), inArray(entries.weekId, weeksOfInto)))
      .get();
    if (clash) {
      throw new Refusal(
        `${from.name} and ${into.name} both played on ${showDate(clash.date, true)}, so they cannot be merged.`,
      );
    }

    const moved = moveRounds(league, from, into);
    moveSignups(league, from, into);
    mergeSides(league, from, into);
    db.update(entries).set({ playerId: into.id }).where(eq(entries.playerId, from.id)).run();
    db.update(accounts).set({ playerId: into.id }).where(eq(accounts.playerId, from.id)).run();
    for (const { firstId, secondId, kind } of wishesOf(league)) {
      const other = firstId === from.id ? secondId : secondId === from.id ? firstId : into.id;
      if (other !== into.id) setWish(league, into.id, other, kind);
    }
    db.update(players)
      .set({
        tee: into.tee ?? from.tee,
        startingIndex: into.startingIndex ?? from.startingIndex,
        pinnedIndex: into.pinnedIndex ?? from.pinnedIndex,
        guest: into.guest && from.guest,
        regular: into.regular || from.regular,
        removed: into.removed && from.removed,
      })
      .where(eq(players.id, into.id))
      .run();
    db.delete(players).where(eq(players.id, from.id)).run();
    for (const week of weeksIn(league, "open")) fillFromWaitlist(league, week);
    refreshWeeksOf(league, into);
    return { moved };
  });
}

function moveRounds(league: League, from: Player, into: Player): number {
  const { db } = league;
  const held = new Map(storedRounds(league, into).map((round) => [roundKey(round), round.id]));
  const own = storedRounds(league, from);
  let doubles = 0;
  for (const round of own) {
    const twin = held.get(roundKey(round));
    if (twin === undefined) continue;
    held.delete(roundKey(round));
    db.update(entries).set({ roundId: twin }).where(eq(entries.roundId, round.id)).run();
    db.delete(rounds).where(eq(rounds.id, round.id)).run();
    doubles++;
  }
  db.update(rounds).set({ playerId: into.id }).where(eq(rounds.playerId, from.id)).run();
  return own.length - doubles;
}

/** Where both answered for a week, the keener answer stands. */
function moveSignups({ db }: League, from: Player, into: Player): void {
  const keenness = ["in", "waiting", "out"];
  const answers = db
    .select()
    .from(signups)
    .where(inArray(signups.playerId, [from.id, into.id]))
    .all();
  const seen = new Set<number>();
  for (const { id, weekId } of answers.sort(
    (a, b) => keenness.indexOf(a.answer) - keenness.indexOf(b.answer),
  )) {
    if (seen.has(weekId)) db.delete(signups).where(eq(signups.id, id)).run();
    else db.update(signups).set({ playerId: into.id }).where(eq(signups.id, id)).run();
    seen.add(weekId);
  }
}
