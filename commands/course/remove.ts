import { say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { course, teeName } from "../../src/dispatch/options/common.js";
import { findTee } from "../../src/league/courses/finding.js";
import { removeTees } from "../../src/league/courses/saving.js";

export default defineCommand({
  name: "course remove",
  summary: "Stop offering a course or a tee",
  access: "organiser",
  spoken: { called: "remove tee", offer: ["Remove the {tee} tee", "Remove {name}", "Remove a course"] },
  examples: ['name:"Pine Hills" tee:Red'],
  options: { name: course("The course"), tee: optional(teeName("Only this tee")) },
  run({ name: course, tee }, { league }) {
    const one = tee === undefined ? undefined : findTee(course, tee);
    removeTees(league, one ? [one] : course);
    return say(`Removed ${course[0].course}${one ? ` (${one.name})` : ""}. Rounds played there still count.`);
  },
});
