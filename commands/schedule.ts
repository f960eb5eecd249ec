import { dayIn, showDate } from "../src/base/dates.js";
import { readWeekday, readWeeklyTime, showWeekly } from "../src/base/times.js";
import { defineCommand } from "../src/bot/define-command.js";
import { orOff } from "../src/bot/setting-options.js";
import { command, heading, note, paragraph, say } from "../src/chat/message.js";
import { optional, text } from "../src/chat/option.js";
import { table } from "../src/chat/table.js";
import { scheduleOf, setSchedule } from "../src/league/schedule.js";

const EXAMPLE = 'open:"mon 09:00" pair:"wed 18:00" play:"thu 17:30" close:"thu 22:00"';

const weekly = (description: string) => optional(text(description, orOff(readWeeklyTime)));

export default defineCommand({
  name: "schedule",
  summary: "Run each week by the clock",
  access: "organiser",
  examples: [EXAMPLE, "", "remind:off"],
  options: {
    open: weekly('Post the sign-up, as in "mon 09:00", or off'),
    pair: weekly("Announce the teams"),
    remind: weekly("Nudge those yet to answer or finish a card"),
    close: weekly("Post the result"),
    standings: weekly("Post the standings again"),
    play: optional(text("The day of play, and the first tee time", orOff(readWeekday))),
  },
  run(changes, { league }) {
    setSchedule(league, changes);
    const { timezone } = league.settings;
    const schedule = scheduleOf(league);
    if (schedule.size === 0)
      return say("Nothing is scheduled. For a week that runs itself: ", command(`schedule ${EXAMPLE}`));
    const rows = [...schedule.values()]
      .sort((a, b) => a.weekday - b.weekday || (a.time ?? "").localeCompare(b.time ?? ""))
      .map((job) => [
        job.kind,
        showWeekly(job),
        job.dueAt === null ? "" : showDate(dayIn(timezone, job.dueAt)),
      ]);
    const unsure = schedule.has("open") && !schedule.has("play");
    return {
      blocks: [
        heading("Every week"),
        table([{ title: "", align: "left" }, { title: "When", align: "left" }, { title: "Next" }], rows),
        note(`Times are ${timezone}.`),
        ...(unsure
          ? [paragraph("Tell me the day of play, or I must guess it: ", command("schedule play:thu"))]
          : []),
      ],
    };
  },
});
