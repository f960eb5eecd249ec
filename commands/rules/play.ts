import { defineCommand } from "../../src/dispatch/define-command.js";
import { PLAY_OPTIONS, SETTING_OPTIONS } from "../../src/dispatch/options/settings.js";
import { changePlay } from "../../src/league/setup/rules.js";
import { ruleButtons, savedRules } from "../../src/views/setup/rule-changes.js";
import { rulesView } from "../../src/views/setup/rules.js";

export default defineCommand({
  name: "rules play",
  summary: "Set who plays together, what earns points, and the table",
  access: "organiser",
  spoken: {
    options: { "teams:fixed": "fixed teams, same teams", "teams:none": "individual play" },
    offer: "Rules of play",
  },
  examples: [
    'teams:fixed contests:"singles hole 2, singles total 2" perhole:1 absent:partner',
    "teams:none table:net best:5 needed:5",
    "teams:fixed format:rounds counting:3",
  ],
  options: { ...PLAY_OPTIONS, format: SETTING_OPTIONS.format, best: SETTING_OPTIONS.best },
  form: {
    title: "How you play",
    fields: {
      teams: "Teams",
      contests: "Points, as in: singles hole 2, sum total 3",
      strokes: "Strokes in a match",
      perhole: "Most strokes on a hole",
      absent: "With no sub: partner, forfeit, ghost, blind",
    },
    when: () => false,
  },
  run(given, { league }) {
    if (Object.keys(given).length === 0) return { ...rulesView(league), buttons: ruleButtons(league) };
    const { format, best, ...changes } = given;
    return savedRules(league, changePlay(league, changes, { format, best }));
  },
});
