// Merges two player records that belong to the same person.

import { groupBy } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { moveReferences, obstacleToMerge } from "../../db/merge-rows.js";
import { deleteRows, findRows, updateRows } from "../../db/rows.js";
import { entries, players, rounds } from "../../db/schema/index.js";
import { tableOf } from "../../db/tables.js";
import { fillFromWaitlist } from "../attendance/in-and-out.js";
import { leagueCardWithin, roundCountingForCard } from "../handicaps/fuller-rounds.js";
import { countOnce } from "../handicaps/league-cards.js";
import { weekOfRound } from "../handicaps/logging.js";
import { recordOf, roundKey, type StoredRound, storedRounds } from "../handicaps/records.js";
import type { League } from "../league.js";
import { requireRoomInRecord } from "../limits.js";
import { changeDetails, noteChange } from "../people/history.js";
import { isErased, type Player, playerLookup, referenceTo } from "../people/roster.js";
import { notify, refreshRecentWeeks } from "../posts.js";
import { weeksIn } from "../week/finding.js";

/**
 * Merges the record `from` into the record `into`, whose name is kept. A round that both have is kept once.
 * When a member merges their `own` two records, they stay a guest if either record was one.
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
    const obstacle = obstacleToMerge(db, from.id, into.id);
    if (obstacle) throw new Refusal(`${from.name} and ${into.name} ${obstacle}, so they cannot be merged.`);

    const before = recordOf(league, into);
    const moved = dropSharedRounds(league, from, into);
    moveReferences(db, league.id, tableOf(players), from.id, into.id);
    changeDetails(league, into, {
      tee: into.tee ?? from.tee,
      startingIndex: into.startingIndex ?? from.startingIndex,
      pinnedIndex: into.pinnedIndex ?? from.pinnedIndex,
      guest: by === "own" ? into.guest || from.guest : into.guest && from.guest,
      removed: into.removed && from.removed,
    });
    if (from.regular) updateRows(db, players, { id: into.id }, { regular: true });
    deleteRows(db, players, { id: from.id });
    const merged = playerLookup(league)(into.id);
    countCardsOnce(league, merged);
    noteChange(league, {
      playerId: into.id,
      event: { kind: "merged", name: from.name, rounds: moved },
      indexBefore: before.playing?.index,
      indexAfter: recordOf(league, merged).playing?.index,
    });
    if (by === "own") tellOfLostIndexOrRemoval(league, from, merged);
    for (const week of weeksIn(league, "open")) fillFromWaitlist(league, week);
    refreshRecentWeeks(league);
    return { moved };
  });
}

/**
 * Tells the organisers if linking two accounts has dropped a starting index, a pinned index or a removal, so
 * that nobody can shed one unnoticed.
 */
function tellOfLostIndexOrRemoval(league: League, from: Player, merged: Player): void {
  const lost = (given: "startingIndex" | "pinnedIndex"): boolean =>
    from[given] !== null && from[given] !== merged[given];
  if (!lost("startingIndex") && !lost("pinnedIndex") && from.removed === merged.removed) return;
  notify(league, {
    to: "organisers",
    text: `${from.name}${from.removed ? ", who was removed," : ""} has linked accounts with ${merged.name}, and now has that record and its index.`,
    answers: [{ label: "History", command: "changes", values: { player: referenceTo(merged) } }],
  });
}

/**
 * Deletes one copy of each round that both records have, and returns how many rounds are new to `into`. A
 * league card is never deleted here: `countCardsOnce` deals with those afterwards.
 */
function dropSharedRounds(league: League, from: Player, into: Player): number {
  const { db } = league;
  const isOwn = (round: StoredRound): boolean =>
    !weekOfRound(league, round) && !leagueCardWithin(league, round);
  const [held, own] = [storedRounds(league, into), storedRounds(league, from)];
  const twins = groupBy(held, roundKey);
  const added: StoredRound[] = [];
  for (const round of own) {
    const twin = twins.get(roundKey(round))?.shift();
    const copy = twin && [round, twin].find(isOwn);
    if (copy) deleteRows(db, rounds, { id: copy.id });
    else added.push(round);
  }
  if (added.length > 0) requireRoomInRecord(into.name, held, added);
  return added.length;
}

/**
 * After a merge, makes sure that a round counts only once if one record had it as a league card and the other
 * had logged it separately.
 */
function countCardsOnce(league: League, player: Player): void {
  const played = findRows(league.db, entries, { playerId: player.id });
  const cards = played.flatMap(({ roundId }) =>
    roundId === null ? [] : findRows(league.db, rounds, { id: roundId }),
  );
  for (const card of cards)
    if (!card.deleted || roundCountingForCard(league, card)) countOnce(league, player, card);
}
