// Whether a player's rounds outside the league are much worse than their league cards.
import { sum } from "../base/lists.js";
import type { Line } from "../golf/handicap/record.js";
import { type Round, slopedDifferential } from "../golf/handicap/round.js";

export const LATEST = 40;
export const FEWEST_OF_A_KIND = 8;

/** In standard errors. */
const NOTABLE = 3;

/**
 * The lasting change allowed for from one round to the next, against the standard deviation of a golfer's rounds.
 * It is on the high side, since it is those who change fastest who would be noted wrongly.
 */
const DRIFT = 0.2;

export interface Kind {
  rounds: number;
  /** Over eighteen holes: a nine's is doubled. */
  differential: number;
}

export interface Gap {
  league: Kind;
  outside: Kind;
  /** Whether the outside rounds are the worse by more than luck is likely to make them: a two-sample t. */
  notable: boolean;
}

interface Seen {
  inLeague: boolean;
  differential: number;
  /** A doubled nine varies twice as much as an eighteen, so it counts for half. */
  weight: number;
}

/** Of the latest rounds; null with too few of either kind. `lines` run oldest first. */
export function gapOf<R extends Round>(
  lines: readonly Line<R>[],
  isLeagueCard: (round: R) => boolean,
): Gap | null {
  const seen = lines
    .flatMap(({ round, posting }): Seen[] => {
      if (!posting) return [];
      const weight = posting.holes / 18;
      const differential = slopedDifferential(posting, round.pcc) / posting.slope / 10 / weight;
      return [{ inLeague: isLeagueCard(round), differential, weight }];
    })
    .slice(-LATEST);
  const league = summed(seen.filter(({ inLeague }) => inLeague));
  const outside = summed(seen.filter(({ inLeague }) => !inLeague));
  if (Math.min(league.rounds, outside.rounds) < FEWEST_OF_A_KIND) return null;
  const variance = (league.squares + outside.squares) / (seen.length - 2);
  // Pooling the variances is too bold when the rarer kind varies more, and keeping them apart when it happens not to.
  const luck = Math.max(
    variance * (1 / league.weight + 1 / outside.weight),
    sum([league, outside].map(({ squares, rounds, weight }) => squares / (rounds - 1) / weight)),
  );
  // Golfers change, which alone makes a gap when one kind of round came mostly before the other.
  let ahead = 0;
  const exposure = seen.map(({ inLeague, weight }) => {
    ahead += inLeague ? weight / league.weight : -weight / outside.weight;
    return ahead ** 2;
  });
  const error = Math.sqrt(luck + variance * DRIFT ** 2 * sum(exposure));
  return { league, outside, notable: outside.differential - league.differential > NOTABLE * error };
}

function summed(seen: readonly Seen[]): Kind & { weight: number; squares: number } {
  const weight = sum(seen.map((round) => round.weight));
  const differential = sum(seen.map((round) => round.weight * round.differential)) / weight;
  const squares = sum(seen.map((round) => round.weight * (round.differential - differential) ** 2));
  return { rounds: seen.length, differential, weight, squares };
}
