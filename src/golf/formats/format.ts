import type { System } from "../strokes.js";
import type { TeamHole } from "../team-hole.js";

export type TeamSize = 2 | 4;

/** A way of turning a team's balls on a hole into one figure. */
export interface Format {
  /** The format's name as it follows "net" or "gross", such as "best-ball". */
  label: string;
  sizes: readonly TeamSize[];
  /** The format's usual handicap allowance, in percent. */
  allowance(system: System, size: TeamSize): number;
  /** Picks the scores that count on a hole from a team's scores, which are given best first. */
  counting<Ball>(bestFirst: readonly Ball[]): Ball[];
  /** The points that a net score earns against its own tee's par, in a format where the most points win. */
  points?(netToPar: number): number;
  /** Set when a team's score adds up its players' whole rounds. */
  wholeRounds?: true;
  /** Set when gross scores earn points against a quota, and whoever is most over their quota wins. */
  quota?: true;
  /** Set when a team plays one ball. Any of its players may post the score, which goes in nobody's handicap record. */
  oneBall?: true;
  /** Set when teams meet in pairs and holes won decide. */
  headToHead?: true;
}

/** A format as one week plays it, with that week's twist. */
export interface WeekFormat extends Format {
  /** Sets the score to zero on each hole that the week's twist leaves out. */
  twisted?(played: TeamHole[]): TeamHole[];
  /** Set when a team's players take turns to have the only ball that counts. */
  takesTurns?: true;
}
