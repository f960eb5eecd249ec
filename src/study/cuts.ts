// Cuts a golfer's record at a date, into what the bot knew that morning and the rounds that came next.
import { at, range } from "../base/lists.js";
import { once } from "../base/once.js";
import { type Random, shuffled } from "../base/random.js";
import { type Ability, abilityOf, type Past } from "../fairness/ability.js";
import { guardedAbility } from "../fairness/guards.js";
import { keepRecord } from "../golf/handicap/record.js";
import { WINDOW } from "../golf/handicap/system.js";
import type { System } from "../golf/strokes.js";
import type { FullRound, Golfer, Handicap } from "./golfers.js";
import type { Setting, Trial } from "./trial.js";
import { termsFor, venuesOf, writeNets } from "./week.js";

/**
 * How many rounds after a cut the teams are judged on. Fewer would be too noisy to split in halves, and more
 * would reach too far from the day.
 */
export const NEXT_ROUNDS = 6;

export interface Cut extends Past {
  golfer: Golfer;
  /** The golfer's handicap before each earlier card, latest first. */
  earlier: Handicap[];
  /** The latest cards before the cut. Their courses stand for those of the next rounds, which no method may know. */
  recent: FullRound[];
  /** The next full cards, as positions among the golfer's rounds. */
  next: number[];
  /**
   * The golfer's ability, estimated from the rounds before the cut. It is cached, as is `guarded`, since a cut
   * is drawn many times.
   */
  ability(): Ability;
  guarded(): Ability;
}

/** Cuts a golfer's record at each day of play that has twenty full cards before it, and six on or after it. */
export function cutsOfRecord(golfer: Golfer, system: System): Cut[] {
  const { record, rounds } = golfer;
  const order = range(0, rounds.length).sort((a, b) => at(rounds, a).order - at(rounds, b).order);
  const dates = order.map((position) => at(rounds, position).round.date);
  const keep = keepRecord(system, { startingIndex: null, pinnedIndex: null });
  const earlier: Handicap[] = [];
  const cuts: Cut[] = [];
  let known = 0;
  for (const [played, date] of dates.slice(0, 1 - NEXT_ROUNDS).entries()) {
    const until = record.findIndex((round) => round.date >= date);
    const { lines, playing, form } = keep(record.slice(known, until));
    known = until;
    if (!playing || !form) continue;
    const past = { index: playing.index, spread: form.spread, history: lines };
    if (played >= WINDOW && date !== dates[played - 1]) {
      cuts.push({
        golfer,
        earlier: earlier.toReversed(),
        recent: order.slice(played - WINDOW, played).map((position) => at(rounds, position)),
        next: order.slice(played, played + NEXT_ROUNDS),
        ability: once(() => abilityOf(past)),
        // A file does not say which rounds were the league's, so all are taken to be.
        guarded: once(() => guardedAbility(past, record.slice(0, until))),
        ...past,
      });
    }
    earlier.push({ index: past.index, spread: past.spread });
  }
  return cuts;
}

export interface ForwardTrial extends Trial {
  /**
   * Each player's cut, in the order of the week's players. A player's id is their position among all the study's
   * golfers.
   */
  cuts: Cut[];
}

/** Draws a field, with each player's record cut at a date of their own. `everyone` has each player's cuts. */
export function drawForward(
  everyone: readonly (readonly Cut[])[],
  { system, size, field }: Setting,
  random: Random,
): ForwardTrial {
  const ids = shuffled(range(0, everyone.length), random).slice(0, field);
  const cuts = ids.map((id) => at(at(everyone, id), Math.floor(random() * at(everyone, id).length)));
  const { holes } = at(cuts, 0).golfer;
  const terms = termsFor(system, size, holes, cuts);
  const players = cuts.map(({ index, spread, history, recent, ability }, n) => {
    const venues = venuesOf(recent, index, terms);
    const { layout, strokes } = at(venues, 0);
    return { id: at(ids, n), index, spread, history, ability: ability(), venues, layout, strokes };
  });
  return {
    cuts,
    week: { players, size, format: "bestball", seed: Math.floor(random() * 2 ** 31) },
    decks: cuts.map(({ golfer, index, next }) =>
      shuffled(next, random).map((round) => writeNets(golfer, round, index, terms, new Int8Array(holes))),
    ),
  };
}
