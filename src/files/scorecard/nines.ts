// Sorts a pasted scorecard's tables into nines, and finds each tee's pars and stroke indexes on each nine.
import { at } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { type Grid, nameFromWords, type Series, trailingName } from "./grid.js";
import type { Assume } from "./printed-tee.js";
import { isName, means, type Sex, sexOf, type Token } from "./tokens.js";
import { isTeeWord } from "./words.js";

/** The rows of one table, cut down to one nine. */
export interface NineOfTable {
  grid: Grid;
  series: Series[];
}

export interface Nine {
  start: number;
  name: string | undefined;
  /** The tables that show this nine. There are several if each tee, or each sex, has a table of its own. */
  parts: NineOfTable[];
}

const ROW_NAMES = { par: "pars", index: "stroke indexes" };

/**
 * Splits cells such as "4/5" into a men's row and a women's. On a nine-hole card, "7/8" may be the first time round
 * and the second.
 */
function splitPairedCells(series: Series, loneNine: boolean): Series[] {
  if (series.kind === "length" || series.cells.every(({ second }) => second === undefined)) return [series];
  const cells = series.cells.map((cell) => ({ ...cell, value: cell.second ?? cell.value }));
  const twiceRound = loneNine && new Set([...series.cells, ...cells].map(({ value }) => value)).size === 18;
  if (twiceRound) return [{ ...series, cells: [...series.cells, ...cells] }];
  return [
    { ...series, sex: "men" },
    { ...series, sex: "women", cells },
  ];
}

function checkCount({ kind, cells }: Series, { starts }: Grid, loneNine: boolean): void {
  const holes = starts.length * 9;
  if (kind === "length" || cells.length === holes || (loneNine && kind === "index" && cells.length === 18))
    return;
  const first = at(starts, 0);
  throw new Refusal(
    `Holes ${first} to ${first + holes - 1} have ${cells.length} ${ROW_NAMES[kind]}, not ${holes}. Check that row, and paste the card again.`,
  );
}

/** Returns a table's rows, with the tee and sex from its title given to the rows that name none themselves. */
function rowsWithTitle({ title, series }: Grid): Series[] {
  const near = title.slice(-6);
  const lengths = series.filter(({ kind }) => kind === "length");
  const names = near.filter(
    (token, place) => isName(token) && isTeeWord(token.key) && !means(near[place + 1], "nine"),
  );
  const name = lengths.length <= 1 && names.length === 1 ? nameFromWords(names.filter(isName)) : undefined;
  const sex = near.some(({ kind }) => kind === "rating") ? undefined : sexOf(near);
  const rows: Series[] = lengths.length === 0 && name ? [{ kind: "length", cells: [] }, ...series] : series;
  return rows.map((row) => ({
    ...row,
    name: row.name ?? (row.kind === "length" ? name : undefined),
    sex: row.sex ?? sex,
  }));
}

/** Returns a nine's name from its title: "North" in "North Course", or else the last name above the table. */
function nineNameIn(title: readonly Token[]): string | undefined {
  const marked = title.findLastIndex((token, place) => means(token, "nine") && isName(title[place - 1]));
  const words = trailingName(marked >= 0 && marked >= title.length - 20 ? title.slice(0, marked) : title);
  return words.length > 0 ? nameFromWords(words.slice(words.length > 2 ? -1 : 0)) : undefined;
}

function teesIn({ series }: NineOfTable): string[] {
  return series.flatMap(({ kind, name = "", sex }) => (kind === "length" ? `${fold(name)} ${sex}` : []));
}

function figuresIn({ series }: NineOfTable): string {
  return JSON.stringify(
    series.map(({ kind, cells }) => kind !== "length" && cells.map(({ value }) => value)),
  );
}

export function ninesOf(grids: readonly Grid[]): Nine[] {
  const nines: Nine[] = [];
  const loneNine = grids.every(({ starts }) => starts.join() === "1");
  for (const grid of grids) {
    for (const row of grid.series) checkCount(row, grid, loneNine);
    const rows = rowsWithTitle(grid).flatMap((row) => splitPairedCells(row, loneNine));
    for (const [place, start] of grid.starts.entries()) {
      const series = rows.map((row) =>
        loneNine ? row : { ...row, cells: row.cells.slice(place * 9, place * 9 + 9) },
      );
      const part = { grid, series };
      const name = grid.starts.length === 1 ? nineNameIn(grid.title) : undefined;
      const alike = nines.filter(
        (nine) => nine.start === start && nine.parts.every((one) => one.grid !== grid),
      );
      const otherTees = (one: NineOfTable): boolean =>
        teesIn(part).length > 0 && !teesIn(one).some((tee) => teesIn(part).includes(tee));
      // A table with the same figures as an earlier one is the same nine, printed in yards and again in metres.
      const same = alike.find(
        (nine) =>
          nine.parts.every(otherTees) ||
          ((!name || !nine.name || name === nine.name || !loneNine) &&
            nine.parts.some((one) => figuresIn(one) === figuresIn(part))),
      );
      if (same) same.parts.push(part);
      else nines.push({ start, name, parts: [part] });
    }
  }
  if (nines.length > 3)
    throw new Refusal(
      `That card has ${nines.length * 9} holes. Paste one course at a time, each under its own name.`,
    );
  const gap = nines.findIndex(({ start }, place) => start !== 1 && start !== place * 9 + 1);
  if (gap >= 0) throw new Refusal(`Holes ${gap * 9 + 1} to ${gap * 9 + 9} are missing. Copy the whole card.`);
  return nines;
}

export interface TeeName {
  name: string | undefined;
  sex: Sex | undefined;
}

function isTee(row: Series, { name }: TeeName): boolean {
  return row.kind === "length" && fold(row.name ?? "") === fold(name ?? "");
}

/**
 * Finds the row of pars or indexes that is printed nearest a tee's lengths, on a card that has one set for long
 * tees and one for short.
 */
export function rowByPlace(
  series: readonly Series[],
  tee: TeeName,
  kind: "par" | "index",
): Series | undefined {
  const rows = series.filter((row) => row.kind === kind);
  const lengths = series.filter((row) => row.kind === "length");
  const own = lengths.find((row) => isTee(row, tee));
  if (!own) return rows[0];
  if (rows.length === lengths.length && rows.every(({ sex }) => !sex)) return rows[lengths.indexOf(own)];
  const [above, below] = [series.slice(0, series.indexOf(own)), series.slice(series.indexOf(own))];
  const [first] = rows;
  if (!first || series.indexOf(first) < series.indexOf(at(lengths, 0))) return first;
  return below.find((row) => row.kind === kind) ?? above.findLast((row) => row.kind === kind);
}

/** Returns a tee's pars or stroke indexes on one nine. */
export function figuresFor(
  nine: Nine,
  tee: TeeName,
  kind: "par" | "index",
  assume: Assume,
): number[] | undefined {
  const having = nine.parts.filter(({ series }) => series.some((row) => row.kind === kind));
  const own = having.filter(({ series }) => series.some((row) => isTee(row, tee)));
  const ofSex = own.find(({ series }) => series.some((row) => isTee(row, tee) && row.sex === tee.sex));
  const series = (ofSex ?? own[0] ?? having[0])?.series ?? [];
  const rows = series.filter((row) => row.kind === kind);
  const valuesOf = (row: Series | undefined): number[] | undefined => row?.cells.map(({ value }) => value);
  if (new Set(rows.map((row) => valuesOf(row)?.join())).size <= 1) return valuesOf(rows[0]);

  const named = rows.find(({ name }) => name !== undefined && fold(name) === fold(tee.name ?? ""));
  if (named) return valuesOf(named);
  if (rows.some(({ sex }) => sex)) {
    const sex = tee.sex ?? "men";
    return valuesOf(rows.find((row) => row.sex === sex) ?? rows.find((row) => !row.sex) ?? rows[0]);
  }
  if (rows.length === 2 && tee.sex) {
    assume(`Of the two sets of ${ROW_NAMES[kind]}, the second is taken to be the women's.`);
    return valuesOf(rows[tee.sex === "men" ? 0 : 1]);
  }
  assume(`There are several sets of ${ROW_NAMES[kind]}, and each tee takes the one printed after it.`);
  return valuesOf(rowByPlace(series, tee, kind));
}
