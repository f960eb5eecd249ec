export interface Start {
  /** The first tee time, as "17:30". */
  teetime: string | null;
  interval: number;
  shotgun: boolean;
}

export interface TeeOff {
  time: string | null;
  /**
   * The starting hole in a shotgun start, and otherwise null. Groups that share a hole are lettered A, B and
   * so on.
   */
  hole: { number: number; letter: string } | null;
}

/** When and where a group starts. Groups count from 1. */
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
