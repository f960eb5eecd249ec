// `standings` and `table` are one command under two names. A value typed without its option's name goes to the
// first option, so each name keeps its own order of options.

import { button, type Message, messageWith } from "../src/chat/message.js";
import { type Arguments, choice, optional, text } from "../src/chat/option.js";
import { type Context, defineCommand } from "../src/dispatch/define-command.js";
import { season } from "../src/dispatch/options/sides.js";
import { standingsOf } from "../src/league/results/standings.js";
import { currentSeason, seasonsOf } from "../src/league/season/seasons.js";
import { findSegment } from "../src/league/season/segments.js";
import { standingsView, tableButtons } from "../src/views/season/standings.js";

const OPTIONS = {
  season: season(),
  of: optional(choice("Teams, or players", ["teams", "players"])),
  segment: optional(text("One part of the season, by number or name", (typed) => typed)),
};

async function run(
  { of, segment, season: named }: Arguments<typeof OPTIONS>,
  { league }: Context,
): Promise<Message> {
  const season = named ?? currentSeason(league);
  const part = segment === undefined ? undefined : findSegment(season, segment);
  const standings = await standingsOf(league, season, undefined, part);
  const earlier = seasonsOf(league).findLast(({ id }) => id < season.id);
  return messageWith(
    await standingsView(league, standings, of),
    ...tableButtons(standings, of),
    earlier && button(`Season ${earlier.name}`, "standings", { season: earlier.name }),
  );
}

export const standings = defineCommand({
  name: "standings",
  summary: "The season's table",
  access: "member",
  spoken: {
    called:
      "where standings, league table, season table, points, order of merit, overall, where i stand, where am i, what place, position, who lead season, who win season, who lead league, first place, top, many points, my points",
    offer: "The standings",
  },
  shareable: true,
  examples: ["", "season:2025"],
  options: OPTIONS,
  run,
});

export const table = defineCommand({
  name: "table",
  summary: "The table of teams or players, for a season or a segment",
  access: "member",
  spoken: {
    options: {
      "of:players": "individual standings, player standings, individual table",
      "of:teams": "team standings",
    },
    offer: "The table",
  },
  shareable: true,
  examples: ["of:players", ""],
  options: { of: OPTIONS.of, segment: OPTIONS.segment, season: OPTIONS.season },
  run,
});
