// Removing a player, and erasing one.

import { and, eq, inArray, or } from "drizzle-orm";
import { transact } from "../../db/db.js";
import {
  accounts,
  entries,
  players,
  readings,
  rounds,
  scoreMessages,
  signups,
  wishes,
} from "../../db/schema/index.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { ERASED_NAME } from "../people/roster.js";
import { refreshWeeksOf } from "../posts.js";
import { allSides } from "../sides/finding.js";
import { signOut } from "../teams/signups.js";
import { hasStarted } from "../weeks/cards.js";
import { weeksIn } from "../weeks/finding.js";

/** Takes a player off the roster and out of weeks that have not begun. Their record stays, for Undo. */
export function removePlayer(league: League, player: Player): void {
  transact(league.db, () => {
    for (const week of weeksIn(league, "open", "paired")) {
      if (hasStarted(league, week)) continue;
      signOut(league, week, player, { organiser: true });
      league.db
        .delete(signups)
        .where(and(eq(signups.weekId, week.id), eq(signups.playerId, player.id)))
        .run();
    }
    league.db.update(players).set({ removed: true }).where(eq(players.id, player.id)).run();
  });
}

/**
 * Deletes a person's name, rounds, accounts and messages for good. Their hole scores in league weeks stay,
 * under no name, because other people's results rest on them.
 */
export function erasePlayer(league: League, player: Player): void {
  const { db } = league;
  transact(db, () => {
    removePlayer(league, player);
    refreshWeeksOf(league, player);
    const theirs = eq(accounts.playerId, player.id);
    const accountIds = db.select({ id: accounts.id }).from(accounts).where(theirs);
    db.update(scoreMessages)
      .set({ text: "", reply: null, accountId: null })
      .where(inArray(scoreMessages.accountId, accountIds))
      .run();
    // What others posted for them has their name in it.
    const about = db
      .select({ id: readings.messageId })
      .from(readings)
      .innerJoin(entries, eq(entries.id, readings.entryId))
      .where(eq(entries.playerId, player.id));
    db.update(scoreMessages).set({ text: "", reply: null }).where(inArray(scoreMessages.id, about)).run();
    // An organiser who stops playing still organises.
    db.delete(accounts)
      .where(and(theirs, eq(accounts.organiser, false)))
      .run();
    db.update(accounts).set({ playerId: null, name: "An organiser" }).where(theirs).run();
    db.delete(rounds).where(eq(rounds.playerId, player.id)).run();
    db.delete(signups).where(eq(signups.playerId, player.id)).run();
    db.delete(wishes)
      .where(or(eq(wishes.firstId, player.id), eq(wishes.secondId, player.id)))
      .run();

    const played = db.select().from(entries).where(eq(entries.playerId, player.id)).get();
    const blank = { name: ERASED_NAME, tee: null, startingIndex: null, pinnedIndex: null, regular: false };
    // Past fixtures rest on a side of one.
    if (played || allSides(league).some(({ playerId }) => playerId === player.id))
      db.update(players).set(blank).where(eq(players.id, player.id)).run();
    else db.delete(players).where(eq(players.id, player.id)).run();
  });
}
