// Decides from the words around a row of numbers how likely they are to be this week's scores.
import { at } from "../base/lists.js";
import { type Clause, contentOf, sidesOf } from "./clauses.js";
import { pattern } from "./patterns.js";
import { has, is, itemsOf, sizeOf, type Token } from "./token.js";
import type { Role } from "./vocabulary.js";

/**
 * How a row stands to the words around it:
 *
 * - `plain`: the words only say whose scores they are, and on which holes.
 * - `story`: the words tell how the hole was played. The score is sure if it is for the player's next hole.
 * - `doubtful`: the words leave room for another meaning, so the writer is asked.
 * - `mention`: nothing says that the number was scored. The writer is asked only if it fits the player's next hole.
 * - `other`: the numbers count something else, or are from another day, or are only wished for.
 */
export type Certainty = "plain" | "story" | "doubtful" | "mention" | "other";

const LABELS: Role[] = ["count", "sideGame", "otherScore", "net"];

/** Whether the words do nothing but say what some numbers count, as "putts" or "that was last week" does. */
export function isLabel(tokens: readonly Token[] = []): boolean {
  const content = contentOf(tokens).filter((token) => !is(token, "we", "praise"));
  return (
    content.length > 0 && content.every((token) => is(token, ...LABELS)) && !has(tokens, "row", "a", "sum")
  );
}

/** Whether the clause before a row, or the one after it, says that the row counts something else. */
function isLabelled(clauses: readonly Clause[], place: number, row: Token): boolean {
  const [previous, clause, next] = [clauses[place - 1], at(clauses, place), clauses[place + 1]];
  const isLong = sizeOf(row) > 2;
  const labels = (other?: Clause): boolean =>
    isLabel(other?.tokens) &&
    (has(other?.tokens, "otherScore") || !has(other?.tokens, "where", "who", "past"));
  // Under "Points so far: Ann 3", Sam's 4 is points too.
  const above = previous?.tokens.find((token) => is(token, "row"));
  if (above)
    return (
      is(clause.tokens[0], "who") && is(previous?.tokens[0], "who") && isLabelled(clauses, place - 1, above)
    );
  // A label at the end of the line above belongs to that line's own row.
  const twoBack = clauses[place - 2];
  const isTaken =
    previous?.line !== clause.line && twoBack?.line === previous?.line && has(twoBack?.tokens, "row");
  const reaches = isLong || has(clause.opening, ":") || has(previous?.tokens, "otherScore", "sideGame");
  if (labels(previous) && !isTaken && reaches) return true;
  const headsNext = has(next?.ending, ":") || has(clauses[place + 2]?.tokens, "row");
  return (
    labels(next) &&
    !headsNext &&
    (isLong ? clause.tokens.at(-1) === row : has(next?.tokens, "otherScore", "net"))
  );
}

/**
 * A rule is a pattern for a row with the words on either side of it, asides left out, and the certainty that it
 * gives. The pattern starts at the first of those words, and the first rule that fits is taken. The row has the roles
 * of its first score, and `talk` is a word that says something of its own.
 */
const rules = (...list: [string, Certainty][]) =>
  list.map(([source, certainty]) => ({ fits: pattern(source), certainty }));

/** Three to eight numbers are scores, unless the sentence is about them: "the kids are 4, 6 and 9". */
const SEVERAL_SCORES = rules(
  ["any* row was|wish any* talk", "other"],
  ["any* row unit !any", "other"],
  ["!where any* talk was row", "other"],
  ["any* along row", "story"],
  ["any* unit|at|on|count|missed row", "other"],
  ["any* missed|we|wish", "doubtful"],
  ["any* talk any* row", "story"],
  ["any* where", "plain"],
  ["any* talk", "story"],
  ["any*", "plain"],
);

/** One or two numbers are scores only where the words before and after them are those that scores have. */
const FEW_SCORES = rules(
  // The number was not scored: "2 balls", "almost birdied", "give Sam 2", "table for 4 at 7", "birdie chance".
  ["any* row&number unit", "other"],
  ["any* talk&wish|talk&otherScore", "other"],
  ["any* person|sideGame any* row", "other"],
  ["any* missed any? a? row", "other"],
  ["any* give who row&number&low", "other"],
  ["any* talk any* row at", "other"],
  ["any* scored a? row english", "mention"],
  ["talk* a? row missed|unlisted", "other"],
  // The number may not be this player's score: "we made 4", "nice birdie", "the birdie on 3 was lucky".
  ["any* we any* scored|row&past", "mention"],
  ["any* scored we", "mention"],
  ["any* we any* row", "other"],
  ["any* missed any* for row", "mention"],
  ["praise row who&trails", "story"],
  ["a? praise row", "mention"],
  ["any* row where? was any* talk", "mention"],
  // The number is only part of the score: "took 3 to get out", "shanked one", "two in the water".
  ["any* putts row", "story"],
  ["any* english&past row&number", "mention"],
  ["any* row&number holes|for !any", "mention"],
  ["any* row to any* talk", "mention"],
  ["!where any* row&number in|out|off|english|unknown|unsure|on", "mention"],
  ["link* where|correction|change link* to a? row link* !any", "plain"],
  ["any* to a? row", "mention"],
  ["any* row who&my&me !any", "mention"],
  // The words leave room for doubt: "Sam for birdie" has yet to putt, and "coach made 5" may be somebody's nickname.
  ["who for row&toPar", "doubtful"],
  ["talk|the|a* unlisted|unknown scored|row&past", "doubtful"],
  ["any* row where? for unlisted !any", "doubtful"],
  ["any* row where? was", "story"],
  ["any* the row", "story"],
  ["link* scored a? row at", "plain"],
  ["link* row at", "story"],
  ["link* !any", "plain"],
  // A story needs a verb of scoring, or a finished action, or only an adjective before its score.
  ["any* row&past", "story"],
  ["any* scored|finish row", "story"],
  ["any* scored|finish|past a talk? talk? row", "story"],
  ["any* past any* for|with a? talk? row", "story"],
  ["any* past row&toPar", "story"],
  ["any* talk row&eagle", "doubtful"],
  ["any* who|where a? row", "story"],
  ["link* unlisted row", "doubtful"],
  ["link* english|first|praise? row where? because|past|with|of", "story"],
  ["link* english|first|praise? row link* talk? link* !any", "story"],
  ["where any* row link* !any", "doubtful"],
  ["link* unsure? link* row where", "doubtful"],
);

export function certaintyOf(clauses: readonly Clause[], place: number, row: Token): Certainty {
  const { tokens, ending, sentence } = at(clauses, place);
  const { lead, trail } = sidesOf(row, tokens);
  const [size, said, first] = [sizeOf(row), contentOf(lead), at(itemsOf(row), 0)];
  const isTagged = is(trail[0], ...LABELS) && (size % 9 !== 0 || isLabel(trail));
  const isHeaded = isLabel(lead.filter((token) => !is(token, "figure"))) || has(lead, "otherScore", "net");
  // Three digits in a sentence are a distance, as in "playing about 165".
  const isDistance =
    size === 3 && first.text.length === 3 && is(first, "digits") && contentOf(tokens).length > 0;
  if (isTagged || isHeaded || isDistance || isLabelled(clauses, place, row)) return "other";

  const inSentence = (some: readonly Clause[]): Token[] =>
    some.flatMap((one) => (one.sentence === sentence ? one.tokens : []));
  const earlier = contentOf([
    ...inSentence(clauses.slice(0, place)),
    ...tokens.slice(0, tokens.indexOf(row)),
  ]);
  const isAsked = has(ending, "question") && !has(inSentence(clauses), "request", "change");
  const isHedged = has(tokens, "unsure") || has(earlier, "otherScore") || has(trail, "otherScore", "net");
  if (size >= 9)
    return isHedged || has(said, "wish", "we") || (isAsked && trail.length === 0) ? "doubtful" : "plain";
  if (has(said, "wish") || (isAsked && (size < 3 || said.length > 0))) return "other";

  const words = [...lead, { ...row, roles: [...row.roles, ...first.roles] }, ...trail]
    .filter((token) => !is(token, "aside") || is(token, "past"))
    .map(
      (token): Token => ({
        ...token,
        roles: [...token.roles, ...(token.people?.[0]?.roles ?? []), contentOf([token])[0] ? "talk" : "link"],
      }),
    );
  const { certainty = "mention" } =
    (size < 3 ? FEW_SCORES : SEVERAL_SCORES).find(({ fits }) => fits(words)) ?? {};
  // "Par on 7 and we win" has yet to happen.
  const next = clauses[place + 1]?.tokens ?? [];
  const isAtStake =
    has(ending, "and") && has(next, "wish") && contentOf(next).length <= 2 && !has(tokens, "past");
  const isInDoubt = isAtStake || isHedged || isAsked || has(earlier, "wish");
  return isInDoubt && (certainty === "plain" || certainty === "story") ? "doubtful" : certainty;
}
