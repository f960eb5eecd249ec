import fc from "fast-check";
import { expect, test } from "vitest";
import { cleanName } from "../../../src/base/names.js";
import { csvBytes } from "../../../src/files/sheets/write-csv.js";
import { read } from "./support.js";

const PLAYERS = "player,index,mean,spread,rounds,starting_index,pinned_index,tee,guest".split(",");

test("Excel gets a byte-order mark, formulas as text and negative numbers as numbers", async () => {
  const bytes = await csvBytes(
    ["a", "b"],
    [
      ["=1+1", "@x"],
      [-1.2, "-1.20"],
      ["-1+2", "+1"],
      ["José", "a;=b"],
      [false, null],
    ],
  );
  expect(Buffer.from(bytes).toString()).toBe(
    `\ufeffa,b\r\n'=1+1,'@x\r\n-1.2,-1.20\r\n'-1+2,'+1\r\nJosé,"a;=b"\r\nfalse,\r\n`,
  );
});

test("any name comes back exactly", async () => {
  const piece = fc.constantFrom(
    ..."= + - @ ' \" , ; | é 5 😀 Lee ANN (Sub) Total Par sep= NH".split(" "),
    " ",
  );
  const names = fc
    .array(piece, { minLength: 1, maxLength: 5 })
    .map((pieces) => pieces.join(""))
    .filter((text) => text.trim() !== "")
    .map(cleanName);
  const comesBack = async (name: string) => {
    const roster = await read(
      await csvBytes(PLAYERS, [[name, null, null, null, 0, null, null, name, false]]),
    );
    expect(roster.players).toMatchObject([{ name, tee: name }]);
    const record = await read(
      await csvBytes(
        ["player", "date", "course", "gross", "index_after"],
        [[name, "2026-05-14", name, 80, null]],
      ),
    );
    expect(record.rounds).toMatchObject([{ player: name, course: name, sub: false }]);
  };
  await fc.assert(fc.asyncProperty(names, comesBack), { seed: 1, numRuns: 500 });
});

test("the starting index wins over the current one, even when it is blank", async () => {
  const rows = [
    ["Ann", 3.1, "4.00", "2.50", 20, "-1.2", 2.5, "Red", true],
    ["Sam", 9.9, "11.00", "3.00", 20, null, null, null, false],
  ];
  expect((await read(await csvBytes(PLAYERS, rows))).players).toMatchObject([
    { index: -12, pinnedIndex: 25, tee: "Red", guest: true },
    { index: null, pinnedIndex: null, tee: null, guest: false },
  ]);
});

test("an exported total keeps its nine", async () => {
  const holes = Array.from({ length: 18 }, (_, n) => `h${n + 1}`);
  const columns = `player,date,course,tee,${holes},gross,adjusted,rating,slope,pcc,differential,index_after,nine`;
  const { rounds } = await read(
    `${columns}\nAnn,2026-05-14,Brook,Red,${",".repeat(18)}44,44,35.3,129,-1,15.2,,back`,
  );
  expect(rounds).toMatchObject([
    { stretch: "back", card: null, total: 44, rating: { rating: 353, slope: 129 }, pcc: -1 },
  ]);
});

test.each([
  [
    "team,player,blind,index,spread,course_handicap,playing_handicap\n1,Ann,false,3.1,2.50,4,3",
    "teams export",
  ],
  ["date,position,team,player,gross,net,team_net,points\n2026-05-14,1,1,Ann,80,76,64,10", "results export"],
  ["position,player,points,weeks\n1,Ann,10,1", "standings"],
  ["Player,Date,Points\nAnn,2026-05-14,36", "points but no strokes"],
  ["Player,Date,Net\nAnn,2026-05-14,70", "net scores but no gross"],
])("%j is refused", async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});
