// Finds a pasted scorecard's tables when the holes run down the side.
import { at, groupBy, range } from "../../base/lists.js";
import { type Grid, kindOf, nameFromWords, type Series, teeNameIn } from "./grid.js";
import { isName, isWholeNumber, means, sexOf, type Token, type WholeNumber } from "./tokens.js";
import { isTeeWord } from "./words.js";

const MOST_COLUMNS = 40;

/** Finds nine rows whose first numbers count up from the number at `from`, and returns their columns. */
function columnsAt(wholes: readonly WholeNumber[], from: number): WholeNumber[][] | undefined {
  const { value } = at(wholes, from);
  if (![1, 10, 19].includes(value)) return undefined;
  const rows = range(0, 9);
  const width = range(2, MOST_COLUMNS).find(
    (step) =>
      from + 9 * step <= wholes.length &&
      rows.every((row) => wholes[from + row * step]?.value === value + row),
  );
  if (width === undefined) return raggedColumnsAt(wholes, from);
  return range(0, width).map((column) => rows.map((row) => at(wholes, from + row * width + column)));
}

/** Finds nine rows of unequal length, as when remarks hold numbers, and returns the columns that all nine have. */
function raggedColumnsAt(wholes: readonly WholeNumber[], from: number): WholeNumber[][] | undefined {
  const first = at(wholes, from);
  const rows = [...groupBy(wholes.slice(from), ({ line }) => line).values()].slice(0, 9);
  if (rows.length < 9 || rows.some((row, place) => at(row, 0).value !== first.value + place))
    return undefined;
  const width = Math.min(...rows.map((row) => row.length));
  return width < 3 ? undefined : range(0, width).map((column) => rows.map((row) => at(row, column)));
}

/**
 * Splits the tokens above a table into its title and its headings, which begin at the last "Hole" or else at the
 * start of their line.
 */
function splitHeadings(above: readonly Token[]): { title: Token[]; headings: Token[] } {
  const lastHeading = above.findLastIndex((token) => means(token, "par", "index"));
  const hole = above.slice(0, lastHeading + 1).findLastIndex((token) => means(token, "hole"));
  const from = hole >= 0 ? hole : above.findIndex(({ line }) => line === above[lastHeading]?.line);
  return from < 0
    ? { title: [...above], headings: [] }
    : { title: above.slice(0, from), headings: above.slice(from) };
}

/**
 * Names each column of lengths, if the headings can be cut into exactly `wanted` names. Otherwise returns no names.
 */
function teeNames(
  headings: readonly Token[],
  title: readonly Token[],
  wanted: number,
): (string | undefined)[] {
  const names = headings.filter(isName);
  const known = (tokens: readonly Token[]): string[] =>
    tokens.flatMap((token) => (isName(token) && isTeeWord(token.key) ? nameFromWords([token]) : []));
  const byCell = [...groupBy(names, ({ cell }) => cell).values()].map(nameFromWords);
  const withSexes = headings.flatMap((token, place) =>
    isName(token) || (means(token, "men", "women") && !means(headings[place + 1], "par", "index"))
      ? (teeNameIn([token]) ?? [])
      : [],
  );
  const ways = [
    known(headings),
    byCell,
    names.map((word) => nameFromWords([word])),
    withSexes,
    [...new Set(known(title))],
    known(headings).slice(0, wanted),
  ];
  return ways.find((way) => way.length === wanted) ?? [];
}

/** Returns the words that head each column of pars, or each column of stroke indexes. */
function labelsOf(headings: readonly Token[], kind: "par" | "index"): Token[][] {
  return headings.flatMap((token, place) => {
    const before = headings[place - 1];
    if (!means(token, kind) || (kind === "index" && means(before, kind) && before?.cell === token.cell))
      return [];
    const cell = headings.filter((other) => other.cell === token.cell);
    const after = headings
      .slice(place + 1, place + 3)
      .filter((word) => word.kind === "word" && word.bracketed);
    return [
      cell.length <= 4 ? cell : after.length > 0 ? after.slice(0, 1) : headings.slice(place - 1, place),
    ];
  });
}

function seriesOf(
  columns: readonly WholeNumber[][],
  above: readonly Token[],
  tokens: readonly Token[],
): Series[] {
  const { title, headings } = splitHeadings(above);
  const series = columns.flatMap((cells): Series[] => {
    const kind = kindOf(cells);
    return kind ? [{ kind, cells }] : [];
  });
  const ofKind = (wanted: Series["kind"]): Series[] => series.filter(({ kind }) => kind === wanted);
  const names = teeNames(headings, title, ofKind("length").length);
  for (const [place, column] of ofKind("length").entries()) {
    // A hole-by-hole guide repeats the tee's name before every length.
    const [first, ...rest] = column.cells.map((cell) => tokens[tokens.indexOf(cell) - 1]);
    const repeated = isName(first) && rest.every((word) => isName(word) && word.key === first.key);
    column.name = repeated && (isTeeWord(first.key) || !names[place]) ? nameFromWords([first]) : names[place];
  }
  // Columns of scores look like pars, so columns beyond the number of "Par" headings are dropped.
  const parHeadings = labelsOf(headings, "par").length;
  const scores =
    parHeadings > 0 && !headings.some((token) => means(token, "men", "women"))
      ? ofKind("par").slice(parHeadings)
      : [];
  for (const kind of ["par", "index"] as const) {
    const labels = labelsOf(headings, kind);
    if (labels.length !== ofKind(kind).length) continue;
    for (const [place, column] of ofKind(kind).entries()) column.sex = sexOf(at(labels, place));
  }
  return series.filter((column) => !scores.includes(column));
}

export function gridsDown(tokens: readonly Token[]): Grid[] {
  const wholes = tokens.filter(isWholeNumber);
  const grids: Grid[] = [];
  let end = 0;
  let headed: Token[] = [];
  for (let place = 0; place < wholes.length; place++) {
    const columns = columnsAt(wholes, place);
    if (!columns) continue;
    const above = tokens.slice(end, tokens.indexOf(at(wholes, place)));
    const { title, headings } = splitHeadings(above);
    if (headings.length > 0) headed = above;
    // Two nines may stand side by side, each under the same headings.
    const beside = columns.findIndex((cells) => cells.every(({ value }, row) => value === row + 10));
    for (const [numbers = [], ...rest] of beside > 0
      ? [columns.slice(0, beside), columns.slice(beside)]
      : [columns])
      grids.push({ starts: [at(numbers, 0).value], numbers, title, series: seriesOf(rest, headed, tokens) });
    place = wholes.indexOf(at(at(columns, columns.length - 1), 8));
    end = tokens.indexOf(at(wholes, place)) + 1;
  }
  return grids;
}
