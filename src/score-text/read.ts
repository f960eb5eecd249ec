// Reads hole scores as people type them. docs/reading.md lists the steps, and the file that takes each.

import { at, groupBy } from "../base/lists.js";
import { orRefusal, Refusal } from "../base/refusal.js";
import { marksOf, scoreOn, withMarks } from "../golf/card.js";
import { clausesOf } from "./clauses.js";
import { doubtOfLeftovers, givesVagueScore, refuseNearScores, statedTotals, UNSURE } from "./leftovers.js";
import { added, wrongTotal } from "./marks.js";
import { type Players, playersMeant, type Scene } from "./owners.js";
import { parse } from "./parse.js";
import { type CardInPlay, nextHole } from "./placing.js";
import { type Reading, readStatement, type StatementReading } from "./statement-reading.js";
import { has, is } from "./token.js";

/** What a message means. A message with no readings, totals, doubt or tee-off is chat. */
export interface Understanding<P> {
  /** The scores that are sure, with one reading for each player. */
  readings: Reading<P>[];
  /** Why the rest of the message, or all of it, cannot be saved as it stands. */
  doubt?: Refusal;
  /** What the part in doubt may mean, likeliest first. */
  guesses: Reading<P>[][];
  /** A name that was given scores, and is not that of a player in the week. */
  stranger?: string;
  /** Scores for the whole round, in a message that has none for a hole. The list is empty for "8 over" and its like. */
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
  const scene = { players, ...parse(clauses) };
  const understood = orRefusal(() => {
    const found = readRows(scene);
    if (found.readings.length === 0 && !found.doubt) {
      refuseNearScores(clauses);
      found.totals = totalsIn(scene);
    }
    const owner = orRefusal(() => found.readings[0]?.player ?? players.resolve(null));
    const teeOff =
      owner instanceof Refusal || !scene.start ? undefined : teeOffOf(scene, players.cardOf(owner));
    return { teeOff, isCorrection: scene.isCorrection, ...found };
  });
  return understood instanceof Refusal ? { readings: [], guesses: [], doubt: understood } : understood;
}

/** For callers that cannot ask the writer: refuses a message unless all of it is sure. */
export function surely<P>(understood: Understanding<P>): Understanding<P> {
  if (understood.doubt || understood.totals) throw understood.doubt ?? new Refusal(NEEDS_HOLES);
  return understood;
}

/** A group that is under way and is "starting on 10" did not tee off there: it has only got that far. */
function teeOffOf({ start, statements }: Scene<unknown>, play: CardInPlay): number | undefined {
  const place = play.holes.findIndex(({ number }) => number === start?.value);
  const hasGotThere = !is(start, "past") || (statements.length > 0 && nextHole(play) === start?.value);
  const isNews = place > 0 || (place === 0 && play.teeOff);
  return isNews && !(hasGotThere && marksOf(play.card).length > 0) ? start?.value : undefined;
}

function readRows<P>(scene: Scene<P>): Understanding<P> {
  const parts: StatementReading<P>[] = [];
  let likeliest: Reading<P>[] = [];
  const marksFor = (player: P) => likeliest.find((reading) => reading.player === player)?.marks ?? [];
  const cardOf = (player: P): CardInPlay => {
    const play = scene.players.cardOf(player);
    return {
      ...play,
      card: withMarks(play.card, marksFor(player)),
      teeOff: teeOffOf(scene, play) ?? play.teeOff,
    };
  };
  const unnamed: P[] = [];
  let hasUnread = false;
  for (const statement of scene.statements.filter(({ token }) => token.row)) {
    const part = readStatement(statement, scene, cardOf);
    hasUnread ||= part === "unread";
    if (typeof part === "string") continue;
    const [meaning = []] = part.meanings;
    const [twice] = meaning.flatMap(({ player, marks }) =>
      marks.filter(({ hole, score }) =>
        marksFor(player).some((mark) => mark.hole === hole && mark.score !== score),
      ),
    );
    if (twice)
      part.doubt ??= new Refusal(
        `That gives two scores for hole ${twice.hole}. If one is somebody else's, put their name first.`,
      );
    parts.push(part);
    if (!statement.people) unnamed.push(...part.owners.flat());
    likeliest = merged([...likeliest, ...meaning]);
  }
  if (parts.length === 0) return { readings: [], guesses: [] };

  const isOpen = (hole: number): boolean =>
    likeliest
      .slice(0, 1)
      .map(({ player }) => cardOf(player))
      .some(({ holes, card }) => holes.some(({ number }) => number === hole) && scoreOn(card, hole) === null);
  // A total that fits none of the readings may belong to a row that could not be read at all.
  const isAllRead = parts.every(({ meanings }) => meanings.length > 0);
  const cause =
    doubtOfLeftovers(scene, isOpen, hasUnread) ?? (isAllRead ? doubtOfTotals(scene, likeliest) : undefined);
  const own = parts.find(({ doubt }) => doubt)?.doubt;
  // A doubt about one statement holds back its own players' cards, and scores that name nobody. Any other doubt
  // holds back every card.
  const heldBack = [
    ...(own ? unnamed : []),
    ...parts.flatMap(({ doubt, owners }) => (doubt || cause ? owners.flat() : [])),
  ];
  let guesses: Reading<P>[][] = [[]];
  for (const { meanings } of parts.filter(({ meanings }) => meanings.length > 0))
    guesses = guesses
      .flatMap((earlier) => meanings.map((one) => merged([...earlier, ...one])))
      .slice(0, MOST_GUESSES);
  return {
    readings: likeliest.filter(({ player }) => !heldBack.includes(player)),
    doubt: cause && (!own || own.message === UNSURE) ? new Refusal(cause) : own,
    guesses: guesses
      .map((guess) => guess.filter(({ player }) => heldBack.includes(player)))
      .filter(({ length }) => length),
    stranger: parts.find(({ stranger }) => stranger)?.stranger,
  };
}

/** Gives one reading for each player, in which a later mark on a hole replaces an earlier. */
function merged<P>(readings: readonly Reading<P>[]): Reading<P>[] {
  return [...groupBy(readings, ({ player }) => player)].map(([player, own]) => ({
    player,
    marks: [...new Map(own.flatMap(({ marks }) => marks).map((mark) => [mark.hole, mark])).values()],
    assumed: own.some(({ assumed }) => assumed),
  }));
}

function doubtOfTotals<P>(scene: Scene<P>, readings: readonly Reading<P>[]): string | undefined {
  const totals = statedTotals(scene, "sum");
  for (const total of totals) {
    const faults = readings.map(({ player, marks }) =>
      wrongTotal(total, marks, scene.players.cardOf(player).card),
    );
    if (faults.every(Boolean)) return faults[0];
  }
  const hasGross = totals.length > 0 || scene.statements.some(({ token }) => token.row?.totals.length);
  const sums = readings.map(({ marks }) => added(marks.map(({ score }) => score)));
  const isNet = !hasGross && statedTotals(scene, "netSum").some((total) => sums.includes(total));
  return isNet ? "Those add up to the net total, and I take only gross scores." : undefined;
}

function totalsIn<P>(scene: Scene<P>): Understanding<P>["totals"] {
  const { statements, players } = scene;
  const totals = statements.flatMap(
    ({ token: { value: total }, clause: { tokens, ending }, people, holes }) => {
      // "It's 95" and "70 and sunny" are the weather, "Rory shot 64" is the news, and "8 is 142" is a distance.
      const isWeather =
        is(tokens[0], "was") || (has(ending, "and") && statements.length + tokens.length === 2);
      if (!total || isWeather || has(ending, "question") || (has(people, "stranger") && has(tokens, "past")))
        return [];
      if (holes?.kind === "list" && total > 99) return [];
      if (holes?.kind === "list") throw new Refusal(`${total} is not a score for a hole.`);
      return { player: at(playersMeant(people, scene), 0), total };
    },
  );
  // A total that the holes already add up to is only a remark, and so is "2 over" once some holes are in.
  if (totals.length > 0)
    return totals.some(({ player, total }) => added(players.cardOf(player).card) !== total)
      ? totals
      : undefined;
  if (!givesVagueScore(scene)) return undefined;
  return marksOf(players.cardOf(players.resolve(null)).card).length === 0 ? [] : undefined;
}
