// Members set their own starting index. Once they have played, a large rise in it needs an organiser's
// approval.

import { eq } from "drizzle-orm";
import { button } from "../../chat/message.js";
import { entries, rounds } from "../../db/schema/index.js";
import { showIndex, type Tenths } from "../../golf/tenths.js";
import { recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { historyOf } from "../people/history.js";
import { type Player, referenceTo } from "../people/roster.js";
import { notify } from "../posts.js";

/**
 * A member may raise their own starting index by this much without approval, since a small rise is probably a
 * correction.
 */
const LARGEST_RISE: Tenths = 20;

/**
 * Whether the player has any round or has been in any week. Deleted rounds count, since the player can
 * restore them.
 */
function hasPlayed({ db }: League, { id }: Player): boolean {
  return [rounds, entries].some((table) =>
    db.select({ id: table.id }).from(table).where(eq(table.playerId, id)).get(),
  );
}

/**
 * Whether a new starting index is a large rise. It is compared with the lowest starting index that the player
 * has had, so that small rises cannot add up, or with their present index if they have had none.
 */
function isLargeRise(league: League, player: Player, wanted: Tenths | null): boolean {
  const earlier = historyOf(league, { player }).flatMap(({ event }) =>
    event.kind === "details" ? (event.from.startingIndex ?? []) : [],
  );
  const had = player.startingIndex === null ? earlier : [player.startingIndex, ...earlier];
  const lowest = had.length > 0 ? Math.min(...had) : (recordOf(league, player).playing?.index ?? Infinity);
  // Removing a starting index counts as a large rise, since one bad round could then set the index as high as
  // the player liked.
  return wanted === null || wanted > lowest + LARGEST_RISE;
}

/**
 * If a member's change to their own starting index needs approval, asks the organisers and returns true.
 * Otherwise returns false.
 */
export function askApprovalIfIndexRises(
  league: League,
  player: Player,
  wanted: Tenths | null | undefined,
): boolean {
  const { name, startingIndex } = player;
  if (wanted === undefined || wanted === startingIndex || (wanted ?? Infinity) < (startingIndex ?? -Infinity))
    return false;
  if (!hasPlayed(league, player) || !isLargeRise(league, player, wanted)) return false;
  const [from, to] = [startingIndex, wanted].map((index) => (index === null ? "none" : showIndex(index)));
  notify(league, {
    to: "organisers",
    text: `${name}, who has played already, asks to change their starting index from ${from} to ${to}.`,
    answers: [button("Allow it", "player edit", { player: referenceTo(player), index: to ?? "none" })],
  });
  return true;
}
