// Layouts that real leagues use, each with the rows that it must give. People and scores are invented.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { startClub } from "../support/club.js";
import { fixture, labels, NOW } from "./support.js";

const CASES = JSON.parse(
  readFileSync(new URL("../fixtures/imports/home-made/cases.json", import.meta.url), "utf8"),
);

/** What the organiser must answer first. */
const ANSWERS = { "14-several-rated-tees-a.csv": "White" };

function asExported({ holes, ...row }) {
  const first = row.nine === "back" ? 10 : 1;
  const cells = holes
    ? Object.fromEntries(range(0, holes.length).map((n) => [`h${first + n}`, holes[n]]))
    : {};
  return { ...row, ...cells };
}

const withFigures = (row) =>
  Object.fromEntries(
    Object.entries(row).map(([name, cell]) => [name, /^[\d.]+$/.test(String(cell)) ? Number(cell) : cell]),
  );
const inOrder = (rows) =>
  rows.toSorted((a, b) => `${a.date} ${a.player}`.localeCompare(`${b.date} ${b.player}`));

test.each(CASES)(
  "$file gives its rows once, and Undo takes them back",
  async ({ file, setup, options, expected }) => {
    const { organiser } = await startClub({ at: NOW });
    for (const line of setup) await organiser.run(line.replace("/golf ", ""));
    const [[what, rows]] = Object.entries<object[]>(
      Array.isArray(expected) ? { rounds: expected } : expected,
    );
    const before = await organiser.table(what);
    const send = () => organiser.run(`import ${options}`, fixture(`home-made/${file}`));

    let preview = await send();
    if (file in ANSWERS) preview = await organiser.press(preview, ANSWERS[file]);
    if (rows.length === 0) {
      expect(preview.text).toMatch(/Nothing to import.*courses.*a par for every hole/s);
      return;
    }
    const result = await organiser.press(preview, "Import");
    if (what === "rounds") expect(result.text).not.toContain("could not be used");
    expect(inOrder((await organiser.table(what)).map(withFigures))).toMatchObject(
      inOrder(rows.map(asExported)),
    );
    expect(labels(await send())).not.toContain("Import");
    await organiser.press(result, "Undo");
    expect(await organiser.table(what)).toEqual(before);
  },
);
