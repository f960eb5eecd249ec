import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { game } from "../../src/dispatch/options/money.js";
import { gameInWeek } from "../../src/league/money/games.js";
import { scoreWeek } from "../../src/league/week/entries.js";
import { requireTeams, weekToShow } from "../../src/league/week/finding.js";
import { gamesInWeekView } from "../../src/views/money/working.js";

export default defineCommand({
  name: "game show",
  summary: "Who won skins or another side game, hole by hole, and how much",
  access: "member",
  spoken: {
    called: "skins, who win skins, who win closest, who closest, who win ctp, game results, skins results",
    offer: "Who won the side games",
  },
  shareable: true,
  examples: ["", "game:Skins"],
  options: { game: optional(game()), date: week() },
  async run({ game, date }, { league }) {
    const shown = requireTeams(league, date ?? weekToShow(league));
    return gamesInWeekView(league, scoreWeek(league, shown), game && gameInWeek(league, shown, game));
  },
});
