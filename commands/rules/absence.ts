import { defineCommand } from "../../src/dispatch/define-command.js";
import { ABSENCE_OPTIONS } from "../../src/dispatch/options/settings.js";
import { changePlay } from "../../src/league/setup/rules.js";
import { savedRules } from "../../src/views/setup/rule-changes.js";
import { rulesView } from "../../src/views/setup/rules.js";

export default defineCommand({
  name: "rules absence",
  summary: "Set what an absence, a sub, a forfeit or a bye earns",
  access: "organiser",
  examples: ["absent:average noshow:worst", 'absent:forfeit earns:"absent 4, noshow 0"'],
  options: ABSENCE_OPTIONS,
  run: (changes, { league }) =>
    Object.keys(changes).length === 0 ? rulesView(league) : savedRules(league, changePlay(league, changes)),
});
