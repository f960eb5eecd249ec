// Refuses an import that would take its league past a limit on players, tees or rounds.
import { and, eq } from "drizzle-orm";
import { groupBy } from "../../../base/lists.js";
import { paced } from "../../../base/paced.js";
import { rounds } from "../../../db/schema/index.js";
import { teesOf } from "../../../league/courses/finding.js";
import type { League } from "../../../league/league.js";
import { requireRoomInRecord, requireWithin } from "../../../league/limits.js";
import { countPlayers } from "../../../league/people/roster.js";
import type { Plan } from "../planning/plan.js";

export function requireRoomForNames(league: League, added: Record<"players" | "tees", number>): void {
  if (added.players > 0) requireWithin("players", countPlayers(league) + added.players);
  if (added.tees > 0) requireWithin("tees", teesOf(league).length + added.tees);
}

export async function requireRoomForPlan(league: League, plan: Plan): Promise<void> {
  requireRoomForNames(league, { players: plan.players.added.length, tees: plan.tees.added.length });
  const byPlayer = groupBy(plan.rounds.added, ({ player }) => player);
  await paced(byPlayer, ([player, added]) => {
    const live = and(eq(rounds.playerId, player.id), eq(rounds.deleted, false));
    const held = league.db.select({ date: rounds.date }).from(rounds).where(live).all();
    const incoming = added.map(({ facts }) => facts);
    requireRoomInRecord(player.name, held, incoming);
  });
}
