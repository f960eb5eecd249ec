import { capitalise } from "../base/words.js";
import type { Platform } from "../chat/message.js";
import { transact } from "../db/db.js";
import { channelsOf, loadLeague } from "../league/league.js";
import { notify } from "../league/posts.js";
import { warn } from "../league/warnings.js";
import type { Runtime } from "./runtime.js";

/** Tells of a fault that a person must mend, once: in the log, to an organiser, and on the league's other platform. */
export function report({ db, log, now }: Runtime, leagueId: number, platform: Platform, fault: string): void {
  const league = loadLeague(db, leagueId, now());
  const text = `On ${capitalise(platform)}: ${fault}`;
  transact(db, () => {
    if (!warn(league, text)) return;
    log.warn({ league: league.name, platform }, fault);
    const others = new Set(channelsOf(league).map((channel) => channel.platform));
    others.delete(platform);
    for (const other of others) notify(league, { to: "organisers", text, platform: other });
  });
}
