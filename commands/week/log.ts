import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { player, week } from "../../src/dispatch/options/common.js";
import { scoreLog } from "../../src/league/scores/entering.js";
import { organisersWeek, requireTeams, weekToShow } from "../../src/league/week/finding.js";
import { scoreLogView } from "../../src/views/scores/score-log.js";

export default defineCommand({
  name: "week log",
  summary: "Who changed which score, and when",
  access: "organiser",
  spoken: {
    called: "who changed score, who enter score, score log, score changes",
    offer: "Who changed which score",
    looks: true,
  },
  examples: ["", 'date:"14 May" player:Sam'],
  options: { date: week(), player: optional(player("Only this card")) },
  run({ date, player }, { league }) {
    const week = requireTeams(league, date ?? organisersWeek(league) ?? weekToShow(league));
    return scoreLogView(league, week, scoreLog(league, week, player));
  },
});
