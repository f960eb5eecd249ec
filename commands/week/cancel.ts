import { showDate } from "../../src/base/dates.js";
import { formButton } from "../../src/chat/action-id.js";
import { type Button, button, messageWith, paragraph } from "../../src/chat/message.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { endOfSeason } from "../../src/league/calendar/makeups.js";
import { cancelWeek } from "../../src/league/calendar/moving.js";
import { nightOn } from "../../src/league/season/nights.js";
import { weekToCallOff } from "../../src/league/week/finding.js";

export default defineCommand({
  name: "week cancel",
  summary: "Call the week off",
  access: "organiser",
  spoken: {
    called: "cancel, call off, rain, no league, not play {day}, {day} off, course closed",
    offer: "Cancel {date|this week}",
  },
  examples: ["", 'date:"14 May"'],
  options: { date: week() },
  run({ date }, { league }) {
    const week = date ?? weekToCallOff(league, (date) => ({ command: "week cancel", values: { date } }));
    cancelWeek(league, week);
    const [from, to] = [week.date, endOfSeason(league, week.date)];
    const move = { command: "fixtures move" };
    const replays: Button[] = nightOn(league, from)
      ? [
          to
            ? { label: `Play them on ${showDate(to)}`, values: { from, to }, ...move }
            : formButton("Play them on another day", { values: { from }, ...move }),
          { label: "Put the season back a week", values: { from, push: "true" }, ...move },
        ]
      : [];
    return messageWith(
      paragraph(
        `${showDate(week.date)} is cancelled, and earns no points. The players have been told.`,
        week.state === "closed" ? " Its cards stay in their records." : "",
        replays.length > 0 ? " Its fixtures are dropped, unless you move them." : "",
      ),
      ...replays,
      button("Undo", "week reopen", { date: week.date }),
    );
  },
});
