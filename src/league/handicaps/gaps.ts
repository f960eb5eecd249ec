// A private note for organisers, when a member's outside rounds are much worse than their league cards.
import { and, eq, inArray, lt, sql } from "drizzle-orm";
import { DAY_MS } from "../../base/dates.js";
import { paced } from "../../base/paced.js";
import { perDatabase } from "../../db/db.js";
import { gapNotes, players } from "../../db/schema/index.js";
import { FEWEST_OF_A_KIND, type Gap, gapOf } from "../../fairness/outside-rounds.js";
import type { League } from "../league.js";
import { type Player, playerLookup } from "../people/roster.js";
import { type Origin, originsOf } from "./origins.js";
import { recordOf } from "./records.js";

/** A gap closes slowly, so one that is still there is not news until this long after. */
const QUIET_MS = 90 * DAY_MS;

export interface PlayerGap extends Gap {
  player: Player;
}

const untold = perDatabase((db) =>
  db
    .select({ playerId: gapNotes.playerId })
    .from(gapNotes)
    .innerJoin(players, eq(players.id, gapNotes.playerId))
    .where(and(eq(players.leagueId, sql.placeholder("league")), eq(gapNotes.told, false)))
    .prepare(),
);

/** Inherited rounds are of neither kind: they are all older, so anyone who has improved would stand out. */
function gapFor(league: League, player: Player): PlayerGap | null {
  const origins = originsOf(league, player);
  const tooFew = (kind: Origin): boolean =>
    [...origins.values()].filter((origin) => origin === kind).length < FEWEST_OF_A_KIND;
  if (player.removed || tooFew("outside") || tooFew("league")) return null;
  const lines = recordOf(league, player).lines.filter(({ round }) => origins.get(round.id) !== "inherited");
  const gap = gapOf(lines, ({ id }) => origins.get(id) === "league");
  return gap && { player, ...gap };
}

/** Of those who have enough rounds of both kinds. */
export async function gapsOf(league: League, field: readonly Player[]): Promise<PlayerGap[]> {
  const gaps: (PlayerGap | null)[] = [];
  await paced(field, (player) => gaps.push(gapFor(league, player)));
  return gaps.filter((gap) => gap !== null);
}

/** Leaves a note for the next organiser about each of these players whose gap is notable. */
export function noteGaps(league: League, field: readonly Player[]): void {
  const fresh = { told: false, createdAt: league.now };
  for (const player of field.filter((one) => gapFor(league, one)?.notable)) {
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

/** The gaps that no organiser has heard of, as they now stand. One that a correction has closed is dropped. */
export function takeGapNotes(league: League): PlayerGap[] {
  const ids = untold(league.db)
    .all({ league: league.id })
    .map(({ playerId }) => playerId);
  if (ids.length === 0) return [];
  league.db.update(gapNotes).set({ told: true }).where(inArray(gapNotes.playerId, ids)).run();
  return ids
    .map(playerLookup(league))
    .flatMap((player) => gapFor(league, player) ?? [])
    .filter(({ notable }) => notable);
}
