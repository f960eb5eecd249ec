import { defineCommand } from "../src/dispatch/define-command.js";
import { calendarView } from "../src/views/season/calendar.js";

export default defineCommand({
  name: "calendar",
  summary: "The coming dates, who is away, and a file for your calendar",
  access: "member",
  options: {},
  run: (_, { league, caller }) => calendarView(league, caller),
});
