// Finds the statements of a message, and leaves out the numbers that are about something else.

import { certaintyOf } from "./certainty.js";
import { type Clause, contentOf, sidesOf } from "./clauses.js";
import { giveLabels } from "./labels.js";
import type { Located, Parsed, Statement } from "./statement.js";
import { has, is, itemsOf, sizeOf, type Token } from "./token.js";

export function parse(all: readonly Clause[]): Parsed {
  const clauses: Clause[] = [];
  const located: Located[] = [];
  const found: Statement[] = [];
  const everyToken = all.flatMap(({ tokens }) => tokens);
  for (const [place, clause] of all.entries()) {
    const { tokens } = clause;
    const own = tokens.map((token, n) => ({ token, clause, order: located.length + n }));
    const isPlain = contentOf(tokens).length === 0;
    const rows = own.flatMap((one): Statement[] => {
      const isTotal = is(one.token, "sum") && isPlain && !has(everyToken, "row");
      if (!isTotal && !is(one.token, "row")) return [];
      return [
        {
          ...one,
          ...sidesOf(one.token, tokens),
          certainty: isTotal ? "plain" : certaintyOf(all, place, one.token),
        },
      ];
    });
    // "Sam too" and "same on 5" repeat the row before them.
    const [previous, ditto] = [found.at(-1), own.find(({ token }) => is(token, "same"))];
    if (previous && ditto && rows.length === 0 && isPlain && has(tokens, "who", "where"))
      rows.push({ ...previous, ...ditto, ...sidesOf(ditto.token, tokens), token: previous.token });
    const scores = rows.filter(({ certainty }) => certainty !== "other");
    found.push(...scores);
    // In "Sam put 2 balls in the water on 4 and made 9" the 2 is a quantity, but the name and the hole still count.
    const isStory =
      !has(tokens, "wish", "otherScore", "net", "sideGame") && rows.every(({ token }) => sizeOf(token) < 3);
    const isAboutScores = scores.length > 0 || (rows.length === 0 && !has(tokens, "sideGame"));
    if (isAboutScores) clauses.push(clause);
    if (isAboutScores || isStory) located.push(...own);
  }
  // A number that is only mentioned gives up its labels to a later score: "two in the pond on 4, made 8".
  const givesWay = ({ certainty, clause: { sentence } }: Statement, place: number): boolean =>
    certainty === "mention" &&
    found
      .slice(place)
      .some(
        (later) =>
          later.certainty !== "mention" &&
          (later.clause.sentence === sentence || !has(later.clause.tokens, "where")),
      );
  const hasCue = has(everyToken, "correction", "oldScore");
  const statements = withoutReplaced(
    found.filter((one, place) => !givesWay(one, place)),
    located,
    hasCue,
  );
  const unused = giveLabels(statements, located);
  const start = clauses
    .flatMap(({ tokens, ending }) =>
      has(ending, "question") || has(tokens, "wish", "otherScore", "unknown") ? [] : tokens,
    )
    .find((token) => is(token, "teeOff"));
  const isCorrection = hasCue || statements.some(({ oldScore }) => oldScore);
  return { statements: withoutComments(statements), unused, clauses, start, isCorrection };
}

/** In "5 6 4, no wait, 5 6 3" and "the 5 on 1 should be a 4", the second row takes the place of the first. */
function withoutReplaced(
  statements: readonly Statement[],
  located: readonly Located[],
  hasCue: boolean,
): Statement[] {
  const [only, another] = statements;
  if (only && !another) only.oldScore = located.find(({ token }) => is(token, "oldScore"))?.token.score;
  const kept: Statement[] = [];
  for (const later of statements) {
    const earlier = kept.at(-1);
    const between = located.slice(earlier?.order, later.order).map(({ token }) => token);
    const link = earlier && replacingWord(earlier, later, between, hasCue);
    if (!earlier || !link) kept.push(later);
    // "Bogey on 4, should have been par" is a bogey, and a regret.
    else if (is(link, "regret") && !hasCue && earlier.clause !== later.clause) earlier.certainty = "story";
    else {
      if (!is(link, "retract", "scored")) earlier.oldScore = itemsOf(earlier.token)[0]?.score;
      earlier.token = later.token;
      earlier.certainty = later.certainty === "plain" ? "plain" : "doubtful";
    }
  }
  return kept;
}

/** The word between two rows which says that the second replaces the first, if the second has no labels of its own. */
function replacingWord(
  earlier: Statement,
  later: Statement,
  between: readonly Token[],
  hasCue: boolean,
): Token | undefined {
  const holes = [...between, ...later.trail].filter((token) => is(token, "where"));
  const hasOwnHole =
    holes.length > 1 ||
    has(later.trail, "where") ||
    has(later.lead, earlier.clause === later.clause ? "leads" : "where");
  if (hasOwnHole || sizeOf(earlier.token) !== sizeOf(later.token)) return undefined;
  // In "picked up on 4, put me down for an 8", the second score is the one to write down.
  const isForOther = between.some(({ people }) => has(people, "name", "stranger", "partner"));
  const request = later.lead.find((token) => is(token, "scored") && !is(token, "past"));
  if (
    has(itemsOf(earlier.token), "pickup") &&
    request &&
    !isForOther &&
    !has(later.clause.opening, "andThen")
  )
    return request;
  // In "gave Sam a 5 on 6 but he had 4", the second score is the true one.
  const but = later.clause.opening.find((token) => is(token, "except"));
  if (but && hasCue && !later.lead.some(({ people }) => people && !has(people, "them"))) return but;
  const link = between.findLastIndex(
    (token) => !is(token, "a", "aside", "correction") || is(token, "was", "retract", "shouldBe"),
  );
  return is(between[link], "retract", "shouldBe", "was", "to", "→") && !is(between[link - 1], "who")
    ? between[link]
    : undefined;
}

/**
 * Leaves out the scores that only comment on others, such as the birdie of "3 on 4, birdie!". A lone row without
 * holes is put first, so that a remark about one of its holes is checked against it.
 */
function withoutComments(statements: readonly Statement[]): Statement[] {
  const isLong = ({ token }: Statement): boolean => sizeOf(token) > 2;
  const hasNine = statements.some(({ token }) => sizeOf(token) >= 9);
  const hasPlaced = statements.some((one) => isLong(one) || one.holes);
  const kept = statements.filter((one) => {
    const {
      token,
      holes,
      certainty,
      clause: { tokens, opening },
    } = one;
    // A pick-up that is told after a whole nine only explains the number that was written down for it.
    if (hasNine && sizeOf(token) === 1 && has(itemsOf(token), "pickup")) return false;
    if (
      !token.row ||
      isLong(one) ||
      (holes && !(hasNine && holes.kind === "nine")) ||
      has(opening, "andThen")
    )
      return true;
    const isNumber = (certainty === "plain" || sizeOf(token) > 1) && has(itemsOf(token), "number");
    if (hasNine) return isNumber && tokens.length === 1;
    return (
      !hasPlaced ||
      isNumber ||
      has(opening, "and") ||
      (certainty === "plain" && (has(tokens, "who") || sizeOf(token) > 1))
    );
  });
  const goesFirst = (one: Statement): number =>
    Number(isLong(one) && !one.holes && !has(one.clause.opening, "and"));
  return kept.filter(isLong).length === 1 ? kept.sort((a, b) => goesFirst(b) - goesFirst(a)) : kept;
}
