import { showDate } from "../../src/base/dates.js";
import { paragraph } from "../../src/chat/message.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { cancelWeek } from "../../src/league/calendar/moving.js";
import { weekToCallOff } from "../../src/league/weeks/finding.js";

export default defineCommand({
  name: "week cancel",
  summary: "Call the week off",
  access: "organiser",
  examples: ["", 'date:"14 May"'],
  options: { date: week() },
  run({ date }, { league }) {
    const week = date ?? weekToCallOff(league, (date) => ({ command: "week cancel", values: { date } }));
    cancelWeek(league, week);
    return {
      blocks: [
        paragraph(
          `${showDate(week.date)} is cancelled, and earns no points. The players have been told.`,
          week.state === "closed" ? " Its cards stay in their records." : "",
        ),
      ],
      buttons: [{ label: "Undo", command: "week reopen", values: { date: week.date } }],
    };
  },
});
