import { defineCommand } from "../../src/bot/define-command.js";
import { player, week } from "../../src/bot/options.js";
import { optional } from "../../src/chat/option.js";
import { scoreLog } from "../../src/league/scores.js";
import { requireTeams, weekInHand, weekOnShow } from "../../src/league/weeks.js";
import { scoreLogView } from "../../src/views/score-log.js";

export default defineCommand({
  name: "week log",
  summary: "Who changed which score, and when",
  access: "organiser",
  examples: ["", 'date:"14 May" player:Sam'],
  options: { date: week(), player: optional(player("Only this card")) },
  run({ date, player }, { league }) {
    const week = requireTeams(league, date ?? weekInHand(league) ?? weekOnShow(league));
    return scoreLogView(league, week, scoreLog(league, week, player));
  },
});
