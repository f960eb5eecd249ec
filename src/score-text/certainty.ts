// Decides from the words around a row of numbers how likely they are to be this week's scores.
import { at } from "../base/lists.js";
import { type Clause, contentOf, sidesOf } from "./clauses.js";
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

export function certaintyOf(clauses: readonly Clause[], place: number, row: Token): Certainty {
  const { tokens, ending, sentence } = at(clauses, place);
  const { lead, trail } = sidesOf(row, tokens);
  const inSentence = (some: readonly Clause[]): Token[] =>
    some.flatMap((one) => (one.sentence === sentence ? one.tokens : []));
  const earlier = contentOf([
    ...inSentence(clauses.slice(0, place)),
    ...tokens.slice(0, tokens.indexOf(row)),
  ]);
  const isAsked = has(ending, "question") && !has(inSentence(clauses), "request", "change");
  const size = sizeOf(row);

  const isTagged = is(trail[0], ...LABELS) && (size % 9 !== 0 || isLabel(trail));
  const isHeaded = isLabel(lead.filter((token) => !is(token, "figure"))) || has(lead, "otherScore", "net");
  if (isTagged || isHeaded || isLabelled(clauses, place, row)) return "other";
  const said = contentOf(lead);
  const after = contentOf(trail);
  const isHedged = has(tokens, "unsure") || has(earlier, "otherScore") || has(after, "otherScore", "net");
  if (size >= 9)
    return isHedged || has(said, "wish", "we") || (isAsked && trail.length === 0) ? "doubtful" : "plain";
  // Three digits in a sentence are a distance, as in "playing about 165".
  const isDistance =
    size === 3 && itemsOf(row).every((item) => is(item, "digits")) && said.length + after.length > 0;
  const isQuantity = is(trail[0], "unit") && (size < 3 ? has(itemsOf(row), "number") : after.length === 1);
  if (isDistance || isQuantity || has(said, "wish") || (isAsked && (size < 3 || said.length > 0)))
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
  if (
    said.length > 0 &&
    !has(lead, "where") &&
    is(lead.at(-1), "was", "unit", "at", "on", "count", "missed") &&
    !is(lead.at(-1), "along")
  )
    return "other";
  if (has(said, "missed") || has(trail, "wish")) return is(trail[0], "wish") ? "other" : "doubtful";
  return said.length > 0 || (contentOf(trail).length > 0 && !has([...lead, ...trail], "where"))
    ? "story"
    : "plain";
}

/** One or two numbers are scores only where the words before and after them are those that scores have. */
function certaintyOfFew(row: Token, lead: readonly Token[], trail: readonly Token[]): Certainty {
  const [said, after] = [contentOf(lead), contentOf(trail)];
  const [first] = itemsOf(row);
  const isWord = !has(itemsOf(row), "number", "signed", "digits");
  // The word that introduces a score is the last before it but for "a" and its adjectives: "for a gritty 5".
  const article = lead.findLastIndex((token, n) => is(token, "a") && n >= lead.length - 3);
  const before = lead
    .slice(0, article < 0 ? undefined : article)
    .filter((token) => !is(token, "aside") || is(token, "past"));
  const intro = before.at(-1);
  const isPast = is(row, "past") || has(lead, "past");
  const isScored = is(row, "past") || is(intro, "scored", "finish") || (isPast && is(intro, "for", "with"));

  // A miss is over once the score is told: "missed the green but made 5".
  if (
    has(said, "missed") &&
    !(isScored && has(lead, "past") && !has(before.slice(is(row, "past") ? -1 : -2), "missed"))
  )
    return "other";
  // "Give Sam 2 on 4" is about handicap strokes, and "table for 4 at 7" is a booking.
  if (
    (has(lead, "give") && article < 0 && Number(first?.value) < 4) ||
    (is(trail[0], "at") && said.length > 0)
  )
    return "other";
  // The number counts something in "2 deer on 4", and the birdie of "birdie chance" has not been made.
  if (!isScored && !has(lead, "where") && is(trail[0], "english", "missed") && !is(trail[0], "past"))
    return "other";
  if (has(said, "missed") && is(intro, "for") && article < 0) return "mention";
  const isGiven =
    isScored ||
    has(lead, "where") ||
    has([...lead, ...trail], "correction") ||
    (is(trail[0], "who") && is(trail[0], "trails"));
  if (has(said, "praise") && !isGiven) return "mention";
  // The number is the subject in "the birdie on 3 was lucky", and only a part of the score in "took 3 to get out".
  const following = trail.find((token) => !is(token, "where", "aside"));
  const endsHere =
    after.length === 0 ||
    following !== trail[0] ||
    is(following, "with", "after", "who", "for") ||
    (isWord && is(following, "of", "because"));
  if (
    (is(following, "was") && after.length > 0) ||
    !(endsHere || (has(lead, "where") && !is(following, "to")))
  )
    return "mention";
  if (is(intro, "to") && !has(lead, "where", "correction", "change")) return "mention";
  // "Sam for birdie on 7" has yet to putt.
  if (is(intro, "for") && is(before.at(-2), "who") && isWord && !has(lead, "change", "scored"))
    return "doubtful";
  if (is(following, "was") || is(intro, "the") || (is(trail[0], "at") && !isScored)) return "story";
  if (said.length + after.length === 0)
    return has(following?.people, "my") && !has(following?.people, "them") ? "mention" : "plain";

  // With no verb of scoring, only an adjective or a finished story may come first: "a horrendous 8", "chipped in birdie".
  const hasAdjective =
    said.length === 1 &&
    is(said[0], "english", "first", "praise") &&
    (article >= 0 || !is(said[0], "unlisted")) &&
    lead.indexOf(at(said, 0)) > article;
  const isIntroduced =
    isScored ||
    said.length === 0 ||
    is(intro, "who", "where") ||
    (hasAdjective && !is(intro, "for", "past")) ||
    (is(intro, "past") && (isWord || article >= 0 || has(lead, "putts")));
  if (!isIntroduced) return is(lead[0], "where") && after.length === 0 ? "doubtful" : "mention";
  // An everyday word may be a person, as in "coach made 5" or "5 for coach", and an eagle in a story may be a bird.
  const hasOtherSubject =
    is(is(row, "past") ? intro : is(intro, "scored") ? before.at(-2) : undefined, "unlisted", "unknown") &&
    !has(lead, "who");
  const isForOther = is(following, "for") && is(trail.at(-1), "unlisted") && after.length === 1;
  const isExplained =
    after.length < 2 || isPast || has(lead, "where") || is(following, "because", "past", "with", "who", "of");
  return isExplained &&
    !hasOtherSubject &&
    !isForOther &&
    (isScored || !isWord || Number(first?.value ?? 0) > -2)
    ? "story"
    : "doubtful";
}
