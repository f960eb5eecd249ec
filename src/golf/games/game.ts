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
  /** Null until the card is complete. */
  total: number | null;
  /** Whether the total was posted without the holes. */
  byTotal: boolean;
}

/** Someone who can take a place: a player or a team. The lowest key comes first, and equal keys tie. */
export interface Contender {
  players: number[];
  key: number[];
  /** The score to show beside the place, if there is one. */
  score?: number;
}

/** All that is known of those who entered one pot. Nobody else is in it. */
export interface Field {
  /** In the order of the tee sheet. */
  entrants: number[];
  /** The numbers of the holes that the game is played on. */
  holes: number[];
  cards: GameCard[];
  /** The sides as the week's own competition has placed them, or for a season's game as its table has. */
  sides: Contender[];
  /** The claims that stand: one for each hole at most, or a single one that names no hole. */
  claims: { hole: number | null; player: number }[];
  tiebreak: Tiebreak;
}

/** What one player or team has won. The players divide it equally. */
export interface Win {
  players: number[];
  /** The part of the pot, as a fraction. */
  share: [parts: number, whole: number];
  /** How many skins, deuces or claimed holes it is. */
  count: number;
  holes: number[];
  place?: Placing & { score?: number };
}

/** A kind of game that runs beside the week's own competition, in any format. */
export interface GameKind {
  /** The usual name of such a game, such as "Skins". */
  label: string;
  /** What a result says when nobody has won. */
  nobodyWon: string;
  /** The rules that mean something to this kind, besides those that every game has. */
  takes: readonly (keyof GameRules)[];
  /** The defaults that this kind has of its own. */
  usual?: Partial<GameRules>;
  /** Set when the game needs hole scores, so that a total is not enough. */
  needsHoles?: true;
  /** Set when the stakes build up, and the game is decided once, on all of a season's weeks. */
  seasonLong?: true;
  /** The wins, in the order in which a result lists them. Their shares add up to the whole pot at most. */
  winsOf(field: Field, rules: GameRules): Win[];
}
