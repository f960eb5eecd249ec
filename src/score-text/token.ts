// The token, which is the one thing that every step of the reader takes and gives.
import type { HoleScore } from "../golf/card.js";
import type { Meaning, Role } from "./vocabulary.js";

/**
 * A word, number or mark of a message, or several that the grammar has made into one. Its roles are those that the
 * vocabulary gives its word, and these:
 *
 * - `number` is up to 20, and `big` is more. `n` could be a hole's number, and `score` a hole's score.
 *   `low`, `holePar`, `nine` and `eagle` go by a token's value, as tokens.ts lists.
 * - `digits` are scores run together (453), `signed` is +1, and a `figure` is a time, date, price or the like.
 * - `name` is a player's. A `stranger` looks like a name but is no player's, and `unknown` is not English.
 *   An `unlisted` word is everyday English that the vocabulary lacks, and so could still be a nickname.
 * - `tight` has no space before it. A `listed` score has another score beside it, and a `lone` score has none.
 * - `who` names players, and `where` names holes. Either may be known to come before its scores (`leads`) or after
 *   them (`trails`).
 * - A `row` is scores that stand together. `sum` and `netSum` are totals, and `vague` is "8 over" or "three pars".
 * - `teeOff` is the hole on which the group started, and `oldScore` is the 5 of "6, not 5".
 */
export interface Token extends Meaning {
  text: string;
  score?: Score;
  holes?: Holes;
  people?: Token[];
  row?: Row;
}

/** A score in strokes, or to par, or both when it is said twice, as in "birdie 3". */
export interface Score {
  strokes?: HoleScore;
  toPar?: number;
}

export type Holes =
  | { kind: "list"; numbers: number[] }
  | { kind: "range"; first: number; last: number }
  /** "Out" and "in" mean a nine only in a week that has two. */
  | { kind: "nine"; first: 1 | 10; onlyOfTwo?: boolean }
  | { kind: "from" | "thru"; hole: number }
  /** "The par 3" is taken for the next hole, if that has the par. */
  | { kind: "first" | "last" | "next" | "finishing"; count?: number; par?: number };

export interface Row {
  items: RowItem[];
  /** Each total written among the scores, and how many items came before it. */
  totals: { total: number; after: number }[];
}

export interface RowItem {
  token: Token;
  /** The words and marks between this item and the one before. */
  joint: Token[];
  /** `maybe` is as likely a score as not, and `hardly` is a score only if the number of holes needs one. */
  doubt?: "maybe" | "hardly";
}

export function is(token: Token | undefined, ...roles: Role[]): boolean {
  return token?.roles.some((role) => roles.includes(role)) ?? false;
}

export function has(tokens: readonly Token[] | undefined, ...roles: Role[]): boolean {
  return tokens?.some((token) => is(token, ...roles)) ?? false;
}

/** How many of a row's items are surely scores. */
export function sizeOf({ row }: Token): number {
  return row?.items.filter(({ doubt }) => !doubt).length ?? 0;
}

/** How many holes there are, where that is known without the card. */
export function holeCount(holes: Holes | undefined): number | undefined {
  return holes?.kind === "list" ? holes.numbers.length : holes && "count" in holes ? holes.count : undefined;
}

export function itemsOf({ row }: Token): Token[] {
  return row?.items.map(({ token }) => token) ?? [];
}
