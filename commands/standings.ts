import { button } from "../src/chat/message.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { season } from "../src/dispatch/options/sides.js";
import { standingsOf } from "../src/league/results/standings.js";
import { currentSeason, seasonsOf } from "../src/league/season/seasons.js";
import { standingsView, tableButtons } from "../src/views/season/standings.js";

export default defineCommand({
  name: "standings",
  summary: "The season's table",
  access: "member",
  spoken: {
    called:
      "where standings, league table, season table, points, order of merit, overall, where i stand, where am i, what place, position, who lead season, who win season, who lead league, first place, top",
    offer: "The standings",
  },
  shareable: true,
  examples: ["", "season:2025"],
  options: { season: season() },
  async run({ season: named }, { league }) {
    const season = named ?? currentSeason(league);
    const earlier = seasonsOf(league).findLast(({ id }) => id < season.id);
    const buttons = earlier ? [button(`Season ${earlier.name}`, "standings", { season: earlier.name })] : [];
    const standings = await standingsOf(league, season);
    return {
      ...(await standingsView(league, standings)),
      buttons: [...tableButtons(standings, undefined), ...buttons],
    };
  },
});
