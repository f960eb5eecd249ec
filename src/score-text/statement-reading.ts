// Reads one statement against the players' cards. The cards are a second witness: a score in a story is believed
// when it is for the player's next hole, and a correction when the score that it calls wrong is the one on the card.

import { at } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { type Mark, scoreOn } from "../golf/card.js";
import { possibleOwners, UNSURE, unknownLabel, unknownWord } from "./leftovers.js";
import { scoreFor, waysToMark } from "./marks.js";
import { type CardInPlay, nextHole } from "./placing.js";
import { type Players, playersMeant, WHOSE } from "./players.js";
import type { Parsed, Statement } from "./statement.js";
import { has, is, itemsOf, sizeOf, type Token } from "./token.js";

export interface Reading<P> {
  player: P;
  marks: Mark[];
  /** Whether the holes were worked out rather than said. */
  assumed: boolean;
}

export interface StatementReading<P> {
  /** What the statement may mean, likeliest first. Each meaning has a reading for every player that it names. */
  meanings: Reading<P>[][];
  /** The players whose cards the statement is about, as far as that is known. */
  about: P[];
  /** Why the statement cannot be saved as it stands. */
  doubt?: Refusal;
  /** The name that the scores were given for, if it is not that of a player in the week. */
  stranger?: string;
}

/** Gives a refusal as a value, so that the rest of a message can still be read. */
export function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Who may own a statement's scores. Scores that are given for a name are never offered for a player of another. */
function ownersOf<P>(
  statement: Statement,
  parsed: Parsed,
  players: Players<P>,
): { owners: P[][]; doubt?: Refusal; stranger?: string } {
  const meant = (people: readonly Token[]) =>
    orRefusal(() => [...new Set(people.flatMap((one) => playersMeant(one, parsed.clauses, players)))]);
  const alike = (word?: Token): P[][] => (word && players.candidates?.(word.text).map((one) => [one])) ?? [];
  const named = meant(statement.people ?? [{ roles: ["me"], text: "" }]);
  const [mentioned, label] = [possibleOwners(statement, parsed), unknownLabel(statement, parsed)];
  if (mentioned.length > 0 || label) {
    const others = [...alike(label), ...mentioned.map((one) => meant([one]))];
    // A stranger who is named before the scores is likelier their owner than the writer is.
    const stranger = parsed.unused.find(
      ({ token, order }) => order < statement.order && has(token.people ?? [], "stranger"),
    );
    const owners = [...others, ...(stranger && has(stranger.clause.tokens, "caveat") ? [] : [named])].flatMap(
      (one) => (one instanceof Refusal ? [] : [one]),
    );
    return {
      owners,
      doubt: new Refusal(label ? unknownWord(label) : owners.length > 0 ? "Whose scores are those?" : WHOSE),
    };
  }
  if (!(named instanceof Refusal)) return { owners: [named] };
  const [name, another] = statement.people ?? [];
  if (!is(name, "name", "stranger") || another) return { owners: [], doubt: named };
  const owners = is(name, "person") ? [] : alike(name);
  return {
    owners,
    doubt: named,
    stranger: is(name, "person") || (is(name, "name") && owners.length > 0) ? undefined : name?.text,
  };
}

/**
 * A statement may turn out to be "talk", or to be "unread": too like talk to ask about by itself, but enough like a
 * score that the rest of the message must not be saved without it.
 * @param cardOf Gives a player's card with the message's earlier scores on it.
 */
export function readStatement<P>(
  statement: Statement,
  parsed: Parsed,
  players: Players<P>,
  cardOf: (player: P) => CardInPlay,
): StatementReading<P> | "talk" | "unread" {
  const { token, clause, holes, oldScore } = statement;
  const { owners, doubt, stranger } = ownersOf(statement, parsed, players);
  const tried = owners.map((some) => orRefusal(() => markFor(some, statement, parsed, players, cardOf)));
  const ways = tried.flatMap((one) => (one instanceof Refusal ? [] : one));
  const refusal = ways.length > 0 ? undefined : (doubt ?? tried.find((one) => one instanceof Refusal));
  const readings = ways[0]?.readings ?? [];
  const everyMark = (test: (mark: Mark, play: CardInPlay) => boolean): boolean =>
    readings.length > 0 &&
    readings.every(({ player, marks }) => marks.every((mark) => test(mark, cardOf(player))));
  const isNext =
    readings.length > 0 && readings.every(({ player, marks }) => marks[0]?.hole === nextHole(cardOf(player)));
  const isOnCard = everyMark(({ hole, score }, { card }) => scoreOn(card, hole) === score);
  const isCorrection =
    parsed.clauses.some(({ tokens }) => has(tokens, "correction", "oldScore")) || oldScore !== undefined;
  const isFew = sizeOf(token) < 3;

  let certainty = statement.isBorrowed && statement.certainty === "plain" ? "story" : statement.certainty;
  // "Should have been a par on 5" may be a regret, where "5 should have been a par" is a correction.
  const verb = clause.tokens.findIndex((one) => is(one, "shouldBe"));
  if (verb >= 0 && !isCorrection && has(clause.tokens.slice(verb), "where")) certainty = "doubtful";
  if (isFew && isReaction(statement)) return "talk";
  if (certainty === "doubtful" && isFew && !holes && !has(clause.tokens, "past") && !statement.people)
    certainty = "mention";
  if (certainty === "story") {
    const fitsCard = isNext
      ? holes || !isFew
      : isCorrection && holes && everyMark(({ hole }, { card }) => scoreOn(card, hole) !== null);
    const isTold =
      !isFew ||
      has(clause.tokens, "scored", "past") ||
      statement.isBorrowed ||
      (holes && clause.tokens[0] === token);
    certainty = fitsCard
      ? "plain"
      : (isTold && readings.length > 0) || !isFew || holes?.kind === "range"
        ? "doubtful"
        : "mention";
  }
  const isTalk =
    certainty === "mention"
      ? !(holes && (isNext || (isCorrection && !isOnCard)))
      : certainty === "doubtful" &&
        isFew &&
        (isOnCard || (refusal && !isCorrection && holes?.kind !== "range"));
  const fillsHoles = doubt !== undefined || everyMark(({ hole }, { card }) => scoreOn(card, hole) === null);
  const isAnchored =
    holes ??
    (has(clause.tokens, "who", "scored") && !is(clause.tokens[clause.tokens.indexOf(token) + 1], "english"));
  if (isTalk || (!ways[0] && !refusal)) return fillsHoles && isAnchored ? "unread" : "talk";

  const isOtherScore =
    oldScore &&
    !isOnCard &&
    !everyMark(({ hole }, play) => [null, scoreFor(oldScore, hole, play)].includes(scoreOn(play.card, hole)));
  const cause =
    ways[0]?.doubt ??
    (isOtherScore ? "The card has another score there." : certainty === "plain" ? undefined : UNSURE);
  return {
    meanings: ways.map((way) => way.readings),
    about: owners.flat(),
    doubt: refusal ?? doubt ?? (cause === undefined ? undefined : new Refusal(cause)),
    stranger,
  };
}

/** "+3 thru 4" is a running score. With no hole, "+1", "birdies", an emoji or a kiss is only a reaction. */
function isReaction({ token, holes, people }: Statement): boolean {
  if (holes) return holes.kind === "thru" && sizeOf(token) === 1;
  return itemsOf(token).every(
    (one) =>
      is(one, "signed", "emoji") ||
      (is(one, "plural") && !people) ||
      (is(one, "pickup") && one.text.length === 1 && !people),
  );
}

/** The ways to mark a statement's row for these players, who either all have the same scores or have one each. */
function markFor<P>(
  owners: P[],
  statement: Statement,
  parsed: Parsed,
  players: Players<P>,
  cardOf: (player: P) => CardInPlay,
): { readings: Reading<P>[]; doubt?: string }[] {
  const { token, clause, holes } = statement;
  const { row = { items: [], totals: [] } } = token;
  const isOneHole = holes?.kind === "list" ? holes.numbers.length === 1 : holes?.kind !== "range";
  const isOneEach = owners.length > 1 && owners.length === itemsOf(token).length && isOneHole;
  // One score each for several players is for the hole that they have all reached.
  const listed = parsed.statements.flatMap((one) =>
    !one.holes && sizeOf(one.token) === 1 ? (one.people ?? []) : [],
  );
  const group = new Set([...owners, ...listed.flatMap((one) => playersMeant(one, parsed.clauses, players))]);
  const isGroupsHole =
    group.size > 1 && new Set([...group].map((one) => nextHole(players.cardOf(one)))).size === 1;
  const goesOn = has(clause.opening, "andThen") && parsed.statements[0] !== statement;
  const areNextHoles =
    goesOn || (sizeOf(token) === 2 && !isOneEach ? has(clause.tokens, "scored") : isGroupsHole);
  const marked = owners.map((player, n) =>
    waysToMark(isOneEach ? { ...row, items: [at(row.items, n)] } : row, holes, areNextHoles, cardOf(player)),
  );
  return at(marked, 0).flatMap((_, way) => {
    const each = marked.flatMap((own) => own[way] ?? []);
    const readings = each.map(({ marks, assumed }, n) => ({ player: at(owners, n), marks, assumed }));
    return each.length === owners.length ? { readings, doubt: each.find(({ doubt }) => doubt)?.doubt } : [];
  });
}
