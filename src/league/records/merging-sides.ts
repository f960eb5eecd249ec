// What merging two players means for teams, flights, fixtures and line-ups.

import { eq } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { members, sides, signups, WEEK_STATES } from "../../db/schema/index.js";
import { withIdsChanged } from "../../db/schema/terms-ids.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { involves, nightsOf, saveNight } from "../season/nights.js";
import { allSides, sideOfOne } from "../season/sides.js";
import { setListed, subList } from "../season/sub-list.js";
import { updateWeek, weeksIn } from "../week/finding.js";

/** Where both are in a team, `into` keeps theirs. */
export function mergeSides(league: League, from: Player, into: Player): void {
  const { db } = league;
  if (!db.select().from(members).where(eq(members.playerId, into.id)).get())
    db.update(members).set({ playerId: into.id }).where(eq(members.playerId, from.id)).run();
  if (subList(league).some(({ id }) => id === from.id)) setListed(league, into, true);
  db.update(signups).set({ subFor: into.id }).where(eq(signups.subFor, from.id)).run();

  const old = allSides(league).find(({ playerId }) => playerId === from.id);
  const kept = old && sideOfOne(league, into);
  const sideFor = (id: number): number => (kept && id === old.id ? kept.id : id);
  if (kept) {
    db.update(sides)
      .set({ division: kept.division ?? old.division })
      .where(eq(sides.id, kept.id))
      .run();
    for (const night of nightsOf(league).filter(({ fixtures }) =>
      fixtures.some((one) => involves(one, old)),
    )) {
      if (night.fixtures.some((one) => involves(one, kept)))
        throw new Refusal(
          `${from.name} and ${into.name} both have a fixture on ${showDate(night.date, true)}, so they cannot be merged.`,
        );
      saveNight(
        league,
        night,
        night.fixtures.map((one) => ({
          ...one,
          homeId: sideFor(one.homeId),
          awayId: one.awayId && sideFor(one.awayId),
        })),
      );
    }
  }
  for (const week of weeksIn(league, ...WEEK_STATES)) {
    if (!week.terms) continue;
    const terms = withIdsChanged(week.terms, (table, id) =>
      table === "sides" ? sideFor(id) : table === "players" && id === from.id ? into.id : id,
    );
    updateWeek(league, week, { terms });
  }
}
