// `rules night` gives one night, or a repeating series of nights, special rules in place of the league's
// usual ones.

import { addDays, dayNumber, showDate } from "../../src/base/dates.js";
import { range } from "../../src/base/lists.js";
import { Refusal } from "../../src/base/refusal.js";
import { list } from "../../src/base/words.js";
import { command, say } from "../../src/chat/message.js";
import { choice, flag, optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { date, wholeNumber } from "../../src/dispatch/options/common.js";
import { optionFor } from "../../src/dispatch/options/settings.js";
import { PLAY_RULES, type Play } from "../../src/golf/play.js";
import { withChanges } from "../../src/golf/setting.js";
import { notify } from "../../src/league/posts.js";
import { planNight } from "../../src/league/setup/planning.js";
import { weekOn } from "../../src/league/week/finding.js";
import { SETTINGS } from "../../src/settings/settings.js";
import { showNightRules } from "../../src/views/setup/night-rules.js";

const MOST_NIGHTS = 53;

export default defineCommand({
  name: "rules night",
  summary: "Give one night a format or game of its own",
  access: "organiser",
  examples: [
    "date:2026-07-02 teams:drawn format:scramble size:4 allowance:100 counts:false",
    "date:2026-06-04 format:stableford until:2026-08-27 every:2",
  ],
  options: {
    date: date("The night", "future"),
    format: optional(optionFor(SETTINGS.format)),
    twist: optional(optionFor(PLAY_RULES.twist)),
    teams: optional(choice("Drawn teams, or none", ["drawn", "none"])),
    size: optional(optionFor(SETTINGS.size)),
    method: optional(optionFor(SETTINGS.method)),
    contests: optional({ ...optionFor(PLAY_RULES.contests), description: "What earns match points" }),
    counting: optional(optionFor(PLAY_RULES.counting)),
    allowance: optional(optionFor(SETTINGS.allowance)),
    skins: optional(optionFor(SETTINGS.skins)),
    lownet: optional(optionFor(SETTINGS.lownet)),
    counts: optional(optionFor(PLAY_RULES.counts)),
    until: optional(date("Repeat up to this day", "future")),
    every: optional(wholeNumber("Weeks between repeats", "The number of weeks", [1, 26])),
    clear: flag("Go back to the league's rules"),
  },
  run({ date: first, until, every, clear, ...given }, { league }) {
    if (Boolean(clear) === Object.keys(given).length > 0)
      throw new Refusal("Say what is different that night, or else clear it.", "help rules night");
    const gap = 7 * (every ?? 1);
    const repeats = Math.floor((dayNumber(until ?? first) - dayNumber(first)) / gap);
    if (repeats < 0 || repeats >= MOST_NIGHTS || (every && !until))
      throw new Refusal(
        `To repeat a night, give until: a later day, for ${MOST_NIGHTS} nights at most.`,
        "help rules night",
      );
    const { teams, twist, contests, counting, counts, ...settings } = given;
    const play = withChanges<Play>({}, { teams, twist, contests, counting, counts });
    const dates = range(0, repeats + 1).map((n) => addDays(first, n * gap));
    for (const day of dates) planNight(league, day, clear ? null : { ...settings, play });

    const text = `${list(dates.map((day) => showDate(day)))}: ${clear ? "the league's usual rules." : showNightRules(league, first)}`;
    notify(league, { text });
    const paired = dates.find((day) => weekOn(league, day)?.state === "paired");
    return say(
      `${text} The league has been told.`,
      ...(paired
        ? [
            " The teams are out already, under the old rules. To change that: ",
            command(`week pair date:${paired}`),
          ]
        : []),
    );
  },
});
