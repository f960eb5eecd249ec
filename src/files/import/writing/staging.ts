// Writes an import in many small commits, so that other leagues are answered meanwhile. Its rows stay hidden
// from the league until one last, durable commit reveals them all.

import { chunk } from "../../../base/lists.js";
import { type Db, transact, transactLightly } from "../../../db/db.js";
import { explainStorageFault } from "../../../db/faults.js";
import { findRows, insertRow } from "../../../db/rows.js";
import { imports, players, type Replaced, tees } from "../../../db/schema/index.js";
import { addRound, type RoundFacts } from "../../../league/handicaps/records.js";
import { channelsOf, type League, loadLeague, type Platform } from "../../../league/league.js";
import { everyone } from "../../../league/people/roster.js";
import {
  beginStaging,
  bringIntoLeague,
  clearStaged,
  commitEachStep,
  moveToHolder,
  type Step,
  stepsToClearStaged,
} from "../../../league/staged.js";
import { updateUpload } from "../planning/uploads.js";
import { hideImportedRows, importUsageOf } from "./removal.js";

type NewRow<Table extends typeof players | typeof tees> = Omit<
  Table["$inferInsert"],
  "leagueId" | "importId"
> & {
  id: number;
};

/** The rows that an imported spreadsheet adds. Their ids are temporary until the rows are written. */
interface Rows {
  players: readonly NewRow<typeof players>[];
  tees: readonly NewRow<typeof tees>[];
  rounds: readonly (RoundFacts & { playerId: number; id?: number })[];
}

/** For each kind of row, a map from the import's temporary ids to the ids that the database gave them. */
type Ids = Record<keyof Rows, Map<number, number>>;

const NAMES_A_STEP = 20;

/**
 * Returns how many rounds to write in one commit. A commit rewrites an index page for each player in it, so
 * with more players, larger commits are cheaper.
 */
function roundsAStep(played: Rows["rounds"]): number {
  const field = new Set(played.map(({ playerId }) => playerId)).size;
  return Math.min(2500, Math.max(250, field * 5));
}

/**
 * Returns the steps that write an import's rows. An id that is not among `rows` must be one that the league
 * already has. The returned `ids` fill in as the steps run.
 */
export function stepsToWrite(
  { db, id: leagueId }: League,
  importId: number,
  rows: Rows,
): { steps: Step[]; ids: Ids } {
  const ids: Ids = { players: new Map(), tees: new Map(), rounds: new Map() };
  const stamp = { id: undefined, leagueId, importId };
  const stepsOf = <T>(items: readonly T[], size: number, write: (item: T) => void): Step[] =>
    chunk(items, size).map((some) => () => some.forEach(write));
  const steps = [
    ...stepsOf(rows.players, NAMES_A_STEP, (player) => {
      ids.players.set(player.id, insertRow(db, players, { ...player, ...stamp }));
    }),
    ...stepsOf(rows.tees, NAMES_A_STEP, (tee) => {
      ids.tees.set(tee.id, insertRow(db, tees, { ...tee, ...stamp }));
    }),
    ...stepsOf(rows.rounds, roundsAStep(rows.rounds), ({ id: ownId, ...round }) => {
      const id = addRound(db, {
        ...round,
        playerId: ids.players.get(round.playerId) ?? round.playerId,
        teeId: round.teeId === null ? null : (ids.tees.get(round.teeId) ?? round.teeId),
        deleted: false,
        importId,
      });
      if (ownId !== undefined) ids.rounds.set(ownId, id);
    }),
  ];
  return { steps, ids };
}

/**
 * Runs an import's steps with their rows hidden, then reveals the rows and calls `finish` in one commit. A
 * step may only add rows, each carrying the import's id or belonging to a row that does. Changes to the
 * league's existing rows go in `finish`, which returns what it replaced.
 */
export async function stage(
  league: League,
  importId: number,
  steps: Step[],
  finish: () => Replaced,
): Promise<void> {
  const { db } = league;
  const staged = transact(db, () => beginStaging(league, importId));
  const unseen = (step: Step) => () => {
    step();
    moveToHolder(db, staged);
  };
  try {
    await commitEachStep(db, steps.map(unseen));
    transact(db, () => {
      bringIntoLeague(db, staged);
      updateUpload(db, importId, { replaced: finish() });
    });
  } catch (error) {
    await clearStagedIfPossible(league);
    throw error;
  }
}

/**
 * Deletes the hidden rows of unfinished imports, ignoring storage faults. Any rows left are deleted before
 * the league's next import, or at the next start.
 */
export async function clearStagedIfPossible(league: League): Promise<void> {
  try {
    await clearStaged(league);
  } catch (error) {
    if (!explainStorageFault(error)) throw error;
  }
}

/**
 * Deletes the hidden rows of imports that a crash left unfinished. Call this at start, before any command is
 * taken. Leagues on other platforms are left alone, since another process may be importing into them.
 */
export function sweepUnfinishedImports(db: Db, platforms: readonly Platform[]): void {
  const isOurs = (leagueId: number): boolean =>
    channelsOf({ db, id: leagueId }).some(({ platform }) => platforms.includes(platform));
  const unfinished = findRows(db, imports, { state: "staging" }).filter(({ leagueId }) => isOurs(leagueId));
  try {
    for (const { id, leagueId, holderId } of unfinished) {
      const league = loadLeague(db, leagueId, Date.now());
      // Version 0.1.0 did not hide an unfinished import's rows in a holder league, so they must first be
      // taken out of the league itself.
      if (holderId === null) {
        const uses = everyone(league).map((one) => importUsageOf(db, id, one));
        transact(db, () => hideImportedRows(league, id, uses));
      }
      for (const step of stepsToClearStaged(league)) transactLightly(db, step);
    }
  } catch (error) {
    if (!explainStorageFault(error)) throw error;
  }
}
