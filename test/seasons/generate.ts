// One seed gives one season: a kind of league, then steps that are drawn by what makes sense at that moment.
import fc from "fast-check";
import { KINDS_OF_LEAGUE, setUp } from "./leagues.js";
import { ORGANISER } from "./people.js";
import { discardPixels } from "./pictures.js";
import { runSeason } from "./season.js";
import { STEPS } from "./steps/index.js";

export const STEPS_IN_A_SEASON = 30;
const SEASONS_PER_REAL_PICTURES = 100;

function diceFor(seed) {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  const below = (limit) => stream.next().value % limit;
  const dice = {
    between: (least, most) => least + below(most - least + 1),
    chance: (share) => below(1000) < share * 1000,
    pick: (list) => list[below(list.length || 1)],
    /** So many of a list, in any order. */
    some(list, count) {
      const left = [...list];
      return list.slice(0, count).flatMap(() => left.splice(below(left.length), 1));
    },
    weighted(list, weightOf) {
      const weights = list.map((one) => Math.round(100 * (weightOf(one) || 0)));
      let left = below(weights.reduce((sum, weight) => sum + weight));
      return list.find((_, place) => {
        left -= weights[place];
        return left < 0;
      });
    },
  };
  return dice;
}

/** What a step is given to act with. */
function handsFor(season, dice) {
  const type = (person, typed) => season.play(`${person}: /golf ${typed}`);
  return {
    dice,
    season,
    league: season.league,
    today: new Date(season.bot.clock.now).toISOString().slice(0, 10),
    play: season.play,
    type,
    /** Types a command as the organiser, who takes the first way on if the bot asks a question. */
    async organise(typed) {
      const move = await type(ORGANISER, typed);
      const [button] = move.answer.buttons;
      return move.accepted || !button ? move : season.play(`${ORGANISER} taps "${button.label}"`);
    },
  };
}

/** The kinds of league take turns, so that any run of seeds has them all. */
export async function generateSeason(seed, length = STEPS_IN_A_SEASON) {
  const dice = diceFor(seed);
  const kind = KINDS_OF_LEAGUE[seed % KINDS_OF_LEAGUE.length];
  const steps = [];
  discardPixels(seed % SEASONS_PER_REAL_PICTURES !== 0);
  const outcome = await runSeason(async (season) => {
    await setUp(kind, handsFor(season, dice));
    while (steps.length < length) {
      const step = dice.weighted(STEPS, ({ weight }) => weight(season.league));
      const move = await step.play(handsFor(season, dice));
      const isSaved = move?.kind !== "say" || move.message.ticked;
      steps.push({ name: step.name, accepted: Boolean(move?.accepted && isSaved) });
    }
  });
  discardPixels(true);
  return { ...outcome, kind: kind.name, steps };
}
