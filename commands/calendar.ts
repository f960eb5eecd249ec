import { defineCommand } from "../src/dispatch/define-command.js";
import { calendarView } from "../src/views/season/calendar.js";

export default defineCommand({
  name: "calendar",
  summary: "The coming dates, who is away, and a file for your calendar",
  access: "member",
  spoken: {
    called:
      "dates, schedule, season schedule, who away, when season end, when season over, when last week, weeks left, upcoming, when next round, when play next",
    offer: "The calendar",
    looks: true,
  },
  options: {},
  run: (_, { league, caller }) => calendarView(league, caller),
});
