// Reads one statement against the players' cards. The cards are a second witness: a score in a story is believed
// when it is for the player's next hole, and a correction when the score that it calls wrong is the one on the card.

import { at } from "../base/lists.js";
import { orRefusal, Refusal } from "../base/refusal.js";
import { type Mark, scoreOn } from "../golf/card.js";
import type { Certainty } from "./certainty.js";
import { UNSURE } from "./leftovers.js";
import { scoreFor, waysToMark } from "./marks.js";
import { type Ownership, ownersOf, playersMeant, type Scene } from "./owners.js";
import { type CardInPlay, nextHole } from "./placing.js";
import { isWriter, type Parsed, type Statement } from "./statement.js";
import { has, is, itemsOf, sizeOf } from "./token.js";

export interface Reading<P> {
  player: P;
  marks: Mark[];
  /** Whether the holes were worked out rather than said. */
  assumed: boolean;
}

export interface StatementReading<P> extends Ownership<P> {
  /** What the statement may mean, likeliest first. Each meaning has a reading for every player that it names. */
  meanings: Reading<P>[][];
}

/** Gives a player's card with the message's earlier scores on it. */
type CardOf<P> = (player: P) => CardInPlay;

/** How the marks of a statement's likeliest meaning stand to the cards. */
type Fit = Record<"isNext" | "isOnCard" | "fillsHoles" | "replaces" | "equalsHoles", boolean>;

/**
 * A statement may turn out to be "talk", or to be "unread": too like talk to ask about by itself, but enough like a
 * score that the rest of the message must not be saved without it.
 */
export function readStatement<P>(
  statement: Statement,
  scene: Scene<P>,
  cardOf: CardOf<P>,
): StatementReading<P> | "talk" | "unread" {
  const { token, clause, holes, oldScore } = statement;
  const isFew = sizeOf(token) < 3;
  if (isFew && isOnlyTalk(statement)) return has(itemsOf(token), "plural") ? "unread" : "talk";
  const ownership = ownersOf(statement, scene);
  const tried = ownership.owners.map((owners) => orRefusal(() => markFor(owners, statement, scene, cardOf)));
  const ways = tried.flatMap((one) => (one instanceof Refusal ? [] : one));
  const refusal = ways[0] ? undefined : (ownership.doubt ?? tried.find((one) => one instanceof Refusal));
  const readings = ways[0]?.readings ?? [];
  const every = (test: (mark: Mark, play: CardInPlay) => boolean): boolean =>
    readings.length > 0 &&
    readings.every(({ player, marks }) => marks.every((mark) => test(mark, cardOf(player))));
  const fit: Fit = {
    isNext:
      readings.length > 0 &&
      readings.every(({ player, marks }) => marks[0]?.hole === nextHole(cardOf(player))),
    isOnCard: every(({ hole, score }, { card }) => scoreOn(card, hole) === score),
    fillsHoles: every(({ hole }, { card }) => scoreOn(card, hole) === null),
    replaces: every(({ hole }, { card }) => scoreOn(card, hole) !== null),
    equalsHoles: every(({ hole, score }) => hole === score),
  };
  const certainty = certaintyOnCard(statement, scene, fit);
  // One or two doubtful scores are talk if they are no news, or fit no hole.
  const isIdle = isFew && (fit.isOnCard || (refusal && !ownership.doubt && !scene.isCorrection));
  if (certainty === "other" || (certainty === "doubtful" && isIdle) || !(ways[0] || refusal)) {
    const isAnchored =
      holes ??
      (sizeOf(token) > 1 || (has(clause.tokens, "who", "scored") && !is(statement.trail[0], "english")));
    return isAnchored && (ownership.doubt || readings.length > 0) && !fit.isOnCard ? "unread" : "talk";
  }
  // The scores of "he" or "one of us" could be for any card, so none of the message is sure.
  if (refusal && has(statement.people, "them", "someone", "others")) throw refusal;
  const hasOtherScore =
    oldScore &&
    fit.replaces &&
    !fit.isOnCard &&
    !every(({ hole }, play) => scoreOn(play.card, hole) === scoreFor(oldScore, hole, play));
  const cause =
    ways[0]?.doubt ??
    (hasOtherScore ? "The card has another score there." : certainty === "plain" ? undefined : UNSURE);
  const doubt = refusal ?? ownership.doubt ?? (cause === undefined ? undefined : new Refusal(cause));
  return { ...ownership, doubt, meanings: ways.map((way) => way.readings) };
}

/** Settles a story or a mention by the cards, so that the result is `plain`, `doubtful` or `other`. */
function certaintyOnCard(statement: Statement, { statements, isCorrection }: Parsed, fit: Fit): Certainty {
  const { token, clause, holes, lead, trail, isBorrowed } = statement;
  const isFew = sizeOf(token) < 3;
  // "Should have been a par on 5" may be a regret, where "5 should have been a par" is a correction.
  if (has(lead, "shouldBe") && has(trail, "where") && !isCorrection && statement.certainty !== "mention")
    return "doubtful";
  // Of two rows that name no holes, the first may be the holes of the second.
  const before = statements[statements.indexOf(statement) - 1];
  const isSecondRow =
    before?.clause === clause && !before.holes && isWriter(before.people) && isWriter(statement.people);
  if (
    !holes &&
    sizeOf(token) > 1 &&
    sizeOf(token) < 9 &&
    (isSecondRow || (fit.equalsHoles && statements.length > 1))
  )
    return "doubtful";

  const certainty = isBorrowed && statement.certainty === "plain" ? "story" : statement.certainty;
  const isTold =
    has(clause.tokens, "scored", "past") || isBorrowed || (holes && lead.length === 0 && !has(trail, "at"));
  if (certainty === "plain" || (certainty === "doubtful" && (holes || isTold || !isFew))) return certainty;
  if (certainty === "story" && (fit.isNext ? holes || !isFew : isCorrection && holes && fit.replaces))
    return "plain";
  if (
    certainty === "story" &&
    (!isFew || (isTold && !(has(clause.tokens, "who") && !fit.fillsHoles && !fit.replaces)))
  )
    return "doubtful";
  return holes && (fit.isNext || (isCorrection && !fit.isOnCard)) ? "doubtful" : "other";
}

/** "+3 thru 4" is a running score. With no hole, "+1", "birdies", an emoji, a kiss or "18 this week" is only talk. */
function isOnlyTalk({ token, clause, holes, people }: Statement): boolean {
  if (holes) return holes.kind === "thru" && sizeOf(token) === 1;
  const isTooLarge = sizeOf(token) === 1 && clause.tokens.length > 1 && Number(itemsOf(token)[0]?.value) > 12;
  return (
    isTooLarge ||
    itemsOf(token).every((one) => is(one, "signed", "emoji") || (!people && is(one, "plural", "kiss")))
  );
}

/** The ways to mark a statement's row for these players, who either all have the same scores or have one each. */
function markFor<P>(
  owners: P[],
  statement: Statement,
  scene: Scene<P>,
  cardOf: CardOf<P>,
): { readings: Reading<P>[]; doubt?: string }[] {
  const { token, clause, holes } = statement;
  const { items = [], totals = [] } = token.row ?? {};
  const isOneHole = holes?.kind === "list" ? holes.numbers.length === 1 : holes?.kind !== "range";
  const isOneEach = owners.length > 1 && owners.length === items.length && isOneHole;
  // One score each for several players is for the hole that they have all reached.
  const listed = scene.statements.flatMap(
    (one) => (!one.holes && sizeOf(one.token) === 1 && one.people) || [],
  );
  const group = [...new Set([...owners, ...playersMeant(listed, scene)])];
  const isGroupsHole =
    group.length > 1 && new Set(group.map((one) => nextHole(scene.players.cardOf(one)))).size === 1;
  const goesOn = has(clause.opening, "andThen") && scene.statements[0] !== statement;
  const areNextHoles =
    goesOn || (sizeOf(token) === 2 && !isOneEach ? has(clause.tokens, "scored") : isGroupsHole);
  const marked = owners.map((player, n) =>
    waysToMark({ items: isOneEach ? [at(items, n)] : items, totals }, holes, areNextHoles, cardOf(player)),
  );
  return at(marked, 0).flatMap((_, way) => {
    const each = marked.flatMap((own) => own[way] ?? []);
    const readings = each.map(({ marks, assumed }, n) => ({ player: at(owners, n), marks, assumed }));
    return each.length === owners.length ? { readings, doubt: each.find(({ doubt }) => doubt)?.doubt } : [];
  });
}
