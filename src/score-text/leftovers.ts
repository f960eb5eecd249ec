// Accounts for the words of a message that no statement has used: could they change what its scores mean?

import { quote } from "../base/words.js";
import { isLabel } from "./certainty.js";
import { type Clause, contentOf } from "./clauses.js";
import { isWriter, type Parsed, type Statement } from "./statement.js";
import { has, is, sizeOf, type Token } from "./token.js";
import type { Role } from "./vocabulary.js";

export const PARTLY_READ = "I could read only part of that.";
export const GROSS_ONLY = "I take only this week's gross scores here.";
export const UNSURE = "I am not sure that I have that right.";

/** The people whom a message mentions without giving them scores, and who may own a row that names nobody. */
export function possibleOwners({ people }: Statement, { unused }: Parsed): Token[] {
  if (people?.some((one) => !is(one, "my") || is(one, "them"))) return [];
  return unused
    .flatMap(({ token }) => token.people ?? [])
    .filter((one) => is(one, "name", "partner", "stranger"));
}

/** A word on its own before a row, or on its own after it, may say whose scores they are or what they count. */
export function unknownLabel(
  { token: row, clause, people }: Statement,
  { clauses }: Parsed,
): Token | undefined {
  const index = clause.tokens.indexOf(row);
  const [lead, trail] = [clause.tokens.slice(0, index), clause.tokens.slice(index + 1)];
  const [previous, next] = [-1, 1].map((step) => clauses[clauses.indexOf(clause) + step]);
  const strange = (tokens: readonly Token[] = [], ...roles: Role[]): Token | undefined => {
    const words = contentOf(tokens);
    const isLabel = words.length <= 2 && words.every((word) => is(word, ...roles) && !is(word, "past"));
    return isLabel && !has(tokens, "row") ? words.at(-1) : undefined;
  };
  if (people) return undefined;
  // A phone may have corrected Sam to Same.
  if (clauses[0] === clause && is(lead[0], "same")) return lead[0];
  const heading = lead.length === 0 && !has(clause.opening, ".", ",", "emoji") ? previous?.tokens : [];
  return (
    strange(
      sizeOf(row) > 2 && is(lead.at(-1), "unlisted", "unknown") ? lead : heading,
      "unlisted",
      "unknown",
    ) ??
    strange(trail, "unknown") ??
    strange(has(clause.ending, "(") ? next?.tokens : [], "unlisted", "unknown")
  );
}

export const unknownWord = ({ text }: Token): string => `I don't know what ${quote(text)} means here.`;

/**
 * Says why the words left over cast doubt on the whole message, if they do.
 * @param isOpen Whether a hole is still without a score, once the message's own are on the cards.
 */
export function doubtOfLeftovers(
  { clauses, statements, unused }: Parsed,
  isOpen: (hole: number) => boolean,
): string | undefined {
  const remarks = clauses.filter(({ tokens }) => !has(tokens, "row"));
  const words = contentOf(remarks.flatMap(({ tokens }) => tokens));
  const isNet = ({ tokens }: Clause): boolean => has(tokens, "net") && !isLabel(tokens);
  if (remarks.some(isNet) || statements.some(({ clause }) => has(clause.tokens, "otherScore")))
    return GROSS_ONLY;
  const isHedge = ({ tokens, ending }: Clause): boolean =>
    (has(tokens, "unsure") && (contentOf(tokens).length === 1 || has(ending, ":"))) ||
    (has(tokens, "wish") && has(ending, ":") && contentOf(tokens).length <= 3);
  if (clauses.some(({ tokens }) => has(tokens, "caveat")) || remarks.some(isHedge)) return UNSURE;
  // Beside a whole nine, the other holes and scores of a message are only remarks about that nine.
  const hasNine = statements.some(({ token }) => sizeOf(token) >= 9);
  const isUnread = unused.some(({ token: { holes, people }, clause: { tokens }, order }) => {
    if (people)
      return (
        !isWriter(people) &&
        (contentOf(tokens).length === 0 || (has(tokens, "row") && !hasNine)) &&
        !has(tokens, "addressing") &&
        statements.some((one) => one.order < order)
      );
    return (
      !hasNine && holes?.kind === "list" && holes.numbers.some(isOpen) && !has(tokens, "whereabouts", "wish")
    );
  });
  return isUnread || (!hasNine && words.some((word) => is(word, "vague") && is(word, "plural")))
    ? PARTLY_READ
    : undefined;
}

/** The totals that a message states, as against large numbers in its talk. */
export function statedTotals({ clauses }: Parsed, role: "sum" | "netSum"): number[] {
  return clauses.flatMap(({ tokens }) =>
    tokens.flatMap((token, index) => {
      const lead = tokens.slice(tokens.findLastIndex((other, n) => n < index && is(other, "row")) + 1, index);
      return is(token, role) && contentOf(lead).length === 0 ? (token.value ?? []) : [];
    }),
  );
}

/** Whether a message without hole scores or a gross total still gives a score: "8 over", "net 36", "three pars". */
export function givesVagueScore({ clauses }: Parsed): boolean {
  return clauses.some(
    ({ tokens, ending }) =>
      has(tokens, "vague", "netSum") &&
      !has(ending, "question") &&
      !tokens.some(({ holes }) => holes?.kind === "thru") &&
      contentOf(tokens).every((word) => is(word, "vague", "praise")),
  );
}

/** Whether a message gives a hole's score, but not in strokes: "net birdie on 13", "2 points on the 4th". */
export function givesNetOnly(clauses: readonly Clause[]): boolean {
  return clauses.some(
    ({ tokens, ending }) =>
      has(tokens, "points") &&
      has(tokens, "where") &&
      !has(ending, "question") &&
      contentOf(tokens).every((word) => is(word, "points")),
  );
}
