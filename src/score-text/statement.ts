// A statement is a row of scores with its players and its holes.
import type { Certainty } from "./certainty.js";
import type { Clause, Sides } from "./clauses.js";
import { type Holes, is, type Score, type Token } from "./token.js";

/** A token, with its clause and its place in the whole message. */
export interface Located {
  token: Token;
  clause: Clause;
  order: number;
}

/** A row of scores, or else a total, with what the message says of it. */
export interface Statement extends Located, Sides {
  certainty: Certainty;
  /** Undefined when nobody is named, which means the writer. */
  people?: Token[];
  holes?: Holes;
  /** The holes come from a story in another clause, as in "lost a ball on 4, made 7". */
  isBorrowed?: boolean;
  /** The score that the message says was wrong. */
  oldScore?: Score;
}

export interface Parsed {
  statements: Statement[];
  /** The names and holes that belong to no statement. */
  unused: Located[];
  /** The clauses, without those that are about other numbers, such as putts. */
  clauses: Clause[];
  /** The words that say where the group teed off. */
  start?: Token;
  /** Whether the message says that it corrects earlier scores. */
  isCorrection: boolean;
}

export const isWriter = (people: readonly Token[] = []): boolean => people.every((one) => is(one, "me"));
