import { choice, optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { applyPreset, PRESET_NAMES } from "../../src/league/setup/rules.js";
import { presetsView, savedRules } from "../../src/views/setup/rule-changes.js";

export default defineCommand({
  name: "rules preset",
  summary: "Start from a common kind of league",
  access: "organiser",
  spoken: { called: "kind of league", offer: ["Play a {name} league", "Choose a kind of league"] },
  examples: ["name:match", ""],
  options: {
    name: optional(
      choice("Which kind", PRESET_NAMES, {
        default: "drawn",
        bestball: "drawn",
        drawnbestball: "drawn",
        pairs: "match",
        matchplay: "match",
        matchleague: "match",
        twoplayermatchleague: "match",
        individual: "net",
        individualnet: "net",
        society: "stableford",
        stablefordsociety: "stableford",
      }),
    ),
  },
  run: ({ name }, { league }) => (name ? savedRules(league, applyPreset(league, name)) : presetsView()),
});
