// Making two records of one person into one.

import { and, eq, getTableColumns, inArray, sql } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { groupBy } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import {
  accounts,
  entries,
  players,
  recordChanges,
  rounds,
  signups,
  weeks,
  withdrawals,
} from "../../db/schema/index.js";
import { fillFromWaitlist } from "../attendance/in-and-out.js";
import { cardWithin, fullerThan } from "../handicaps/fuller-rounds.js";
import { countOnce } from "../handicaps/league-cards.js";
import { weekOfRound } from "../handicaps/logging.js";
import { recordOf, roundKey, type StoredRound, storedRounds } from "../handicaps/records.js";
import type { League } from "../league.js";
import { requireRoomInRecord } from "../limits.js";
import { changeDetails, noteChange } from "../people/history.js";
import { isErased, type Player, playerLookup, referenceTo } from "../people/roster.js";
import { setWish, wishesOf } from "../people/wishes.js";
import { notify, refreshWeeksOf } from "../posts.js";
import { weeksIn } from "../week/finding.js";
import { mergeSides } from "./merging-sides.js";

/**
 * Makes two records one, under the name of `into`. A round that both have is kept once.
 * @param by A member who joins their `own` two records stays a guest if either was one.
 */
export function mergePlayers(
  league: League,
  from: Player,
  into: Player,
  by: "organiser" | "own" = "organiser",
): { moved: number } {
  const { db } = league;
  if (from.id === into.id) throw new Refusal(`That is ${into.name} twice. Name two different records.`);
  if (isErased(from) || isErased(into)) throw new Refusal("An erased player cannot be merged.", "players");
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

    const before = recordOf(league, into);
    const moved = moveRounds(league, from, into);
    moveSignups(league, from, into);
    mergeSides(league, from, into);
    db.update(entries).set({ playerId: into.id }).where(eq(entries.playerId, from.id)).run();
    db.update(accounts).set({ playerId: into.id }).where(eq(accounts.playerId, from.id)).run();
    for (const { firstId, secondId, kind } of wishesOf(league)) {
      const other = firstId === from.id ? secondId : secondId === from.id ? firstId : into.id;
      if (other !== into.id) setWish(league, into.id, other, kind);
    }
    db.update(recordChanges).set({ playerId: into.id }).where(eq(recordChanges.playerId, from.id)).run();
    db.run(sql`update or ignore ${withdrawals} set player_id = ${into.id} where player_id = ${from.id}`);
    changeDetails(league, into, {
      tee: into.tee ?? from.tee,
      startingIndex: into.startingIndex ?? from.startingIndex,
      pinnedIndex: into.pinnedIndex ?? from.pinnedIndex,
      guest: by === "own" ? into.guest || from.guest : into.guest && from.guest,
      removed: into.removed && from.removed,
    });
    if (from.regular) db.update(players).set({ regular: true }).where(eq(players.id, into.id)).run();
    db.delete(players).where(eq(players.id, from.id)).run();
    const merged = playerLookup(league)(into.id);
    countCardsOnce(league, merged);
    noteChange(league, {
      playerId: into.id,
      event: { kind: "merged", name: from.name, rounds: moved },
      indexBefore: before.playing?.index,
      indexAfter: recordOf(league, merged).playing?.index,
    });
    if (by === "own") tellOfShedding(league, from, merged);
    for (const week of weeksIn(league, "open")) fillFromWaitlist(league, week);
    refreshWeeksOf(league, into);
    return { moved };
  });
}

function tellOfShedding(league: League, from: Player, merged: Player): void {
  const lost = (given: "startingIndex" | "pinnedIndex"): boolean =>
    from[given] !== null && from[given] !== merged[given];
  if (!lost("startingIndex") && !lost("pinnedIndex") && from.removed === merged.removed) return;
  notify(league, {
    to: "organisers",
    text: `${from.name}${from.removed ? ", who was removed," : ""} has linked accounts with ${merged.name}, and now has that record and its index.`,
    answers: [{ label: "History", command: "changes", values: { player: referenceTo(merged) } }],
  });
}

/** A league card is never the copy that goes. `countCardsOnce` sees to those afterwards. */
function moveRounds(league: League, from: Player, into: Player): number {
  const { db } = league;
  const isOwn = (round: StoredRound): boolean => !weekOfRound(league, round) && !cardWithin(league, round);
  const [held, own] = [storedRounds(league, into), storedRounds(league, from)];
  const twins = groupBy(held, roundKey);
  const added: string[] = [];
  for (const round of own) {
    const twin = twins.get(roundKey(round))?.shift();
    const copy = twin && [round, twin].find(isOwn);
    if (copy) db.delete(rounds).where(eq(rounds.id, copy.id)).run();
    else added.push(round.date);
  }
  if (added.length > 0)
    requireRoomInRecord(
      into.name,
      held.map(({ date }) => date),
      added,
    );
  db.update(rounds).set({ playerId: into.id }).where(eq(rounds.playerId, from.id)).run();
  return added.length;
}

/** One of the records may have had, as a round of its own, what the other has as a league card. */
function countCardsOnce(league: League, player: Player): void {
  const cards = league.db
    .select(getTableColumns(rounds))
    .from(entries)
    .innerJoin(rounds, eq(rounds.id, entries.roundId))
    .where(eq(entries.playerId, player.id))
    .all();
  for (const card of cards) if (!card.deleted || fullerThan(league, card)) countOnce(league, player, card);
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
  for (const { id, weekId, playerId } of answers.sort(
    (a, b) => keenness.indexOf(a.answer) - keenness.indexOf(b.answer),
  )) {
    if (seen.has(weekId)) db.delete(signups).where(eq(signups.id, id)).run();
    else if (playerId === from.id)
      db.update(signups).set({ playerId: into.id }).where(eq(signups.id, id)).run();
    seen.add(weekId);
  }
}
