import { optional, text } from "../src/chat/option.js";
import { type Context, defineCommand } from "../src/dispatch/define-command.js";
import { matching } from "../src/dispatch/options/common.js";
import { standingsOf } from "../src/league/results/standings.js";
import { currentSeason, findSeason, seasonsOf } from "../src/league/weeks/seasons.js";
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
