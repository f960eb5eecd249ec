import { messageWith, paragraph, say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { name } from "../../src/dispatch/options/common.js";
import { currentSeason, startSeason } from "../../src/league/season/seasons.js";
import { SEASON_DATES } from "../../src/views/season/calendar.js";

export default defineCommand({
  name: "season new",
  summary: "Start the standings afresh",
  access: "organiser",
  spoken: { called: "start season, reset standings", offer: "Start a new season" },
  examples: ['name:"Summer 2027"', ""],
  options: { name: optional(name("Its name, if not the year")) },
  run({ name }, { league }) {
    const before = currentSeason(league);
    const season = startSeason(league, name);
    if (season.id === before.id)
      return say(
        `Season ${before.name} has no results yet, so it carries on${season.name === before.name ? "" : ` as ${season.name}`}.`,
      );
    return messageWith(
      paragraph(
        `Season ${season.name} has begun. Handicaps carry on, and past standings can still be looked up.`,
      ),
      SEASON_DATES,
    );
  },
});
