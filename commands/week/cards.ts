import { choice, optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { scoreWeek } from "../../src/league/week/entries.js";
import { requireTeams, weekToShow } from "../../src/league/week/finding.js";
import { printedCards } from "../../src/views/week/printed-cards.js";
import { starterSheet } from "../../src/views/week/starter-sheet.js";

const PRINTS = {
  teams: "A card for each team",
  groups: "A card for each group",
  sheet: "Tee sheet for the starter",
};

export default defineCommand({
  name: "week cards",
  summary: "Scorecards or the starter's tee sheet, as a PDF to print",
  access: "organiser",
  spoken: {
    called: "print, print cards, pdf",
    options: { "print:sheet": "print tee sheet, starter sheet, tee sheet pdf" },
    offer: "Cards to print",
    looks: true,
  },
  examples: ["", "print:groups", "print:sheet"],
  options: {
    date: week(),
    print: optional(
      choice("A card for each team or each group, or the tee sheet", ["teams", "groups", "sheet"], {
        team: "teams",
        group: "groups",
        teesheet: "sheet",
        starter: "sheet",
      }),
    ),
  },
  async run({ date, print = "teams" }, { league }) {
    const played = scoreWeek(league, requireTeams(league, date ?? weekToShow(league)));
    const buttons = Object.entries(PRINTS)
      .filter(([other]) => other !== print)
      .map(([other, label]) => ({
        label,
        command: "week cards",
        values: { date: played.week.date, print: other },
        aside: true as const,
      }));
    const printed =
      print === "sheet" ? starterSheet(league, played) : printedCards(league, played, print === "groups");
    return { ...(await printed), buttons };
  },
});
