// Models a player's whole round as one ball, so that a team's best rounds can be treated as its best balls on
// one hole.
import { at, range } from "../base/lists.js";
import type { Format } from "../golf/formats/format.js";
import { QUOTA_A_HOLE, quotaPoints } from "../golf/formats/quota.js";
import { strokesOnHole } from "../golf/strokes.js";
import { FILL_OVER_PAR } from "../golf/team-card.js";
import type { Venue } from "./field.js";
import { type Distribution, sumOfScores } from "./finishing.js";
import { type Ball, chanceOver, type Outlook } from "./outlook.js";
import { costOf, NO_BALL } from "./tournament.js";

/** The distribution of a player's total for a round, net to par or in points negated, with pick-ups included. */
export function roundAsBall({ holes, pickups }: Outlook, { layout, strokes }: Venue, format: Format): Ball {
  const { lowest, chances } = holes
    .map((ball, place) => {
      const received = strokesOnHole(strokes, at(layout.holes, place), holes.length);
      const cost = (net: number): number => {
        if (format.quota) return QUOTA_A_HOLE - received - quotaPoints(net + received);
        return net === NO_BALL && !format.points ? FILL_OVER_PAR : costOf(format, net);
      };
      const holedOver = (net: number): number => Math.max(0, chanceOver(ball, net) - pickups);
      const nets = range(Math.min(ball.best, ball.worst), ball.worst + 1);
      return distributionOf([
        ...nets.map((net) => ({ cost: cost(net), chance: holedOver(net - 1) - holedOver(net) })),
        { cost: cost(NO_BALL), chance: pickups },
      ]);
    })
    .reduce(sumOfScores);
  let upTo = 0;
  return {
    best: lowest,
    odds: chances.map((chance) => (upTo += chance)),
    worst: lowest + chances.length - 1,
  };
}

function distributionOf(outcomes: readonly { cost: number; chance: number }[]): Distribution {
  const costs = outcomes.map(({ cost }) => cost);
  const lowest = Math.min(...costs);
  const chances = new Array<number>(Math.max(...costs) - lowest + 1).fill(0);
  for (const { cost, chance } of outcomes) chances[cost - lowest] = at(chances, cost - lowest) + chance;
  return { lowest, chances };
}
