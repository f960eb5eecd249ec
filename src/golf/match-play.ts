// Match play between drawn teams, which meet in the order of the tee sheet.
import type { TeamHole } from "./team-hole.js";

export interface MatchState {
  /** How many holes the team is up, which is negative when it is down. */
  up: number;
  played: number;
  /** How many holes were left when the match was decided, or are left now. */
  left: number;
  over: boolean;
  /** Set when the team wins because its opponents posted no scores. */
  walkover?: true;
}

/**
 * Returns the index of a team's opponent in match play. Teams 0 and 1 meet, then 2 and 3, and so on. The last
 * of an odd number plays against the first team's card.
 */
export function opponentOf(team: number, teamCount: number): number {
  const partner = team % 2 === 0 ? team + 1 : team - 1;
  return partner < teamCount ? partner : 0;
}

export function playMatch(
  own: readonly TeamHole[],
  other: readonly TeamHole[],
  holeCount: number,
): MatchState {
  // A side without a ball loses the hole to any score.
  const value = (hole: TeamHole): number => (hole.filled ? Number.MAX_SAFE_INTEGER : hole.score);
  let up = 0;
  let played = 0;
  for (const hole of own) {
    const theirs = other.find(({ number }) => number === hole.number);
    if (!theirs || Math.abs(up) > holeCount - played) continue;
    up += Math.sign(value(theirs) - value(hole));
    played++;
  }
  const left = holeCount - played;
  return { up, played, left, over: left === 0 || Math.abs(up) > left };
}

/** Writes how a match stands: "won 3&2", "lost 1 down" or "halved", and during play "2 up" or "level". */
export function showMatch({ up, left, over, walkover }: MatchState): string {
  if (walkover) return "walkover";
  const lead = `${Math.abs(up)} ${up > 0 ? "up" : "down"}`;
  if (up === 0) return over ? "halved" : "level";
  if (!over) return lead;
  return `${up > 0 ? "won" : "lost"} ${left > 0 ? `${Math.abs(up)}&${left}` : lead}`;
}
