// Stores an import's fixed teams and fixtures, through the same functions that the typed commands use.
import { isDeepStrictEqual } from "node:util";
import { cachedIn } from "../../../base/once.js";
import { updateRows } from "../../../db/rows.js";
import { leagues, type Replaced } from "../../../db/schema/index.js";
import { playOf } from "../../../golf/play.js";
import { addTeam } from "../../../league/fixed-teams/editing.js";
import { setFixtures } from "../../../league/fixtures/setting.js";
import { type League, loadLeague } from "../../../league/league.js";
import { findSide, fixedTeams, type Side } from "../../../league/season/sides.js";
import type { Plan } from "../planning/plan.js";

/** Adds the plan's teams and fixtures. Call this in the import's last transaction. `ids` has the stored ids of its new players. */
export function writeSides(
  league: League,
  importId: number,
  plan: Plan["sides"],
  ids: ReadonlyMap<number, number>,
): Replaced {
  for (const team of plan.teams) {
    const players = team.players.map(({ id, name }) => ({ name, id: ids.get(id) ?? id }));
    addTeam(league, { ...team, players }, importId);
  }
  const now = loadLeague(league.db, league.id, league.now, league.actor);
  const found = new Map<string, Side>();
  const sideOf = (name: string): Side => cachedIn(found, name, () => findSide(now, name));
  for (const { date, stretch, matches } of plan.nights) {
    const meetings = matches.map(
      ([home, away]) => [sideOf(home), away === null ? null : sideOf(away)] as const,
    );
    setFixtures(now, date, { kind: "regular", matches: meetings }, { stretch, importId });
  }
  return plan.teams.length > 0 && playOf(league.settings).teams === "drawn"
    ? { drawn: { play: league.chosen.play } }
    : {};
}

/**
 * Puts a league back to drawn teams when the import that fixed them is undone. Returns false, and changes
 * nothing, if any fixed team remains or the rules of play have changed since.
 */
export function revertToDrawnTeams(league: League, { play }: NonNullable<Replaced["drawn"]>): boolean {
  const { db, id, chosen } = league;
  if (fixedTeams(league).length > 0 || !isDeepStrictEqual(chosen.play, { ...play, teams: "fixed" }))
    return false;
  updateRows(db, leagues, { id }, { chosen: { ...chosen, play } });
  return true;
}
