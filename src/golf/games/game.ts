// What every kind of side game is given, and what it gives back. Players are known here only by their ids.

import type { Placing } from "../ranking.js";
import type { Tiebreak } from "../rules.js";
import type { GameRules } from "./rules.js";

/** One card in a side game: a player's own, or the one ball of a scramble team. Its scores are net or gross, as the game is. */
export interface GameCard {
  players: number[];
  /** The strokes that the card gets in this game, over the whole round. */
  strokes: number;
  /** A score for each of the field's holes, or null where no ball was holed. */
  scores: (number | null)[];
  pars: number[];
  /** The card's total score in this game, or null until the card is complete. */
  total: number | null;
  /** Whether the total was posted without the holes. */
  byTotal: boolean;
}

/**
 * A player or team that competes for a finishing place in a side game. The lowest `key` comes first, and
 * equal keys tie.
 */
export interface Contender {
  players: number[];
  key: number[];
  /** The score to show beside the place, if there is one. */
  score?: number;
}

/**
 * Everything that a side game needs in order to decide one pot. It covers only the players who entered that
 * pot.
 */
export interface Field {
  /** The ids of the players who entered the pot, in the order of the tee sheet. */
  entrants: number[];
  /** The numbers of the holes that the game is played on. */
  holes: number[];
  cards: GameCard[];
  /**
   * The sides as placed in the week's main competition or, for a season-long game, in the season's standings.
   */
  sides: Contender[];
  /**
   * The claims to have won that still stand: at most one for each hole, or a single claim that names no hole.
   */
  claims: { hole: number | null; player: number }[];
  tiebreak: Tiebreak;
}

/** What one player or team has won in a side game. A team's players divide it equally. */
export interface Win {
  players: number[];
  /** The fraction of the pot that this win takes. */
  share: [parts: number, whole: number];
  /** How many skins, deuces or claimed holes make up this win. */
  count: number;
  holes: number[];
  place?: Placing & { score?: number };
}

/**
 * A kind of side game, such as skins. It runs alongside the week's main competition, whatever that format is.
 */
export interface GameKind {
  /** The usual name of such a game, such as "Skins". */
  label: string;
  /** What a result says when nobody has won. */
  nobodyWon: string;
  /** The names of the rules that apply to this kind of game, in addition to those that every game has. */
  takes: readonly (keyof GameRules)[];
  /** This kind of game's own defaults, which replace the general defaults for those rules. */
  usual?: Partial<GameRules>;
  /** Set when the game needs hole scores, so that a total is not enough. */
  needsHoles?: true;
  /** Set when the stakes build up, and the game is decided once, on all of a season's weeks. */
  seasonLong?: true;
  /**
   * Works out who won, in the order in which a result lists them. The wins' shares never add up to more than
   * the whole pot.
   */
  winsOf(field: Field, rules: GameRules): Win[];
}
