// Runs the scheduled jobs that are due in every league.

import { range } from "../base/lists.js";
import { transact } from "../db/db.js";
import { JOB_KINDS } from "../db/schema/index.js";
import { isBusy } from "../league/busy.js";
import { type League, loadLeague } from "../league/league.js";
import { isDueTooFarAhead, lastDue, leaguesDue, rearm, scheduleOf } from "../league/season/schedule.js";
import type { Listener } from "../listener/listener.js";
import { logFault } from "../runtime/faults.js";
import type { Runtime } from "../runtime/runtime.js";
import { takeTurn } from "../runtime/turns.js";
import { weeksToClose } from "./closing.js";
import { tellOrganisers, WEEKLY_JOBS } from "./weekly-jobs.js";

/**
 * How long the closing job keeps waiting for a score thread that cannot be read, before it closes the week
 * anyway.
 */
const PATIENCE_MS = 3_600_000;

const LEAGUES_AT_ONCE = 8;

/**
 * Returns the tick function, which runs every job that is due. Ticks may overlap, and a fault in one league
 * does not stop the others.
 */
export function createScheduler(
  runtime: Runtime,
  listener: Listener,
  changed: (leagueId: number) => void,
): () => Promise<void> {
  const { db, log, adapters } = runtime;
  const running = new Set<number>();
  const waitingSince = new Map<number, number>();

  /**
   * Reads the score threads once more before their weeks close, since the platform may have dropped events.
   * Returns false if closing should wait for a thread that could not be read.
   */
  async function mayClose(league: League, due: number): Promise<boolean> {
    const outcomes = await Promise.all(weeksToClose(league, due).map(listener.rereadWeek));
    const since = waitingSince.get(league.id) ?? league.now;
    const waits = outcomes.includes("failed") && league.now - since < PATIENCE_MS;
    if (waits) waitingSince.set(league.id, since);
    else waitingSince.delete(league.id);
    return !waits;
  }

  async function runDue(leagueId: number): Promise<void> {
    const load = (): League => loadLeague(db, leagueId, runtime.now());
    const before = load();
    const jobs = [...scheduleOf(before).values()];
    for (const job of jobs) if (isDueTooFarAhead(before, job)) rearm(before, job.kind);
    const queue = jobs
      .flatMap((job) => {
        const due = lastDue(before, job);
        return due === null ? [] : [{ kind: job.kind, due }];
      })
      .sort((a, b) => a.due - b.due || JOB_KINDS.indexOf(a.kind) - JOB_KINDS.indexOf(b.kind));

    for (const { kind, due } of queue) {
      if (kind === "close" && !(await mayClose(load(), due))) return;
      const league = load();
      const done = (): void => rearm(league, kind);
      try {
        await WEEKLY_JOBS[kind]({ league, due, done });
        log.info({ league: league.name, job: kind }, "ran a scheduled job");
      } catch (error) {
        transact(db, () => {
          tellOrganisers(league, kind, error);
          done();
        });
      }
    }
  }

  return async () => {
    const due = leaguesDue(db, [...adapters.keys()], runtime.now()).filter(
      (id) => !running.has(id) && !isBusy(db, id),
    );
    for (const id of due) running.add(id);
    const work = async (): Promise<void> => {
      for (let id = due.shift(); id !== undefined; id = due.shift()) {
        const league = id;
        await runDue(league).catch((error: unknown) =>
          logFault(log, error, "a scheduled job failed, and will be tried again", { league }),
        );
        running.delete(league);
        changed(league);
        await takeTurn();
      }
    };
    await Promise.all(range(0, LEAGUES_AT_ONCE).map(work));
  };
}
