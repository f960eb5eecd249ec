import { defineCommand } from "../src/dispatch/define-command.js";
import { players } from "../src/dispatch/options/common.js";
import { splitsFor } from "../src/league/pairing/chances.js";
import { playerLookup } from "../src/league/people/roster.js";
import { splitView } from "../src/views/week/fairness.js";

export default defineCommand({
  name: "split",
  summary: "The fairest two against two for a four",
  access: "member",
  spoken: { called: "fair teams, fair match, fair game, fairest", offer: "Split a four fairly" },
  shareable: true,
  examples: ['players:"me, Sam, José, Pat"'],
  options: { players: players("Four names", 4, "me, Sam, José, Pat") },
  form: { title: "Split a four", fields: { players: "The four players" } },
  run: async ({ players }, { league }) => splitView(await splitsFor(league, players), playerLookup(league)),
});
