// A blind is a player whose card also counts for a drawn team that is short of players.
import { opponentOf } from "./match-play.js";

export interface Team<P> {
  members: P[];
  /** Players of other teams whose cards fill this one's empty places. */
  blinds: P[];
}

/**
 * Fills each team's empty places with players of other teams. A team keeps the blinds that it has, and otherwise takes
 * whoever `unlike` rates lowest. Where it can be avoided, nobody is a blind twice or plays a match against their own
 * ball.
 */
export function fillBlinds<P>(
  teams: readonly Team<P>[],
  { size, headToHead }: { size: number; headToHead?: boolean },
  unlike: (player: P, team: number) => number,
): Team<P>[] {
  const used = new Set(teams.flatMap(({ blinds }) => blinds));
  return teams.map(({ members, blinds }, team) => {
    if (members.length >= size) return { members, blinds: [] };
    const opponents = headToHead ? (teams[opponentOf(team, teams.length)]?.members ?? []) : [];
    const dislike = (player: P): number =>
      (opponents.includes(player) ? 3 : 0) + (blinds.includes(player) ? 0 : used.has(player) ? 2 : 1);
    const chosen = teams
      .flatMap((other, n) => (n === team ? [] : other.members))
      .sort((a, b) => dislike(a) - dislike(b) || unlike(a, team) - unlike(b, team))
      .slice(0, size - members.length);
    for (const blind of chosen) used.add(blind);
    return { members, blinds: chosen };
  });
}
