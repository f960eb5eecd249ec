import { defineCommand } from "../../src/dispatch/define-command.js";
import { FORMULA_OPTIONS } from "../../src/dispatch/options/settings.js";
import { changeFormula } from "../../src/league/setup/rules.js";
import { ruleButtons, savedRules } from "../../src/views/setup/rule-changes.js";
import { rulesView } from "../../src/views/setup/rules.js";

export default defineCommand({
  name: "rules handicap",
  summary: "Work handicaps out by the league's own formula",
  access: "organiser",
  spoken: { called: "index formula", offer: "Handicap formula" },
  examples: [
    "last:4 best:3 percent:90 most:18",
    "last:7 skip:1 best:5 percent:80 cap:par+2",
    "last:10 best:5 against:rating percent:96",
  ],
  options: FORMULA_OPTIONS,
  form: {
    title: "Your own handicaps",
    fields: {
      last: "Of the last how many cards",
      best: "The best how many count",
      percent: "Percent of their average over par",
      round: "Rounding",
      most: "The highest handicap",
    },
    when: () => false,
  },
  run: (changes, { league }) =>
    Object.keys(changes).length === 0
      ? { ...rulesView(league), buttons: ruleButtons(league) }
      : savedRules(league, changeFormula(league, changes)),
});
