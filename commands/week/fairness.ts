import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { compareFor } from "../../src/league/teams/chances.js";
import { signupWeek } from "../../src/league/weeks/finding.js";
import { fairnessView } from "../../src/views/fairness.js";

export default defineCommand({
  name: "week fairness",
  summary: "Each team's chances under each method",
  access: "organiser",
  examples: [""],
  options: { date: week() },
  async run({ date }, { league }) {
    const week = date ?? signupWeek(league);
    const { settings, comparisons } = await compareFor(league, week);
    return fairnessView(week, settings, comparisons);
  },
});
