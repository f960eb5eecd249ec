import type { System } from "../strokes.js";

export type TeamSize = 2 | 4;

/** A way of turning a team's balls on a hole into one figure. */
export interface Format {
  /** As in "net best-ball". */
  label: string;
  sizes: readonly TeamSize[];
  /** The default, in percent. */
  allowance(system: System, size: TeamSize): number;
  /** Of a team's balls, best first, those that count. */
  counting<Ball>(bestFirst: readonly Ball[]): Ball[];
  /** Set when balls earn points against their own tee's par. The most points then win. */
  points?(netToPar: number): number;
  /** Set when a team's score adds up its players' whole rounds. */
  wholeRounds?: true;
  /** Set when gross scores earn points, which are counted against a quota. The most over it win. */
  quota?: true;
  /** Set when a team plays one ball, which any of them posts, and which is nobody's round. */
  oneBall?: true;
  /** Set when teams meet in pairs and holes won decide. */
  headToHead?: true;
}
