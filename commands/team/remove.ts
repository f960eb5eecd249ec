import { Question, Refusal } from "../../src/base/refusal.js";
import { count } from "../../src/base/words.js";
import { button, say } from "../../src/chat/message.js";
import { flag, hidden, optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { team } from "../../src/dispatch/options/sides.js";
import { removeTeam } from "../../src/league/fixed-teams/editing.js";
import { hasLineups } from "../../src/league/fixtures/setting.js";
import { nightsOf, sidesPlaying } from "../../src/league/season/nights.js";
import { referenceToSide } from "../../src/league/season/sides.js";

export default defineCommand({
  name: "team remove",
  summary: "Take a team out of the league",
  access: "organiser",
  spoken: { offer: "Remove {team|a team}" },
  examples: ["team:Hackers"],
  options: {
    team: optional(team("Which team")),
    name: hidden(team("The same")),
    sure: hidden(flag("Even if it has fixtures")),
  },
  form: {
    title: "Remove a team",
    fields: { team: "Which team" },
    needs: ["team"],
    when: (values) => Object.keys(values).length === 0,
  },
  run({ name, team = name, sure }, { league }) {
    if (!team) throw new Refusal("Say which team.", "team remove team:Hackers");
    const toPlay = nightsOf(league).filter(
      ({ date, fixtures }) => sidesPlaying(fixtures).includes(team.id) && !hasLineups(league, date),
    ).length;
    if (toPlay > 0 && !sure) {
      throw new Question(
        `${team.name} has ${count(toPlay, "match", "matches")} to play, and its opponents would have byes. Are you sure?`,
        [button(`Remove ${team.name}`, "team remove", { team: referenceToSide(team), sure: true })],
      );
    }
    removeTeam(league, team);
    return say(`${team.name} is out of the league. Its players stay on the roster, and its results stand.`);
  },
});
