// What a run of seasons has really done, so that a run in which the bot refused everything cannot pass for a good one.
import { KINDS_OF_LEAGUE } from "./leagues.js";
import { STEPS } from "./steps/index.js";

export function createCoverage() {
  const byName = (list, counts) => Object.fromEntries(list.map(({ name }) => [name, { ...counts }]));
  const steps = byName(STEPS, { tried: 0, accepted: 0 });
  const kinds = byName(KINDS_OF_LEAGUE, { seasons: 0, lines: 0, weeksClosed: 0, cards: 0 });
  return {
    steps,
    kinds,
    add(season) {
      for (const { name, accepted } of season.steps) {
        steps[name].tried++;
        if (accepted) steps[name].accepted++;
      }
      const closed = season.league.weeksIn("closed");
      const cards = closed.flatMap((week) => Object.values(week.cards));
      const kind = kinds[season.kind];
      kind.seasons++;
      kind.lines += season.lines.length;
      kind.weeksClosed += closed.length;
      kind.cards += cards.filter((card) => Object.keys(card).length > 0).length;
    },
  };
}
