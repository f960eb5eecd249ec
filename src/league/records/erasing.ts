// Erasing a person. Their hole scores in league weeks stay, under no name, because other people's results rest on them.

import { setImmediate } from "node:timers/promises";
import { and, eq, or } from "drizzle-orm";
import { giveWay, paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import {
  accounts,
  entries,
  players,
  recordChanges,
  rounds,
  signups,
  subs,
  WEEK_STATES,
  wishes,
  withdrawals,
} from "../../db/schema/index.js";
import { askForWipe, wipe } from "../../db/wipe.js";
import { exclusively } from "../busy.js";
import { recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { accountsOf } from "../people/accounts.js";
import { noteDeparture } from "../people/departures.js";
import { ERASED_NAME, isErased, type Player } from "../people/roster.js";
import { refreshWeeksOf } from "../posts.js";
import { allSides } from "../season/sides.js";
import { clearStaged } from "../staged.js";
import { type Week, weeksIn } from "../week/finding.js";
import { removePlayer } from "./leaving.js";
import {
  messagesNaming,
  scrubAuthorship,
  scrubImports,
  scrubMessages,
  scrubPosts,
  scrubStashes,
  scrubTeamNames,
  scrubWarnings,
} from "./scrubbing.js";
import { tracesOf } from "./traces.js";

export interface Erased {
  /** An organiser who stops playing keeps their account, under no name. */
  stillOrganises: boolean;
}

/** Deletes a person's name, rounds, history, accounts and messages for good, in one commit. */
export function erasePlayer(league: League, player: Player): Promise<Erased> {
  const { db } = league;
  if (isErased(player)) throw new Refusal("That player has been erased already.", "players");
  return exclusively(league, async () => {
    // What follows has commits of its own, so it must be outside the command's transaction.
    await setImmediate();
    await clearStaged(league);
    const traces = tracesOf(league, player);
    const naming: number[] = [];
    await paced(weeksIn(league, ...WEEK_STATES), (week) =>
      naming.push(...messagesNaming(league, week, traces)),
    );

    const erased = transact(db, () => {
      // Scores have gone on arriving meanwhile.
      const lately = weeksIn(league, "paired").flatMap((week) => messagesNaming(league, week, traces));
      const own = accountsOf(league).filter(({ playerId }) => playerId === player.id);
      const { playing } = recordOf(league, player);
      const { guest, removed } = player;
      const standing = {
        index: playing?.index ?? null,
        pinned: playing?.source === "pinned",
        guest,
        removed,
      };
      for (const { platform, userId } of own) noteDeparture(league, { platform, id: userId }, standing);

      removePlayer(league, player);
      refreshWeeksOf(league, player, "all");
      scrubMessages(league, player, [...naming, ...lately]);
      scrubPosts(league, traces);
      scrubImports(league, player, traces);
      scrubStashes(league, traces);
      scrubAuthorship(league, player, traces);
      scrubWarnings(league, traces);
      scrubTeamNames(league, traces);
      deleteRowsOf(league, player);
      askForWipe(db);
      return { stillOrganises: own.some(({ organiser }) => organiser) };
    });
    await giveWay();
    wipe(db, "running");
    return erased;
  });
}

/** Whether results or fixtures rest on the player's row. */
function isNeeded(league: League, { id }: Player): boolean {
  const hasPlace = ({ terms }: Week) =>
    terms?.lineups?.some(({ places }) => places.some(({ playerId }) => playerId === id));
  return (
    league.db.select().from(entries).where(eq(entries.playerId, id)).get() !== undefined ||
    allSides(league).some(({ playerId }) => playerId === id) ||
    weeksIn(league, ...WEEK_STATES).some(hasPlace)
  );
}

function deleteRowsOf(league: League, player: Player): void {
  const [{ db }, { id }] = [league, player];
  const theirs = eq(accounts.playerId, id);
  db.delete(accounts)
    .where(and(theirs, eq(accounts.organiser, false)))
    .run();
  db.update(accounts).set({ playerId: null, name: "An organiser" }).where(theirs).run();
  for (const table of [recordChanges, rounds, signups, subs, withdrawals])
    db.delete(table).where(eq(table.playerId, id)).run();
  db.delete(wishes)
    .where(or(eq(wishes.firstId, id), eq(wishes.secondId, id)))
    .run();

  const blank = { name: ERASED_NAME, tee: null, startingIndex: null, pinnedIndex: null, regular: false };
  if (isNeeded(league, player)) db.update(players).set(blank).where(eq(players.id, id)).run();
  else db.delete(players).where(eq(players.id, id)).run();
}
