import { defineCommand } from "../src/dispatch/define-command.js";
import { recordsOf } from "../src/league/handicaps/records.js";
import { roster } from "../src/league/people/roster.js";
import { rosterView } from "../src/views/records/record.js";

export default defineCommand({
  name: "players",
  summary: "Everyone's index and spread",
  access: "member",
  spoken: {
    called:
      "everyone index, all index, index list, roster, everyone, who in league, lowest index, best index",
    offer: "Everyone's handicap",
  },
  shareable: true,
  options: {},
  run: async (_, { league }) => rosterView(await recordsOf(league, roster(league))),
});
