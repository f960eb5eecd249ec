// Turns a row of scores into marks on one player's card, and says what about them is in doubt.
import { at, sum } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import {
  type Card,
  type HoleScore,
  likelyScore,
  MAX_HOLE_SCORE,
  type Mark,
  scoreOn,
  withMarks,
} from "../golf/card.js";
import { type CardInPlay, countOf, nextHole, place } from "./placing.js";
import { type RowReading, readingsOf } from "./rows.js";
import { type Holes, has, is, type Row, type Score } from "./token.js";
import { ACE } from "./vocabulary.js";

export interface Marked {
  marks: Mark[];
  assumed: boolean;
  doubt?: string;
}

/**
 * The ways to mark a row, likeliest first, or none if its numbers turn out not to be scores. Refuses a row that
 * cannot be marked.
 * @param areNextHoles Whether the words around one or two scores show that they are for the player's next holes.
 */
export function waysToMark(
  row: Row,
  holes: Holes | undefined,
  areNextHoles: boolean,
  play: CardInPlay,
): Marked[] {
  const tokens = row.items.map(({ token }) => token);
  const digits = tokens.flatMap((token) => (is(token, "digits") ? token.text : []));
  // Digits that hold a zero, or four to seven of them alone, are a code or a phone number.
  const isCode = !holes && digits[0]?.length === tokens.length && tokens.length > 3 && tokens.length < 8;
  if (isCode || tokens.some((token) => is(token, "digits") && token.score?.strokes === 0)) return [];
  const wanted = countOf(holes, play);
  // The 9 of "back 9 5 4 4 …" is a score only if the nine needs it.
  const mayNameNine = holes?.kind === "nine" && tokens[0]?.value === 9;
  const items = row.items.map((item, n) =>
    mayNameNine && n === 0 ? { ...item, doubt: "hardly" as const } : item,
  );
  const ways = readingsOf({ ...row, items }, wanted);
  const first = at(ways, 0);
  if (!holes && first.scores.length <= 2 && ways.length === 1) return markFew(first, row, areNextHoles, play);

  // One score serves several holes in "5s on 4 and 5" and "parred 1 to 3", but "+4" is for them all together.
  const repeats =
    wanted &&
    tokens.length === 1 &&
    (holes?.kind === "list" ? !has(tokens, "signed") : has(tokens, "plural", "toPar"));
  const marked = ways.flatMap((way, n) => {
    try {
      return mark(repeats ? { ...way, scores: Array(wanted).fill(way.scores[0]) } : way, holes, play);
    } catch (error) {
      if (n === ways.length - 1 || !(error instanceof Refusal)) throw error;
      return [];
    }
  });
  const other = !holes && marked[0] && ways.length === 1 && asHolesAndScores(first, marked[0], play);
  if (other) return [...marked, other].map((one) => ({ ...one, doubt: "Are some of those numbers holes?" }));
  const unclear = row.items.find(({ doubt }) => doubt === "maybe")?.token ?? tokens.at(-1);
  const doubt =
    ways.length > 1 ? `Is the ${unclear?.text} a hole's score?` : doubtOfSpelling(row, digits, wanted);
  return marked.map((one) => ({ ...one, doubt: doubt ?? one.doubt }));
}

/** For a player on hole 4, "4 5 6 5 6 5" may be three holes and then their scores, and "4 5 5 6 6 5" the two by turns. */
function asHolesAndScores({ scores }: RowReading, { marks }: Marked, play: CardInPlay): Marked | undefined {
  const half = scores.length / 2;
  const numbers = marks.slice(0, half).map(({ hole }) => hole);
  const isHole = [(n: number) => n < half, (n: number) => n % 2 === 0].find((test) =>
    scores.filter((_, n) => test(n)).every((score, n) => score?.strokes === numbers[n]),
  );
  if (!isHole || half < 3 || scores.length % 2 === 1) return undefined;
  return mark({ scores: scores.filter((_, n) => !isHole(n)), totals: [] }, { kind: "list", numbers }, play);
}

function doubtOfSpelling(
  { items }: Row,
  digits: readonly string[],
  wanted: number | undefined,
): string | undefined {
  // In "birdie 3, par 5" the numbers may be holes, or the same scores again.
  const isWord = items.map(({ token }) => is(token, "toPar"));
  if (items.length >= 4 && isWord.every((one, n) => one !== isWord[n + 1]))
    return "Are those numbers holes, or scores? Write a hole like this: birdie on 3";
  if (digits.some((text) => text.includes("11")))
    return "Is that an 11, or two aces? Put spaces between the holes.";
  const areThrees = digits.length > 3 && digits.every((text) => text.length === 3 && !text.includes("1"));
  const fits = items.length === wanted || items.length % 9 === 0 || digits.length === 0 || areThrees;
  return fits ? undefined : "If those are hole scores, put spaces between them, like this: 4 5 3";
}

/** Marks one or two scores that name no hole. Two numbers may be a hole and its score: "13 6", "7-5", "bogey 13". */
function markFew(way: RowReading, { items }: Row, areNextHoles: boolean, play: CardInPlay): Marked[] {
  const next = nextHole(play);
  const empty = play.holes.filter(({ number }) => scoreOn(play.card, number) === null).length;
  const [a, b] = way.scores;
  const areUsual = way.scores.every(
    (one) => typeof one?.strokes !== "number" || (one.strokes >= 3 && one.strokes <= 9),
  );
  if (!a || !b) {
    const doubt = `Which hole? Put it first, like this: ${next ?? at(play.holes, 6).number}: 5`;
    if (next === undefined && a?.strokes !== undefined) throw new Refusal(doubt);
    const isSure = areNextHoles || (empty === 1 && areUsual);
    return next === undefined || !a
      ? []
      : [{ ...mark(way, undefined, play), doubt: isSure ? undefined : doubt }];
  }
  const [hole, score] = typeof a.strokes === "number" ? [a.strokes, b] : [Number(b.strokes), a];
  const isHole = play.holes.some(({ number }) => number === hole) && Number(score.strokes ?? 0) <= 12;
  const onHole = (): Marked => mark({ scores: [score], totals: [] }, { kind: "list", numbers: [hole] }, play);
  const joint = items.flatMap((item) => [...item.joint, item.token]);
  const [isJoined, isWord] = [has(joint, "-", "/"), score.strokes === undefined];
  if (isHole && ((hole === next && (isJoined || isWord || hole > 9)) || (isWord && isJoined)))
    return [onHole()];
  // "3-2" and "10-15" are talk.
  if (!areUsual && !(isHole && hole > 9 && !isJoined) && (isJoined || !areNextHoles)) return [];
  const asTwo = empty > 1 ? [mark(way, undefined, play)] : [];
  if (asTwo.length > 0 && (!isHole || areNextHoles || has(joint, "and"))) return asTwo;
  const first = at(play.holes, 0).number;
  const doubt = `Which holes? Write ${first}: 5 for one hole, or ${first}-${first + 1}: 4 5 for two.`;
  return [...asTwo, ...(isHole ? [{ ...onHole(), assumed: true }] : [])].map((one) => ({ ...one, doubt }));
}

function mark({ scores, totals }: RowReading, holes: Holes | undefined, play: CardInPlay): Marked {
  const placed = place(holes, scores, play);
  let { doubt } = placed;
  const marks = placed.holes.flatMap((hole, n) => {
    const score = scores[n];
    if (!score) doubt ??= `Hole ${hole} has no score.`;
    else if (
      score.strokes &&
      score.toPar !== undefined &&
      score.strokes !== scoreFor({ toPar: score.toPar }, hole, play)
    )
      doubt ??= `Hole ${hole} is a par ${parOf(hole, play)}, so that says two different scores.`;
    return score ? { hole, score: scoreFor(score, hole, play) } : [];
  });
  for (const { total, after } of totals) {
    const wrong = wrongTotal(total, marks.slice(0, after), play.card);
    // A large number in mid-nine, or far above the sum of a few holes, is a slip of the thumb and not a total.
    const isSlip =
      (after % 9 !== 0 && after < scores.length) ||
      (marks.length < 9 && total > 2 * added(marks.map(({ score }) => score)));
    if (wrong && isSlip) throw notAScore(total);
    doubt ??= wrong;
  }
  return { marks, assumed: placed.assumed, doubt };
}

const parOf = (hole: number, { holes }: CardInPlay): number | null =>
  holes.find(({ number }) => number === hole)?.par ?? null;

const notAScore = (strokes: number): Refusal =>
  new Refusal(`${strokes} is not a score for a hole: that is 1 to ${MAX_HOLE_SCORE}, or x for a pick-up.`);

/** What a score comes to on a hole, in strokes or as a pick-up. */
export function scoreFor({ strokes, toPar = 0 }: Score, hole: number, play: CardInPlay): HoleScore {
  const par = parOf(hole, play);
  if (strokes === undefined && par === null && toPar !== ACE)
    throw new Refusal("Without the course's pars I need each hole as a number.");
  const score = strokes ?? (toPar === ACE ? 1 : (par ?? 0) + toPar);
  const likely = likelyScore(score);
  if (likely !== null && (likely < 1 || likely > MAX_HOLE_SCORE)) throw notAScore(likely);
  return score;
}

/** The sum of some scores, which is NaN if one is a pick-up without a number. */
export const added = (scores: Card): number =>
  sum(scores.map((score) => (score === null ? 0 : (likelyScore(score) ?? Number.NaN))));

/** Says so if a total is not that of these marks, of either nine, or of the whole card with them on it. */
export function wrongTotal(total: number, marks: readonly Mark[], card: Card): string | undefined {
  const after = withMarks(card, marks);
  const [own, back, whole] = [added(marks.map(({ score }) => score)), added(after.slice(9)), added(after)];
  if (Number.isNaN(own) || [own, added(after.slice(0, 9)), back, whole].includes(total)) return undefined;
  const meant =
    marks.length === 18 && total < own * 0.75 ? back : marks.length < 9 && total > own * 1.5 ? whole : own;
  return `The holes add up to ${meant}, not ${total}.`;
}
