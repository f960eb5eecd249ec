import { showDate } from "../../src/base/dates.js";
import { Refusal } from "../../src/base/refusal.js";
import { say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { course, date, nine, teeName, time } from "../../src/dispatch/options/common.js";
import { playDay } from "../../src/dispatch/options/days.js";
import { side } from "../../src/dispatch/options/sides.js";
import { moveWeek } from "../../src/league/calendar/moving.js";
import { showHolesOf, venueFor } from "../../src/league/calendar/other-holes.js";
import { nightOn } from "../../src/league/season/nights.js";
import { scheduleOf } from "../../src/league/season/schedule.js";
import { referenceToSide } from "../../src/league/season/sides.js";
import { weekOn, weekToCallOff } from "../../src/league/week/finding.js";
import moveFixtures from "../fixtures/move.js";

export default defineCommand({
  name: "week move",
  summary: "Change the week's day, time or holes, or move one match",
  access: "organiser",
  spoken: {
    called:
      "move, push, push back, move up, rain, change day, change date, change course, change {day}, change nine, play nine, play instead",
    options: {
      teetime:
        "teetime {time}, change teetime, move teetime, push teetime, start {time}, teeoff {time}, first tee {time}",
    },
    offer: [
      "Move {from} to {date}",
      "Move the week to {date}",
      "First tee at {teetime}",
      "Play the {nine} nine",
      "Move the week",
    ],
  },
  examples: ["date:saturday", "teetime:18:15", "nine:back"],
  options: {
    date: optional(date("The new day of play", "future")),
    teetime: optional(time("The new first tee time")),
    from: playDay("Which week, if not the next"),
    nine: optional(nine("Which holes")),
    course: optional(course("Where")),
    tee: optional(teeName("Which tee")),
    team: optional(side("Whose match moves, if not the whole week")),
  },
  form: {
    title: "Move the week",
    fields: {
      date: "New day",
      teetime: "New first tee time",
      nine: "New holes",
      course: "New course",
    },
    when: (values) => Object.keys(values).length === 0,
  },
  run({ from: day, date, teetime, nine, course, tee, team }, context) {
    const { league } = context;
    const from = day === undefined ? undefined : weekOn(league, day);
    if (team || (day && !from && nightOn(league, day))) {
      if (!date || (teetime ?? nine ?? course ?? tee))
        throw new Refusal(
          "One match, or a night that is not open yet, moves by its new day alone.",
          "help week move",
        );
      return moveFixtures.execute(
        { to: date, ...(day && { from: day }), ...(team && { team: referenceToSide(team) }) },
        context,
      );
    }
    if (day && !from) throw new Refusal(`No week is open for ${showDate(day)}.`, `week open date:${day}`);
    const given = Object.entries({ date, teetime, nine, course: course?.[0].course, tee }).flatMap(
      ([name, value]): [string, string][] => (value ? [[name, value]] : []),
    );
    if (given.length === 0) throw new Refusal("Say the new day, first tee time, nine or course.");
    const week =
      from ??
      weekToCallOff(league, (from) => ({
        command: "week move",
        values: { ...Object.fromEntries(given), from },
      }));
    const venue = nine || course || tee ? venueFor(league, week, { course, tee, stretch: nine }) : undefined;
    const moved = moveWeek(league, week, { date, teetime, venue });
    const schedule = scheduleOf(league);
    const byHand =
      schedule.size > 0 && moved.date !== week.date && (moved.state === "open" || !schedule.has("play"));
    return say(
      `Done, and the players have been told. ${showDate(moved.date)} keeps its sign-ups and teams.`,
      venue ? ` It is at ${showHolesOf(league, moved)}.` : "",
      byHand
        ? " The schedule keeps to its usual days, so you may need to pair or close this week by hand."
        : "",
    );
  },
});
