// Cuts a message into clauses, at its marks and joining words.
import { clean } from "./clean.js";
import { applyGrammar } from "./grammar.js";
import { BREAKS, pattern } from "./patterns.js";
import { withRows } from "./rows.js";
import { has, is, type Token } from "./token.js";
import { type Names, tokensOf } from "./tokens.js";
import type { Role } from "./vocabulary.js";

export interface Clause {
  tokens: Token[];
  /** The number of the clause's line, and of its sentence, within the message. */
  line: number;
  sentence: number;
  /** The marks and joining words that stand before the clause, and those that stand after it. */
  opening: Token[];
  ending: Token[];
}

/** Roles that can stand among players, holes and scores without adding anything to what is said. */
// biome-ignore format: The list is easier to read on two lines than on thirty.
const LINKS: Role[] = [
  "who", "where", "row", "sum", "netSum", "teeOff", "oldScore", "figure", "aside", "weekday", "scored", "was", "shouldBe", "a", "the", "to", "for", "with",
  "same", "each", "change", "correction", "request", "retract", "finish", "start", "total", "=", "→", "hole", "holes", "addressing", "inARow",
];

/** The words that say something of their own. */
export const contentOf = (tokens: readonly Token[]): Token[] =>
  tokens.filter((token) => !is(token, ...LINKS));

/** The words before a token and after it in its clause, as far as the rows on either side. */
export interface Sides {
  lead: Token[];
  trail: Token[];
}

export function sidesOf(token: Token, tokens: readonly Token[]): Sides {
  const index = tokens.indexOf(token);
  const nextRow = tokens.findIndex((other, n) => n > index && is(other, "row"));
  const lead = tokens.slice(tokens.findLastIndex((other, n) => n < index && is(other, "row")) + 1, index);
  return { lead, trail: tokens.slice(index + 1, nextRow < 0 ? undefined : nextRow) };
}

const DITTO = [pattern("who scored? the? same !row|a|scored|where"), pattern("same aside? who|where")];

export function clausesOf(text: string, names: Names): Clause[] {
  const tokens = withRows(applyGrammar(tokensOf(clean(text), names)));
  const clauses: Clause[] = [];
  let [line, sentence] = [0, 0];
  let gap: Token[] = [];
  for (const [place, token] of tokens.entries()) {
    if (is(token, ...BREAKS)) {
      gap.push(token);
      continue;
    }
    const current = clauses.at(-1);
    if (has(gap, "newline")) line++;
    if (has(gap, "newline", ".", "question") && !has(gap, ":")) sentence++;
    // "Sam too" and "same on 5" are clauses of their own, with or without a comma.
    const isDitto = current && has(current.tokens, "row") && DITTO.some((fits) => fits(tokens, place));
    if (current && gap.length === 0 && !isDitto) current.tokens.push(token);
    else {
      const opening = gap;
      gap = [];
      clauses.push({ tokens: [token], line, sentence, opening, ending: gap });
    }
  }
  return clauses;
}
