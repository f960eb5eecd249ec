// `schedule` shows or sets the times of the weekly jobs, the season's first and last days, and its days off.

import { at } from "../src/base/lists.js";
import { Refusal } from "../src/base/refusal.js";
import { readWeekday, readWeeklyTime, WEEKDAYS } from "../src/base/times.js";
import { messageWith, paragraph } from "../src/chat/message.js";
import { choice, flag, hidden, optional, text } from "../src/chat/option.js";
import { JOB_KINDS } from "../src/db/schema/index.js";
import { type Context, defineCommand } from "../src/dispatch/define-command.js";
import { date, time } from "../src/dispatch/options/common.js";
import { days } from "../src/dispatch/options/days.js";
import { isOff } from "../src/golf/setting.js";
import { restoreDay, setSeasonDays, takeDayOff } from "../src/league/calendar/days-off.js";
import { requireDayOfPlay } from "../src/league/season/days-of-play.js";
import { nightOn } from "../src/league/season/nights.js";
import { scheduleAround, setSchedule, USUAL_TIMES } from "../src/league/season/schedule.js";
import { currentSeason } from "../src/league/season/seasons.js";
import { isUnderWay, latestWeek, weekOn } from "../src/league/week/finding.js";
import {
  SCHEDULE_EXAMPLE,
  scheduleView,
  stoppedView,
  typedSchedule,
  undoDayOff,
} from "../src/views/season/schedule.js";
import { withNextStep } from "../src/views/setup/next-step.js";

const weekly = (description: string) =>
  optional(text(description, (typed) => (isOff(typed) ? null : readWeeklyTime(typed))));
const seasonDay = (description: string) => {
  const day = date(description, "future");
  return optional({
    ...day,
    fits: undefined,
    read: (typed, context: Context) => (isOff(typed) ? null : day.read(typed, context)),
  });
};
const usual = (job: keyof typeof USUAL_TIMES) => hidden(choice(job, Object.keys(USUAL_TIMES[job])));

export default defineCommand({
  name: "schedule",
  summary: "Run each week by the clock, and set the season's dates",
  access: "organiser",
  spoken: {
    options: {
      pair: "post teams always",
      open: "open signup always",
      remind: "send remind",
      skip: "skip {day}, no {day}, not league {day}, not play {day}, {day} off, cancel {day}, away {day}",
      first: "season start",
      last: "season end {day}, last week {day}, last night {day}",
      play: "play every, always play, league night, always {day}, change league night, move league {day}",
    },
    offer: ["No golf on {skip}", "Schedule"],
    looks: [],
  },
  examples: [
    SCHEDULE_EXAMPLE,
    "",
    "remind:off",
    'first:"7 May" last:"24 Sep" skip:"2 Jul, 3 Sep"',
    "off:true",
  ],
  options: {
    open: weekly('Post the sign-up, as in "mon 09:00", or off'),
    pair: weekly("Announce the teams"),
    remind: weekly("Nudge those yet to answer or finish a card"),
    close: weekly("Post the result"),
    standings: weekly("Post the standings again"),
    play: optional(
      text("The day of play, and the first tee time", (typed) => (isOff(typed) ? null : readWeekday(typed))),
    ),
    first: seasonDay("The season's first day of play, or none"),
    last: seasonDay("The season's last day of play, or none"),
    skip: optional(days("Days off, with commas between")),
    unskip: optional(days("Days off that are to be played after all")),
    off: flag("Stop every job"),
    forward: hidden(flag("Fill those days by bringing the later fixtures forward")),
    dates: hidden(flag("Ask for the season's dates")),
    day: hidden(choice("The day of play", WEEKDAYS)),
    teetime: hidden(time("The first tee time")),
    opens: usual("open"),
    pairs: usual("pair"),
    closes: usual("close"),
  },
  form: {
    title: "Every week",
    fields: {
      day: "Day of play",
      teetime: "First tee time",
      opens: "Sign-up opens, if not 3 days before",
      pairs: "Teams come out, if not the evening before",
      closes: "Result, if not the next morning",
    },
    needs: ["day", "teetime"],
    when: () => false,
    instead: ({ dates }) =>
      dates
        ? {
            title: "The season's dates",
            fields: {
              first: "First day of play",
              last: "Last day of play",
              skip: "Days off, with commas between",
            },
            openedBy: ["dates"],
          }
        : undefined,
  },
  run(
    {
      day,
      teetime,
      opens,
      pairs,
      closes,
      first,
      last,
      skip = [],
      unskip = [],
      off,
      forward = false,
      dates: _,
      ...changes
    },
    { league },
  ) {
    if (off) {
      const stopped = stoppedView(league);
      setSchedule(league, Object.fromEntries(JOB_KINDS.map((kind) => [kind, null])));
      return stopped;
    }
    if (day && teetime) {
      const play = { weekday: readWeekday(day).weekday, time: teetime };
      setSchedule(league, scheduleAround(play, { open: opens, pair: pairs, close: closes }));
    } else if (day ?? teetime ?? opens ?? pairs ?? closes) {
      throw new Refusal("Give the day of play and the first tee time together.", 'schedule play:"thu 17:30"');
    }
    setSchedule(league, changes);
    const before = currentSeason(league);
    const season = setSeasonDays(league, first, last);
    for (const date of unskip.toSorted().reverse()) restoreDay(league, date, forward);
    const taken = skip.filter((date) => !season.daysOff.includes(date)).sort();
    const moved = taken.some((date) => nightOn(league, date));
    const undo =
      taken.length === 1 && first === undefined && last === undefined
        ? undoDayOff(league, at(taken, 0), true)
        : [];
    for (const date of taken) {
      const others = taken.filter((other) => other !== date);
      if (!isUnderWay(weekOn(league, date)))
        requireDayOfPlay(league, date, (meant) => ({
          command: "schedule",
          values: typedSchedule({ ...changes }, { first, last, skip: [...others, meant] }),
        }));
      takeDayOff(league, date, "putBack");
    }
    const news = [
      ...(season.id === before.id ? [] : [paragraph(`Season ${season.name} has begun.`)]),
      ...(moved ? [paragraph("The fixtures step over the days off, so no round is lost.")] : []),
    ];
    const view = messageWith({ blocks: news, buttons: undo }, scheduleView(league));
    return latestWeek(league) || !(day || changes.open)
      ? view
      : withNextStep({ blocks: view.blocks }, league);
  },
});
