// An import is written in many small commits, so that other leagues are answered meanwhile. Its rows are staged,
// and only a last, durable commit makes them the league's.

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
  clearingOf,
  clearStaged,
  putAside,
  type Step,
  takeSteps,
} from "../../../league/staged.js";
import { updateUpload } from "../planning/uploads.js";
import { takeOut, useBy } from "./removal.js";

type NewRow<Table extends typeof players | typeof tees> = Omit<
  Table["$inferInsert"],
  "leagueId" | "importId"
> & {
  id: number;
};

/** The rows that a spreadsheet brings. Ids are the import's own until the rows are written. */
interface Rows {
  players: readonly NewRow<typeof players>[];
  tees: readonly NewRow<typeof tees>[];
  rounds: readonly (RoundFacts & { playerId: number; id?: number })[];
}

/** From an import's own ids to the stored ones. */
type Ids = Record<keyof Rows, Map<number, number>>;

const NAMES_A_STEP = 20;

/** A commit rewrites a page of the index for each player in it, so a larger field takes larger steps. */
function roundsAStep(played: Rows["rounds"]): number {
  const field = new Set(played.map(({ playerId }) => playerId)).size;
  return Math.min(2500, Math.max(250, field * 5));
}

/** An id that is not among `rows` is taken to be one that the league has. `ids` fills as the steps are taken. */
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
 * Steps only add rows, each with the import's id or belonging to one that has it, and cannot find each other's in
 * the league. Whatever changes the league's own goes in `finish`, which sees them all and gives what it replaced.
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
    putAside(db, staged);
  };
  try {
    await takeSteps(db, steps.map(unseen));
    transact(db, () => {
      bringIntoLeague(db, staged);
      updateUpload(db, importId, { replaced: finish() });
    });
  } catch (error) {
    await clearIfPossible(league);
    throw error;
  }
}

/** What the disk does not let go of now is cleared before the league's next import, or at the next start. */
export async function clearIfPossible(league: League): Promise<void> {
  try {
    await clearStaged(league);
  } catch (error) {
    if (!explainStorageFault(error)) throw error;
  }
}

/**
 * Frees the space of what a crash left staged. Call it at start, before any command is taken. Leagues on other
 * platforms are left alone, since another process may be importing into them.
 */
export function sweepUnfinishedImports(db: Db, platforms: readonly Platform[]): void {
  const isOurs = (leagueId: number): boolean =>
    channelsOf({ db, id: leagueId }).some(({ platform }) => platforms.includes(platform));
  const unfinished = findRows(db, imports, { state: "staging" }).filter(({ leagueId }) => isOurs(leagueId));
  try {
    for (const { id, leagueId, holderId } of unfinished) {
      const league = loadLeague(db, leagueId, Date.now());
      // Version 0.1.0 had no holders, and left such rows in the league.
      if (holderId === null) {
        const uses = everyone(league).map((one) => useBy(db, id, one));
        transact(db, () => takeOut(league, id, uses));
      }
      for (const step of clearingOf(league)) transactLightly(db, step);
    }
  } catch (error) {
    if (!explainStorageFault(error)) throw error;
  }
}
