// Finds the statements of a message, and leaves out the numbers that are about something else.

import { certaintyOf } from "./certainty.js";
import { type Clause, contentOf } from "./clauses.js";
import { giveLabels } from "./labels.js";
import type { Located, Parsed, Statement } from "./statement.js";
import { has, is, itemsOf, sizeOf } from "./token.js";

export function parse(all: readonly Clause[]): Parsed {
  const clauses: Clause[] = [];
  const located: Located[] = [];
  const found: Statement[] = [];
  const hasRows = all.some(({ tokens }) => has(tokens, "row"));
  let start = 0;
  for (const [place, clause] of all.entries()) {
    const own = clause.tokens.map((token, n) => ({ token, clause, order: start + n }));
    start += own.length;
    const isPlain = contentOf(clause.tokens).length === 0;
    const rows = own.flatMap((one): Statement[] => {
      if (is(one.token, "row")) return [{ ...one, certainty: certaintyOf(all, place, one.token) }];
      return is(one.token, "sum") && !hasRows && isPlain ? [{ ...one, certainty: "plain" }] : [];
    });
    // "Sam too" and "same on 5" repeat the row before them.
    const [previous, ditto] = [found.at(-1), own.find(({ token }) => is(token, "same"))];
    if (previous && ditto && rows.length === 0 && isPlain && has(clause.tokens, "who", "where"))
      rows.push({ ...ditto, token: previous.token, certainty: previous.certainty });
    const scores = rows.filter(({ certainty }) => certainty !== "other");
    found.push(...scores);
    // In "Sam put 2 balls in the water on 4 and made 9" the 2 is a quantity, but the name and the hole still count.
    const isStory =
      !has(clause.tokens, "wish", "otherScore", "net", "sideGame") &&
      rows.every(({ token }) => sizeOf(token) < 3);
    const isAboutScores = scores.length > 0 || (rows.length === 0 && !has(clause.tokens, "sideGame"));
    if (isAboutScores) clauses.push(clause);
    if (isAboutScores || isStory) located.push(...own);
  }
  // A number that is only mentioned gives up its labels to a later score of its sentence: "two in the pond on 4, made 8".
  const givesWay = ({ certainty, clause, order }: Statement): boolean =>
    certainty === "mention" &&
    found.some(
      (later) =>
        later.order > order && later.certainty !== "mention" && later.clause.sentence === clause.sentence,
    );
  const statements = withoutReplaced(
    found.filter((one) => !givesWay(one)),
    located,
  );
  return { statements, unused: giveLabels(statements, located), clauses };
}

/** In "5 6 4, no wait, 5 6 3" and "the 5 on 1 should be a 4", the second row takes the place of the first. */
function withoutReplaced(statements: readonly Statement[], located: readonly Located[]): Statement[] {
  const isCorrection = located.some(({ token }) => is(token, "correction"));
  const oldScore =
    statements.length === 1 ? located.find(({ token }) => is(token, "oldScore"))?.token.score : undefined;
  const kept: Statement[] = [];
  for (const later of statements) {
    const earlier = kept.at(-1);
    const between = located.flatMap(({ token, order }) =>
      earlier && order > earlier.order && order < later.order ? token : [],
    );
    const link = between.findLastIndex(
      (token) => !is(token, "a", "aside", "correction") || is(token, "was", "retract", "shouldBe"),
    );
    const hasOwnLabel =
      is(between[link - 1], "who", "leads") ||
      between.filter((token) => is(token, "where")).length > 1 ||
      has(later.clause.tokens.slice(later.clause.tokens.indexOf(later.token)), "where");
    if (
      !earlier ||
      hasOwnLabel ||
      sizeOf(earlier.token) !== sizeOf(later.token) ||
      !is(between[link], "retract", "shouldBe", "was", "to", "→")
    )
      kept.push({ ...later, oldScore });
    // "Bogey on 4, should have been par" is a bogey, and a regret.
    else if (is(between[link], "regret") && !isCorrection && earlier.clause !== later.clause)
      earlier.certainty = "story";
    else {
      if (!is(between[link], "retract")) earlier.oldScore = itemsOf(earlier.token)[0]?.score;
      earlier.token = later.token;
      earlier.certainty = later.certainty === "plain" ? "plain" : "doubtful";
    }
  }
  return kept;
}
