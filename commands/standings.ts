import { type Context, defineCommand } from "../src/bot/define-command.js";
import { matching } from "../src/bot/options.js";
import { optional, text } from "../src/chat/option.js";
import { currentSeason, findSeason, seasonsOf } from "../src/league/seasons.js";
import { standingsOf } from "../src/league/standings.js";
import { standingsView } from "../src/views/standings.js";

export default defineCommand({
  name: "standings",
  summary: "The season's table",
  access: "member",
  shareable: true,
  examples: ["", "season:2025"],
  options: {
    season: optional({
      ...text("A past season", (typed, { league }: Context) => findSeason(league, typed)),
      suggest: (typed: string, { league }: Context) =>
        matching(
          typed,
          seasonsOf(league)
            .map(({ name }) => name)
            .reverse(),
        ),
    }),
  },
  async run({ season: named }, { league }) {
    const season = named ?? currentSeason(league);
    const earlier = seasonsOf(league).findLast(({ id }) => id < season.id);
    const buttons = earlier
      ? [{ label: `Season ${earlier.name}`, command: "standings", values: { season: earlier.name } }]
      : [];
    return { ...(await standingsView(league, await standingsOf(league, season))), buttons };
  },
});
