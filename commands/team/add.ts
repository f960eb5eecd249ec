import { at } from "../../src/base/lists.js";
import { formButton } from "../../src/chat/action-id.js";
import { button, messageWith, paragraph, say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { type Context, defineCommand } from "../../src/dispatch/define-command.js";
import { name } from "../../src/dispatch/options/common.js";
import { division, playerList } from "../../src/dispatch/options/sides.js";
import { playOf } from "../../src/golf/play.js";
import { addTeam, setFlight } from "../../src/league/fixed-teams/editing.js";
import { loadLeague } from "../../src/league/league.js";
import { seasonNights } from "../../src/league/season/seasons.js";
import { fixedTeams, playsAlone } from "../../src/league/season/sides.js";
import { describeTeam } from "../../src/views/season/team-list.js";

const players = playerList("Its players, with commas between");

export default defineCommand({
  name: "team add",
  summary: "Add a fixed team of up to 24",
  access: "organiser",
  spoken: { offer: ["Add the team {name}", "Add a team"] },
  examples: ['name:Hackers players:"Ann, Sam"', 'name:Shanks players:"José, Pat" division:East'],
  options: {
    name: name("The team's name"),
    players: {
      ...players,
      // A team of nobody evens up an odd number, and gives whoever meets it a game against ghosts.
      read: (typed: string, context: Context) => (/^none$/i.test(typed) ? [] : players.read(typed, context)),
    },
    division: optional(division("Its division, if the league has them")),
  },
  form: {
    title: "Add a team",
    fields: { name: "Team name", players: "Players, with commas between", division: "Division, if any" },
  },
  run(details, { league }) {
    if (playsAlone(league) && details.players.length === 1 && details.division) {
      setFlight(league, details.players, details.division);
      return say(`${at(details.players, 0).name} is in flight ${details.division}.`);
    }
    const wasDrawn = playOf(league.settings).teams === "drawn";
    const team = addTeam(league, details);
    const after = loadLeague(league.db, league.id, league.now);
    const isReady = fixedTeams(after).length > 1 && seasonNights(after).length === 0;
    const next =
      playOf(after.settings).contests.length > 0
        ? formButton("Make the fixtures", { command: "fixtures make", values: {} })
        : button("That is all of them", "setup", { step: "week" });
    return messageWith(
      paragraph(
        `Added ${describeTeam(team)}.`,
        wasDrawn ? " Teams here are now fixed, and no longer drawn each week." : "",
      ),
      formButton("Add another team", { command: "team add", values: {} }),
      isReady && next,
    );
  },
});
