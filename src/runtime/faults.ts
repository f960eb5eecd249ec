// Tells people of faults. Organisers hear of the faults that they can mend, and the host's log has the rest.
import type { Log } from "../base/log.js";
import { messageOf } from "../base/refusal.js";
import { capitalise } from "../base/words.js";
import { failedAs } from "../chat/adapter.js";
import { textPage } from "../chat/message.js";
import { transact } from "../db/db.js";
import { explainStorageFault } from "../db/faults.js";
import { type Channel, channelsOf, loadLeague } from "../league/league.js";
import { accountsOf } from "../league/people/accounts.js";
import { notify } from "../league/posts.js";
import { warn, withdrawWarning } from "../league/warnings.js";
import type { Runtime } from "./runtime.js";

type Where = Pick<Channel, "leagueId" | "platform">;

function warningOf({ platform }: Where, fault: string): string {
  return `On ${capitalise(platform)}: ${fault}`;
}

/** Rate limits are part of any busy night, so organisers hear of one only after this many times the usual patience. */
const LIMIT_PATIENCE = 10;

/**
 * What to tell organisers of a failure, or undefined if it is too soon. The words are the same each time, so they are
 * told once.
 */
export function faultToTell(
  toDo: string,
  error: unknown,
  failingMs: number,
  patienceMs = 60_000,
): string | undefined {
  if (failedAs(error, "barred")) return messageOf(error);
  if (failedAs(error, "rejected"))
    return `I could not ${toDo}. ${messageOf(error)} If it goes on, tell whoever hosts me.`;
  if (failedAs(error, "busy"))
    return failingMs < patienceMs * LIMIT_PATIENCE
      ? undefined
      : `I am being made to wait to ${toDo}, and will keep trying.`;
  return failingMs < patienceMs
    ? undefined
    : `I have not been able to ${toDo}, and will keep trying. The host's log has the cause.`;
}

/**
 * Tells of a fault in the log, to each organiser directly and with their next answer, and on the league's other
 * platform. Gives false if the fault has been told of already.
 */
export function report({ db, log, now, adapters }: Runtime, where: Where, fault: string): boolean {
  const { leagueId, platform } = where;
  const league = loadLeague(db, leagueId, now());
  const text = warningOf(where, fault);
  const isNew = transact(db, () => {
    if (!warn(league, text)) return false;
    log.warn({ league: league.name, platform }, fault);
    const others = new Set(channelsOf(league).map((channel) => channel.platform));
    others.delete(platform);
    for (const other of others) notify(league, { to: "organisers", text, platform: other });
    return true;
  });
  const page = textPage(`${league.name} needs you. ${fault}`);
  for (const account of isNew ? accountsOf(league) : []) {
    if (!account.organiser || account.platform !== platform) continue;
    adapters
      .get(platform)
      ?.tell(account.userId, page)
      .catch((error: unknown) =>
        log.debug({ cause: messageOf(error) }, "an organiser could not be told directly"),
      );
  }
  return isNew;
}

/**
 * Withdraws the warning of a fault, so that the fault is told again if it comes back. Gives false if there was no
 * warning.
 */
export function reportMended({ db, now }: Runtime, where: Where, fault: string): boolean {
  return withdrawWarning(loadLeague(db, where.leagueId, now()), warningOf(where, fault));
}

/** Logs an error. A fault of the disk is also put in plain words, since only the host can mend it. */
export function logFault(log: Log, error: unknown, what: string, context: object = {}): void {
  const cause = explainStorageFault(error);
  log.error({ ...context, err: error }, cause ? `${what}. ${cause}` : what);
}
