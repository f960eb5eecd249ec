// An import is written in many small commits, so that other leagues are answered meanwhile. Its rows carry its
// id, and it counts only once a last, durable commit has marked it done. Until then, a fault or a crash removes them.
import { and, eq, inArray } from "drizzle-orm";
import { chunk } from "../../base/lists.js";
import { paced } from "../../base/paced.js";
import { type Db, transact, transactLightly } from "../../db/db.js";
import { channels, imports, players, type Replaced, tees } from "../../db/schema/index.js";
import { addRound, type RoundFacts } from "../../league/handicaps/records.js";
import type { League, Platform } from "../../league/league.js";
import { updateUpload } from "../planning/uploads.js";
import { removalOf } from "./removal.js";

/** A moment's work, which is given a commit of its own. */
type Step = () => void;

type NewRow<Table extends typeof players | typeof tees> = Omit<
  Table["$inferInsert"],
  "leagueId" | "importId"
> & {
  id: number;
};

/** The rows that every kind of import has. Ids are the import's own until the rows are written. */
interface Rows {
  players: readonly NewRow<typeof players>[];
  tees: readonly NewRow<typeof tees>[];
  rounds: readonly (RoundFacts & { playerId: number; id?: number; deleted?: boolean })[];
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
      const written = db.insert(players).values({ ...player, ...stamp });
      ids.players.set(player.id, Number(written.run().lastInsertRowid));
    }),
    ...stepsOf(rows.tees, NAMES_A_STEP, (tee) => {
      const written = db.insert(tees).values({ ...tee, ...stamp });
      ids.tees.set(tee.id, Number(written.run().lastInsertRowid));
    }),
    ...stepsOf(rows.rounds, roundsAStep(rows.rounds), (round) => {
      const id = addRound(db, {
        ...round,
        playerId: ids.players.get(round.playerId) ?? round.playerId,
        teeId: round.teeId === null ? null : (ids.tees.get(round.teeId) ?? round.teeId),
        deleted: round.deleted ?? false,
        importId,
      });
      if (round.id !== undefined) ids.rounds.set(round.id, id);
    }),
  ];
  return { steps, ids };
}

export function takeSteps(db: Db, steps: Iterable<Step>): Promise<void> {
  return paced(steps, (step) => transactLightly(db, step));
}

/** Steps only add rows. Whatever changes the league's own goes in `finish`, which gives what it replaced. */
export async function stage(
  { db }: League,
  importId: number,
  steps: Step[],
  finish: () => Replaced,
): Promise<void> {
  transactLightly(db, () => updateUpload(db, importId, { state: "staging" }));
  try {
    await takeSteps(db, steps);
    transact(db, () => updateUpload(db, importId, { state: "done", bytes: null, replaced: finish() }));
  } catch (error) {
    await takeSteps(db, removalOf(db, importId));
    throw error;
  }
}

/**
 * Removes what a crash left of an import or of an undo. Call it at start, before any command is taken. Leagues on
 * other platforms are left alone, since another process may be importing into them.
 */
export function sweepUnfinishedImports(db: Db, platforms: readonly Platform[]): void {
  const ours = db
    .select({ id: channels.leagueId })
    .from(channels)
    .where(inArray(channels.platform, platforms));
  const unfinished = db
    .select({ id: imports.id })
    .from(imports)
    .where(and(eq(imports.state, "staging"), inArray(imports.leagueId, ours)))
    .all();
  for (const { id } of unfinished) for (const step of removalOf(db, id)) transactLightly(db, step);
}
