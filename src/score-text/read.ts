// Reads hole scores as people type them. docs/reading.md lists the steps, and the file that takes each.

import { at, groupBy } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { marksOf, scoreOn, withMarks } from "../golf/card.js";
import { clausesOf } from "./clauses.js";
import {
  doubtOfLeftovers,
  GROSS_ONLY,
  givesNetOnly,
  givesVagueScore,
  PARTLY_READ,
  statedTotals,
  UNSURE,
} from "./leftovers.js";
import { added, wrongTotal } from "./marks.js";
import { parse } from "./parse.js";
import { type CardInPlay, nextHole } from "./placing.js";
import { type Players, playersMeant } from "./players.js";
import type { Parsed, Statement } from "./statement.js";
import { orRefusal, type Reading, readStatement, type StatementReading } from "./statement-reading.js";
import { has, is, itemsOf, sizeOf } from "./token.js";

/** What a message means. One that has no readings, totals, doubt or tee-off is chat. */
export interface Understanding<P> {
  /** The scores that are sure, with one reading for each player. */
  readings: Reading<P>[];
  /** Why the rest of the message, or all of it, cannot be saved as it stands. */
  doubt?: Refusal;
  /** What the part in doubt may mean, likeliest first. */
  guesses: Reading<P>[][];
  /** A name that was given scores, and is not that of a player in the week. */
  stranger?: string;
  /** Scores for the whole round, in a message that has none for a hole. It is empty for one such as "8 over". */
  totals?: { player: P; total: number }[];
  /** The hole on which the group says that it teed off. */
  teeOff?: number;
  /** Whether the message says that it corrects earlier scores. */
  isCorrection?: boolean;
}

export const NEEDS_HOLES =
  "That looks like a total. This week needs the score on each hole, like this: 4 5 3 4 6 4 5 3 4";
const MOST_GUESSES = 4;

export function understand<P>(text: string, players: Players<P>): Understanding<P> {
  const clauses = clausesOf(text, players);
  const parsed = parse(clauses);
  const understood = orRefusal(() => {
    const found = readRows(parsed, players);
    if (found.readings.length > 0 || found.doubt) return found;
    if (givesNetOnly(clauses)) throw new Refusal(GROSS_ONLY);
    return { ...found, totals: totalsIn(parsed, players) };
  });
  return understood instanceof Refusal ? { readings: [], guesses: [], doubt: understood } : understood;
}

/** For callers that cannot ask the writer: refuses a message unless all of it is sure. */
export function surely<P>(understood: Understanding<P>): Understanding<P> {
  if (understood.doubt || understood.totals) throw understood.doubt ?? new Refusal(NEEDS_HOLES);
  return understood;
}

function readRows<P>(parsed: Parsed, players: Players<P>): Understanding<P> {
  const rows = withoutComments(parsed.statements.filter(({ token }) => token.row));
  const start = parsed.clauses
    .flatMap(({ tokens, ending }) =>
      has(ending, "question") || has(tokens, "wish", "otherScore", "unknown") ? [] : tokens,
    )
    .find((token) => is(token, "teeOff"));
  /** A group that is under way and is "starting on 10" has not teed off there: it has only got that far. */
  const teeOffOf = (play: CardInPlay): number | undefined => {
    const isUnderWay =
      marksOf(play.card).length > 0 &&
      (!is(start, "past") || (rows.length > 0 && nextHole(play) === start?.value));
    const isNews = start && !isUnderWay && (play.teeOff || play.holes[0]?.number !== start.value);
    return isNews && play.holes.some(({ number }) => number === start.value) ? start.value : undefined;
  };
  const parts: StatementReading<P>[] = [];
  const likeliest = (): Reading<P>[] => merged(parts.flatMap(({ meanings }) => meanings[0] ?? []));
  const cardOf = (player: P): CardInPlay => {
    const play = players.cardOf(player);
    const marks = likeliest().find((reading) => reading.player === player)?.marks ?? [];
    return { ...play, card: withMarks(play.card, marks), teeOff: teeOffOf(play) ?? play.teeOff };
  };

  let hasUnread = false;
  for (const statement of rows) {
    const part = readStatement(statement, parsed, players, cardOf);
    if (part === "unread") hasUnread = true;
    else if (part !== "talk")
      parts.push({ ...part, doubt: part.doubt ?? clashBetween(likeliest(), part.meanings[0] ?? []) });
  }
  const [first] = likeliest();
  const teeOff = start && orRefusal(() => teeOffOf(players.cardOf(first?.player ?? players.resolve(null))));
  const said = {
    teeOff: teeOff instanceof Refusal ? undefined : teeOff,
    isCorrection: parsed.clauses.some(({ tokens }) => has(tokens, "correction")),
  };
  if (parts.length === 0) return { readings: [], guesses: [], ...said };

  const isOpen = (hole: number): boolean =>
    first !== undefined &&
    cardOf(first.player).holes.some(({ number }) => number === hole) &&
    scoreOn(cardOf(first.player).card, hole) === null;
  const hasNine = rows.some(({ token }) => sizeOf(token) >= 9);
  const cause =
    doubtOfLeftovers(parsed, isOpen) ??
    (hasUnread && !hasNine ? PARTLY_READ : undefined) ??
    doubtOfTotals(parsed, parts, likeliest(), players);
  // A doubt about one statement holds back only its own players' cards, and any other doubt holds back every card.
  const doubtful = parts.filter(({ doubt }) => doubt || cause);
  const own = parts.find(({ doubt }) => doubt)?.doubt;
  const isSure = ({ player }: Reading<P>): boolean => !doubtful.some(({ about }) => about.includes(player));
  const guesses = parts.reduce<Reading<P>[][]>(
    (sofar, { meanings }) =>
      meanings.length === 0
        ? sofar
        : sofar
            .flatMap((earlier) => meanings.map((one) => merged([...earlier, ...one])))
            .slice(0, MOST_GUESSES),
    [[]],
  );
  return {
    readings: likeliest().filter(isSure),
    doubt: cause && (!own || own.message === UNSURE) ? new Refusal(cause) : own,
    guesses: guesses
      .map((guess) => guess.filter((reading) => !isSure(reading)))
      .filter((guess) => guess.length > 0),
    stranger: parts.find(({ stranger }) => stranger)?.stranger,
    ...said,
  };
}

/**
 * Leaves out the scores that only comment on others, such as the birdie of "3 on 4, birdie!". A row without holes is
 * put first, so that a remark about one of its holes is checked against it.
 */
function withoutComments(statements: readonly Statement[]): Statement[] {
  const isLong = ({ token }: Statement): boolean => sizeOf(token) > 2;
  const hasNine = statements.some(({ token }) => sizeOf(token) >= 9);
  const isComment = (one: Statement): boolean => {
    if (
      isLong(one) ||
      (one.holes && !(hasNine && one.holes.kind === "nine")) ||
      has(one.clause.opening, "andThen")
    )
      return false;
    const isNumber = has(itemsOf(one.token), "number") && one.certainty === "plain";
    if (hasNine) return !(isNumber && one.clause.tokens.length === 1);
    const isNamed = has(one.clause.tokens, "who") && one.certainty === "plain";
    const hasOthers = statements.some((other) => other !== one && (isLong(other) || other.holes));
    return (
      hasOthers &&
      !isNumber &&
      !isNamed &&
      !has(one.clause.opening, "and") &&
      (one.certainty !== "plain" || sizeOf(one.token) < 2)
    );
  };
  const goesFirst = (one: Statement): number =>
    Number(isLong(one) && !one.holes && !has(one.clause.opening, "and"));
  const kept = statements.filter((one) => !isComment(one));
  return kept.filter(isLong).length === 1 ? kept.toSorted((a, b) => goesFirst(b) - goesFirst(a)) : kept;
}

function clashBetween<P>(earlier: readonly Reading<P>[], later: readonly Reading<P>[]): Refusal | undefined {
  const twice = later.flatMap(({ player, marks }) => {
    const had = earlier.find((reading) => reading.player === player)?.marks ?? [];
    return marks.filter(({ hole, score }) => had.some((mark) => mark.hole === hole && mark.score !== score));
  })[0];
  return (
    twice &&
    new Refusal(
      `That gives two scores for hole ${twice.hole}. If one is somebody else's, put their name first.`,
    )
  );
}

/** Gives one reading for each player, in which a later mark on a hole replaces an earlier. */
function merged<P>(readings: readonly Reading<P>[]): Reading<P>[] {
  return [...groupBy(readings, ({ player }) => player)].map(([player, own]) => ({
    player,
    marks: [...new Map(own.flatMap(({ marks }) => marks).map((mark) => [mark.hole, mark])).values()],
    assumed: own.some(({ assumed }) => assumed),
  }));
}

function doubtOfTotals<P>(
  parsed: Parsed,
  parts: readonly StatementReading<P>[],
  readings: readonly Reading<P>[],
  players: Players<P>,
): string | undefined {
  // A total may belong to a row that could not be read.
  if (parts.some(({ meanings }) => meanings.length === 0)) return undefined;
  const totals = statedTotals(parsed, "sum");
  for (const total of totals) {
    const faults = readings.map(({ player, marks }) => wrongTotal(total, marks, players.cardOf(player).card));
    if (faults.every(Boolean)) return faults[0];
  }
  const hasGross = totals.length > 0 || parsed.statements.some(({ token }) => token.row?.totals.length);
  const isNet = readings.some(({ marks }) =>
    statedTotals(parsed, "netSum").includes(added(marks.map(({ score }) => score))),
  );
  return isNet && !hasGross ? "Those add up to the net total, and I take only gross scores." : undefined;
}

function totalsIn<P>(parsed: Parsed, players: Players<P>): Understanding<P>["totals"] {
  const totals = parsed.statements.flatMap(({ token, clause, people, holes }) => {
    // "It's 95" and "70 and sunny" are the weather.
    const isWeather =
      is(clause.tokens[0], "was") ||
      (has(clause.ending, "and") && parsed.statements.length === 1 && clause.tokens.length === 1);
    if (!is(token, "sum") || has(clause.ending, "question") || isWeather) return [];
    const total = token.value ?? 0;
    if (holes?.kind === "list") throw new Refusal(`${total} is not a score for a hole.`);
    return {
      player: people ? at(playersMeant(at(people, 0), parsed.clauses, players), 0) : players.resolve(null),
      total,
    };
  });
  // A total that the player's holes already add up to is only a remark.
  if (totals.some(({ player, total }) => added(players.cardOf(player).card) !== total)) return totals;
  if (totals.length > 0 || !givesVagueScore(parsed)) return undefined;
  // "Three pars", said of a card that is complete, is only a remark.
  return orRefusal(() => nextHole(players.cardOf(players.resolve(null)))) === undefined ? undefined : [];
}
