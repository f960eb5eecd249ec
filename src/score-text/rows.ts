// Gathers scores that stand together into rows. Some things in a row may or may not be a score: an emoji, a dash,
// a number in brackets. The number of holes decides, and where it does not, both readings are kept.
import { at, sum } from "../base/lists.js";
import { pattern } from "./patterns.js";
import { has, holeCount, is, type Row, type RowItem, type Score, type Token } from "./token.js";
import type { Role } from "./vocabulary.js";

const JOINTS: Role[] = [",", ".", "/", "and", "a", "-", "(", ")", "newline"];
const MORE_SCORES = pattern(",|.|/|and|a|-* score");
const LINE_OF_SCORES = pattern(
  "newline -? score score|sum|,|.|-|(|)|emoji|and* !word|who|where|:|aside|scored|was",
);
const LABEL = pattern("count|otherScore|net :? score");

const sure = (items: readonly RowItem[]): RowItem[] => items.filter(({ doubt }) => !doubt);
const scoreToken = (text: string, strokes: number | "x", ...roles: Role[]): Token => ({
  roles,
  text,
  score: { strokes },
});

function itemsFrom(token: Token, joint: Token[], earlier: readonly RowItem[], next?: Token): RowItem[] {
  const last = earlier.at(-1);
  if (is(token, "digits"))
    return (token.text.match(/10|./g) ?? []).map((digit, n) => ({
      token: scoreToken(token.text, Number(digit) || (digit === "0" ? 0 : "x"), "digits"),
      joint: n === 0 ? joint : [],
    }));
  if (is(token, "twoScores") && (is(next, "toPar") || (is(last?.token, "toPar") && joint.length === 0)))
    return [
      { token, joint },
      { token: { roles: ["score"], text: "bogey", score: { toPar: 1 } }, joint: [], doubt: "maybe" },
    ];
  if (is(token, "emoji", "blank"))
    return [{ token, joint, doubt: is(token, "tight") && last && !last.doubt ? "hardly" : "maybe" }];
  if (is(token, "signed") && last && earlier.every((item) => item.token.score?.toPar === undefined)) {
    // "4 +5 +4" is being added up, and a "+8" after a row is its total to par.
    const isAdded = Number(token.value) > 2 && (is(next, "signed") || is(last.token, "signed"));
    if (isAdded) return [{ token: { ...token, score: { strokes: token.value } }, joint }];
    if (last.token.score?.strokes !== 0) return [{ token, joint, doubt: "hardly" }];
  }
  // "5/4" and "5 (4)" may be gross and net.
  const isNet =
    is(joint[0], "/") &&
    is(token, "tight") &&
    !last?.doubt &&
    Number(token.value) <= Number(last?.token.value);
  return [
    {
      token,
      joint,
      doubt:
        isNet || (is(joint.at(-1), "(") && is(next, ")") && !is(last?.token, "pickup")) ? "maybe" : undefined,
    },
  ];
}

/** Whether the score at `place` belongs with the words after it, and not with the row that began at `start`. */
function beginsAnother(
  tokens: readonly Token[],
  start: number,
  place: number,
  items: readonly RowItem[],
  joint: Token[],
): boolean {
  const [size, next] = [sure(items).length, tokens[place + 1]];
  if (size === 0 || (size === 1 && is(joint[0], "-") && !is(next, "unit", "count"))) return false;
  const isLast = !MORE_SCORES(tokens, place + 1);
  const jointOf = (words: readonly Token[] = []): string => words.map(({ text }) => text).join();
  const isSetApart =
    joint.length > 0 && jointOf(joint) !== jointOf(items.at(-1)?.joint) && !is(joint.at(-1), "(");
  // "José 5 and 6 for me" is two players' scores, and so is "5, 6 on 4" for one hole.
  if (is(next, "who") && is(next, "trails") && size === 1)
    return joint.length > 0 && is(tokens[start - 1], "who", "scored", "a");
  const isForSeveral = tokens.slice(0, start).findLast(({ people }) => people)?.people?.length === size + 1;
  if (is(next, "trails") && holeCount(next?.holes) === 1 && !isForSeveral)
    return size > 1 || joint.length > 0;
  if (is(next, "unit", "count", "sideGame")) return isSetApart || size % 9 === 0 || size === 1;
  if (size % 9 === 0 && is(tokens[place], "plural")) return true;
  // A full stop after one number ends its sentence, unless the next number has a full stop too.
  if (size === 1 && has(joint, ".") && !is(next, ".")) return true;
  return isSetApart && isLast && (size % 9 === 0 || has(joint, ".") || (size > 2 && is(next, "english")));
}

/** The row that begins at `start`, and the place where it ends. */
function rowAt(tokens: readonly Token[], start: number): [Row, end: number] {
  const row: Row = { items: [], totals: [] };
  const { items } = row;
  const isLabelled = LABEL(tokens, start - 1) ?? LABEL(tokens, start - 2);
  let end = start + 1;
  let joint: Token[] = [];
  for (let place = start; place < tokens.length; place++) {
    const [token, next] = [at(tokens, place), tokens[place + 1]];
    const isBeforeScore = is(next, "score");
    if (is(token, "newline") && (isLabelled || !LINE_OF_SCORES(tokens, place))) break;
    if (
      is(token, "-") &&
      !has(joint, "newline") &&
      (isBeforeScore ? !is(next, "tight") : !next && items.length > 1)
    ) {
      if (
        isBeforeScore &&
        beginsAnother(tokens, start, place + 1, items, [token]) &&
        is(tokens[place + 2], "unit", "count", "where")
      )
        break;
      items.push({ token: scoreToken("-", "x", "-"), joint, doubt: items.length > 0 ? "maybe" : "hardly" });
    } else if (token.soundsLike && joint.length === 0 && isBeforeScore && sure(items).length > 1) {
      const isDictated = items.every((item) => Number.isNaN(Number(item.token.text)));
      items.push({
        token: scoreToken(token.text, token.soundsLike),
        joint,
        doubt: isDictated ? undefined : "maybe",
      });
    } else if (is(token, ...JOINTS) && joint.length < 3) {
      joint = [...joint, token];
      continue;
    } else if (is(token, "sum")) row.totals.push({ total: token.value ?? 0, after: items.length });
    else if (is(token, "score", "emoji", "blank") && !beginsAnother(tokens, start, place, items, joint))
      items.push(...itemsFrom(token, joint, items, next));
    else break;
    joint = [];
    end = place + 1;
  }
  // An emoji that stands for no score can hide a hole only between two scores.
  items.length = items.findLastIndex(({ token }) => token.score || is(token, "blank")) + 1;
  return [row, end];
}

export function withRows(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let place = 0; place < tokens.length; ) {
    const token = at(tokens, place);
    // A dash that begins a line is a bullet, unless the row needs it for a pick-up.
    const isBullet =
      is(token, "-") && (place === 0 || is(tokens[place - 1], "newline")) && is(tokens[place + 1], "listed");
    const mayBeScore = is(token, token.score ? "emoji" : "blank") && MORE_SCORES(tokens, place + 1);
    const startsRow = is(token, "score") || isBullet || mayBeScore;
    const [row, end] = startsRow ? rowAt(tokens, place) : [undefined, place + 1];
    result.push(
      row ? { roles: is(token, "verb") ? ["row", "past"] : ["row"], text: token.text, row } : token,
    );
    place = end;
  }
  return result;
}

/** One way to read a row. A hole that was left blank has no score. */
export interface RowReading {
  scores: (Score | undefined)[];
  totals: Row["totals"];
}

/**
 * The ways to read a row, likeliest first. More than one means that the row is in doubt.
 * @param wanted How many scores the row's holes call for, if they say.
 */
export function readingsOf(row: Row, wanted: number | undefined): RowReading[] {
  const items = withDoubtsByCount(row.items, wanted);
  const read = (keeps: (item: RowItem) => boolean): RowReading => ({
    scores: withZeroAsPar(items.filter(keeps).map(({ token }) => token.score)),
    totals: row.totals.map(({ total, after }) => ({
      total,
      after: items.slice(0, after).filter(keeps).length,
    })),
  });
  const [least, likely, most] = [
    read(({ doubt }) => !doubt),
    read(({ doubt }) => doubt !== "hardly"),
    read(() => true),
  ];
  const fitting = [least, likely, most].find(({ scores: { length } }) =>
    wanted ? length === wanted : length % 9 === 0 && length > 0,
  );
  if (fitting) return [fitting];
  const extra = likely.scores.length - least.scores.length;
  const areSeparators =
    extra === least.scores.length - 1 && items.filter(({ token }) => is(token, "-")).length === extra;
  return extra === 0 || areSeparators ? [least] : [likely, least];
}

/** Settles what only the number of scores can: "birdie 3" for one hole, a total in brackets, a word after a nine. */
function withDoubtsByCount(given: readonly RowItem[], wanted: number | undefined): RowItem[] {
  const items = given.map((item) => ({ ...item }));
  const [certain, last] = [sure(items), items.at(-1)];
  const [number, word] = (["number", "toPar"] as const).map((role) =>
    certain.find(({ token }) => is(token, role)),
  );
  if (wanted === 1 && certain.length === 2 && number && word)
    return [{ ...number, token: { ...number.token, score: { ...number.token.score, ...word.token.score } } }];
  if (!last || certain.length < 2) return items;
  const isTotal = last.doubt && last.token.value === sum(certain.map(({ token }) => Number(token.value)));
  // An x after a whole nine is a kiss.
  if (isTotal || (is(last.token, "pickup") && certain.length % 9 === 1)) last.doubt = "hardly";
  if (last === word && certain.length > 2) last.doubt = "maybe";
  return items;
}

/** Among scores such as +1 and -1, a 0 is a par. */
function withZeroAsPar(scores: RowReading["scores"]): RowReading["scores"] {
  const areToPar = scores.every((score) => !score?.strokes) && scores.some((score) => score?.toPar);
  return areToPar ? scores.map((score) => (score?.strokes === 0 ? { toPar: 0 } : score)) : scores;
}
