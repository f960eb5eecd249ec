import { showDate } from "../../src/base/dates.js";
import { Refusal } from "../../src/base/refusal.js";
import { command, say } from "../../src/chat/message.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { reopenWeek } from "../../src/league/calendar/moving.js";
import { hasTeams, weeksIn } from "../../src/league/week/finding.js";

export default defineCommand({
  name: "week reopen",
  summary: "Open a closed or cancelled week again",
  access: "organiser",
  spoken: {
    called: "reopen, uncancel, unlock, undo cancel, undo close, back on",
    offer: "Reopen {date|the week}",
  },
  examples: ['date:"14 May"', ""],
  options: { date: week() },
  async run({ date }, { league, reread }) {
    const closed = date ?? weeksIn(league, "closed", "cancelled").at(-1);
    if (!closed) throw new Refusal("No week has been closed or cancelled.", "week close");
    const week = reopenWeek(league, closed);
    if (!hasTeams(week)) return say(`Sign-up for ${showDate(week.date)} is open again.`);
    await reread(week);
    return say(
      `${showDate(week.date)} takes scores again, off the handicaps that it had. When they are right: `,
      command(`week close date:${week.date}`),
    );
  },
});
