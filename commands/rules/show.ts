import { defineCommand } from "../../src/dispatch/define-command.js";
import { ruleButtons } from "../../src/views/setup/rule-changes.js";
import { rulesView } from "../../src/views/setup/rules.js";

export default defineCommand({
  name: "rules show",
  summary: "The league's rules, with a worked example",
  access: "member",
  spoken: {
    called:
      "rules, format, how scoring work, how points work, how index work, how index calculated, what allowance, how ties, tiebreak, explain",
    offer: "The league's rules",
  },
  shareable: true,
  options: {},
  run: (_, { league, caller }) => ({
    ...rulesView(league),
    buttons: caller.organiser ? ruleButtons(league) : [],
  }),
});
