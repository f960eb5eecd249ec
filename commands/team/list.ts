import { defineCommand } from "../../src/dispatch/define-command.js";
import { teamListView } from "../../src/views/season/team-list.js";

export default defineCommand({
  name: "team list",
  summary: "The fixed teams, flights and subs",
  access: "member",
  spoken: {
    called: "fixed teams, flights, what flight, divisions, sub list, who sub",
    offer: "Teams, flights and subs",
  },
  shareable: true,
  options: {},
  run: (_, { league }) => teamListView(league),
});
