import { defineCommand } from "../../src/bot/define-command.js";
import { week } from "../../src/bot/options.js";
import { playedOut } from "../../src/league/field.js";
import { requireTeams, weekOnShow } from "../../src/league/weeks.js";
import { printedCards } from "../../src/views/printed-cards.js";

export default defineCommand({
  name: "week cards",
  summary: "Every team's scorecard, as a PDF to print",
  access: "organiser",
  examples: [""],
  options: { date: week() },
  run: ({ date }, { league }) =>
    printedCards(league, playedOut(league, requireTeams(league, date ?? weekOnShow(league)))),
});
