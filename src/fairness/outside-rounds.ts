// Whether a player's rounds outside the league are much worse than their league cards.
import { sum } from "../base/lists.js";
import type { Line } from "../golf/handicap/record.js";
import { type Round, slopedDifferential } from "../golf/handicap/round.js";

export const LATEST = 40;
export const FEWEST_OF_A_KIND = 8;

/** A gap between outside rounds and league cards is notable when it exceeds this many standard errors. */
const NOTABLE = 3;

/**
 * How much a golfer's level may drift from one round to the next, as a share of the standard deviation of their
 * rounds. The figure is on the high side, since the golfers who change fastest are the ones who would be flagged
 * wrongly.
 */
const DRIFT = 0.2;

export interface RoundsSummary {
  rounds: number;
  /** The mean differential over eighteen holes; a nine's differential is doubled. */
  differential: number;
}

export interface Gap {
  league: RoundsSummary;
  outside: RoundsSummary;
  /** Whether the outside rounds are worse by more than luck is likely to explain, by a two-sample t-test. */
  notable: boolean;
}

interface WeightedRound {
  inLeague: boolean;
  differential: number;
  /** A doubled nine varies twice as much as an eighteen, so it counts for half. */
  weight: number;
}

/**
 * Compares the league cards and the outside rounds among a player's latest rounds, or returns null if there are
 * too few of either kind. `lines` run oldest first.
 */
export function gapOf<R extends Round>(
  lines: readonly Line<R>[],
  isLeagueCard: (round: R) => boolean,
): Gap | null {
  const latest = lines
    .flatMap(({ round, posting }): WeightedRound[] => {
      if (!posting) return [];
      const weight = posting.holes / 18;
      const differential = slopedDifferential(posting, round.pcc) / posting.slope / 10 / weight;
      return [{ inLeague: isLeagueCard(round), differential, weight }];
    })
    .slice(-LATEST);
  const league = summarise(latest.filter(({ inLeague }) => inLeague));
  const outside = summarise(latest.filter(({ inLeague }) => !inLeague));
  if (Math.min(league.rounds, outside.rounds) < FEWEST_OF_A_KIND) return null;
  const variance = (league.squares + outside.squares) / (latest.length - 2);
  // A pooled variance understates the error when the rarer kind of round varies more, and separate variances
  // understate it when that kind happens to vary little, so the larger is used.
  const luck = Math.max(
    variance * (1 / league.weight + 1 / outside.weight),
    sum([league, outside].map(({ squares, rounds, weight }) => squares / (rounds - 1) / weight)),
  );
  // Golfers change, which alone makes a gap when one kind of round came mostly before the other.
  let ahead = 0;
  const exposure = latest.map(({ inLeague, weight }) => {
    ahead += inLeague ? weight / league.weight : -weight / outside.weight;
    return ahead ** 2;
  });
  const error = Math.sqrt(luck + variance * DRIFT ** 2 * sum(exposure));
  return { league, outside, notable: outside.differential - league.differential > NOTABLE * error };
}

function summarise(latest: readonly WeightedRound[]): RoundsSummary & { weight: number; squares: number } {
  const weight = sum(latest.map((round) => round.weight));
  const differential = sum(latest.map((round) => round.weight * round.differential)) / weight;
  const squares = sum(latest.map((round) => round.weight * (round.differential - differential) ** 2));
  return { rounds: latest.length, differential, weight, squares };
}
