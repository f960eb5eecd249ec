// `team draw` proposes balanced fixed teams for the season, and stores them if the organiser accepts.

import { Refusal } from "../../src/base/refusal.js";
import { count } from "../../src/base/words.js";
import { bold, command, heading, joinMessages, note, paragraph, say } from "../../src/chat/message.js";
import { choice, hidden, integer, optional, text } from "../../src/chat/option.js";
import { type Context, defineCommand } from "../../src/dispatch/define-command.js";
import { readWhole } from "../../src/golf/figures.js";
import { showIndex } from "../../src/golf/tenths.js";
import { acceptTeams, proposeTeams, SEASON_METHODS } from "../../src/league/fixed-teams/proposing.js";
import type { PlayerRecord } from "../../src/league/handicaps/records.js";
import { loadLeague } from "../../src/league/league.js";
import { findPlayer, type Player, referenceTo } from "../../src/league/people/roster.js";
import { fixedTeams } from "../../src/league/season/sides.js";
import { teamListView } from "../../src/views/season/team-list.js";
import { withNextStep } from "../../src/views/setup/next-step.js";

/**
 * Reads the proposed teams back from the Accept button, which carries them as player references, such as "#1
 * #8,#2 #7".
 */
function readProposal(typed: string, { league, person }: Context): Player[][] {
  const teams = typed
    .split(",")
    .map((team) => team.split(" ").map((one) => findPlayer(league, person.platform, one)));
  if (teams.flat().some(({ removed }) => removed))
    throw new Refusal("The roster has changed since those teams were proposed.", "team draw");
  return teams;
}

const LARGEST_BALANCED_TEAM = 6;

export default defineCommand({
  name: "team draw",
  summary: "Propose balanced teams for the season",
  access: "organiser",
  spoken: { called: "season teams", offer: "Propose the season's teams" },
  examples: ["size:2 method:fair", ""],
  options: {
    size: optional(
      integer(
        "Players in a team",
        (typed) => readWhole(typed, "A team's size", 2, LARGEST_BALANCED_TEAM),
        "2",
      ),
    ),
    method: optional(choice("How they are balanced", SEASON_METHODS)),
    accept: hidden(text("The teams that were proposed", readProposal)),
  },
  async run({ size, method = "wcs", accept }, { league }) {
    if (accept) {
      acceptTeams(league, accept);
      const after = loadLeague(league.db, league.id, league.now);
      const rename = say("These are the league's teams now. To name one: ", command("help team edit"));
      return withNextStep(joinMessages(teamListView(after), rename), after);
    }
    const wanted = size ?? league.settings.size;
    const teams = await proposeTeams(league, wanted, method);
    const short = teams.some(({ length }) => length < wanted)
      ? ` ${teams.flat().length} players do not divide into teams of ${wanted}, so there are smaller ones.`
      : "";
    const before = fixedTeams(league);
    const describe = ({ player, playing }: PlayerRecord): string =>
      player.name + (playing ? ` (${showIndex(playing.index)})` : "");
    const why =
      method === "wcs"
        ? "Steady players are with streaky ones, which evens out the teams."
        : "Going by everyone's past holes, these teams have the most equal chances that I found.";
    const values = {
      accept: teams.map((team) => team.map(({ player }) => referenceTo(player)).join(" ")).join(","),
    };
    return {
      blocks: [
        heading(`${count(teams.length, "team")} proposed`),
        ...teams.map((team, n) =>
          paragraph(bold(before[n]?.name ?? `Team ${n + 1}`), `: ${team.map(describe).join(", ")}`),
        ),
        note(
          `${why}${short} Guests and subs are left out. Nothing changes until you accept${before.length > 0 ? ", and they then replace the teams that you have" : ""}.`,
        ),
      ],
      buttons: [{ label: "Accept these teams", command: "team draw", values, style: "primary" }],
    };
  },
});
