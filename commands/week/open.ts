import { showDate } from "../../src/base/dates.js";
import { messageWith, paragraph } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { course, date, nine, teeName } from "../../src/dispatch/options/common.js";
import { openWeek } from "../../src/league/calendar/opening.js";
import { withNextStep } from "../../src/views/setup/next-step.js";
import { obstacleBlocks } from "../../src/views/setup/obstacles.js";
import { showVenue } from "../../src/views/words.js";

export default defineCommand({
  name: "week open",
  summary: "Post the sign-up",
  access: "organiser",
  spoken: {
    called: "open signup, new week, post signup, send signup",
    offer: "Open sign-up for {date|the week}",
  },
  examples: ["date:thursday nine:front", ""],
  options: {
    date: optional(date("The day of play", "future")),
    course: optional(course("Where, if not last week's")),
    nine: optional(nine("Which holes; nines alternate")),
    tee: optional(teeName("The tee for those with none of their own")),
  },
  form: {
    title: "Post the sign-up",
    fields: { date: "Day of play, if not the usual", nine: "Which holes", course: "Course" },
    when: () => false,
  },
  async run({ nine, ...plan }, { league, obstacles }) {
    const week = openWeek(league, { ...plan, stretch: nine });
    const what = `${showDate(week.date)}: ${showVenue(league, week)}.`;
    const faults = obstacleBlocks(await obstacles(), "posts");
    if (faults.length > 0)
      return messageWith(
        paragraph(`I cannot post the sign-up yet, and will once this is mended. It is for ${what}`),
        ...faults,
      );
    return withNextStep({ blocks: [paragraph(`Sign-up is open for ${what}`)] }, league, { week });
  },
});
