// The score pad: whose score a group enters next, and entering it. It keeps no state but the cards.

import { showDate } from "../../base/dates.js";
import { at } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { type HoleScore, scoreOn } from "../../golf/card.js";
import { FORMATS } from "../../golf/formats/index.js";
import { inOrderOfPlay } from "../../golf/tee-sheet.js";
import type { League } from "../league.js";
import type { Caller } from "../people/accounts.js";
import { Forbidden } from "../people/rights.js";
import type { Player } from "../people/roster.js";
import { playingGroup, type ScoredEntry } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { mayScoreFor } from "../week/rights.js";
import { byCommand, setReadings } from "./entering.js";

/** One player's box on one hole. */
export interface Box {
  entry: ScoredEntry;
  hole: number;
  /** In a scramble, the rest of the player's team. A score on any of their cards fills the box. */
  sharedWith: ScoredEntry[];
}

/** The player's playing group. Refuses a caller who is neither in it nor an organiser. */
export function groupAtPad(
  week: PairedWeek,
  field: readonly ScoredEntry[],
  caller: Caller,
  player: Player,
): ScoredEntry[] {
  const [entry, own] = [player, caller.player].map((one) =>
    field.find(({ playerId }) => playerId === one?.id),
  );
  if (!entry) throw new Refusal(`${player.name} is not playing on ${showDate(week.date)}.`);
  if (!mayScoreFor(week, caller, own, entry))
    throw new Forbidden(
      `${player.name} is not in your group, so only they, their group or an organiser can enter their scores.`,
    );
  return playingGroup(week, field, entry);
}

/** A group's boxes, hole by hole in the order played, and on each hole in team order. */
export function boxesOf(week: PairedWeek, group: readonly ScoredEntry[]): Box[] {
  const { oneBall } = FORMATS[week.terms.settings.format];
  const sharing = (entry: ScoredEntry): ScoredEntry[] =>
    oneBall ? group.filter((other) => other !== entry && other.team === entry.team) : [];
  const { layout, startHole } = at(group, 0);
  return inOrderOfPlay(layout.holes, startHole).flatMap(({ number }) =>
    group.map((entry) => ({ entry, hole: number, sharedWith: sharing(entry) })),
  );
}

export const isEmpty = ({ entry, hole, sharedWith }: Box): boolean =>
  [entry, ...sharedWith].every(({ card }) => scoreOn(card, hole) === null);

/**
 * The first empty box after the one given. With none given, the search starts at the last hole that the player has,
 * so that somebody who never came does not hold the pad at the first tee.
 */
export function nextBox(boxes: readonly Box[], player: Player, after?: Box): Box | undefined {
  const own = boxes.filter(({ entry }) => entry.playerId === player.id);
  const reached = own.some(isEmpty) ? own.findLast((box) => !isEmpty(box))?.hole : undefined;
  const from = after
    ? boxes.indexOf(after) + 1
    : Math.max(
        0,
        boxes.findIndex(({ hole }) => hole === reached),
      );
  return boxes.slice(from).find(isEmpty) ?? (after ? undefined : boxes.find(isEmpty));
}

/** A score for a box. */
export interface BoxScore extends Box {
  score: HoleScore;
}

/** Saves the scores in one step, with the same facts and log as a typed score. */
export function fillBoxes(
  league: League,
  week: PairedWeek,
  caller: Caller,
  scores: readonly BoxScore[],
): void {
  const readings = scores.map(({ entry, hole, score }) => ({ entryId: entry.id, marks: [{ hole, score }] }));
  byCommand(league, week, caller, "", (message) =>
    setReadings(league, { message, how: "posted", at: league.now }, readings),
  );
}
