// The way in for a file of any kind: to see what it would do, and to do it.

import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { exclusively } from "../../league/busy.js";
import { teesOf } from "../../league/courses/finding.js";
import { type League, loadLeague } from "../../league/league.js";
import { type Caller, callerOf } from "../../league/people/accounts.js";
import { everyone } from "../../league/people/roster.js";
import { clearStaged } from "../../league/staged.js";
import type { Archive } from "../league-file/format.js";
import { moveIn, requireRoom } from "../league-file/move.js";
import { isArchive, readArchive } from "../league-file/read.js";
import { archiveBytes } from "../league-file/write.js";
import { unpacked } from "../sheets/packing.js";
import type { SourceFile } from "../sheets/sheet.js";
import { type Plan, planImport } from "./planning/plan.js";
import { answerLog } from "./planning/remembered.js";
import { digestOf, earlierImports, fileOf, findUpload, keepUpload } from "./planning/uploads.js";
import { golfOnly } from "./reading/apps/golf-only.js";
import { readUnpacked } from "./reading/read-file.js";
import type { Hints } from "./reading/source.js";
import { requireRoomForPlan } from "./writing/room.js";
import { writePlan } from "./writing/write-plan.js";

export interface Move {
  kind: "league";
  archive: Archive;
  /** This league is that one already. */
  held: boolean;
}

export interface Outcome {
  fileName: string;
  plan: Plan | Move;
  /** Whether the league has changed. */
  written: boolean;
}

/** How far to go: `clean` imports only a file that has no faulty rows, and `usable` passes over those. */
export type Intent = "preview" | "clean" | "usable";

interface Request {
  uploadId: number;
  hints: Hints;
  /** What the organiser has said by taps. */
  answers: ReadonlyMap<string, string>;
  intent: Intent;
}

export function addsNothing(plan: Plan | Move): boolean {
  if (plan.kind === "league") return plan.held;
  const { players, tees, rounds, sides } = plan;
  return [players.added, players.filled, tees.added, rounds.added, sides.teams, sides.nights].every(
    ({ length }) => length === 0,
  );
}

/** Nothing is faulty, and nothing waits for an answer. */
export function isClean({ faults, asks }: Plan): boolean {
  return faults.length === 0 && asks.every(({ assumed }) => assumed);
}

/** Keeps a file for the buttons of its preview. Of an app's export, only the golf is kept. */
export async function receiveFile(league: League, file: SourceFile): Promise<number> {
  return keepUpload(league, await golfOnly(file, league.settings.timezone));
}

function namesKnown(league: League): Hints["knows"] {
  const players = new Set(everyone(league).map(({ name }) => fold(name)));
  const courses = new Set(teesOf(league).map(({ course }) => fold(course)));
  return (name) => (players.has(fold(name)) ? "player" : courses.has(fold(name)) ? "course" : undefined);
}

async function planMove(league: League, sent: SourceFile, bytes: Uint8Array): Promise<Move> {
  const archive = await readArchive(bytes);
  try {
    requireRoom(league, archive);
    return { kind: "league", archive, held: false };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const held =
      earlierImports(league, digestOf(sent.bytes)).length > 0 || (await archiveBytes(league)).equals(bytes);
    if (!held) throw error;
    return { kind: "league", archive, held };
  }
}

/** The file is planned afresh each time, since the league may have changed after its preview. */
export function importFile(
  asked: League,
  { person }: Caller,
  { uploadId, hints: options, answers, intent }: Request,
): Promise<Outcome> {
  return exclusively(asked, async () => {
    await clearStaged(asked);
    const sent = fileOf(findUpload(asked, uploadId));
    const file = await unpacked(sent);
    const league = loadLeague(asked.db, asked.id, asked.now, asked.actor);
    if (isArchive(file.bytes)) {
      const plan = await planMove(league, sent, file.bytes);
      const written = intent !== "preview" && !plan.held;
      if (written) await moveIn(league, uploadId, plan.archive);
      return { fileName: sent.name, plan, written };
    }
    const caller = callerOf(league, person);
    const hints = { ...options, answers: answerLog(league, answers), knows: namesKnown(league) };
    const plan = await planImport(league, caller, await readUnpacked(file, hints), hints);
    await requireRoomForPlan(league, plan);
    const wanted = intent === "usable" || (intent === "clean" && isClean(plan));
    const written = wanted && !addsNothing(plan);
    if (written) await writePlan(league, caller, uploadId, plan);
    return { fileName: sent.name, plan, written };
  });
}
