import { joinMessages } from "../src/chat/message.js";
import { optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { namedOrSelf, player } from "../src/dispatch/options/common.js";
import { recordOf } from "../src/league/handicaps/records.js";
import { historyPointer } from "../src/views/records/record.js";
import { statsView } from "../src/views/records/stats.js";

export default defineCommand({
  name: "stats",
  summary: "Index, typical score and consistency",
  access: "member",
  shareable: true,
  examples: ["player:Sam", ""],
  options: { player: optional(player("Whose figures, if not yours")) },
  run({ player }, context) {
    const { league } = context;
    const whose = namedOrSelf(player, context);
    const changes = historyPointer(league, whose);
    return statsView(recordOf(league, whose), league.settings.system).then((stats) =>
      joinMessages(stats, changes),
    );
  },
});
