// A whole schedule from the day of play, with each job at one of a few usual times.
import { at } from "../base/lists.js";
import type { WeeklyTime } from "../base/times.js";
import type { ScheduleChanges } from "./schedule.js";

const DAY = 24 * 60;

/** Minutes from the start of the day of play, given those of the first tee time. */
type Offset = (play: number) => number;

const daysFrom =
  (days: number, hour: number): Offset =>
  () =>
    days * DAY + hour * 60;

type Job = "open" | "pair" | "close";

/** The first of each is the default. */
export const USUAL_TIMES: Record<Job, Record<string, Offset>> = {
  open: {
    "3 days before": daysFrom(-3, 9),
    "5 days before": daysFrom(-5, 9),
    "2 days before": daysFrom(-2, 9),
  },
  pair: {
    "The evening before": daysFrom(-1, 18),
    "3 hours before": (play) => play - 180,
    "1 hour before": (play) => play - 60,
  },
  close: {
    "The next morning": daysFrom(1, 8),
    "6 hours after": (play) => play + 360,
    "2 days after": daysFrom(2, 8),
  },
};

export function scheduleAround(play: WeeklyTime, chosen: Partial<Record<Job, string>>): ScheduleChanges {
  const first = Number(play.time.slice(0, 2)) * 60 + Number(play.time.slice(3));
  const timeOf = (job: Job): WeeklyTime => {
    const offset = USUAL_TIMES[job][chosen[job] ?? ""] ?? at(Object.values(USUAL_TIMES[job]), 0);
    const minute = ((play.weekday + 6) * DAY + offset(first)) % (7 * DAY);
    return {
      weekday: Math.floor(minute / DAY) + 1,
      time: new Date(minute * 60_000).toISOString().slice(11, 16),
    };
  };
  return { play, open: timeOf("open"), pair: timeOf("pair"), close: timeOf("close") };
}
