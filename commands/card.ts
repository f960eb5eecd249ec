import { showDate } from "../src/base/dates.js";
import { Refusal } from "../src/base/refusal.js";
import { defineCommand } from "../src/bot/define-command.js";
import { namedOrSelf, player, week } from "../src/bot/options.js";
import { optional } from "../src/chat/option.js";
import { playedOut } from "../src/league/field.js";
import { requireTeams, weekOnShow } from "../src/league/weeks.js";
import { cardView } from "../src/views/card.js";

export default defineCommand({
  name: "card",
  summary: "Your team's scorecard, with stroke dots",
  access: "member",
  shareable: true,
  examples: ["player:Sam", ""],
  options: { player: optional(player("Whose team, if not yours")), date: week() },
  run({ player, date }, context) {
    const { league } = context;
    const played = playedOut(league, requireTeams(league, date ?? weekOnShow(league)));
    const { id, name } = namedOrSelf(player, context);
    const team = played.results.find(({ members }) => members.some(({ playerId }) => playerId === id));
    if (!team) throw new Refusal(`${name} is not in a team on ${showDate(played.week.date)}.`);
    return cardView(league, played, team);
  },
});
