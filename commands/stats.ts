import { joinMessages } from "../src/chat/message.js";
import { choice, optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { namedOrSelf, player } from "../src/dispatch/options/common.js";
import { recordOf } from "../src/league/handicaps/records.js";
import { historyPointer } from "../src/views/records/record.js";
import { holesView, partnersView, scoringSummary, statsButtons } from "../src/views/records/season-stats.js";
import { statsView } from "../src/views/records/stats.js";

export default defineCommand({
  name: "stats",
  summary: "Index, best round, birdies, each hole and partners",
  access: "member",
  spoken: {
    called:
      "index, my index, me, profile, average, consistency, how am i doing, how {player} doing, how i play, why index, index change, best round, best score, birdies, play off",
    options: {
      "show:holes": "best hole, worst hole, hardest hole, each hole, by hole, ringer",
      "show:partners": "partner most, best partner, played with most, head to head, record against",
    },
    offer: "Handicap and stats",
  },
  shareable: true,
  examples: ["player:Sam", "", "show:holes", "show:partners"],
  options: {
    player: optional(player("Whose figures, if not yours")),
    show: optional(
      choice(
        "The handicap, each hole with the ringer card, or partners and opponents",
        ["index", "holes", "partners"],
        { hole: "holes", ringer: "holes", partner: "partners", opponents: "partners" },
      ),
    ),
  },
  async run({ player, show = "index" }, context) {
    const { league } = context;
    const whose = namedOrSelf(player, context);
    const record = recordOf(league, whose);
    const buttons = record.lines.length > 0 ? statsButtons(whose, show) : [];
    if (show === "holes") return { ...holesView(league, record), buttons };
    if (show === "partners") return { ...(await partnersView(league, whose)), buttons };
    const stats = await statsView(record, league.settings.system);
    return [stats, { blocks: scoringSummary(league, record), buttons }, historyPointer(league, whose)].reduce(
      joinMessages,
    );
  },
});
