import { defineCommand } from "../src/dispatch/define-command.js";
import { SETTING_OPTIONS } from "../src/dispatch/options/settings.js";
import { changeSettings } from "../src/league/setup/settings.js";
import { changedSettings, settingsView } from "../src/views/setup/settings.js";

export default defineCommand({
  name: "settings",
  summary: "Show or change the league's settings",
  access: "organiser",
  examples: ["size:4 method:fair", "", "allowance:default"],
  options: { ...SETTING_OPTIONS, name: { ...SETTING_OPTIONS.name, takesRest: "title" } },
  run: (changes, { league }) =>
    Object.keys(changes).length === 0
      ? settingsView(league)
      : { blocks: changedSettings(league, changeSettings(league, changes)) },
});
