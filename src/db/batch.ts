// Waiting for the disk is the dearest part of a change, so changes that arrive together share one commit.
import { at } from "../base/lists.js";
import { type Db, perDatabase, transact } from "./db.js";

interface Turn {
  /** When the work was first asked for, by `performance.now`, if it has been put off since. */
  since?: number;
  /** For work that goes on after an await, and so can be in no transaction but those that it makes itself. */
  alone?: boolean;
}

interface Job extends Required<Turn> {
  /** Gives what tells the caller, to be called once the commit has held. */
  run(): () => void;
  reject(error: unknown): void;
}

/** After this long a batch ends, so that new events can be acknowledged. */
const BATCH_MS = 4;

const queues = perDatabase((): Job[] => []);

/** Runs `work` in a transaction, after the work that came before it. The promise settles only once that is committed. */
export function transactInTurn<T>(
  db: Db,
  work: () => T | Promise<T>,
  { since = performance.now(), alone = false }: Turn = {},
): Promise<T> {
  return new Promise((resolve, reject) => {
    const run = (): (() => void) => {
      const result = alone ? work() : transact(db, work);
      return () => resolve(result);
    };
    const queue = queues(db);
    queue.splice(queue.findLastIndex((job) => job.since <= since) + 1, 0, { since, alone, run, reject });
    if (queue.length === 1) setImmediate(runBatch, db);
  });
}

/** How long the oldest work that is still waiting has done so. */
export function backlogMs(db: Db): number {
  const now = performance.now();
  return now - (queues(db)[0]?.since ?? now);
}

function runBatch(db: Db): void {
  const queue = queues(db);
  const ends = performance.now() + BATCH_MS;
  let taken = 1;
  const together = (): (() => void)[] => {
    const answers = [attempt(db, at(queue, 0))];
    while (queue[taken]?.alone === false && performance.now() < ends)
      answers.push(attempt(db, at(queue, taken++)));
    return answers;
  };
  try {
    const first = at(queue, 0);
    for (const answer of first.alone ? [first.run()] : transact(db, together)) answer();
  } catch (error) {
    for (const job of queue.slice(0, taken)) job.reject(error);
  }
  queue.splice(0, taken);
  if (queue.length > 0) setImmediate(runBatch, db);
}

/** A job that fails is undone alone, unless SQLite gave up the whole transaction, as it may on a full disk. */
function attempt(db: Db, job: Job): () => void {
  try {
    return job.run();
  } catch (error) {
    if (!db.$client.inTransaction) throw error;
    return () => job.reject(error);
  }
}
