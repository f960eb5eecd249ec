// Removing a player from the roster.

import { transact } from "../../db/db.js";
import { deleteRows } from "../../db/rows.js";
import { signups } from "../../db/schema/index.js";
import { signOut } from "../attendance/in-and-out.js";
import type { League } from "../league.js";
import { changeDetails } from "../people/history.js";
import type { Player } from "../people/roster.js";
import { allSides } from "../season/sides.js";
import { hasStarted } from "../week/cards.js";
import { entryOf } from "../week/entries.js";
import { type Week, weeksIn } from "../week/finding.js";
import { signupsOf } from "../week/signups.js";

/**
 * Takes a player off the roster and out of any week that has not begun, and returns those weeks. The player's
 * record is kept.
 */
export function removePlayer(league: League, player: Player): Week[] {
  return transact(league.db, () => {
    const left: Week[] = [];
    const isInATeam = allSides(league).some(({ players }) => players.some(({ id }) => id === player.id));
    for (const week of weeksIn(league, "open", "paired")) {
      if (hasStarted(league, week)) continue;
      const answered = signupsOf(league, week).some(({ playerId }) => playerId === player.id);
      if (answered || isInATeam || entryOf(league, week, player)) left.push(week);
      signOut(league, week, player, { organiser: true });
      deleteRows(league.db, signups, { weekId: week.id, playerId: player.id });
    }
    changeDetails(league, player, { removed: true });
    return left;
  });
}
