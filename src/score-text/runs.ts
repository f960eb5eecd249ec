// Gathers scores that stand together into runs. Some things in a run may or may not be a score: an emoji, a dash,
// a number in brackets. How many scores are wanted decides, and where it does not, both readings are kept.
import { at, sum } from "../base/lists.js";
import { fold } from "../base/names.js";
import type { Piece, Score } from "./pieces.js";
import type { Token } from "./tokens.js";
import { SOUNDS_LIKE } from "./vocabulary.js";

interface Item {
  /** Null is a hole left blank. */
  score: Score | null;
  text: string;
  /** `maybe`: it is as likely a score as not. `hardly`: it is one only if the count needs it. */
  doubt?: "maybe" | "hardly";
  /** What stood between it and the item before. */
  joint: string;
  /** Set for the first of several scores that were run together. */
  digits?: string;
}

export interface Run {
  kind: "run";
  items: Item[];
  /** Each total in it, and how many items came before. */
  totals: { total: number; after: number }[];
}

export type Part = Exclude<Piece, { kind: "score" }> | Run;

const JOINTS = [",", ".", "/", "and", "a", "-", "(", ")"];

export function sizeOf({ items }: Run): number {
  return items.filter(({ doubt }) => !doubt).length;
}

function scoreOf({ kind, value = 0, score = "x", plural }: Token): Score {
  if (kind === "number") return { strokes: value, plural };
  return kind === "pickup" ? { strokes: score } : { toPar: value, plural };
}

function itemsOf(token: Token, joint: string, earlier: readonly Item[]): Item[] {
  const { kind, text, standsFor, tight } = token;
  if (kind === "digits") {
    const scores = text.toLowerCase().match(/10|./g) ?? [];
    return scores.map((one, n) => ({
      score: { strokes: one === "x" ? "x" : Number(one) },
      text: one,
      joint: n === 0 ? joint : "",
      digits: n === 0 ? text : undefined,
    }));
  }
  if (kind === "blank") return [{ score: null, text, joint, doubt: "maybe" }];
  if (kind === "emoji") {
    const decorates = tight && earlier.length > 0 && !earlier.at(-1)?.doubt;
    return [
      { score: standsFor ? scoreOf(standsFor) : null, text, joint, doubt: decorates ? "hardly" : "maybe" },
    ];
  }
  const score = scoreOf(token);
  const last = earlier.at(-1)?.score;
  const isAmongNumbers = earlier.length > 0 && earlier.every((item) => item.score?.toPar === undefined);
  // "5/4" and "5 (4)" may be gross and net, and "+8" after a nine is its total.
  const isNet =
    joint === "/" &&
    tight &&
    typeof last?.strokes === "number" &&
    (token.value ?? 0) <= last.strokes &&
    !earlier.at(-1)?.doubt;
  const doubt = kind === "signed" && isAmongNumbers ? "hardly" : isNet ? "maybe" : undefined;
  return [{ score, text, joint, doubt }];
}

const roleOf = (piece: Piece | Part | undefined): string | undefined =>
  piece?.kind === "word" ? piece.role : undefined;
const isScore = (piece: Piece | undefined): piece is Extract<Piece, { kind: "score" }> =>
  piece?.kind === "score";

/** The run that begins at `start`, and how many pieces it takes. */
function takeRun(pieces: readonly Piece[], start: number): [Run, count: number] {
  const run: Run = { kind: "run", items: [], totals: [] };
  const { items } = run;
  let end = start;
  for (let place = start, joint = ""; place < pieces.length; place++) {
    const [piece, next] = [at(pieces, place), pieces[place + 1]];
    const role = roleOf(piece);
    const sounds =
      piece.kind === "word" && joint === "" && isScore(next) && items.length > 0
        ? SOUNDS_LIKE[fold(piece.text)]
        : undefined;
    if (
      piece.kind === "word" &&
      role === "-" &&
      (isScore(next) || (next === undefined && items.length > 1))
    ) {
      const isTight = isScore(next) && next.token.tight;
      if (!isTight)
        items.push({
          score: { strokes: "x" },
          text: "-",
          joint,
          doubt: items.length === 0 ? "hardly" : "maybe",
        });
      joint = isTight ? "-" : "";
    } else if (sounds !== undefined && piece.kind === "word") {
      const isDictated = items.length > 1 && items.every(({ text }) => /^[a-z]+$/i.test(text));
      items.push({
        score: { strokes: sounds },
        text: piece.text,
        joint,
        doubt: isDictated ? undefined : "maybe",
      });
    } else if (role !== undefined && JOINTS.includes(role) && joint.length < 6) {
      joint += role;
      continue;
    } else if (piece.kind === "total" && items.length > 0) {
      run.totals.push({ total: piece.total, after: items.length });
      joint = "";
    } else if (isScore(piece) && !startsAnew(run, joint, pieces, place)) {
      const added = itemsOf(piece.token, joint, items);
      if (joint.endsWith("(") && roleOf(next) === ")") for (const item of added) item.doubt = "maybe";
      items.push(...added);
      joint = "";
    } else break;
    end = place + 1;
  }
  return [run, Math.max(1, end - start)];
}

/** Whether the score at `place` belongs to what follows it rather than to the run so far. */
function startsAnew(run: Run, joint: string, pieces: readonly Piece[], place: number): boolean {
  const size = sizeOf(run);
  const next = pieces[place + 1];
  const isLast = !isScore(next) && !(JOINTS.includes(roleOf(next) ?? "") && isScore(pieces[place + 2]));
  const breaks = joint !== "" && joint !== run.items.at(-1)?.joint && !joint.endsWith("(");
  if (size === 0 || (size === 1 && joint === "-")) return false;
  // "José 5 and 6 for me".
  const isNamed =
    pieces.findLast((piece, n) => n < place && !isScore(piece) && !JOINTS.includes(roleOf(piece) ?? ""))
      ?.kind === "who";
  if (size === 1 && isNamed && joint !== "" && next?.kind === "who" && next.leans === "left") return true;
  if (size % 9 === 0 && isScore(next) && next.token.plural) return true;
  if (
    next?.kind === "holes" &&
    next.leans === "left" &&
    next.holes.kind === "list" &&
    next.holes.numbers.length === 1
  )
    return size > 1 || /[,.]|and/.test(joint);
  if (/^(unit|otherCount)$/.test(roleOf(next) ?? "")) return breaks || size % 9 === 0 || size === 1;
  return (
    breaks &&
    ((size > 1 && joint.includes(".") && size % 9 !== 0 && isLast) ||
      (size % 9 === 0 && (isLast || !isScore(pieces[place + 2] ?? next)) && next?.kind !== "word") ||
      (size % 9 === 0 && isLast))
  );
}

/** The pieces of a line, with its scores in runs. An emoji with no score beside it, and that stands for none, is an aside. */
export function partsOf(pieces: readonly Piece[]): Part[] {
  const parts: Part[] = [];
  for (let place = 0; place < pieces.length; ) {
    const piece = at(pieces, place);
    const isBullet = place === 0 && roleOf(piece) === "-" && isScore(pieces[1]);
    const [run, count] = isScore(piece) || isBullet ? takeRun(pieces, place) : [undefined, 1];
    if (run?.items.some(({ score }) => score)) parts.push(withoutFrills(run));
    else parts.push(piece.kind === "score" ? { kind: "word", role: "emoji", text: piece.token.text } : piece);
    place += count;
  }
  return parts;
}

/** Emoji that stand for no score can hide a hole only between two scores. */
function withoutFrills(run: Run): Run {
  const first = run.items.findIndex(({ score }) => score);
  const last = run.items.findLastIndex(({ score, text }) => score || /^[_*?]/.test(text));
  return {
    ...run,
    items: run.items.slice(first, last + 1),
    totals: run.totals.map(({ total, after }) => ({ total, after: after - first })),
  };
}

export interface Scores {
  scores: (Score | null)[];
  totals: Run["totals"];
}

/**
 * The ways to read a run, likeliest first. More than one means that it is in doubt.
 * @param wanted How many scores its holes call for, if they say.
 */
export function waysToRead(run: Run, wanted: number | undefined): Scores[] {
  const items = withDoubtsByCount(run.items, wanted);
  const read = (keeps: (item: Item) => boolean): Scores => ({
    scores: asToPar(items.filter(keeps).map(({ score }) => score)),
    totals: run.totals.map(({ total, after }) => ({
      total,
      after: items.slice(0, after).filter(keeps).length,
    })),
  });
  const [none, likely, all] = [
    read(({ doubt }) => !doubt),
    read(({ doubt }) => doubt !== "hardly"),
    read(() => true),
  ];
  const fits = ({ scores: { length } }: Scores): boolean =>
    wanted === undefined ? length === 9 || length === 18 : length === wanted;
  const fitting = [none, likely, all].find(fits);
  if (fitting) return [fitting];
  if (none.scores.length === 0) return [likely];
  const dashes = items.filter(({ text }) => text === "-").length;
  const isDashed = dashes === none.scores.length - 1 && dashes === likely.scores.length - none.scores.length;
  return likely.scores.length === none.scores.length || isDashed ? [none] : [likely, none];
}

/** Settles what only the count can: "birdie 3" on one hole, "back 9 4 4 3", a total in brackets, a word after a nine. */
function withDoubtsByCount(given: readonly Item[], wanted: number | undefined): Item[] {
  const items = given.map((item) => ({ ...item }));
  const sure = items.filter(({ doubt }) => !doubt);
  const [number, word] = [
    sure.find(({ score }) => score?.strokes),
    sure.find(({ score }) => score?.strokes === undefined),
  ];
  if (wanted === 1 && sure.length === 2 && number?.score?.strokes && word)
    return [{ ...number, score: { strokes: number.score.strokes, toPar: word.score?.toPar } }];
  const last = items.at(-1);
  const strokes = sure.map(({ score }) => Number(score?.strokes));
  if (last?.doubt && last.score?.strokes === sum(strokes) && sure.length > 1) last.doubt = "hardly";
  // A kiss after a whole nine.
  if (last?.text.toLowerCase() === "x" && sure.length % 9 === 1 && sure.length > 1) last.doubt = "hardly";
  if (last && last === word && sure.length > 2) last.doubt = "maybe";
  return items;
}

/** Among "+1" and "-1", a 0 is a par. */
function asToPar(scores: (Score | null)[]): (Score | null)[] {
  const isToPar =
    scores.every((score) => score?.strokes === undefined || score.strokes === 0) &&
    scores.some((score) => score?.toPar);
  return isToPar ? scores.map((score) => (score?.strokes === 0 ? { toPar: 0 } : score)) : scores;
}
