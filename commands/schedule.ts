import { Refusal } from "../src/base/refusal.js";
import { readWeekday, readWeeklyTime, WEEKDAYS } from "../src/base/times.js";
import { choice, hidden, optional, text } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { time } from "../src/dispatch/options/common.js";
import { isOff } from "../src/golf/setting.js";
import { scheduleAround, setSchedule, USUAL_TIMES } from "../src/league/season/schedule.js";
import { latestWeek } from "../src/league/week/finding.js";
import { SCHEDULE_EXAMPLE, scheduleView } from "../src/views/season/schedule.js";
import { withNextStep } from "../src/views/setup/next-step.js";

const weekly = (description: string) =>
  optional(text(description, (typed) => (isOff(typed) ? null : readWeeklyTime(typed))));
const usual = (job: keyof typeof USUAL_TIMES) => hidden(choice(job, Object.keys(USUAL_TIMES[job])));

export default defineCommand({
  name: "schedule",
  summary: "Run each week by the clock",
  access: "organiser",
  examples: [SCHEDULE_EXAMPLE, "", "remind:off"],
  options: {
    open: weekly('Post the sign-up, as in "mon 09:00", or off'),
    pair: weekly("Announce the teams"),
    remind: weekly("Nudge those yet to answer or finish a card"),
    close: weekly("Post the result"),
    standings: weekly("Post the standings again"),
    play: optional(
      text("The day of play, and the first tee time", (typed) => (isOff(typed) ? null : readWeekday(typed))),
    ),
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
  },
  run({ day, teetime, opens, pairs, closes, ...changes }, { league }) {
    if (day && teetime) {
      const play = { weekday: readWeekday(day).weekday, time: teetime };
      setSchedule(league, scheduleAround(play, { open: opens, pair: pairs, close: closes }));
    } else if (day ?? teetime ?? opens ?? pairs ?? closes) {
      throw new Refusal("Give the day of play and the first tee time together.", 'schedule play:"thu 17:30"');
    }
    setSchedule(league, changes);
    const view = scheduleView(league);
    return latestWeek(league) || !day
      ? view
      : withNextStep({ blocks: view.blocks }, league, { from: "week" });
  },
});
