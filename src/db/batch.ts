// Waiting for the disk is the dearest part of a change, so changes that arrive together share one commit.
import { type Db, perDatabase, transact } from "./db.js";

interface Job {
  since: number;
  /** Gives what tells the caller, to be called once the commit has held. */
  run(): () => void;
  reject(error: unknown): void;
}

/** After this long a batch ends, so that new events can be acknowledged. */
const BATCH_MS = 4;

const queues = perDatabase((): Job[] => []);

/** As `transact`, but after the work that is waiting already. It settles only when the commit has. */
export function transactInTurn<T>(db: Db, work: () => T | Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const run = (): (() => void) => {
      const result = transact(db, work);
      return () => resolve(result);
    };
    if (queues(db).push({ since: performance.now(), run, reject }) === 1) setImmediate(runBatch, db);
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
  const answers: (() => void)[] = [];
  let taken = 1;
  try {
    transact(db, () => {
      for (const job of queue) {
        taken = answers.length + 1;
        answers.push(attempt(db, job));
        if (performance.now() >= ends) break;
      }
    });
    for (const answer of answers) answer();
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
