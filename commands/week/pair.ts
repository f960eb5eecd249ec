import { showDate } from "../../src/base/dates.js";
import { count } from "../../src/base/words.js";
import { type Button, paragraph } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { optionFor } from "../../src/dispatch/options/settings.js";
import { playOf } from "../../src/golf/play.js";
import { postTeams } from "../../src/league/fixtures/pairing.js";
import { entriesOf, teamCount } from "../../src/league/week/entries.js";
import { hasTeams, signupWeek } from "../../src/league/week/finding.js";
import { SETTINGS } from "../../src/settings/settings.js";
import { withNextStep } from "../../src/views/setup/next-step.js";
import { obstacleBlocks } from "../../src/views/setup/obstacles.js";

export default defineCommand({
  name: "week pair",
  summary: "Announce the teams and open the score thread",
  access: "organiser",
  examples: ["", "method:fair size:4"],
  options: {
    method: optional(optionFor(SETTINGS.method)),
    size: optional(optionFor(SETTINGS.size)),
    date: week(),
  },
  async run({ date, ...choices }, { league, reread, obstacles }) {
    const unpaired = date ?? signupWeek(league);
    if (hasTeams(unpaired)) await reread(unpaired);
    const week = await postTeams(league, unpaired, choices);
    const field = entriesOf(league, week);
    const { lineups, fixtures } = week.terms;
    const sides = fixtures
      ? count(fixtures.length, "match", "matches")
      : count(new Set(lineups?.map(({ group }) => group)).size, "group");
    const unplanned =
      lineups && !fixtures && playOf(league.settings).contests.length > 0
        ? " It has no fixtures, so it is played against the field."
        : "";
    const drawn = lineups
      ? `${count(field.length, "player")} in ${sides} for ${showDate(week.date)}.${unplanned}`
      : `${count(field.length, "player")} in ${count(teamCount(field), "team")} for ${showDate(week.date)}, by ${week.terms.settings.method}.`;
    const values = { date: week.date };
    const buttons: Button[] = [
      { label: "Print cards", command: "week cards", values, aside: true },
      ...(lineups ? [] : [{ label: "How fair?", command: "week fairness", values, aside: true } as const]),
    ];
    const blocks = [paragraph(drawn), ...obstacleBlocks(await obstacles(), "posts")];
    return withNextStep({ blocks, buttons }, league, { week });
  },
});
