// Builds the pages of a person's home tab, with a section for each league that they are in.

import type { Host } from "../chat/adapter.js";
import type { Platform } from "../chat/message.js";
import { paginate } from "../chat/pages.js";
import { stashIn } from "../db/stash.js";
import { loadLeague } from "../league/league.js";
import { callerOf, channelsOfPerson } from "../league/people/accounts.js";
import { logFault } from "../runtime/faults.js";
import type { Runtime } from "../runtime/runtime.js";
import { homeView } from "../views/home.js";

export function createHome({ db, log, now }: Runtime, platform: Platform): Host["home"] {
  return (user) => {
    const person = { platform, ...user };
    try {
      return channelsOfPerson(db, person).flatMap(({ leagueId, externalId }) => {
        const league = loadLeague(db, leagueId, now());
        const caller = callerOf(league, person);
        if (!caller.organiser && (!caller.player || caller.player.removed)) return [];
        return homeView(league, caller)
          .flatMap((part) => paginate(part, stashIn(db)))
          .map((page) => ({ channelId: externalId, page }));
      });
    } catch (error) {
      logFault(log, error, "a home page failed", { platform });
      return [];
    }
  };
}
