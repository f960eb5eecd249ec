// Shows a league's weekly schedule, and makes the buttons that undo changes to it.

import { dayIn, type IsoDate, showDate } from "../../base/dates.js";
import { showWeekly } from "../../base/times.js";
import { formButton } from "../../chat/action-id.js";
import {
  type Button,
  button,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  typedLine,
} from "../../chat/message.js";
import { leftColumn, table } from "../../chat/table.js";
import type { League } from "../../league/league.js";
import { nightOn } from "../../league/season/nights.js";
import { type ScheduleChanges, scheduleOf } from "../../league/season/schedule.js";
import { referenceToSide } from "../../league/season/sides.js";
import { isUnderWay, weekOn } from "../../league/week/finding.js";
import { absenceBlocks, SEASON_DATES, seasonDatesBlocks } from "./calendar.js";

export const SCHEDULE_EXAMPLE = 'open:"mon 09:00" pair:"wed 18:00" play:"thu 17:30" close:"thu 22:00"';

/** Returns the option values of a `schedule` command that would set these jobs and days. */
export function typedSchedule(
  jobs: ScheduleChanges,
  { first, last, skip = [] }: { first?: IsoDate | null; last?: IsoDate | null; skip?: IsoDate[] } = {},
): Record<string, string> {
  const times = Object.entries(jobs).map(([kind, when]) => [kind, when ? showWeekly(when) : "off"]);
  return {
    ...Object.fromEntries(times),
    ...(first && { first }),
    ...(last && { last }),
    ...(skip.length > 0 && { skip: skip.join(", ") }),
  };
}

/**
 * Renders the answer to `schedule off`. Call this before the jobs are deleted, so that the answer can offer
 * to restore them.
 */
export function stoppedView(league: League): Message {
  const again = { command: "schedule", values: typedSchedule(Object.fromEntries(scheduleOf(league))) };
  if (scheduleOf(league).size === 0) return scheduleView(league);
  return messageWith(
    paragraph(
      "Every job is off, so nothing happens by the clock. To start again: ",
      command(typedLine(again)),
    ),
    { label: "Start it again", ...again },
  );
}

/**
 * Returns the button that undoes a day off. Call this before the day off is stored. There is no button if a
 * week is under way that day, since `week reopen` restores that.
 */
export function undoDayOff(league: League, date: IsoDate, putsBack: boolean): Button[] {
  const night = nightOn(league, date);
  if (isUnderWay(weekOn(league, date))) return [];
  if (!night || putsBack) return [button("Undo", "schedule", { unskip: date, forward: night !== undefined })];
  const { kind, fixtures, stretch, field } = night;
  if (fixtures.some(({ due }) => due !== null)) return [];
  const named = fixtures.map(({ homeId, awayId }) =>
    [homeId, awayId].map((id) => (id ? referenceToSide({ id }) : "bye")).join(" v "),
  );
  const matches = kind === "regular" || kind === "friendly" ? named.join(", ") : kind;
  const values = {
    date,
    matches,
    ...(stretch && { nine: stretch }),
    ...(field && { teams: String(field) }),
    ...(kind === "friendly" && { counts: "false" }),
  };
  return [button("Undo", "fixtures set", values)];
}

export function scheduleView(league: League): Message {
  const { timezone } = league.settings;
  const schedule = scheduleOf(league);
  const buttons = [
    formButton("Set the weekly times", { command: "schedule", values: {} }),
    SEASON_DATES,
    button("Coming dates", "calendar"),
  ];
  const season = [...seasonDatesBlocks(league), ...absenceBlocks(league)];
  if (schedule.size === 0) {
    const hint = paragraph(
      "Nothing is scheduled. For a week that runs itself: ",
      command(`schedule ${SCHEDULE_EXAMPLE}`),
    );
    return { blocks: [hint, ...season], buttons };
  }
  const rows = [...schedule.values()]
    .sort((a, b) => a.weekday - b.weekday || (a.time ?? "").localeCompare(b.time ?? ""))
    .map((job) => [
      job.kind,
      showWeekly(job),
      job.dueAt === null ? "" : showDate(dayIn(timezone, job.dueAt)),
    ]);
  const unsure = schedule.has("open") && !schedule.has("play");
  return messageWith(
    heading("Every week"),
    table([leftColumn(), leftColumn("When"), "Next"], rows),
    note(`Times are ${timezone}.`),
    unsure && paragraph("Tell me the day of play, or I must guess it: ", command("schedule play:thu")),
    ...season,
    ...buttons,
  );
}
