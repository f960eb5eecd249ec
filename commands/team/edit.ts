import { Refusal } from "../../src/base/refusal.js";
import { say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { name } from "../../src/dispatch/options/common.js";
import { division, playerList, team } from "../../src/dispatch/options/sides.js";
import { editTeam } from "../../src/league/fixed-teams/editing.js";
import { findTeam } from "../../src/league/season/sides.js";
import { weeksIn } from "../../src/league/week/finding.js";
import { describeTeam } from "../../src/views/season/team-list.js";

export default defineCommand({
  name: "team edit",
  summary: "Change a team's name, players or division",
  access: "organiser",
  spoken: { called: "rename team", offer: "Change {team|a team}" },
  examples: [
    'team:Hackers players:"Ann, Lee Park"',
    "team:Hackers name:Divots",
    "team:Hackers division:West",
  ],
  options: {
    team: optional(team("Which team")),
    name: optional(name("A new name")),
    players: optional(playerList("All its players from now on")),
    division: optional(division("Its division, or none")),
  },
  form: {
    title: "Change a team",
    fields: {
      team: "Which team",
      name: "A new name",
      players: "All its players, with commas between",
      division: "Its division",
    },
    needs: ["team"],
    when: (values) => Object.keys(values).length === 0,
  },
  run({ team: given, name, players, division }, { league }) {
    // If the `team` option is left out, `name` identifies the team instead of renaming it.
    const team = given ?? (name === undefined ? undefined : findTeam(league, name));
    const changes = { name: given && name, players, division };
    if (!team || Object.values(changes).every((value) => value === undefined))
      throw new Refusal("Say which team, and its new name, players or division.", "help team edit");
    const kept = players && weeksIn(league, "paired", "closed").length > 0;
    return say(
      `${describeTeam(editTeam(league, team, changes))}.`,
      kept ? " Weeks that have their line-ups stay as they were." : "",
    );
  },
});
