// Decides from the words around a row of numbers how likely they are to be this week's scores.
import { at } from "../base/lists.js";
import { type Clause, contentOf } from "./clauses.js";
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
  return content.length > 0 && content.every((token) => is(token, ...LABELS)) && !has(tokens, "row", "a");
}

/** Whether the clause before a row, or the one after it, says that the row counts something else. */
function isLabelled(clauses: readonly Clause[], place: number, row: Token): boolean {
  const [previous, clause, next] = [clauses[place - 1], at(clauses, place), clauses[place + 1]];
  const isLong = sizeOf(row) > 2;
  const labels = (other?: Clause): boolean =>
    isLabel(other?.tokens) &&
    (has(other?.tokens ?? [], "otherScore") || !has(other?.tokens ?? [], "where", "who", "past"));
  // Under "Points so far: Ann 3", Sam's 4 is points too.
  const above = previous?.tokens.find((token) => is(token, "row"));
  if (above)
    return (
      is(clause.tokens[0], "who") && is(previous?.tokens[0], "who") && isLabelled(clauses, place - 1, above)
    );
  const endsRowAbove =
    previous?.line !== clause.line &&
    clauses[place - 2]?.line === previous?.line &&
    has(clauses[place - 2]?.tokens ?? [], "row");
  if (
    labels(previous) &&
    !endsRowAbove &&
    (isLong || has(clause.opening, ":") || has(previous?.tokens ?? [], "otherScore", "sideGame"))
  )
    return true;
  const headsNext = has(next?.ending ?? [], ":") || has(clauses[place + 2]?.tokens ?? [], "row");
  return (
    labels(next) &&
    !headsNext &&
    (isLong ? clause.tokens.at(-1) === row : has(next?.tokens ?? [], "otherScore", "net"))
  );
}

export function certaintyOf(clauses: readonly Clause[], place: number, row: Token): Certainty {
  const { tokens, ending, sentence } = at(clauses, place);
  const index = tokens.indexOf(row);
  const nextRow = tokens.findIndex((token, n) => n > index && is(token, "row"));
  const lead = tokens.slice(tokens.findLastIndex((token, n) => n < index && is(token, "row")) + 1, index);
  const trail = tokens.slice(index + 1, nextRow < 0 ? undefined : nextRow);
  const inSentence = (some: readonly Clause[]): Token[] =>
    some.flatMap((one) => (one.sentence === sentence ? one.tokens : []));
  const earlier = contentOf([...inSentence(clauses.slice(0, place)), ...tokens.slice(0, index)]);
  const isAsked = has(ending, "question") && !has(inSentence(clauses), "request", "change");
  const size = sizeOf(row);

  const isTagged = is(trail[0], ...LABELS) && (size < 3 || isLabel(trail) || size % 9 !== 0);
  if (
    isTagged ||
    isLabel(lead.filter((token) => !is(token, "figure"))) ||
    has(lead, "otherScore", "net") ||
    isLabelled(clauses, place, row)
  )
    return "other";
  const said = contentOf(lead);
  const after = contentOf(trail);
  const isHedged = has(tokens, "unsure") || has(earlier, "otherScore") || has(after, "otherScore", "net");
  if (size >= 9)
    return isHedged || has(said, "wish", "we") || (isAsked && trail.length === 0) ? "doubtful" : "plain";
  if (isAsked && (size < 3 || said.length > 0)) return "other";
  if (
    has(said, "wish") ||
    (is(trail[0], "unit") && (size < 3 ? is(itemsOf(row)[0], "number") : after.length === 1))
  )
    return "other";
  if (size < 3 && (has(after, "wish", "otherScore") || has(said, "person", "sideGame"))) return "other";
  // What "we" made may be the team's score.
  if (size < 3 && has(said, "we")) return is(row, "past") || has(lead, "scored") ? "mention" : "other";
  // "Par on 7 and we win" has yet to happen.
  const next = clauses[place + 1]?.tokens ?? [];
  const isAtStake =
    has(ending, "and") && has(next, "wish") && contentOf(next).length <= 2 && !has(tokens, "past");
  const isInDoubt = isAtStake || isHedged || isAsked || has(earlier, "wish") || has(said, "we");
  const certainty = size < 3 ? certaintyOfFew(row, lead, trail) : certaintyOfSeveral(lead, trail);
  return isInDoubt && (certainty === "plain" || certainty === "story") ? "doubtful" : certainty;
}

/** Three to eight numbers are scores, unless the sentence is about them: "the kids are 4, 6 and 9". */
function certaintyOfSeveral(lead: readonly Token[], trail: readonly Token[]): Certainty {
  const said = contentOf(lead);
  if (is(trail[0], "was") && contentOf(trail).length > 0) return "other";
  if (said.length > 0 && !has(lead, "where") && is(lead.at(-1), "was", "unit", "at", "on", "count", "missed"))
    return "other";
  if (has(said, "missed")) return "doubtful";
  return said.length > 0 || (contentOf(trail).length > 0 && !has([...lead, ...trail], "where"))
    ? "story"
    : "plain";
}

/** One or two numbers are scores only where the words before and after them are those that scores have. */
function certaintyOfFew(row: Token, lead: readonly Token[], trail: readonly Token[]): Certainty {
  const [said, after] = [contentOf(lead), contentOf(trail)];
  const isWord = !has(itemsOf(row), "number", "signed", "digits");
  // The word that introduces the score is the last before it but for "a" and its adjectives: "for a gritty 5".
  const article = lead.findLastIndex((token, n) => is(token, "a") && n >= lead.length - 3);
  const before = lead
    .slice(0, article < 0 ? undefined : article)
    .filter((token) => !is(token, "aside") || is(token, "past"));
  const isScored = is(row, "past") || is(before.at(-1), "scored", "for", "with", "past", "finish");
  const isPast = is(row, "past") || has(lead, "past");

  if (
    has(said, "missed") &&
    !(isScored && has(lead, "past") && !has(before.slice(is(row, "past") ? -1 : -2), "missed"))
  )
    return "other";
  if (has(said, "missed") && is(before.at(-1), "for") && article < 0) return "mention";
  if (has(said, "praise") && !isScored && !has([...lead, ...trail], "correction")) return "mention";
  // The score is the subject of its sentence in "the birdie on 3 was lucky", and counts something in "2 deer on 4".
  const following = trail.find((token) => !is(token, "where", "aside"));
  if (is(following, "was") && after.length > 0) return "mention";
  const isCounting = is(trail[0], "english", "unknown")
    ? !is(trail[0], "past")
    : is(trail[0], "in", "unsure") && !isWord && !isScored;
  if (isCounting && !has(lead, "where")) return "mention";
  // "Reached 9 in two" does not give a score of 9.
  if (!isWord && article < 0 && is(before.at(-1), "in", "english") && is(before.at(-1), "in", "past"))
    return "mention";
  // "Sam for birdie on 7" has yet to putt, and "should have been a par on 5" may be a regret.
  if (is(before.at(-1), "for") && is(before.at(-2), "who") && isWord && !has(lead, "change", "scored"))
    return "doubtful";
  if (is(following, "was") || is(before.at(-1), "the")) return "story";
  if (said.length + after.length === 0) return "plain";
  if (is(before.at(-1), "scored") && is(before.at(-2), "english", "unknown") && !has(lead, "who", "past"))
    return "doubtful";
  const isIntroduced = isScored
    ? isPast || said.length < 2
    : said.length === 0 ||
      is(before.at(-1), "who", "where") ||
      (said.length === 1 && (isWord || is(said[0], "english"))) ||
      (isWord && isPast);
  if (!isIntroduced) return "mention";
  return after.length === 0 ||
    isPast ||
    has(lead, "where") ||
    is(following, "because", "past", "with", "who", "of") ||
    after.length === 1
    ? "story"
    : "doubtful";
}
