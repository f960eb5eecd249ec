import { at } from "../../src/base/lists.js";
import { didYouMean } from "../../src/base/names.js";
import { Question, Refusal } from "../../src/base/refusal.js";
import { list } from "../../src/base/words.js";
import { formButton } from "../../src/chat/action-id.js";
import { button, messageWith, paragraph, say } from "../../src/chat/message.js";
import { optional, text } from "../../src/chat/option.js";
import { type Context, defineCommand } from "../../src/dispatch/define-command.js";
import { name } from "../../src/dispatch/options/common.js";
import { division, playerList } from "../../src/dispatch/options/sides.js";
import { readTeamList } from "../../src/files/import/reading/pasted-list.js";
import { playOf } from "../../src/golf/play.js";
import { addTeam, setFlight } from "../../src/league/fixed-teams/editing.js";
import { loadLeague } from "../../src/league/league.js";
import {
  everyone,
  type Player,
  playersMeant,
  roster,
  withoutMentions,
} from "../../src/league/people/roster.js";
import { seasonNights } from "../../src/league/season/seasons.js";
import { fixedTeams, playsAlone } from "../../src/league/season/sides.js";
import { describeTeam } from "../../src/views/season/team-list.js";

export default defineCommand({
  name: "team add",
  summary: "Add a fixed team of up to 24",
  access: "organiser",
  spoken: { called: "make team {player} {player}", offer: ["Add the team {name}", "Add a team"] },
  examples: ['name:Hackers players:"Ann, Sam"', 'name:Shanks players:"José, Pat" division:East'],
  options: {
    name: name("The team's name"),
    players: text("Its players, with commas between", (typed) => typed),
    division: optional(division("Its division, if the league has them")),
  },
  form: {
    title: "Add a team",
    fields: { name: "Team name", players: "Players, with commas between", division: "Division, if any" },
  },
  run({ players: typed, ...rest }, context) {
    const { league } = context;
    const details = { ...rest, players: playersOrOffer(rest.name, typed, context) };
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
        : button("That is all of them", "setup", { step: "games" });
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

/** The players named. If some are not in the league, it offers to add them along with the team. */
function playersOrOffer(team: string, typed: string, context: Context): Player[] {
  const { league, person } = context;
  // A team of nobody evens up an odd number, and gives whoever meets it a game against ghosts.
  if (/^none$/i.test(typed)) return [];
  try {
    return playerList("").read(typed, context);
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof Question || playsAlone(league)) throw error;
    const line = `${team.replaceAll(":", " ")}: ${withoutMentions(typed)}`;
    const people = everyone(league);
    const unknown = readTeamList(line).flatMap(({ name }) =>
      playersMeant(league, person.platform, name, people).length > 0 ? [] : name,
    );
    if (unknown.length === 0) throw error;
    const hint = didYouMean(
      at(unknown, 0),
      roster(league).map(({ name }) => name),
    );
    throw new Question(
      `${list(unknown)} ${unknown.length > 1 ? "are" : "is"} not in the league yet.${hint}`,
      [
        button(
          unknown.length > 1 ? "Add them, and the team" : `Add ${unknown[0]}, and the team`,
          "team paste",
          { list: line },
        ),
      ],
    );
  }
}
