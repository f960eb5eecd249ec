// Table 6 of Wu, Chow-White and Swartz: each draw plays one tournament, and places are counted by team number
// over all draws.
import { at } from "../base/lists.js";
import { type Random, shuffled } from "../base/random.js";
import { type Seats, seatsOf } from "../fairness/field.js";
import { type Matrix, scorerFor, tally } from "../fairness/tournament.js";
import { bestball } from "../golf/formats/bestball.js";
import { formTeams, type RankingMethod } from "../golf/teams.js";
import { dealAll } from "./deal.js";
import type { Sampler } from "./golfers.js";
import type { Setting } from "./trial.js";
import { termsFor, writeNets } from "./week.js";

export interface Pool {
  /** Draws a field and its rounds afresh, and plays one tournament under each method. */
  play(): void;
  matrices(): Matrix[];
}

export function pool(
  samplers: readonly Sampler[],
  { system, size, field }: Setting,
  methods: readonly RankingMethod[],
  random: Random,
): Pool {
  const { holes } = at(samplers, 0).golfer;
  const cards = { holes, nets: new Int8Array(field * holes) };
  const score = scorerFor(bestball, size);
  const counts = methods.map((method) => ({ method, places: tally(field / size, score, random) }));
  return {
    play() {
      const chosen = field < samplers.length ? shuffled(samplers, random).slice(0, field) : samplers;
      const handicaps = chosen.map((sampler) => sampler.draw());
      const terms = termsFor(system, size, holes, handicaps);
      for (let player = 0; player < field; player++) {
        const { golfer, anyUnused } = at(chosen, player);
        writeNets(golfer, anyUnused(), at(handicaps, player).index, terms, cards.nets, player * holes);
      }
      const dealt = dealAll(handicaps, size);
      const byLot = (method: RankingMethod): Seats[] => {
        const players = handicaps.map(({ index, spread }, id) => ({ id, index, spread }));
        return seatsOf(players, formTeams(method, players, size, random));
      };
      for (const { method, places } of counts) {
        places.play(cards, method === "random" || method === "stratified" ? byLot(method) : dealt[method]);
      }
    },
    matrices: () => counts.map(({ places }) => places.shares()),
  };
}
