import { showDate } from "../src/base/dates.js";
import { Refusal } from "../src/base/refusal.js";
import { optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { namedOrSelf, player, week } from "../src/dispatch/options/common.js";
import { entryOf, scoreWeek } from "../src/league/week/entries.js";
import { requireTeams, weekToShow } from "../src/league/week/finding.js";
import { cardView } from "../src/views/week/card.js";

export default defineCommand({
  name: "card",
  summary: "Your team's scorecard, with stroke dots",
  access: "member",
  spoken: {
    called: "strokes, many shots, my shots, my card, where strokes, stroke holes",
    offer: "The scorecard",
  },
  shareable: true,
  examples: ["player:Sam", ""],
  options: { player: optional(player("Whose team, if not yours")), date: week() },
  run({ player, date }, context) {
    const { league } = context;
    const played = scoreWeek(league, requireTeams(league, date ?? weekToShow(league)));
    const { id, name } = namedOrSelf(player, context);
    const entry = entryOf(league, played.week, { id });
    const team = played.results.find(({ number }) => number === entry?.team);
    if (!team) throw new Refusal(`${name} is not in a team on ${showDate(played.week.date)}.`);
    return cardView(league, played, team);
  },
});
