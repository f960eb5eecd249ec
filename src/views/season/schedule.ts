import { dayIn, showDate } from "../../base/dates.js";
import { showWeekly } from "../../base/times.js";
import { formButton } from "../../chat/action-id.js";
import { command, heading, type Message, note, paragraph, say } from "../../chat/message.js";
import { table } from "../../chat/table.js";
import type { League } from "../../league/league.js";
import { scheduleOf } from "../../league/season/schedule.js";

export const SCHEDULE_EXAMPLE = 'open:"mon 09:00" pair:"wed 18:00" play:"thu 17:30" close:"thu 22:00"';

export function scheduleView(league: League): Message {
  const { timezone } = league.settings;
  const schedule = scheduleOf(league);
  const buttons = [formButton("Set the weekly times", { command: "schedule", values: {} })];
  if (schedule.size === 0)
    return {
      ...say("Nothing is scheduled. For a week that runs itself: ", command(`schedule ${SCHEDULE_EXAMPLE}`)),
      buttons,
    };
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
    buttons,
  };
}
