import { showDate } from "../../src/base/dates.js";
import { Refusal } from "../../src/base/refusal.js";
import { readTime } from "../../src/base/times.js";
import { defineCommand } from "../../src/bot/define-command.js";
import { date, week } from "../../src/bot/options.js";
import { say } from "../../src/chat/message.js";
import { optional, text } from "../../src/chat/option.js";
import { moveWeek } from "../../src/league/calendar.js";
import { scheduleOf } from "../../src/league/schedule.js";
import { weekToCallOff } from "../../src/league/weeks.js";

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
    const given = { ...(to.date && { date: to.date }), ...(to.teetime && { teetime: to.teetime }) };
    const week =
      from ?? weekToCallOff(league, (from) => ({ command: "week move", values: { ...given, from } }));
    const moved = moveWeek(league, week, to);
    const schedule = scheduleOf(league);
    const byHand =
      schedule.size > 0 && moved.date !== week.date && (moved.state === "open" || !schedule.has("play"));
    return say(
      `Done, and the players have been told. ${showDate(moved.date)} keeps its sign-ups and teams.`,
      byHand
        ? " The schedule keeps to its usual days, so you may need to pair or close this week by hand."
        : "",
    );
  },
});
