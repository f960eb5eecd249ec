// From a statement's scores to marks on one player's card, with whatever about them is in doubt.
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
import type { Holes, Score } from "./pieces.js";
import { countOf, nextHole, place, type Sheet } from "./placing.js";
import { type Run, type Scores, waysToRead } from "./runs.js";
import { ACE } from "./vocabulary.js";

export interface Marked {
  marks: Mark[];
  assumed: boolean;
  doubt?: string;
}

/** What is known of a run besides its scores. */
export interface Setting {
  holes: Holes | null;
  /** The words say that these are scores, or several players have one each. */
  isPlainlyScores: boolean;
  /** The message has no other scores. */
  isAlone: boolean;
}

/** The ways to mark a run, likeliest first; none if it is talk after all. Refuses a run that cannot be marked. */
export function waysToMark(run: Run, setting: Setting, sheet: Sheet): Marked[] {
  const { holes } = setting;
  const digits = run.items.flatMap((item) => item.digits ?? []);
  if (
    digits.some((one) => /(?<!1)0|^x+$/i.test(one)) ||
    (digits.length === 1 &&
      run.items.length === at(digits, 0).length &&
      /^.{4,7}$/.test(at(digits, 0)) &&
      !holes)
  )
    return [];
  const wanted = countOf(holes, sheet);
  const ways = waysToRead(withoutNine(run, holes), wanted);
  const [first] = ways;
  if (first && !holes && first.scores.length <= 2 && ways.length === 1)
    return few(first, run, setting, sheet);

  let refusal: unknown;
  const marked = ways.flatMap((way) => {
    try {
      return mark(repeated(way, wanted, holes, /^[+-]/.test(at(run.items, 0).text)), holes, sheet);
    } catch (error) {
      refusal ??= error;
      return [];
    }
  });
  if (marked.length === 0) throw refusal;
  const unclear = (run.items.find(({ doubt }) => doubt === "maybe") ?? run.items.at(-1))?.text;
  const doubt =
    ways.length > 1
      ? `Is the ${unclear} a hole's score?`
      : (pairsDoubt(run) ?? digitsDoubt(digits, at(marked, 0).marks.length, wanted));
  return marked.map((one) => ({ ...one, doubt: doubt ?? one.doubt }));
}

/** The 9 of "back 9 5 4 4 …" is a score only if the nine needs it. */
function withoutNine(run: Run, holes: Holes | null): Run {
  const [first, ...rest] = run.items;
  return holes?.kind === "nine" && first?.score?.strokes === 9
    ? { ...run, items: [{ ...first, doubt: "hardly" }, ...rest] }
    : run;
}

/** "5s on 4 and 5", "parred 1 to 3". "+4" is for them all together. */
function repeated(way: Scores, wanted: number | undefined, holes: Holes | null, isSigned: boolean): Scores {
  const [only, another] = way.scores;
  const repeats =
    only &&
    another === undefined &&
    wanted !== undefined &&
    !isSigned &&
    (holes?.kind === "list" || only.plural || only.strokes === undefined);
  return repeats ? { ...way, scores: Array(wanted).fill(only) } : way;
}

/** In "birdie 3, par 4" the numbers may be holes, or the same scores again. */
function pairsDoubt({ items }: Run): string | undefined {
  const isWord = items.map(({ score }) => score?.strokes === undefined);
  const alternates = items.length >= 4 && isWord.every((one, place) => one !== isWord[place + 1]);
  return alternates ? "Are those numbers holes, or scores? Write a hole like this: birdie on 3" : undefined;
}

function digitsDoubt(
  digits: readonly string[],
  count: number,
  wanted: number | undefined,
): string | undefined {
  const pair = digits.map((one) => /1[1-9]|1$/.exec(one)?.[0]).find(Boolean);
  const fits = count === wanted || count % 9 === 0;
  if (pair === "11") return "Is that an 11, or two aces? Put spaces between the holes.";
  if (digits.length === 0 || fits || (digits.length > 1 && !pair && digits.every((one) => one.length === 3)))
    return undefined;
  return "If those are hole scores, put spaces between them, like this: 4 5 3";
}

/** One or two scores and no hole. Two may be a hole and its score: "13 6", "7-5", "bogey 13". */
function few(way: Scores, run: Run, { isPlainlyScores, isAlone }: Setting, sheet: Sheet): Marked[] {
  const next = nextHole(sheet);
  const empty = sheet.holes.filter(({ number }) => scoreOn(sheet.card, number) === null);
  const [a, b] = way.scores;
  const attempt = (work: () => Marked): Marked[] => (next === undefined ? [] : [work()]);
  if (!a || !b) {
    const ask = `Which hole? Put it first, like this: ${next ?? at(sheet.holes, 6).number}: 5`;
    if (next === undefined && a?.strokes !== undefined) throw new Refusal(ask);
    const isLastOne =
      isAlone && empty.length === 1 && Number(a?.strokes ?? 3) >= 3 && Number(a?.strokes ?? 3) <= 9;
    return attempt(() => ({
      ...mark(way, null, sheet),
      doubt: isPlainlyScores || isLastOne ? undefined : ask,
    }));
  }
  const [hole, score] = typeof a.strokes === "number" ? [a.strokes, b] : [b.strokes, a];
  const isHole =
    typeof hole === "number" &&
    sheet.holes.some(({ number }) => number === hole) &&
    Number(score.strokes ?? 0) <= 12;
  const onHole = (): Marked =>
    mark({ scores: [score], totals: [] }, { kind: "list", numbers: [Number(hole)] }, sheet);
  const joint = run.items.some(({ text }) => text === "-") ? "-" : at(run.items, run.items.length - 1).joint;
  const isJoined = joint === "-" || joint === "/";
  const isWord = score.strokes === undefined;
  if (isHole && hole === next && (isJoined || isWord || hole > 9)) return [onHole()];
  if (isHole && isWord && joint === "-") return [onHole()];
  const arePlausible = way.scores.every(
    (one) => typeof one?.strokes !== "number" || (one.strokes >= 3 && one.strokes <= 9),
  );
  if (!arePlausible && !(isHole && hole > 9 && !isJoined) && (isJoined || !isPlainlyScores)) return [];
  const asTwo = empty.length > 1 ? [mark(way, null, sheet)] : [];
  if (asTwo.length > 0 && (!isHole || isPlainlyScores || joint.includes("and"))) return asTwo;
  const first = at(sheet.holes, 0).number;
  const doubt = `Which holes? Write ${first}: 5 for one hole, or ${first}-${first + 1}: 4 5 for two.`;
  return [...asTwo, ...(isHole ? [{ ...onHole(), assumed: true }] : [])].map((one) => ({ ...one, doubt }));
}

function mark({ scores, totals }: Scores, holes: Holes | null, sheet: Sheet): Marked {
  const placed = place(holes, scores, sheet);
  let { doubt } = placed;
  const marks = placed.holes.flatMap((hole, n) => {
    const score = scores[n];
    const par = sheet.holes.find(({ number }) => number === hole)?.par ?? null;
    if (!score) doubt ??= `Hole ${hole} has no score.`;
    else if (
      score.strokes &&
      score.toPar !== undefined &&
      par !== null &&
      score.strokes !== strokesFor(score.toPar, par)
    )
      doubt ??= `Hole ${hole} is a par ${par}, so that says two different scores.`;
    return score ? { hole, score: holeScore(score, par) } : [];
  });
  for (const { total, after } of totals) {
    const isHoleScore = after % 9 !== 0 && after < scores.length;
    const wrong = wrongTotal(total, marks.slice(0, after), sheet.card);
    if (
      wrong &&
      (isHoleScore ||
        (marks.length < 9 && total > 2 * sum(marks.map(({ score }) => likelyScore(score) ?? 0))))
    )
      throw notAScore(total);
    doubt ??= wrong;
  }
  return { marks, assumed: placed.assumed, doubt };
}

const strokesFor = (toPar: number, par: number): number => (toPar === ACE ? 1 : par + toPar);

function notAScore(strokes: number): Refusal {
  return new Refusal(
    `${strokes} is not a score for a hole: that is 1 to ${MAX_HOLE_SCORE}, or x for a pick-up.`,
  );
}

function holeScore({ strokes, toPar = 0 }: Score, par: number | null): HoleScore {
  if (strokes === undefined && par === null && toPar !== ACE)
    throw new Refusal("Without the course's pars I need each hole as a number.");
  const score = strokes ?? strokesFor(toPar, par ?? 0);
  const likely = likelyScore(score);
  if (likely !== null && (likely < 1 || likely > MAX_HOLE_SCORE)) throw notAScore(likely);
  return score;
}

/** Says so if a total is not that of these marks, of either nine, or of the card with them. Pick-ups leave nothing to check. */
export function wrongTotal(total: number, marks: readonly Mark[], card: Card): string | undefined {
  const add = (scores: readonly (HoleScore | null)[]): number =>
    sum(scores.map((score) => (score === null ? 0 : (likelyScore(score) ?? Number.NaN))));
  const after = withMarks(card, marks);
  const own = add(marks.map(({ score }) => score));
  const nines = [add(after.slice(0, 9)), add(after.slice(9))];
  if (Number.isNaN(own) || [own, ...nines, add(after)].includes(total)) return undefined;
  const meant =
    marks.length === 18 && total < own * 0.75
      ? at(nines, 1)
      : marks.length < 9 && total > own * 1.5
        ? add(after)
        : own;
  return `The holes add up to ${meant}, not ${total}.`;
}
