// Changes rounds, and writes each change in the history of the player's record.

import { findRow, updateRows } from "../../db/rows.js";
import { type RecordEvent, type RoundCopy, rounds } from "../../db/schema/index.js";
import { type CourseTee, teesOf } from "../courses/finding.js";
import type { League } from "../league.js";
import { noteChange } from "../people/history.js";
import type { Player } from "../people/roster.js";
import { type PlayerRecord, type RoundFacts, recordOf, type StoredRound } from "./records.js";

export interface RecordChange {
  roundId: number;
  before: PlayerRecord;
  after: PlayerRecord;
}

export function roundById({ db }: League, id: number): StoredRound | undefined {
  return findRow(db, rounds, { id });
}

export function updateRound({ db }: League, id: number, changes: Partial<StoredRound>): void {
  updateRows(db, rounds, { id }, changes);
}

export function copyOf(round: RoundFacts, tees: readonly CourseTee[]): RoundCopy {
  const { date, stretch, card, total, rating, slope, pcc } = round;
  const tee = tees.find(({ id }) => id === round.teeId);
  const venue = { course: tee?.course ?? round.awayCourse, tee: tee?.name ?? round.awayTee, away: !tee };
  return { date, stretch, card, total, rating, slope, pcc, ...venue };
}

export function haveSameFacts(a: RoundFacts, b: RoundFacts): boolean {
  const facts = [
    "date",
    "stretch",
    "total",
    "teeId",
    "awayCourse",
    "awayTee",
    "rating",
    "slope",
    "pcc",
  ] as const;
  return facts.every((fact) => a[fact] === b[fact]) && a.card?.join() === b.card?.join();
}

export function noteRoundChange(
  league: League,
  { roundId, before, after }: RecordChange,
  event: RecordEvent,
): void {
  noteChange(league, {
    playerId: after.player.id,
    roundId: event.kind === "withdrawn" ? null : roundId,
    event,
    indexBefore: before.playing?.index,
    indexAfter: after.playing?.index,
  });
}

/** Makes a change to one round, and puts it in the history unless it left the round as it was. */
export function changeRound(
  league: League,
  player: Player,
  round: StoredRound,
  kind: "corrected" | "scored" | "deleted" | "restored" | "withdrawn" | "covered",
  apply: () => void,
): RecordChange {
  const tees = teesOf(league);
  const before = recordOf(league, player);
  apply();
  const change = { roundId: round.id, before, after: recordOf(league, player) };
  const now = roundById(league, round.id) ?? round;
  const from = copyOf(round, tees);
  if (kind !== "corrected" && kind !== "scored") noteRoundChange(league, change, { kind, round: from });
  else if (!haveSameFacts(round, now)) noteRoundChange(league, change, { kind, from, to: copyOf(now, tees) });
  return change;
}
