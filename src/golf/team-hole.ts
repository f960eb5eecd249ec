// A team's score on one hole, which formats, twists and matches all work with.

export interface TeamHole {
  number: number;
  /** The team's score on the hole: net strokes, or points in a format that counts them. */
  score: number;
  /** The team's score against the field's par, signed so that lower is better in every format. */
  toPar: number;
  /** The positions in the team of the balls that counted. */
  counted: number[];
  /** Whether a missing ball had to be filled in. */
  filled: boolean;
}
