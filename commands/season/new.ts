import { say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { name } from "../../src/dispatch/options/common.js";
import { startSeason } from "../../src/league/season/seasons.js";

export default defineCommand({
  name: "season new",
  summary: "Start the standings afresh",
  access: "organiser",
  examples: ['name:"Summer 2027"', ""],
  options: { name: optional(name("Its name, if not the year")) },
  run: ({ name }, { league }) =>
    say(
      `Season ${startSeason(league, name).name} has begun. Handicaps carry on, and past standings can still be looked up.`,
    ),
});
