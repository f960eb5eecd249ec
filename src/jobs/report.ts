// Telling people of faults: the league of those that it can mend, and the host of the rest.
import type { Log } from "../base/log.js";
import { capitalise } from "../base/words.js";
import { transact } from "../db/db.js";
import { explainStorageFault } from "../db/faults.js";
import { type Channel, channelsOf, loadLeague } from "../league/league.js";
import { notify } from "../league/posts.js";
import { warn, withdrawWarning } from "../league/warnings.js";
import type { Runtime } from "./runtime.js";

type Where = Pick<Channel, "leagueId" | "platform">;

function warningOf({ platform }: Where, fault: string): string {
  return `On ${capitalise(platform)}: ${fault}`;
}

/** Tells of a fault in the log, to an organiser, and on the league's other platform. False if it has already. */
export function report({ db, log, now }: Runtime, where: Where, fault: string): boolean {
  const { leagueId, platform } = where;
  const league = loadLeague(db, leagueId, now());
  const text = warningOf(where, fault);
  return transact(db, () => {
    if (!warn(league, text)) return false;
    log.warn({ league: league.name, platform }, fault);
    const others = new Set(channelsOf(league).map((channel) => channel.platform));
    others.delete(platform);
    for (const other of others) notify(league, { to: "organisers", text, platform: other });
    return true;
  });
}

/** Should the fault come back, it is news again. False if it was known to be mended. */
export function reportMended({ db, now }: Runtime, where: Where, fault: string): boolean {
  return withdrawWarning(loadLeague(db, where.leagueId, now()), warningOf(where, fault));
}

/** A fault of the disk is put in plain words, since only the host can mend it. */
export function logFault(log: Log, error: unknown, what: string, context: object = {}): void {
  const cause = explainStorageFault(error);
  log.error({ ...context, err: error }, cause ? `${what}. ${cause}` : what);
}
