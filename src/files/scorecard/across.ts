// Finds a pasted scorecard's tables when the holes run across the top.
import { at, range, sum } from "../../base/lists.js";
import { type Grid, kindOf, type Series, SHORTEST_HOLE, teeNameIn } from "./grid.js";
import { isName, isSlope, isWholeNumber, means, sexOf, type Token, type WholeNumber } from "./tokens.js";
import { isTeeWord } from "./words.js";

/** A row of hole numbers, which runs from token `from` up to token `to`. */
interface Header extends Pick<Grid, "starts" | "numbers"> {
  from: number;
  to: number;
}

/** At most this many words, such as Out and Initials, may stand between the numbers of two nines. */
const WORDS_BETWEEN_NINES = 4;

/** Finds nine hole numbers in order at token `from`. Each may have "Hole" in front. */
function nineAt(tokens: readonly Token[], from: number): Header | undefined {
  const first = tokens[from];
  if (!isWholeNumber(first) || ![1, 10, 19].includes(first.value)) return undefined;
  const numbers: WholeNumber[] = [];
  let to = from;
  while (numbers.length < 9) {
    const token = tokens[to++];
    if (isWholeNumber(token) && token.value === first.value + numbers.length) numbers.push(token);
    else if (!means(token, "hole") && !(isName(token) && token.key === "h")) return undefined;
  }
  return { from, to, numbers, starts: [first.value] };
}

function headersIn(tokens: readonly Token[]): Header[] {
  const headers: Header[] = [];
  let indexesEnd = -1;
  for (let place = 0; place < tokens.length; place++) {
    const nine = nineAt(tokens, place);
    if (!nine) continue;
    const last = headers.at(-1);
    const between = tokens.slice(last?.to, place);
    // Numbers that run in order after a label such as "Handicap" are stroke indexes, not holes.
    if (means(tokens[place - 1], "index") || place === indexesEnd) indexesEnd = nine.to;
    else if (last && between.length <= WORDS_BETWEEN_NINES && !between.some(isWholeNumber)) {
      last.to = nine.to;
      last.starts.push(...nine.starts);
      last.numbers.push(...nine.numbers);
    } else headers.push(nine);
    place = nine.to - 1;
  }
  return headers;
}

/** Returns the whole numbers from token `from` on, up to the next word or the end of a line that holds a full row. */
function runAt(tokens: readonly Token[], from: number): WholeNumber[] {
  const run: WholeNumber[] = [];
  for (let place = from; place < tokens.length; place++) {
    const token = at(tokens, place);
    const lineEnded =
      token.line !== run.at(-1)?.line && run.length >= 9 && run.at(-9)?.line === run.at(-1)?.line;
    if (!isWholeNumber(token) || (lineEnded && !continues(run, tokens.slice(place, place + 9)))) break;
    run.push(token);
  }
  return run;
}

/** Says whether a line with no label is the second nine of the row above it. */
function continues(run: readonly WholeNumber[], next: readonly Token[]): boolean {
  return run.length < 18 && next.every(isWholeNumber) && kindOf(next) === kindOf(run);
}

/** Picks the holes' lengths from a run of numbers, without the totals or a slope that stands in front of them. */
function lengthsIn(run: readonly WholeNumber[], label: readonly Token[], holes: number): WholeNumber[] {
  const values = run.map(({ value }) => value);
  const last = label.findLast((token) => token.kind !== "word");
  const wantsSlope = means(label.at(-1), "slope") || (last?.kind === "rating" && last.slope === undefined);
  const addsUp = range(0, 4).find((skip) => sum(values.slice(skip, skip + 9)) === values[skip + 9]);
  const skip = addsUp ?? (wantsSlope && isSlope(at(values, 0)) && run.length > holes ? 1 : 0);
  return run
    .slice(skip)
    .filter(({ value }) => value >= SHORTEST_HOLE && value < 800)
    .slice(0, holes);
}

/** Trims the tokens before a row to its own label, without the end of the row above or a line of other text. */
function ownPart(label: readonly Token[], first: WholeNumber, kind: Series["kind"]): Token[] {
  const onLine = label.filter(({ line }) => line === first.line);
  const words = onLine.some((token) => token.kind === "word") ? onLine : label;
  if (kind === "length") return words.slice(-12);
  return words.slice(words.findLastIndex((token) => token.kind !== "word") + 1).slice(-4);
}

function seriesOf(run: readonly WholeNumber[], before: readonly Token[], holes: number): Series | undefined {
  const kind = kindOf(run);
  if (!kind) return undefined;
  const label = ownPart(before, at(run, 0), kind);
  if (kind === "length") {
    // If the label has ratings, an M or W in it marks a rating and not the row of lengths.
    const sex = label.some((token) => token.kind === "rating") ? undefined : sexOf(label.slice(-3));
    return { kind, name: teeNameIn(label), sex, cells: lengthsIn(run, label, holes) };
  }
  const named = means(
    label.findLast((token) => means(token, "par", "index")),
    kind,
  );
  if (!named && label.some((token) => isName(token) || means(token, "filler"))) return undefined;
  const cells = run.filter(({ value }) => value <= (kind === "par" ? 26 : 27) && value > 0);
  const tee = label.filter((token) => isName(token) && isTeeWord(token.key));
  return { kind, name: teeNameIn(tee), sex: sexOf(label), cells };
}

/** Reads the rows of one table, and also returns the tokens that follow its last row. */
function readRows(tokens: readonly Token[], holes: number): { series: Series[]; after: Token[] } {
  const series: Series[] = [];
  let labelFrom = 0;
  for (let place = 0; place < tokens.length; ) {
    const run = runAt(tokens, place);
    if (run.length >= 7) {
      const row = seriesOf(run, tokens.slice(labelFrom, place), holes);
      if (row) series.push(row);
      labelFrom = place + run.length;
    }
    place += Math.max(1, run.length);
  }
  return { series, after: tokens.slice(labelFrom) };
}

export function gridsAcross(tokens: readonly Token[]): Grid[] {
  const headers = headersIn(tokens);
  let title = tokens.slice(0, headers[0]?.from);
  return headers.map(({ to, starts, numbers }, place) => {
    const { series, after } = readRows(tokens.slice(to, headers[place + 1]?.from), numbers.length);
    const grid = { starts, numbers, title, series };
    title = after;
    return grid;
  });
}

/** Reads a card that has no hole numbers, taking the count of holes from its row of pars. */
export function gridWithoutNumbers(tokens: readonly Token[]): Grid[] {
  const pars = readRows(tokens, 27).series.filter(({ kind }) => kind === "par");
  const holes = Math.max(0, ...pars.map(({ cells }) => Math.round(cells.length / 9) * 9));
  // Several rows of nine pars could be two nines or two tees, so such a card is not read.
  if (holes === 0 || (holes === 9 && pars.length > 1)) return [];
  const starts = range(0, holes / 9).map((nine) => nine * 9 + 1);
  return [{ starts, numbers: [], title: [], series: readRows(tokens, holes).series }];
}
