import { opponentOf } from "./match-play.js";

export interface Team<P> {
  members: P[];
  /** Players of other teams whose cards fill this one's empty places. */
  blinds: P[];
}

/**
 * Keeps the blinds that still fit, and fills each empty place with the least `unlike` player of another team.
 * While it can be helped, nobody is a blind twice, or in a match against their own ball.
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
