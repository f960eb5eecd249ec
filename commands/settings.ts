import { messageWith } from "../src/chat/message.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { SETTING_OPTIONS } from "../src/dispatch/options/settings.js";
import { changeSettings } from "../src/league/setup/settings.js";
import { ruleButtons } from "../src/views/setup/rule-changes.js";
import { changedSettings, settingsView } from "../src/views/setup/settings.js";

export default defineCommand({
  name: "settings",
  summary: "Show or change the league's settings",
  access: "organiser",
  spoken: {
    options: {
      format: "change format",
      size: "teams {number}, groups {number}, {number} man, {number} player teams",
      name: "rename league, league name",
      "size:4": "always foursomes, foursomes from now on",
      "size:2": "always twosomes, always pairs, play pairs",
      limit: "cap {number}, most players, most {number}, limit field, spots",
      cutoff: "deadline, signup close {day} {time}, signup close before",
      interval: "minutes apart, minutes between, gap",
      allowance: "percent index, index {number}",
      teetime: "usual teetime, default teetime, always teetime",
      best: "best weeks",
      rotate: "repeat partners",
      "max:double-par": "double par",
      "max:net-double": "net double",
    },
    offer: "Settings",
    looks: [],
  },
  examples: ["size:4 method:fair", "", "allowance:default"],
  options: { ...SETTING_OPTIONS, name: { ...SETTING_OPTIONS.name, takesRest: "title" } },
  run: (changes, { league }) =>
    Object.keys(changes).length === 0
      ? messageWith(settingsView(league), ...ruleButtons(league))
      : { blocks: changedSettings(league, changeSettings(league, changes)) },
});
