// One draw of a study: a field with handicaps from twenty rounds each, and the other rounds to judge teams on.
import { at } from "../base/lists.js";
import { type Random, seeded, shuffled } from "../base/random.js";
import { type ModelWeek, seatsOf } from "../fairness/field.js";
import { unfairnessByTeam } from "../fairness/measures.js";
import { type Cards, type Matrix, scorerFor, tally } from "../fairness/tournament.js";
import type { Team } from "../golf/blinds.js";
import { bestball } from "../golf/formats/bestball.js";
import type { TeamSize } from "../golf/formats/format.js";
import type { System } from "../golf/strokes.js";
import type { RankedGolfer } from "../golf/teams.js";
import type { Sampler } from "./golfers.js";
import { entrantOf, termsFor, writeNets } from "./week.js";

/**
 * How many tournaments are played on each half of the unused rounds. More would gain nothing: the noise left is
 * that of the rounds themselves.
 */
const REPLAYS_A_HALF = 200;

export interface Setting {
  system: System;
  size: TeamSize;
  /** How many players are in each drawn field. */
  field: number;
}

export interface Trial {
  week: ModelWeek;
  /** Each player's unused rounds as net cards, in random order. */
  decks: Int8Array[][];
}

/** One way to divide a trial's field. */
export interface Lineup {
  teams: readonly Team<RankedGolfer>[];
  /** The strokes taken off each team's total, if the method gives team strokes. */
  given?: readonly number[];
}

export function drawTrial(
  samplers: readonly Sampler[],
  { system, size, field }: Setting,
  random: Random,
): Trial {
  const chosen = shuffled(samplers, random).slice(0, field);
  const handicaps = chosen.map((sampler) => sampler.draw());
  const { holes } = at(chosen, 0).golfer;
  const terms = termsFor(system, size, holes, handicaps);
  const players = chosen.map((sampler, id) => entrantOf(id, at(handicaps, id), sampler.drawn(), terms));
  return {
    week: { players, size, format: "bestball", seed: Math.floor(random() * 2 ** 31) },
    decks: chosen.map((sampler, id) =>
      shuffled(sampler.unused(), random).map((round) =>
        writeNets(sampler.golfer, round, at(handicaps, id).index, terms, new Int8Array(holes)),
      ),
    ),
  };
}

/** Returns a function that deals every player one of their cards at random. Each deal overwrites the one before. */
export function dealer(decks: readonly Int8Array[][], random: Random): () => Cards {
  const holes = at(at(decks, 0), 0).length;
  const cards = { holes, nets: new Int8Array(decks.length * holes) };
  return () => {
    let offset = 0;
    for (const deck of decks) {
      const card = deck[Math.floor(random() * deck.length)];
      if (card) cards.nets.set(card, offset);
      offset += holes;
    }
    return cards;
  };
}

/**
 * The finishing matrix of each line-up, from replaying the trial's unused rounds. Every line-up meets the same
 * cards and tie-breaks.
 */
export function replayLineups({ week, decks }: Trial, lineups: readonly Lineup[], random: Random): Matrix[] {
  const score = scorerFor(bestball, week.size);
  const deal = dealer(decks, random);
  const ties = Math.floor(random() * 2 ** 31);
  const judged = lineups.map(({ teams, given }) => ({
    given,
    seats: seatsOf(week.players, teams),
    places: tally(teams.length, score, seeded(ties)),
  }));
  for (let played = 0; played < REPLAYS_A_HALF; played++) {
    const cards = deal();
    for (const { places, seats, given } of judged) places.play(cards, seats, given);
  }
  return judged.map(({ places }) => places.shares());
}

/** Each team's part of each line-up's unfairness, from two halves of the unused rounds. */
export function unfairnessOf({ week, decks }: Trial, lineups: readonly Lineup[], random: Random): number[][] {
  const half = (side: number): Matrix[] =>
    replayLineups(
      { week, decks: decks.map((deck) => deck.filter((_, n) => n % 2 === side)) },
      lineups,
      random,
    );
  const second = half(1);
  return half(0).map((matrix, n) => unfairnessByTeam(matrix, at(second, n)));
}
