// Accounts for the words of a message that no statement has used: could they change what its scores mean?

import { Refusal } from "../base/refusal.js";
import { isLabel } from "./certainty.js";
import { type Clause, contentOf, sidesOf } from "./clauses.js";
import type { Located, Parsed, Statement } from "./statement.js";
import { has, is, sizeOf, type Token } from "./token.js";
import type { Role } from "./vocabulary.js";

export const UNSURE = "I am not sure that I have that right.";
const GROSS_ONLY = "I take only this week's gross scores here.";

/** A word or two on their own, beside a row that names nobody, may say whose scores they are or what they count. */
export function unknownLabel(
  { token, clause, people, lead, trail }: Statement,
  { clauses }: Parsed,
): Token | undefined {
  const alone = (tokens: readonly Token[] = [], ...roles: Role[]): Token | undefined => {
    const words = contentOf(tokens);
    const areAlone = words.length <= 2 && words.every((word) => is(word, ...roles) && !is(word, "past"));
    return areAlone && !has(tokens, "row") ? words.at(-1) : undefined;
  };
  if (people) return undefined;
  const place = clauses.indexOf(clause);
  // A phone may have corrected Sam to Same.
  if (place === 0 && is(lead[0], "same")) return lead[0];
  const heading =
    lead.length === 0 && !has(clause.opening, ".", ",", "emoji") ? clauses[place - 1]?.tokens : [];
  const before =
    sizeOf(token) > 2 && is(lead.at(-1), "unlisted", "unknown") && !is(lead.at(-2), "the", "a")
      ? lead
      : heading;
  const inBrackets = has(clause.ending, "(") ? clauses[place + 1]?.tokens : [];
  return (
    alone(before, "unlisted", "unknown") ??
    alone(trail, "unknown") ??
    alone(inBrackets, "unlisted", "unknown")
  );
}

/**
 * Says why the words left over cast doubt on the whole message, if they do.
 * @param isOpen Whether a hole is still without a score, once the message's own are on the cards.
 * @param hasUnread Whether some number was too like a score to pass over, and too like talk to read.
 */
export function doubtOfLeftovers(
  parsed: Parsed,
  isOpen: (hole: number) => boolean,
  hasUnread: boolean,
): string | undefined {
  const { clauses, statements, unused } = parsed;
  const remarks = clauses.filter(({ tokens }) => !has(tokens, "row"));
  const isNet = remarks.some(({ tokens }) => has(tokens, "net") && !isLabel(tokens));
  if (isNet || statements.some(({ clause }) => has(clause.tokens, "otherScore"))) return GROSS_ONLY;
  const isHedge = ({ tokens, ending }: Clause): boolean =>
    has(ending, ":")
      ? has(tokens, "unsure", "wish") && contentOf(tokens).length <= 3
      : has(tokens, "unsure") && contentOf(tokens).length === 1;
  // Of several statements, "I mean" takes one back, and nothing has shown which.
  const caveats: Role[] = statements.length > 1 ? ["caveat", "retract"] : ["caveat"];
  if (clauses.some(({ tokens }) => has(tokens, ...caveats)) || remarks.some(isHedge)) return UNSURE;

  // Beside a whole nine, the other holes and scores of a message are only remarks about that nine.
  const hasNine = statements.some(({ token }) => sizeOf(token) >= 9);
  const lacksScore = ({
    token: { holes, people },
    clause: { tokens, sentence },
    order,
  }: Located): boolean => {
    const isBare = contentOf(tokens).length === 0 && !has(tokens, "addressing");
    if (has(people, "everyone", "others", "bothOfUs")) return isBare && !hasNine;
    const isListed =
      statements.some((one) => one.order < order) && (isBare || (has(tokens, "row") && !hasNine));
    if (people) return isListed && has(people, "name", "partner", "stranger");
    // A hole that is named just before a row, and is not given to it, may be what the row is about.
    const headsRow = statements.some(
      (one) => one.order > order && !one.holes && one.clause.sentence === sentence,
    );
    const isMissing = headsRow || (holes?.kind === "list" ? holes.numbers.some(isOpen) : has(tokens, "row"));
    return isMissing && !hasNine && !has(tokens, "whereabouts", "wish");
  };
  const isVague = remarks.some(({ tokens }) =>
    tokens.some((word) => is(word, "vague") && is(word, "plural")),
  );
  return unused.some(lacksScore) || (!hasNine && (hasUnread || isVague))
    ? "I could read only part of that."
    : undefined;
}

/** The totals that a message states, as against large numbers in its talk. */
export function statedTotals({ clauses }: Parsed, role: "sum" | "netSum"): number[] {
  return clauses.flatMap(({ tokens }) =>
    tokens.flatMap(
      (token) =>
        (is(token, role) && contentOf(sidesOf(token, tokens).lead).length === 0 && token.value) || [],
    ),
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

/** Refuses a message that is about a hole's score but does not give it: "hole 3 is wrong", "2 points on the 4th". */
export function refuseNearScores(clauses: readonly Clause[]): void {
  const all = clauses.flatMap(({ tokens }) => tokens);
  if (
    (has(all, "fault") || (has(all, "oldScore") && has(all, "shouldBe"))) &&
    has(all, "row", "where", "sum")
  )
    throw new Refusal("To correct a score, give the hole and then the score, like this: 7: 5");
  const isNet = ({ tokens, ending }: Clause): boolean =>
    has(tokens, "points") &&
    has(tokens, "where", "who") &&
    !has(ending, "question") &&
    contentOf(tokens).every((word) => is(word, "points"));
  if (clauses.some(isNet)) throw new Refusal(GROSS_ONLY);
}
