import { defineCommand } from "../src/bot/define-command.js";
import { week } from "../src/bot/options.js";
import { playedOut } from "../src/league/field.js";
import { requireTeams, weekOnShow } from "../src/league/weeks.js";
import { boardView } from "../src/views/board.js";
import { resultView } from "../src/views/result.js";

export default defineCommand({
  name: "board",
  summary: "This week's leaderboard",
  access: "member",
  shareable: true,
  examples: ["", 'date:"14 May"'],
  options: { date: week() },
  run({ date }, { league }) {
    const played = playedOut(league, requireTeams(league, date ?? weekOnShow(league)));
    return played.week.state === "closed" ? resultView(league, played) : boardView(league, played);
  },
});
