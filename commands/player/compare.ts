import { defineCommand } from "../../src/dispatch/define-command.js";
import { gapsOf } from "../../src/league/handicaps/gaps.js";
import { roster } from "../../src/league/people/roster.js";
import { gapsView } from "../../src/views/records/gaps.js";

export default defineCommand({
  name: "player compare",
  summary: "Everyone's league cards against their outside rounds",
  access: "organiser",
  spoken: { called: "sandbag, sandbagger", offer: "League against other rounds", looks: true },
  options: {},
  run: async (_, { league }) => gapsView(await gapsOf(league, roster(league))),
});
