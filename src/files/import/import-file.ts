// Previews or imports an uploaded file of any kind.

import { fold } from "../../base/names.js";
import { exclusively } from "../../league/busy.js";
import { teesOf } from "../../league/courses/finding.js";
import { type League, loadLeague } from "../../league/league.js";
import { type Caller, callerOf } from "../../league/people/accounts.js";
import { everyone } from "../../league/people/roster.js";
import { clearStaged } from "../../league/staged.js";
import type { Archive } from "../league-file/format.js";
import { importLeagueFile, requireRoomForLeagueFile } from "../league-file/move.js";
import { isArchive, readArchive } from "../league-file/read.js";
import { archiveBytes } from "../league-file/write.js";
import { unpacked } from "../sheets/packing.js";
import type { SourceFile } from "../sheets/sheet.js";
import { type Plan, planImport } from "./planning/plan.js";
import { answerLog } from "./planning/remembered.js";
import { digestOf, doneImports, fileOf, findUpload, keepUpload } from "./planning/uploads.js";
import { withoutPrivateData } from "./reading/apps/private-data.js";
import { readUnpacked } from "./reading/read-file.js";
import { type Hints, refusalOf } from "./reading/source.js";
import { requireRoomForPlan } from "./writing/room.js";
import { writePlan } from "./writing/write-plan.js";

export interface Move {
  kind: "league";
  archive: Archive;
  /** True if this league is already the one in the file. */
  held: boolean;
}

export interface Outcome {
  fileName: string;
  plan: Plan | Move;
  /** True if the import has changed the league. */
  written: boolean;
}

/**
 * What to do with a file: `preview` writes nothing, `clean` imports only a file with no faulty rows, and `usable`
 * skips faulty rows.
 */
export type Intent = "preview" | "clean" | "usable";

interface Request {
  uploadId: number;
  hints: Hints;
  /** The answers that the organiser has given by tapping. */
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

/** Says whether a plan has no faulty rows, no unanswered questions and no doubts. */
export function isClean({ faults, asks }: Plan): boolean {
  return faults.length === 0 && asks.every(({ assumed, isDoubt }) => assumed && !isDoubt);
}

/** Stores a file for its preview, and returns the upload's id. Of an app's export, only the rounds are stored. */
export async function receiveFile(league: League, file: SourceFile): Promise<number> {
  return keepUpload(league, await withoutPrivateData(file, league.settings.timezone));
}

function namesKnown(league: League): Hints["knows"] {
  const players = new Set(everyone(league).map(({ name }) => fold(name)));
  const courses = new Set(teesOf(league).map(({ course }) => fold(course)));
  return (name) => (players.has(fold(name)) ? "player" : courses.has(fold(name)) ? "course" : undefined);
}

async function planMove(league: League, sent: SourceFile, bytes: Uint8Array): Promise<Move> {
  const archive = await readArchive(bytes);
  const refusal = refusalOf(() => requireRoomForLeagueFile(league, archive));
  if (!refusal) return { kind: "league", archive, held: false };
  const digest = digestOf(sent.bytes);
  const held =
    doneImports(league).some((done) => done.digest === digest) || (await archiveBytes(league)).equals(bytes);
  if (!held) throw refusal;
  return { kind: "league", archive, held };
}

/**
 * Previews or imports an upload. The file is planned afresh each time, since the league may have changed after its
 * preview.
 */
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
      if (written) await importLeagueFile(league, uploadId, plan.archive);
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
