// Undoes a change that is listed in the history of the league's records.

import { showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import type { Details, RecordEvent, RoundCopy, TeeCopy } from "../../db/schema/index.js";
import { showIndex, type Tenths } from "../../golf/tenths.js";
import { type CourseTee, teeById, teesOf } from "../courses/finding.js";
import { changeTee, isPlayed } from "../courses/saving.js";
import { type FoundRound, findRound, rewriteRound, setDeleted } from "../handicaps/logging.js";
import { type RoundFacts, venueFacts } from "../handicaps/records.js";
import type { League } from "../league.js";
import { editPlayer } from "../people/editing.js";
import { type HistoryLine, historyOf } from "../people/history.js";
import { type Player, playerLookup } from "../people/roster.js";
import { removePlayer } from "./leaving.js";

export function canPutBack({ kind }: RecordEvent): boolean {
  return ["corrected", "deleted", "restored", "rated", "joined", "details", "tee"].includes(kind);
}

/**
 * Reverses the change in one line of the history, and returns the history lines that the reversal adds,
 * newest first.
 */
export function putBack(league: League, line: HistoryLine): HistoryLine[] {
  return transact(league.db, () => {
    const latest = historyOf(league, {}, 1)[0]?.id ?? 0;
    reverse(league, line);
    const made = historyOf(league, {}, 5).filter(({ id }) => id > latest);
    if (made.length === 0) throw new Refusal(`It is as it was before change ${line.id} already.`, "changes");
    return made;
  });
}

function reverse(league: League, { event, playerId, teeId, roundId }: HistoryLine): unknown {
  const round = (): FoundRound => {
    if (roundId === null)
      throw new Refusal("That round has gone for good, with an import or in a merge.", "changes");
    return findRound(league, roundId);
  };
  const asOrganiser = { organiser: true };
  switch (event.kind) {
    case "corrected":
      return rewriteRound(league, round(), factsOf(league, event.from));
    case "deleted":
    case "restored":
      return setDeleted(league, round(), event.kind === "restored", asOrganiser);
    case "rated":
      return dropOwnRating(league, round());
    case "details":
      return restoreDetails(league, playerLookup(league)(playerId ?? 0), event.from);
    case "tee":
      return restoreTee(league, teeById(league, teeId ?? 0), event.from);
    case "scored":
    case "withdrawn": {
      const { date } = "to" in event ? event.to : event.round;
      throw new Refusal(
        `That followed the card in the league's week of ${showDate(date)}. Correct it there, and the record follows again.`,
        `week log date:${date}`,
      );
    }
    case "covered":
      throw new Refusal("The card counts by itself again once the fuller round is deleted.", "help rounds");
    case "setting":
      throw new Refusal(
        "That change was to a league setting. To put it back, set the old value again.",
        event.name === "formula" ? "help rules handicap" : `settings ${event.name}:${event.from}`,
      );
    case "joined":
      return dropStartingIndex(league, playerLookup(league)(playerId ?? 0), event.index);
    case "merged":
      throw new Refusal(
        "A merge cannot be put back. Add the other player again, and log their rounds.",
        "help player add",
      );
    case "unimported":
      throw new Refusal("Those rounds come back if you import the file again.", "import");
  }
}

function factsOf(league: League, copy: RoundCopy): RoundFacts {
  const { date, stretch, card, total, pcc, rating, slope, away } = copy;
  const tee = away
    ? null
    : teesOf(league).find(({ course, name }) => course === copy.course && name === copy.tee);
  if (tee === undefined)
    throw new Refusal(`The league no longer has ${copy.course} (${copy.tee}).`, "course list");
  const own = rating !== null && slope !== null ? { rating, slope } : null;
  return { date, stretch, card, total, pcc, ...venueFacts(tee, copy, own) };
}

function dropOwnRating(league: League, found: FoundRound): void {
  const { id, date, stretch, card, total, pcc, teeId } = found.round;
  if (teeId === null) {
    throw new Refusal(
      "That round is on a course that the league does not have, so there is no rating to go back to. Correct it, or delete it.",
      `rounds round:${id}`,
    );
  }
  rewriteRound(league, found, { date, stretch, card, total, pcc, ...venueFacts({ id: teeId }, {}, null) });
}

/**
 * Removes the starting index that a player joined with. Refuses if an edit or a merge has since given them a
 * different one.
 */
function dropStartingIndex(league: League, player: Player, given: Tenths): void {
  const { name, startingIndex } = player;
  if (startingIndex !== null && startingIndex !== given)
    throw new Refusal(
      `${name} now has the starting index ${showIndex(startingIndex)}, and not the ${showIndex(given)} of that change.`,
      "help player edit",
    );
  restoreDetails(league, player, { startingIndex: null });
}

function restoreDetails(league: League, player: Player, { removed, ...details }: Partial<Details>): void {
  editPlayer(league, player, removed === false ? { removed, ...details } : details);
  if (removed) removePlayer(league, player);
}

function restoreTee(league: League, tee: CourseTee, was: TeeCopy): void {
  if (was.pars.length !== tee.pars.length && isPlayed(league, tee))
    throw new Refusal(
      `${tee.course} (${tee.name}) has since been played with ${tee.pars.length} holes.`,
      "course list",
    );
  changeTee(league, tee, was, null);
}
