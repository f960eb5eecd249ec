import { range } from "../base/lists.js";
import type { TeamSize } from "./formats/format.js";

export interface Start {
  /** The first tee time, as "17:30". */
  teetime: string | null;
  interval: number;
  shotgun: boolean;
}

export interface TeeOff {
  time: string | null;
  /** Set in a shotgun start. Groups that share a hole are A, B and so on. */
  hole: { number: number; letter: string } | null;
}

export const GROUP_SIZE = 4;

/** The first tee time of each party, given their sizes. Small parties share one, and a large one takes several. */
export function groupsFor(parties: readonly number[]): number[] {
  let [group, room] = [0, 0];
  return parties.map((players) => {
    if (players <= room) {
      room -= players;
      return group;
    }
    const first = group + 1;
    group += Math.ceil(players / GROUP_SIZE);
    room = GROUP_SIZE - players;
    return first;
  });
}

/** Groups of even size for players on their own: 4, 3, 3 rather than 4, 4, 2. */
export function evenGroups(players: number): number[] {
  const groups = Math.ceil(players / GROUP_SIZE);
  return range(0, players).map((n) => Math.floor((n * groups) / players) + 1);
}

/** Groups are fours: a team of four, or two teams of two, who in match play are opponents. Both count from 1. */
export function groupOf(team: number, size: TeamSize): number {
  return Math.ceil((team * size) / 4);
}

export function teeOff(group: number, groupCount: number, holes: readonly number[], start: Start): TeeOff {
  if (start.shotgun) {
    const lap = Math.floor((group - 1) / holes.length);
    const shared = lap > 0 || group + holes.length <= groupCount;
    const number = holes[(group - 1) % holes.length] ?? 1;
    return { time: start.teetime, hole: { number, letter: shared ? String.fromCharCode(65 + lap) : "" } };
  }
  if (start.teetime === null) return { time: null, hole: null };
  const time = new Date(Date.parse(`1970-01-01T${start.teetime}Z`) + (group - 1) * start.interval * 60_000);
  return { time: time.toISOString().slice(11, 16), hole: null };
}

/** The holes as they are played: from the start hole to the last, and on round from the first. */
export function inOrderOfPlay<H extends { number: number }>(
  holes: readonly H[],
  startHole?: number | null,
): H[] {
  const isAhead = ({ number }: H): boolean => number >= (startHole ?? 0);
  return [...holes.filter(isAhead), ...holes.filter((hole) => !isAhead(hole))];
}
