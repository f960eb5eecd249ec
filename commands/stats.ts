import { optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { namedOrSelf, player } from "../src/dispatch/options/common.js";
import { recordOf } from "../src/league/handicaps/records.js";
import { statsView } from "../src/views/stats.js";

export default defineCommand({
  name: "stats",
  summary: "Index, typical score and consistency",
  access: "member",
  shareable: true,
  examples: ["player:Sam", ""],
  options: { player: optional(player("Whose figures, if not yours")) },
  run: ({ player }, context) =>
    statsView(recordOf(context.league, namedOrSelf(player, context)), context.league.settings.system),
});
