import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { scoreWeek } from "../../src/league/week/entries.js";
import { requireTeams, weekToShow } from "../../src/league/week/finding.js";
import { printedCards } from "../../src/views/week/printed-cards.js";

export default defineCommand({
  name: "week cards",
  summary: "Every team's scorecard, as a PDF to print",
  access: "organiser",
  examples: [""],
  options: { date: week() },
  run: ({ date }, { league }) =>
    printedCards(league, scoreWeek(league, requireTeams(league, date ?? weekToShow(league)))),
});
