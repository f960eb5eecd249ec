import { showDate } from "../../src/base/dates.js";
import { count } from "../../src/base/words.js";
import { type Button, paragraph } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { optionFor } from "../../src/dispatch/options/settings.js";
import { playOf } from "../../src/golf/play.js";
import { weeklySideSize } from "../../src/golf/rules.js";
import { isDrawn, postTeams } from "../../src/league/fixtures/pairing.js";
import { seedingWarning } from "../../src/league/fixtures/seeding.js";
import { entriesOf } from "../../src/league/week/entries.js";
import { hasTeams, signupWeek } from "../../src/league/week/finding.js";
import { SETTINGS } from "../../src/settings/settings.js";
import { withNextStep } from "../../src/views/setup/next-step.js";
import { obstacleBlocks } from "../../src/views/setup/obstacles.js";
import { METHOD_WORDS } from "../../src/views/words.js";

export default defineCommand({
  name: "week pair",
  summary: "Announce the teams and open the score thread",
  access: "organiser",
  spoken: {
    called:
      "pair, make teams, make pairings, make groups, draw teams, draw, run draw, pick teams, new teams, post teams, post pairings, announce teams, send teams, redo teams, redo pairings, redo draw, redraw, repair, reshuffle, shuffle, close signup",
    options: {
      size: "teams {number}, groups {number}, {number} man, {number} player teams",
      "size:4": "foursomes, fours",
      "size:2": "twosomes, twos",
    },
    offer: ["Draw and post teams of {size}", "Draw and post the teams"],
  },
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
    const { lineups, fixtures, settings } = week.terms;
    const drawn = isDrawn(league, week);
    const sides = fixtures
      ? count(fixtures.length, "match", "matches")
      : weeklySideSize(settings) > 1
        ? count(lineups.length, "team")
        : count(new Set(lineups.map(({ group }) => group)).size, "group");
    const summary = `${count(entriesOf(league, week).length, "player")} in ${sides} for ${showDate(week.date)}${drawn ? `, ${METHOD_WORDS[settings.method].short}` : ""}.`;
    const unplanned =
      !fixtures && playOf(settings).contests.length > 0
        ? " It has no fixtures, so it is played against the field."
        : "";
    const warning = seedingWarning(league, week.date);
    const values = { date: week.date };
    const buttons: Button[] = [
      { label: "Print cards", command: "week cards", values, aside: true },
      ...(drawn ? [{ label: "How fair?", command: "week fairness", values, aside: true } as const] : []),
    ];
    const blocks = [
      paragraph(summary, unplanned, warning ? `\n${warning}` : ""),
      ...obstacleBlocks(await obstacles(), "posts"),
    ];
    return withNextStep({ blocks, buttons }, league, { week });
  },
});
