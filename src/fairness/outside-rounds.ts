// Whether a player's rounds outside the league are much worse than their league cards.
import { sum } from "../base/lists.js";
import type { Line } from "../golf/handicap/record.js";
import { type Round, slopedDifferential } from "../golf/handicap/round.js";

const LATEST = 40;
const FEWEST_OF_A_KIND = 8;

/** In standard errors. */
const NOTABLE = 3;

export interface Kind {
  rounds: number;
  /** Over eighteen holes: a nine's is doubled. */
  differential: number;
}

export interface Gap {
  league: Kind;
  outside: Kind;
}

interface Seen {
  inLeague: boolean;
  differential: number;
  /** A doubled nine varies twice as much as an eighteen, so it counts for half. */
  weight: number;
}

/** The figures, when a two-sample t of the latest rounds is notable; otherwise null. `lines` run oldest first. */
export function notableGap<R extends Round>(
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
  // Pooling the variances is too bold when the rarer kind varies more, and keeping them apart when it happens not to.
  const pooled =
    ((league.squares + outside.squares) / (seen.length - 2)) * (1 / league.weight + 1 / outside.weight);
  const apart = sum([league, outside].map(({ squares, rounds, weight }) => squares / (rounds - 1) / weight));
  const error = Math.sqrt(Math.max(pooled, apart));
  return outside.differential - league.differential > NOTABLE * error ? { league, outside } : null;
}

function summed(seen: readonly Seen[]): Kind & { weight: number; squares: number } {
  const weight = sum(seen.map((round) => round.weight));
  const differential = sum(seen.map((round) => round.weight * round.differential)) / weight;
  const squares = sum(seen.map((round) => round.weight * (round.differential - differential) ** 2));
  return { rounds: seen.length, differential, weight, squares };
}
