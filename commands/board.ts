import { defineCommand } from "../src/dispatch/define-command.js";
import { week } from "../src/dispatch/options/common.js";
import { scoreWeek } from "../src/league/week/entries.js";
import { requireTeams, weekToShow } from "../src/league/week/finding.js";
import { boardView } from "../src/views/week/board.js";
import { resultView } from "../src/views/week/result.js";

export default defineCommand({
  name: "board",
  summary: "This week's leaderboard",
  access: "member",
  spoken: {
    called:
      "scores, live, results, who win, who lead, how did we do, how we doing, who not post, who not score, who not turn in, missing scores, who not finish, everyone scoring, scores far, who ahead, how finish",
    offer: "The leaderboard",
  },
  shareable: true,
  examples: ["", 'date:"14 May"'],
  options: { date: week() },
  run({ date }, { league }) {
    const played = scoreWeek(league, requireTeams(league, date ?? weekToShow(league)));
    return played.week.state === "closed" ? resultView(league, played) : boardView(league, played);
  },
});
