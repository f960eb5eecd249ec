// Simulates a week's cards, allowing for the error in a level that is estimated from a short record.
import { at } from "../base/lists.js";
import type { Random } from "../base/random.js";
import { scaleOdds, strokesPerLogOdds } from "./hole-odds.js";
import type { Outlook } from "./outlook.js";
import { type Cards, NO_BALL } from "./tournament.js";

export interface Simulator {
  /** Draws the true level of every player, from what their record leaves possible. */
  sampleLevels(): void;
  /** Simulates everyone's cards for one day, at the levels last sampled. The next call overwrites the cards. */
  play(): Cards;
}

export function simulator(outlooks: readonly Outlook[], random: Random): Simulator {
  const holes = at(outlooks, 0).holes.length;
  const balls = outlooks.flatMap((outlook) => outlook.holes);
  const bests = Int8Array.from(balls, ({ best }) => best);
  const worsts = Int8Array.from(balls, ({ worst }) => worst);
  // Each hole's cumulative odds are padded with a final 1, so that the search for a score always stops.
  const stride = balls.reduce((most, ball) => Math.max(most, ball.odds.length), 0) + 1;
  const odds = new Float64Array(balls.length * stride).fill(1);
  for (const [n, ball] of balls.entries()) odds.set(ball.odds, n * stride);
  const players = outlooks.map((outlook) => {
    const logOddsAStroke =
      holes / outlook.holes.reduce((total, hole) => total + strokesPerLogOdds(hole.odds), 0);
    const { doubt, swing, pickups } = outlook;
    return { doubt: doubt * logOddsAStroke, swing: swing * logOddsAStroke, holed: 1 - pickups, error: 0 };
  });
  const cards = { holes, nets: new Int8Array(balls.length) };
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  let mirror = false;

  return {
    sampleLevels() {
      // Every second sample of errors is the negative of the one before, so that even a few samples centre on
      // the estimated levels.
      for (const player of players) player.error = mirror ? -player.error : player.doubt * normal();
      mirror = !mirror;
    },
    play() {
      let ball = 0;
      for (const { error, swing, holed } of players) {
        const form = Math.exp(error + swing * normal());
        for (const end = ball + holes; ball < end; ball++) {
          const luck = scaleOdds(random(), form);
          let over = 0;
          while ((odds[ball * stride + over] ?? 1) < luck) over++;
          // The holes on which a player picks up are their worst.
          cards.nets[ball] = luck > holed ? NO_BALL : Math.min((bests[ball] ?? 0) + over, worsts[ball] ?? 0);
        }
      }
      return cards;
    },
  };
}
