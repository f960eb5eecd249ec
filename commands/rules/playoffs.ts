import { defineCommand } from "../../src/dispatch/define-command.js";
import { PLAYOFF_OPTIONS } from "../../src/dispatch/options/settings.js";
import { fillNextNight } from "../../src/league/fixtures/seeding.js";
import { requireSides } from "../../src/league/fixtures/setting.js";
import { changePlay } from "../../src/league/setup/rules.js";
import { savedRules } from "../../src/views/setup/rule-changes.js";
import { rulesView } from "../../src/views/setup/rules.js";

export default defineCommand({
  name: "rules playoffs",
  summary: "Set who makes the playoffs, and the places played for",
  access: "organiser",
  examples: ["qualify:segments", "places:3"],
  options: PLAYOFF_OPTIONS,
  run(changes, { league }) {
    if (Object.keys(changes).length === 0) return rulesView(league);
    requireSides(league);
    const changed = changePlay(league, changes);
    fillNextNight(changed);
    return savedRules(league, changed);
  },
});
