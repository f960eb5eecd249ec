// The pieces of a statement: scores, holes and players.
import type { HoleScore } from "../golf/card.js";
import type { Kind, Token } from "./tokens.js";

export type Holes =
  | { kind: "list"; numbers: number[] }
  | { kind: "range"; first: number; last: number }
  /** "Out" and "in" mean a nine only where there are two. */
  | { kind: "nine"; first: 1 | 10; onlyOfTwo?: true }
  | { kind: "from" | "thru"; hole: number }
  | { kind: "first" | "last" | "next" | "finishing"; count?: number };

export type Score =
  /** `toPar` beside `strokes` says the same twice, as "birdie 3" does. */
  | { strokes: HoleScore; toPar?: number; plural?: true }
  | { strokes?: undefined; toPar: number; plural?: true };

export type Piece =
  | { kind: "score"; token: Token }
  /** `leans` is the side on which its scores most likely are. */
  | { kind: "holes"; holes: Holes; leans?: "left" | "right" }
  | { kind: "who"; people: Token[]; leans?: "left" }
  | { kind: "total" | "netTotal"; total: number }
  /** The hole on which the group teed off. */
  | { kind: "teeOff"; hole: number }
  /** `vague` is about scores, but gives no hole's: "8 over", "three pars". */
  | { kind: "word"; role: Kind | "vague"; text: string; possessive?: true };

/** Holes that are said before their scores, after them, or either. */
export const before = (holes: Holes): Piece => ({ kind: "holes", holes, leans: "right" });
export const after = (holes: Holes): Piece => ({ kind: "holes", holes, leans: "left" });
export const beside = (holes: Holes): Piece => ({ kind: "holes", holes });
