// Erases a person's data. Their hole scores in league weeks are kept without a name, because other people's
// results depend on them.

import { setImmediate } from "node:timers/promises";
import { eq } from "drizzle-orm";
import { giveWay, paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { deleteRows } from "../../db/rows.js";
import { players, WEEK_STATES } from "../../db/schema/index.js";
import { idsNeededByJson, referencesTo, rewrite, rowsWhere, tableOf } from "../../db/tables.js";
import { askForWipe, wipe } from "../../db/wipe.js";
import { exclusively } from "../busy.js";
import { recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { accountsOf } from "../people/accounts.js";
import { noteDeparture } from "../people/departures.js";
import { isErased, type Player } from "../people/roster.js";
import { refreshRecentWeeks } from "../posts.js";
import { clearStaged } from "../staged.js";
import { weeksIn } from "../week/finding.js";
import { removePlayer } from "./leaving.js";
import { messagesNaming, scrubNames } from "./scrubbing.js";
import { recordsSharingAName, tracesOf } from "./traces.js";

export interface Erased {
  /**
   * True if the erased player was an organiser. Their account is kept, without a name, so that they can still
   * run the league.
   */
  stillOrganises: boolean;
  /**
   * Other players' records that have or once had the same name. These may be different people, so they are
   * not erased.
   */
  namesakes: Player[];
  /** The names of courses, seasons and the like that have the person's name in them. */
  namedAfter: string[];
}

/** Deletes a person's name, rounds, history, accounts and messages for good, in one commit. */
export function erasePlayer(league: League, player: Player): Promise<Erased> {
  const { db } = league;
  if (isErased(player)) throw new Refusal("That player has been erased already.", "players");
  return exclusively(league, async () => {
    // The work below makes commits of its own, so it waits here until the calling command's transaction has
    // ended.
    await setImmediate();
    await clearStaged(league);
    const traces = tracesOf(league, player);
    const namesakes = recordsSharingAName(league, player);
    const naming: number[] = [];
    await paced(weeksIn(league, ...WEEK_STATES), (week) =>
      naming.push(...messagesNaming(league, week, traces)),
    );

    const erased = transact(db, () => {
      // New score messages may have arrived during the search above, so the weeks in play are searched again.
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
      refreshRecentWeeks(league);
      const namedAfter = scrubNames(league, { player, traces, messageIds: [...naming, ...lately] });
      deleteRowsOf(league, player);
      askForWipe(db);
      return { stillOrganises: own.some(({ organiser }) => organiser), namesakes, namedAfter };
    });
    await giveWay();
    wipe(db, "running");
    return erased;
  });
}

/**
 * Deletes or rewrites the player's rows as each table's `erase` rule says. The player's own row, which has no
 * name by now, is kept if other rows still refer to it.
 */
function deleteRowsOf({ db, id: leagueId }: League, { id }: Player): void {
  let isNeeded = false;
  for (const { from, key, column } of referencesTo(tableOf(players))) {
    const [rule, theirs] = [from.erase?.[key], eq(column, id)];
    if (!rule) throw new Error(`The table ${from.name} does not say what erasure does through its ${key}`);
    if (rule === "keep") isNeeded ||= db.select().from(from.schema).where(theirs).get() !== undefined;
    else if (typeof rule === "string") rewrite(db, from, theirs, rule === "unlink" ? { [key]: null } : null);
    else for (const { rowid, row } of rowsWhere(db, from, theirs)) rewrite(db, from, rowid, rule(row));
  }
  if (!isNeeded && !idsNeededByJson(db, leagueId, tableOf(players)).has(id)) deleteRows(db, players, { id });
}
