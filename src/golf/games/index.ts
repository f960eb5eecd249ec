// The kinds of side game, and the games that a week has.

import { withDefaults } from "../setting.js";
import { claim } from "./claim.js";
import { deuces } from "./deuces.js";
import type { GameKind } from "./game.js";
import { lowgross } from "./low-gross.js";
import { lownet } from "./low-net.js";
import { result } from "./result.js";
import { ringer } from "./ringer.js";
import { GAME_RULES, type GameRules } from "./rules.js";
import { season } from "./season.js";
import { skins } from "./skins.js";
import { stableford } from "./stableford.js";

export const KIND_NAMES = [
  "skins",
  "result",
  "lownet",
  "lowgross",
  "stableford",
  "deuces",
  "claim",
  "ringer",
  "season",
] as const;

export type KindName = (typeof KIND_NAMES)[number];

export const KINDS: Record<KindName, GameKind> = {
  skins,
  result,
  lownet,
  lowgross,
  stableford,
  deuces,
  claim,
  ringer,
  season,
};

/** A side game as it is stored: only the rules that an organiser chose, without the defaults. */
export interface GameTerms {
  id: number;
  kind: KindName;
  /** What each entrant pays, in the currency's minor units, such as cents. */
  stake: number;
  chosen: Partial<GameRules>;
}

export interface Game extends GameTerms {
  rules: GameRules;
}

export function withRules<G extends GameTerms>(game: G): G & Game {
  return { ...game, rules: withDefaults(GAME_RULES, { ...KINDS[game.kind].usual, ...game.chosen }) };
}

/** The games that `settings lownet` and `settings skins` turn on. No stored game has an id below 1. */
const SETTING_GAMES: (GameTerms & { kind: "lownet" | "skins" })[] = [
  { id: -1, kind: "lownet", stake: 0, chosen: { pays: [{ from: 1, percents: [50, 30, 20] }] } },
  { id: -2, kind: "skins", stake: 0, chosen: {} },
];

/** Whether the game comes from a setting. Such a game has no stake, and everyone who plays is in it, guests too. */
export function isFromSetting({ id }: Pick<GameTerms, "id">): boolean {
  return id < 0;
}

/** The games of a week, or of a league: first those that its settings turn on, and then its own. */
export function gamesIn(terms: {
  settings: Record<"lownet" | "skins", boolean>;
  games?: readonly GameTerms[];
}): Game[] {
  return [...SETTING_GAMES.filter(({ kind }) => terms.settings[kind]), ...(terms.games ?? [])].map(withRules);
}
