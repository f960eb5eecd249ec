import { showDate } from "../../src/base/dates.js";
import { Refusal } from "../../src/base/refusal.js";
import { readTime } from "../../src/base/times.js";
import { defineCommand } from "../../src/bot/define-command.js";
import { date, week } from "../../src/bot/options.js";
import { say } from "../../src/chat/message.js";
import { optional, text } from "../../src/chat/option.js";
import { moveWeek } from "../../src/league/calendar.js";
import { nextUnplayed } from "../../src/league/weeks.js";

export default defineCommand({
  name: "week move",
  summary: "Move the week to another day or time",
  access: "organiser",
  examples: ["date:saturday", "teetime:18:15"],
  options: {
    date: optional(date("The new day of play", "future")),
    teetime: optional(text("The new first tee time", readTime)),
    from: week("Which week, if two are under way"),
  },
  run({ from, ...to }, { league }) {
    if (to.date === undefined && to.teetime === undefined)
      throw new Refusal("Say the new day, or the new first tee time.");
    const moved = moveWeek(league, from ?? nextUnplayed(league), to);
    return say(`Moved to ${showDate(moved.date)}, with its sign-ups and teams. The players have been told.`);
  },
});
