// A member gives their own starting index. Once they have played, they cannot give themselves more strokes with it.

import { eq } from "drizzle-orm";
import { button } from "../../chat/message.js";
import { entries, rounds } from "../../db/schema/index.js";
import { showIndex, type Tenths } from "../../golf/tenths.js";
import { recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { historyOf } from "../people/history.js";
import { type Player, referenceTo } from "../people/roster.js";
import { notify } from "../posts.js";

/** A rise of up to this much is taken for a correction. */
const LARGEST_RISE: Tenths = 20;

/** Deleted rounds count, since their player can bring them back. */
function hasPlayed({ db }: League, { id }: Player): boolean {
  return [rounds, entries].some((table) =>
    db.select({ id: table.id }).from(table).where(eq(table.playerId, id)).get(),
  );
}

/**
 * A rise is measured from the lowest starting index that the player has had, so that small rises cannot add up.
 * A first starting index is measured from the index that they play off.
 */
function isLargeRise(league: League, player: Player, wanted: Tenths | null): boolean {
  const earlier = historyOf(league, { player }).flatMap(({ event }) =>
    event.kind === "details" ? (event.from.startingIndex ?? []) : [],
  );
  const had = player.startingIndex === null ? earlier : [player.startingIndex, ...earlier];
  const lowest = had.length > 0 ? Math.min(...had) : (recordOf(league, player).playing?.index ?? Infinity);
  // Without a starting index the rounds alone decide, and one bad round could give any number of strokes.
  return wanted === null || wanted > lowest + LARGEST_RISE;
}

/** Asks the organisers, and gives true, if the member may not make this change to their own starting index. */
export function askedToRaiseIndex(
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
