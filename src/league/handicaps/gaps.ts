// A private note for organisers, when a member's outside rounds are much worse than their league cards.

import { and, eq, inArray, lt, sql } from "drizzle-orm";
import { DAY_MS } from "../../base/dates.js";
import { pacedMap } from "../../base/paced.js";
import { perDatabase } from "../../db/db.js";
import { findRow } from "../../db/rows.js";
import { gapNotes, players } from "../../db/schema/index.js";
import { FEWEST_OF_A_KIND, type Gap, gapOf } from "../../fairness/outside-rounds.js";
import type { League } from "../league.js";
import { type Player, playerLookup } from "../people/roster.js";
import { entriesOf } from "../week/entries.js";
import type { Week } from "../week/finding.js";
import { type Origin, originsOf } from "./origins.js";
import { recordOf } from "./records.js";

/**
 * Organisers are not told again of the same player's gap between outside rounds and league cards for this long,
 * since a gap closes slowly.
 */
const QUIET_MS = 90 * DAY_MS;

export interface PlayerGap extends Gap {
  player: Player;
}

const untoldNotesQuery = perDatabase((db) =>
  db
    .select({ playerId: gapNotes.playerId })
    .from(gapNotes)
    .innerJoin(players, eq(players.id, gapNotes.playerId))
    .where(and(eq(players.leagueId, sql.placeholder("league")), eq(gapNotes.told, false)))
    .prepare(),
);

/**
 * Compares a player's outside rounds with their league cards. Rounds imported from before the league began are
 * left out: they are all older, so anyone who has improved would stand out.
 */
function gapFor(league: League, player: Player): PlayerGap | null {
  const origins = originsOf(league, player);
  const tooFew = (kind: Origin): boolean =>
    [...origins.values()].filter((origin) => origin === kind).length < FEWEST_OF_A_KIND;
  if (player.removed || tooFew("outside") || tooFew("league")) return null;
  const lines = recordOf(league, player).lines.filter(({ round }) => origins.get(round.id) !== "inherited");
  const gap = gapOf(lines, ({ id }) => origins.get(id) === "league");
  return gap && { player, ...gap };
}

/** Compares outside rounds with league cards, for each of these players who has enough of both. */
export async function gapsOf(league: League, field: readonly Player[]): Promise<PlayerGap[]> {
  const gaps = await pacedMap(field, (player) => gapFor(league, player));
  return gaps.filter((gap) => gap !== null);
}

/**
 * Leaves a note for the next organiser about each player of a week whose gap is notable. Call it after the week has
 * closed, outside that transaction: it reads every player's whole record, and lets other commands run meanwhile.
 */
export async function noteGaps(league: League, week: Week): Promise<void> {
  const fresh = { told: false, createdAt: league.now };
  const field = entriesOf(league, week).flatMap(({ playerId, roundId }) =>
    roundId === null ? [] : playerId,
  );
  const notable = (await gapsOf(league, field.map(playerLookup(league)))).filter((gap) => gap.notable);
  for (const { player } of notable) {
    // The player may have been merged away or erased while the records were read.
    if (findRow(league.db, players, { id: player.id })?.removed !== false) continue;
    league.db
      .insert(gapNotes)
      .values({ playerId: player.id, ...fresh })
      .onConflictDoUpdate({
        target: gapNotes.playerId,
        set: fresh,
        setWhere: lt(gapNotes.createdAt, league.now - QUIET_MS),
      })
      .run();
  }
}

/**
 * Returns the gaps that no organiser has been told of, with today's figures, and marks them as told. A gap that
 * is no longer notable is left out.
 */
export function takeGapNotes(league: League): PlayerGap[] {
  const ids = untoldNotesQuery(league.db)
    .all({ league: league.id })
    .map(({ playerId }) => playerId);
  if (ids.length === 0) return [];
  league.db.update(gapNotes).set({ told: true }).where(inArray(gapNotes.playerId, ids)).run();
  return ids
    .map(playerLookup(league))
    .flatMap((player) => gapFor(league, player) ?? [])
    .filter(({ notable }) => notable);
}
