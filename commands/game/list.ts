import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { isUnderWay, weekAhead } from "../../src/league/week/finding.js";
import { gameListView } from "../../src/views/money/games.js";

export default defineCommand({
  name: "game list",
  summary: "The side games, their stakes and pots, and which you are in",
  access: "member",
  spoken: {
    called: "games, pot, what play for, am i in skins, who in skins, how much skins, buy in",
    offer: "The side games",
    looks: true,
  },
  examples: [""],
  options: { date: week() },
  async run({ date }, { league, caller }) {
    const coming = date ?? weekAhead(league);
    return gameListView(league, caller, isUnderWay(coming) ? coming : undefined);
  },
});
