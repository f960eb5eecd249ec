import { showDate } from "../../src/base/dates.js";
import { defineCommand } from "../../src/bot/define-command.js";
import { course, date, nine, teeName } from "../../src/bot/options.js";
import { paragraph } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { openWeek } from "../../src/league/calendar.js";
import { nextStep } from "../../src/views/settings.js";
import { showVenue } from "../../src/views/words.js";

export default defineCommand({
  name: "week open",
  summary: "Post the sign-up",
  access: "organiser",
  examples: ["date:thursday nine:front", ""],
  options: {
    date: optional(date("The day of play", "future")),
    course: optional(course("Where, if not last week's")),
    nine: optional(nine("Which holes; nines alternate")),
    tee: optional(teeName("The tee for those with none of their own")),
  },
  run({ nine, ...plan }, { league }) {
    const week = openWeek(league, { ...plan, stretch: nine });
    return {
      blocks: [
        paragraph(`Sign-up is open for ${showDate(week.date)}: ${showVenue(league, week)}.`),
        paragraph(...nextStep(league, week)),
      ],
    };
  },
});
