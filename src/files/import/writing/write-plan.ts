import type { League } from "../../../league/league.js";
import { accountFor, type Caller } from "../../../league/people/accounts.js";
import { tieAccount } from "../../../league/people/editing.js";
import { changeDetails } from "../../../league/people/history.js";
import { playerLookup } from "../../../league/people/roster.js";
import { importedNameRecord } from "../planning/former-names.js";
import type { Plan } from "../planning/plan.js";
import { writeSides } from "./sides.js";
import { stage, stepsToWrite } from "./staging.js";

export function writePlan(league: League, { person }: Caller, importId: number, plan: Plan): Promise<void> {
  const { added, filled, self } = plan.players;
  const { answers } = plan;
  // One round of each player is given a temporary id, so that its stored id can be recorded and the player
  // traced through it after a merge.
  const samples = new Map(plan.rounds.added.map(({ player, facts }) => [player.id, facts]));
  const { steps, ids } = stepsToWrite(league, importId, {
    players: added,
    tees: plan.tees.added,
    rounds: plan.rounds.added.map(({ player, facts }) =>
      samples.get(player.id) === facts ? { ...facts, id: player.id } : facts,
    ),
  });
  return stage(league, importId, steps, () => {
    for (const { id, ...details } of filled) changeDetails(league, { id }, details, importId);
    const introduced = added.map(({ id, name }) =>
      importedNameRecord(name, ids.players.get(id) ?? id, ids.rounds.get(id) ?? null),
    );
    const done = { filled, introduced, answers, ...writeSides(league, importId, plan.sides, ids.players) };
    // Someone who imports their own rounds joins the league, just as they would by logging a first round.
    const joined = self && ids.players.get(self.id);
    if (!joined) return done;
    tieAccount(league, playerLookup(league)(joined), person);
    return { ...done, accountId: accountFor(league, person).id };
  });
}
