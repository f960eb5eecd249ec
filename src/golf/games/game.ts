import type { Ball } from "../ball.js";
import type { Placing } from "../ranking.js";
import type { Rules } from "../rules.js";

/** One card in a side game: a player's own, or the one ball of a scramble team. */
export interface GameCard<P> {
  players: P[];
  ball: Ball<P>;
}

/** What one card won: a place with its score, or some holes. */
export interface Win<P> {
  players: P[];
  place?: Placing & { score: number };
  holes: number[];
}

/** A game that runs beside the week's own competition, in any format. */
export interface SideGame {
  /** The game's name in a result, such as "Skins". */
  label: string;
  /** What a result says when nobody has won. */
  unwon: string;
  /** Whether the game needs hole scores, so that a total is not enough. */
  needsHoles: boolean;
  /** The wins, in the order in which a result lists them. */
  winsOf<P>(cards: readonly GameCard<P>[], rules: Rules): Win<P>[];
}
