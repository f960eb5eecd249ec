// Parts from which to lay out the card of an invented course.
import { sum } from "../../../src/base/lists.js";
import { INDEXES, PARS, startClub } from "../../support/club.js";

export const WOMENS_PARS = PARS.with(3, 5);
export const WOMENS_INDEXES = INDEXES.toReversed();
export const NINE_INDEXES = [4, 2, 9, 1, 6, 3, 8, 7, 5];
export const HOLES = PARS.map((_, place) => place + 1);
export const lengths = (shorter = 0, pars = PARS) =>
  pars.map((par, place) => par * 130 - 180 + place * 3 - shorter);
export const front = (row) => row.slice(0, 9);
export const back = (row) => row.slice(9);
export const totalled = (row) => [...front(row), sum(front(row)), ...back(row), sum(back(row)), sum(row)];
export const spaced = (row) => [...front(row), "", ...back(row), "", ""];
export const HEADER = ["Hole", ...front(HOLES), "Out", ...back(HOLES), "In", "Total"];
export const text = (rows, gap = "\t") => rows.map((row) => [row].flat().join(gap)).join("\n");

export const NINES = {
  North: front(PARS),
  South: back(PARS).with(0, 3),
  West: front(PARS).toReversed().with(1, 4),
};

/** Three tables, each numbered and indexed 1 to 9. */
export function threeNines(label = (_nine, tee) => tee, names = Object.keys(NINES)) {
  return Object.values(NINES).flatMap((pars, nine) => [
    `${names[nine]} Course`,
    ["Hole", ...front(HOLES), "Out"],
    [label(nine, "Blue"), ...lengths(0, pars), sum(lengths(0, pars))],
    [label(nine, "White"), ...lengths(20, pars), sum(lengths(20, pars))],
    ["Par", ...pars, sum(pars)],
    ["Handicap", ...NINE_INDEXES],
  ]);
}

export async function emptyLeague() {
  const club = await startClub();
  await club.organiser.run('setup name:"Test League"');
  const paste = (card, name = "Mill Creek") =>
    club.organiser.send({ kind: "options", command: "course paste", values: { name, card } });
  const rows = () => club.organiser.table("courses");
  /** "White 72 70.4/128 7": the par, the rating and the first hole's stroke index, from the export. */
  const tees = async () =>
    (await rows()).map((row) => {
      const par = sum(HOLES.map((hole) => Number(row[`par${hole}`])));
      const rating = row.unrated === "true" ? "unrated" : `${row.rating}/${row.slope}`;
      const name = `${row.course.replace("Mill Creek", "")} ${row.tee}`.trim();
      return `${name} ${par} ${rating} ${row.si1}${row.women === "true" ? " women" : ""}`;
    });
  return { ...club, paste, rows, tees };
}
