import { showDate } from "../../src/base/dates.js";
import { count } from "../../src/base/words.js";
import { type Button, paragraph } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { method, size } from "../../src/dispatch/options/settings.js";
import { pairWeek } from "../../src/league/teams/draw.js";
import { entriesOf, teamCount } from "../../src/league/weeks/entries.js";
import { hasTeams, signupWeek } from "../../src/league/weeks/finding.js";
import { withNextStep } from "../../src/views/next-step.js";
import { obstacleBlocks } from "../../src/views/obstacles.js";

export default defineCommand({
  name: "week pair",
  summary: "Announce the teams and open the score thread",
  access: "organiser",
  examples: ["", "method:fair size:4"],
  options: { method: optional(method), size: optional(size), date: week() },
  async run({ date, ...choices }, { league, reread, obstacles }) {
    const unpaired = date ?? signupWeek(league);
    if (hasTeams(unpaired)) await reread(unpaired);
    const week = await pairWeek(league, unpaired, choices);
    const field = entriesOf(league, week);
    const drawn = `${count(field.length, "player")} in ${count(teamCount(field), "team")} for ${showDate(week.date)}, by ${week.terms.settings.method}.`;
    const values = { date: week.date };
    const buttons: Button[] = [
      { label: "Print cards", command: "week cards", values, aside: true },
      { label: "How fair?", command: "week fairness", values, aside: true },
    ];
    const blocks = [paragraph(drawn), ...obstacleBlocks(await obstacles(), "posts")];
    return withNextStep({ blocks, buttons }, league, { week });
  },
});
