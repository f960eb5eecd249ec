import { choice, optional, text } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { season } from "../src/dispatch/options/sides.js";
import { standingsOf } from "../src/league/results/standings.js";
import { currentSeason } from "../src/league/season/seasons.js";
import { findSegment } from "../src/league/season/segments.js";
import { standingsView, tableButtons } from "../src/views/season/standings.js";

export default defineCommand({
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
  options: {
    of: optional(choice("Teams, or players", ["teams", "players"])),
    segment: optional(text("One part of the season, by number or name", (typed) => typed)),
    season: season(),
  },
  async run({ of, segment, season: named }, { league }) {
    const season = named ?? currentSeason(league);
    const standings = await standingsOf(
      league,
      season,
      undefined,
      segment === undefined ? undefined : findSegment(season, segment),
    );
    return { ...(await standingsView(league, standings, of)), buttons: tableButtons(standings, of) };
  },
});
