// Kinds of sheet that people have published, with invented players and scores.
import { expect, test } from "vitest";
import { range } from "../../../src/base/lists.js";
import { causes, read, workbook } from "./support.js";

const NINE = "1,2,3,4,5,6,7,8,9";
const ANN = "4,5,3,4,6,4,5,3,4";
const SAM = "5,5,5,5,5,5,5,5,6";
const DAY = { date: "2026-05-14" };

const roundsOf = ({ rounds }) =>
  rounds
    .map(({ player, date, card, total }) => `${player} ${date.slice(5)} ${card?.join("") ?? total}`)
    .sort();

const holeRows = (before) =>
  [0, 1].flatMap((day) => range(0, 9).map((n) => `${before(day)},${n + 1},${[ANN, SAM][day].split(",")[n]}`));

const worded = range(1, 10).map((hole) => `Hole ${hole}`);
const CARDS = ["Ann Lee 05-14 453464534", "Sam Roy 05-14 555555556"];

test.each([
  [
    "a par after the holes' numbers",
    `,Hole,,,,,,,,,Total\n,${NINE},36\nAnn Lee,${ANN},38\nSam Roy,${SAM},46`,
  ],
  ["digits as a Japanese keyboard types them", `Player,${NINE}\nAnn Lee,${ANN}\nSam Roy,５,${SAM.slice(2)}`],
  ["last week's place beside the name", `Name,Last,${NINE}\n"Lee, Ann",new,${ANN}\n"Roy, Sam",new,${SAM}`],
  [
    "a handicap after the name above each card",
    `Ann Lee (7)\n,${NINE}\nStrokes,${ANN}\nSam Roy - hcp 12\n,${NINE}\nStrokes,${SAM}`,
  ],
  [
    "the low and high ball",
    `Player,${NINE}\nAnn Lee,${ANN}\nSam Roy,${SAM}\nLow Ball,${ANN}\nHigh Ball,${SAM}`,
  ],
  ["a row of points under each card", `Player,${NINE}\nAnn Lee,${ANN}\n,2,1,3,2,0,2,1,3,2\nSam Roy,${SAM}`],
  [
    "the strokes received under each card",
    `Player,Hole,${NINE}\nAnn Lee,Score,${ANN}\n,Strokes,1,1,0,1,1,0,1,1,1\nSam Roy,Score,${SAM}`,
  ],
  [
    "an app's lines to par under each card",
    `,,Handicap,${worded}\nAnn Lee,Red tee,4.0,${ANN}\n,Stroke play,4.0,E,E,E,E,+2,E,+1,E,-1\nSam Roy,Red tee,9.0,${SAM}`,
  ],
])("cards are read, with no fault, from a sheet with %s", async (_, text) => {
  const source = await read(text, DAY);
  expect(roundsOf(source)).toEqual(CARDS);
  expect(causes(source)).toEqual([]);
});

test("a card with a slip and no name is still a fault", async () => {
  const source = await read(`Player,${NINE}\nAnn Lee,${ANN}\n,5,5,5,5,S,5,5,5,6`, DAY);
  expect(causes(source)).toEqual([expect.stringContaining('3: Hole 5 has "S"')]);
});

test("a stray figure beside eighteen holes' numbers does not hide a second card", async () => {
  const holes = range(1, 19);
  const text = `Scramble\nHole,${holes}\nThe Hackers,${ANN},${ANN}\nSingles\nHole,${holes},,11.5\nSam Roy,${SAM},${SAM}`;
  expect(roundsOf(await read(text, DAY))).toEqual(["Sam Roy 05-14 555555556555555556"]);
});

test("players across the top are read from rows that are only numbered", async () => {
  const source = await read(",Ann,Sam,Bob\n1st,44,48,-\n2nd,41,50,47", DAY);
  expect(roundsOf(source)).toEqual([
    "Ann 05-14 44",
    "Ann 05-21 41",
    "Bob 05-21 47",
    "Sam 05-14 48",
    "Sam 05-21 50",
  ]);
});

test("players across the top, with nothing to date their rows, are asked for dates", async () => {
  const source = await read(",Ann,Sam,Bob\n,44,48,51\n,41,50,47\n,43,49,46", DAY);
  expect(source.rounds).toEqual([]);
  expect(causes(source)[0]).toContain("Add a column headed Date");
});

test("the latest scores, numbered beside dated columns, are not more weeks", async () => {
  const source = await read("Name,1,2,3,5/14/26,5/21/26\nAnn Lee,47,44,41,44,41");
  expect(roundsOf(source)).toEqual(["Ann Lee 05-14 44", "Ann Lee 05-21 41"]);
});

test("holes under an unknown heading are known by their numbers", async () => {
  const text = ["Date,HoleID,Strokes", ...holeRows((day) => `2026-05-${14 + 7 * day}`)].join("\n");
  expect(roundsOf(await read(text, { player: "Ann" }))).toEqual([
    "Ann 05-14 453464534",
    "Ann 05-21 555555556",
  ]);
});

test("a column of Full-18 and Back-9 says which holes, and one scramble among rounds is left out", async () => {
  const rows = ["Full-18,Solo,91", "Back-9,Solo,44", "Front-9,Solo,45", "Front-9,Ambros,38"];
  const source = await read(
    ["Date,Player,Round,Type,Score", ...rows.map((row) => `2026-05-14,Ann,${row}`)].join("\n"),
  );
  expect(source.rounds.map(({ stretch, total }) => `${stretch} ${total}`)).toEqual([
    "both 91",
    "back 44",
    "front 45",
  ]);
  expect(causes(source)).toEqual(['5: A score in "Ambros" is not one player\'s own.']);
});

test("a team's card is left out when the line below it names the game", async () => {
  const line = ",Scramble,E,E,E,E,+2,E,+1,E,-1";
  const source = await read(`Player,,${NINE}\nAnn Lee,,${ANN}\n${line}\nSam Roy,,${ANN}\n${line}`, DAY);
  expect(source.rounds).toEqual([]);
  expect(causes(source)).toEqual([2, 4].map((n) => `${n}: A score in "Scramble" is not one player's own.`));
});

test.each([
  [`Player,${NINE}\nAnn,${ANN}\nBob,${ANN}\nSam,${SAM}\nTom,${SAM}`, "Ann and Bob, have the same card"],
  [`Player,${NINE}\nAnn,${ANN}\nBob,8,8,8,8,8,8,8,8,8`, "Bob has the same score on every hole"],
  [`Player,${NINE}\nAnn,${ANN}\nTable #2,${SAM}`, '"Table #2" is taken as a player\'s name'],
  ["Player,Index\nAnn,12.4\nBob,0", "0 is taken as scratch, for Bob"],
])("what is doubtful is warned of: %#", async (text, warning) => {
  expect((await read(text, DAY)).warnings).toEqual([expect.stringContaining(warning)]);
});

test("a roster's names lose their remarks, and keep their initials and apostrophes", async () => {
  const rows = ["Ann Lee -- not updated,12.4", "Sam V. Roy,Not set", "'Ofa Tui,2.0", "Bob Ray -,0"];
  const source = await read(
    ["Player,Index", ...rows, "", "Matchplay Cup", "Team,Player,Points", "1,Ann Lee,4"].join("\n"),
  );
  expect(source.players.map(({ name, index }) => `${name} ${index}`)).toEqual([
    "Ann Lee 124",
    "Sam V. Roy null",
    "'Ofa Tui 20",
    "Bob Ray 0",
  ]);
  expect([...source.warnings, ...causes(source)]).toEqual([]);
});

test("beside its members, a name is the team's", async () => {
  const { players } = await read("id,name,player1,player2\n1,Hackers,Ann,Sam\n2,Fish & Chips,Bob,Tom");
  expect(players.map(({ name, team }) => `${name}: ${team}`).sort()).toEqual([
    "Ann: Hackers",
    "Bob: Fish & Chips",
    "Sam: Hackers",
    "Tom: Fish & Chips",
  ]);
});

test("a sheet that names nobody, beside one that does, is not the importer's rounds", async () => {
  const rows = (...lines) => lines.map((line) => line.split(","));
  const scores = rows(`Player,${NINE}`, `Ann Lee,${ANN}`, `Sam Roy,${SAM}`);
  const source = await read(
    workbook({ scores, "Max score": rows(`Course,${NINE}`, "Elm Park,8,10,6,8,8,8,8,6,10") }),
    DAY,
  );
  expect(roundsOf(source)).toEqual(CARDS);
  expect(causes(source)).toEqual([expect.stringContaining("Other rounds here have names")]);
});

test("a list of teams is no roster", async () => {
  await expect(read("Team list\nName,Sponsor\nSand Baggers,Ace Tyres")).rejects.toThrow(
    "seems to name teams",
  );
  await expect(read("Name\nHackers\nFish & Chips\nAnn / Sam")).rejects.toThrow(
    'seems to name teams, such as "Fish & Chips"',
  );
});

test("a file's name that may have the year first is warned of", async () => {
  const { warnings } = await read(`Player,${NINE}\nAnn,${ANN}`, {}, "19_10_21.csv");
  expect(warnings).toEqual([expect.stringContaining("date:2019-10-21")]);
});

test("a row that sums up the lengths is no tee", async () => {
  const lengths = (yards) => Array(9).fill(yards);
  const text = `Course: Elm Park\nHole,${NINE}\nWhite 35.2/120,${lengths(300)}\nPar,4,4,4,4,4,4,4,4,4\nTotal,${lengths(304)}`;
  const { tees, partialTees } = await read(text);
  expect([...tees, ...partialTees].map(({ name }) => name)).toEqual(["White"]);
});

test("each name over a handicap, a gross and a net score has the gross", async () => {
  const source = await read(
    ",ANN LEE,,,SAM ROY,,\n,Hcp,Gross,Net,Hcp,Gross,Net\n2026-05-14,30,94,64,25,,\n2026-05-21,30,91,61,25,88,63",
  );
  expect(roundsOf(source)).toEqual(["ANN LEE 05-14 94", "ANN LEE 05-21 91", "SAM ROY 05-21 88"]);
});

test("two columns that are both headed Gross are asked about by their letters", async () => {
  const { rounds, asks } = await read("Date,Gross,Gross\n2026-05-14,94,80\n2026-05-21,91,88");
  expect(rounds).toEqual([]);
  expect(asks).toMatchObject([{ question: "Which has the gross strokes: column B or column C?" }]);
});

test("names are found on the rows that have the strokes, and a sheet's own sums are no players", async () => {
  const rows = [
    `,Hole,${NINE}`,
    ",Ann,*,,*",
    `Ann Lee,,${ANN}`,
    `Sam Roy,,${SAM}`,
    `,Best ball (net),${ANN}`,
    `Skin Score,,${ANN}`,
  ];
  expect(roundsOf(await read(rows.join("\n"), DAY))).toEqual(CARDS);
});

test("a course's rows of sums, with no label, are passed over", async () => {
  const rows = range(1, 10).map((hole) => `Elm Park,White,${hole},4,${hole}`);
  const source = await read(["Course,Tee,Hole,Par,SI", ...rows, "Elm Park,White,,36,"].join("\n"));
  expect(source.partialTees.map(({ pars }) => pars.join(""))).toEqual(["444444444"]);
  expect(causes(source)).toEqual([]);
});

test("between Out and In, holes 1 to 9 are the back nine", async () => {
  const source = await read(`Hole,${NINE},Out,${NINE},In,Total\nAnn Lee,${ANN},38,${SAM},46,84`, DAY);
  expect(roundsOf(source)).toEqual(["Ann Lee 05-14 453464534555555556"]);
});

test("a date may be followed by am alone, or by hours", async () => {
  const source = await read("Player,Date,Number of shots\nAnn,14-05-2026 am,91\nAnn,21-05-2026 1730 hrs,88");
  expect(roundsOf(source)).toEqual(["Ann 05-14 91", "Ann 05-21 88"]);
});
