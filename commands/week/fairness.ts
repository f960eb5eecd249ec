import { showDate } from "../../src/base/dates.js";
import { Refusal } from "../../src/base/refusal.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { isDrawn } from "../../src/league/fixtures/pairing.js";
import { compareMethodsFor } from "../../src/league/pairing/chances.js";
import { signupWeek } from "../../src/league/week/finding.js";
import { fairnessView } from "../../src/views/week/fairness.js";

export default defineCommand({
  name: "week fairness",
  summary: "Each team's chances under each method",
  access: "organiser",
  spoken: {
    called: "how fair, teams fair, teams balanced, teams even, odds",
    offer: "How fair the teams are",
    looks: true,
  },
  options: { date: week() },
  async run({ date }, { league }) {
    const week = date ?? signupWeek(league);
    if (!isDrawn(league, week))
      throw new Refusal(
        `Teams are not drawn on ${showDate(week.date)}, so there are no methods to compare.`,
        "help team draw",
      );
    const { settings, comparisons } = await compareMethodsFor(league, week);
    return fairnessView(week, settings, comparisons);
  },
});
