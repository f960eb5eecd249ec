// Removing a player from the roster.
import { and, eq } from "drizzle-orm";
import { transact } from "../../db/db.js";
import { signups } from "../../db/schema/index.js";
import { signOut } from "../attendance/in-and-out.js";
import type { League } from "../league.js";
import { changeDetails } from "../people/history.js";
import type { Player } from "../people/roster.js";
import { hasStarted } from "../week/cards.js";
import { weeksIn } from "../week/finding.js";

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
    changeDetails(league, player, { removed: true });
  });
}
