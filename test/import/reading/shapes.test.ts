import { expect, test } from "vitest";
import { causes, fixture, gridOf, read, workbook } from "./support.js";

const NINE = "1,2,3,4,5,6,7,8,9";
const ANN = "4,5,3,4,6,4,5,3,4";
const BLANKS = Array(9).fill(null);

test("a roster has plus, marked and missing indexes", async () => {
  expect((await read(fixture("roster.csv"))).players).toMatchObject([
    { name: "Ann Lee", index: -12, tee: "White" },
    { name: "José Núñez", index: 191 },
    { name: "Pat O'Brien", index: null },
  ]);
});

test("a roster's row is not taken for headings, and a name cannot have two indexes", async () => {
  const source = await read("Name,Index,Type,Tee\nAnn Lee,NH,Member,Ladies\nSam Roy,3\nsam roy,4\nSam Roy,3");
  expect(source.players.map(({ name }) => name)).toEqual(["Ann Lee", "Sam Roy"]);
  expect(causes(source)).toEqual(["4: Sam Roy is also on line 3, with another index or tee."]);
});

test("a list of names is a roster", async () => {
  const { players } = await read("Name\nLEE, ANN\nRoy, Sam, Jr.\nBo Diaz, Jr.\nO'NEIL, JT");
  expect(players.map(({ name }) => name)).toEqual(["Ann Lee", "Sam Roy Jr.", "Bo Diaz, Jr.", "JT O'Neil"]);
});

test("courses are whole, partial or faulty", async () => {
  const series = (name: string) => NINE.replace(/\d/g, `${name}$&`);
  const source = await read(`course,tee,rating,slope,women,${series("par")},${series("si")}
Brook,Red,34.2,115,true,${ANN},${NINE}
Brook,Blue,35.0,120,false,${ANN}
Brook,Gold,35.0,120,false,${ANN},1,1,3,4,5,6,7,8,9`);
  expect(source.tees).toMatchObject([{ name: "Red", tee: { rating: 342, women: true, front: null } }]);
  expect(source.partialTees).toMatchObject([
    { name: "Blue", front: { rating: 350, slope: 120 }, both: null },
  ]);
  expect(causes(source)).toEqual(["4: Holes 1 and 2 both have stroke index 1."]);
});

test("league software's results give the course, the tee, a nine's card and the sub", async () => {
  const { rounds, partialTees, skipped } = await read(fixture("league-software-results.csv"));
  const rating = { rating: 353, slope: 129 };
  expect(rounds).toMatchObject([
    { course: "Pine Hills", tee: "white", stretch: "back", rating, sub: false },
    { player: "José Núñez", sub: true },
  ]);
  const [pars, indexes] = [
    [4, 4, 3, 5, 4, 4, 3, 5, 4],
    [8, 4, 18, 2, 12, 6, 16, 10, 14],
  ];
  expect(partialTees).toMatchObject([
    { back: rating, pars: [...BLANKS, ...pars], indexes: [...BLANKS, ...indexes] },
  ]);
  expect(skipped).toEqual([]);
});

test("a whole scorecard gives each tee, and names nobody's", async () => {
  const holes = (figure: (hole: number) => number) =>
    Array.from({ length: 18 }, (_, n) => figure(n + 1)).join();
  const source = await read(`Course:,Brook,Date:,14 May 2026
,Front 9,Back 9
Hole,${holes((n) => n)}
Blue 71.0/125,${holes(() => 380)}
Red (W) 69.5/118,${holes(() => 300)}
Par,${holes(() => 4)}
Handicap,${holes((n) => n)}
Ann Lee,${holes(() => 5)}
Best ball,${holes(() => 4)}`);
  expect(source.tees).toMatchObject([
    { course: "Brook", name: "Blue", tee: { rating: 710, women: false } },
    { course: "Brook", name: "Red", tee: { slope: 118, women: true } },
  ]);
  expect(source.rounds).toMatchObject([
    { player: "Ann Lee", date: "2026-05-14", tee: null, stretch: "both" },
  ]);
});

test("an absent player's card is skipped, and hints fill only the gaps", async () => {
  const name = "weekly-card 2026-05-14.csv";
  const source = await read(
    fixture(name),
    { player: "Bo", course: "Brook", tee: "Red", date: "2026-05-07" },
    name,
  );
  expect(source.rounds[0]).toMatchObject({
    player: "Ann Lee",
    course: "Brook",
    tee: "Red",
    date: "2026-05-07",
  });
  expect(source.skipped).toEqual([{ sheet: null, line: 6, player: "Pat O'Brien" }]);
  expect(source.faults).toEqual([]);
});

test("cards stacked on one sheet keep their own dates and nines", async () => {
  const { rounds } = await read(`Week 1 - May 7 2026 - Front
Player,${NINE}
Ann,${ANN}
Week 2 - May 14 2026 - Back
Player,${NINE}
Ann,${ANN}
21 May
Ann,${ANN}`);
  expect(rounds.map(({ date, stretch }) => `${date} ${stretch}`)).toEqual([
    "2026-05-07 front",
    "2026-05-14 back",
    "2026-05-21 front",
  ]);
  expect(rounds[1]?.card).toEqual([...BLANKS, 4, 5, 3, 4, 6, 4, 5, 3, 4]);
});

test("a column a week gives a round a cell", async () => {
  const source = await read("Player,5/7/26,5/14/26,Average\nAnn,41,,41\nSam,44,9,44\nAverage,42.5,9,");
  expect(source.rounds.map(({ player, date, total }) => [player, date, total])).toEqual([
    ["Ann", "2026-05-07", 41],
    ["Sam", "2026-05-07", 44],
  ]);
  expect(causes(source)).toEqual([expect.stringMatching(/^3: Under 5\/14\/26: 9 .*points/)]);
});

test("a row a hole: two rounds on one day stay two, and a bad row sets its round aside", async () => {
  const round = (player: string, scores: string) =>
    scores.split(",").map((score, n) => `${player},2026-05-14,${n + 1},${score}`);
  const rows = [
    ...round("Ann", ANN),
    ...round("Ann", "5,5,5,5,5,5,5,5,5"),
    ...round("Sam", "4,4,44,4,4,4,4,4,4"),
  ];
  const source = await read(["Player,Date,Hole,Score", ...rows].join("\n"));
  expect(source.rounds.map(({ card }) => card?.join(""))).toEqual(["453464534", "555555555"]);
  expect(causes(source)).toEqual([expect.stringMatching(/^22: Hole 3 has "44"/)]);
});

test.each([
  ["tabs", fixture("ghin-paste.txt").toString().replace(/.*\n/, "")],
  ["spaces", fixture("ghin-paste.txt").toString().replaceAll("\t", " ")],
])("GHIN's text reads without its headings, parted by %s", async (_, text) => {
  expect((await read(text)).rounds).toMatchObject([
    { player: null, total: 81, course: "Oak Ridge", rating: { rating: 719, slope: 131 }, pcc: 0 },
    { date: "2026-05-21", total: 79, course: "Pine Hills", pcc: 1 },
  ]);
});

test("a workbook's sheets are each read for what they are", async () => {
  const source = await read(
    workbook({
      Roster: gridOf("roster.csv"),
      Courses: gridOf("courses.csv"),
      "21 May 2026": gridOf("weekly-card 2026-05-14.csv"),
      Totals: [
        [],
        ["Player", "Date", "Gross"],
        ["Ann Lee", new Date("2026-06-05"), 80.99999999999999],
        ["Bo", "soon", 90],
      ],
      Table: [
        ["Pos", "Player", "Points"],
        [1, "Ann Lee", 30],
      ],
      Empty: [],
    }),
  );
  expect([source.players.length, source.tees.length]).toEqual([3, 1]);
  expect(source.rounds).toMatchObject([
    { sheet: "21 May 2026", date: "2026-05-21" },
    { sheet: "21 May 2026", date: "2026-05-21" },
    { sheet: "Totals", line: 3, date: "2026-06-05", total: 81 },
  ]);
  expect(source.faults).toMatchObject([{ sheet: "Totals", line: 4 }]);
  expect(source.parts.at(-1)).toMatchObject({ name: "Table", cause: expect.stringContaining("standings") });
});
