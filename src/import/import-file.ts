// The way in for a file of any kind: to see what it would do, and to do it.

import { Refusal } from "../base/refusal.js";
import { exclusively } from "../league/busy.js";
import { type League, loadLeague } from "../league/league.js";
import { type Caller, callerOf } from "../league/people/accounts.js";
import { clearStaged } from "../league/staged.js";
import type { Archive } from "../league-file/format.js";
import { moveIn, requireRoom } from "../league-file/move.js";
import { isArchive, readArchive } from "../league-file/read.js";
import { archiveBytes } from "../league-file/write.js";
import { unpacked } from "../sheets/packing.js";
import type { SourceFile } from "../sheets/sheet.js";
import { type Plan, planImport } from "./planning/plan.js";
import { digestOf, earlierImports, fileOf, findUpload } from "./planning/uploads.js";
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
  intent: Intent;
}

export function addsNothing(plan: Plan | Move): boolean {
  if (plan.kind === "league") return plan.held;
  const { players, tees, rounds } = plan;
  return [players.added, players.filled, tees.added, rounds.added].every(({ length }) => length === 0);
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
  { uploadId, hints, intent }: Request,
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
    const plan = await planImport(league, caller, await readUnpacked(file, hints), hints);
    await requireRoomForPlan(league, plan);
    const wanted = intent === "usable" || (intent === "clean" && plan.faults.length === 0);
    const written = wanted && !addsNothing(plan);
    if (written) await writePlan(league, caller, uploadId, plan);
    return { fileName: sent.name, plan, written };
  });
}
