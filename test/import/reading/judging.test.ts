// What a column's values, and a sheet's layout, make of its headings.
import { expect, test } from "vitest";
import { causes, read, workbook } from "./support.js";

const NINE = "1,2,3,4,5,6,7,8,9";
const ANN = "4,5,3,4,6,4,5,3,4";
const SAM = "5,5,5,5,5,5,5,5,6";

async function roundsOf(content, hints = {}, name = "scores.csv") {
  const { rounds } = await read(content, hints, name);
  return rounds
    .map(({ player, date, card, total }) => `${player} ${date.slice(5)} ${card?.join("") ?? total}`)
    .sort();
}

const TOTALS = ["Ann Lee 05-14 44", "Ann Lee 05-21 41", "Sam Roy 05-14 48", "Sam Roy 05-21 50"];
const CARDS = ["Ann Lee 05-14 453464534", "Sam Roy 05-14 555555556"];

test.each([
  [
    "weeks with gross and net in their headings",
    "Name,Wk 1 Gross,Wk 1 Net,Wk 2 Gross,Wk 2 Net,Total\nAnn Lee,44,36,41,33,85\nSam Roy,48,38,50,40,98",
  ],
  ["weeks by number alone", "Player,1,2,Avg\nAnn Lee,44,41,42.5\nSam Roy,48,50,49"],
  [
    "dates over net and gross",
    ",5/14/26,,5/21/26,\nPlayer,Net,Gross,Net,Gross\nAnn Lee,36,44,33,41\nSam Roy,38,48,40,50",
  ],
  ["players across the top", "Date,Ann Lee,Sam Roy,Low\n2026-05-14,44,48,44\n2026-05-21,41,50,41"],
  [
    "a date written once",
    "Date,Player,Score\n2026-05-14,Ann Lee,44\n,Sam Roy,48\n2026-05-21,Ann Lee,41\n,Sam Roy,50",
  ],
  [
    "a player and an opponent",
    "Week,Player,Score,Opponent,Opponent Score\n1,Ann Lee,44,Sam Roy,48\n2,Sam Roy,50,Ann Lee,41",
  ],
  [
    "headings that come twice",
    "Date,Player,Score,,Player,Score\n2026-05-14,Ann Lee,44,,Sam Roy,48\n2026-05-21,Ann Lee,41,,Sam Roy,50",
  ],
  [
    "weeks side by side",
    "Week 1,,,Week 2,\nPlayer,Score,,Player,Score\nAnn Lee,44,,Sam Roy,50\nSam Roy,48,,Ann Lee,41",
  ],
  [
    "weeks one below another",
    "Week 1\nPlayer,Score\nAnn Lee,44\nSam Roy,48\nWeek 2\nPlayer,Score\nAnn Lee,41\nSam Roy,50",
  ],
  [
    "a score that is the total less the handicap",
    "Player,Week,Score,Hcp,Total\nAnn Lee,1,36,8,44\nSam Roy,1,38,10,48\nAnn Lee,2,33,8,41\nSam Roy,2,40,10,50",
  ],
  [
    "numbers under Player, and names beside them",
    "Player,Name,Week,Score\n7,Ann Lee,1,44\n9,Sam Roy,1,48\n7,Ann Lee,2,41\n9,Sam Roy,2,50",
  ],
  [
    "German headings",
    "Spieler;Datum;Brutto;Netto\nAnn Lee;14.05.2026;44;36\nSam Roy;14.05.2026;48;38\nAnn Lee;21.05.2026;41;33\nSam Roy;21.05.2026;50;40",
  ],
])("%s", async (_, text) => {
  expect(await roundsOf(text, { date: "2026-05-14" })).toEqual(TOTALS);
});

test.each([
  [
    "a name on a line above its strokes",
    `Hole,${NINE}\nAnn Lee\nGross,${ANN}\nNet,${SAM}\nSam Roy\nGross,${SAM}`,
  ],
  [
    "a column that says gross or net",
    `Player,Row,${NINE}\nAnn Lee,Gross,${ANN}\nAnn Lee,Net,${SAM}\nSam Roy,Gross,${SAM}\n,Net,${ANN}`,
  ],
  ["a handicap between the name and the holes", `,,${NINE}\nAnn Lee,7.2,${ANN}\nSam Roy,12,${SAM}`],
  ["headings a row above the holes", `Player,Hcp,Hole\n,,${NINE}\nAnn Lee,7,${ANN}\nSam Roy,12,${SAM}`],
  [
    "stroke indexes with no label",
    `Player,${NINE}\nRank,7,3,17,1,11,5,15,13,9\nAnn Lee,${ANN}\nSam Roy,${SAM}`,
  ],
  [
    "putts after the strokes, and no headings",
    `Ann Lee,${ANN},2,2,1,2,3,2,2,1,2\nSam Roy,${SAM},2,2,2,2,2,2,2,2,3`,
  ],
  ["holes in an unknown language", `Hráč,${NINE.replace(/\d/g, "Jamka $&")}\nAnn Lee,${ANN}\nSam Roy,${SAM}`],
])("%s", async (name, text) => {
  const knows = (one) => (name.includes("language") && one === "Ann Lee" ? "player" : undefined);
  expect(await roundsOf(text, { date: "2026-05-14", knows })).toEqual(CARDS);
});

test.each([
  "Milo Tarn (sub for Otto Fenn)",
  "Milo Tarn sub for Otto",
  "Otto Fenn (sub: Milo Tarn)",
  "Otto Fenn - SUB: TARN, MILO",
  "Sub - Milo Tarn",
  "Milo Tarn (S)",
  "Milo Tarn - Sub",
  "(Sub) Milo Tarn",
])("%s is the sub's round", async (name) => {
  expect((await read(`Player,Date,Gross\n"${name}",2026-05-14,88`)).rounds).toMatchObject([
    { player: "Milo Tarn", sub: true },
  ]);
});

test.each(["Subhash Rao", "Ann Gross", "Jo Forsub", "Tom Ford", "Ben Golfman"])(
  "%s is a name as it stands",
  async (player) => {
    expect((await read(`Player,Date,Gross\n${player},2026-05-14,88`)).rounds).toMatchObject([
      { player, sub: false },
    ]);
  },
);

test.each([
  ["12.4", "not a player's name"],
  ["Blind", "not a player's name"],
  ["Ann & Sam", "more than one player"],
  ["Elm Park Golf Club", "a course"],
])("%s is no player", async (name, cause) => {
  const source = await read(`Player,Date,Gross\nAnn,2026-05-14,80\nSam,2026-05-14,81\n${name},2026-05-14,88`);
  expect(causes(source)).toEqual([expect.stringContaining(cause)]);
});

test.each([
  ["Player,Date,Gross\n17,2026-05-14,88", "holds figures"],
  ["Team,Date,Score\nHackers,2026-05-14,88", "teams' scores"],
  ["Player,Rounds,Total\nAnn,2,170", "sums up a season"],
  ["Player,Week 1,Week 2\nAnn,12,9.5", "not gross strokes"],
  [`Net scores\nPlayer,Date,${NINE}\nAnn,2026-05-14,${ANN}`, 'title says "Net"'],
  [`May 14 scramble\nName,${NINE}\nBanana Boys,${ANN}`, 'title says "scramble"'],
])("%j is left out", async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test("two columns that could both be the score are asked about", async () => {
  expect(await read("Player,Date,Score,Total\nAnn,2026-05-14,72,88")).toMatchObject({
    rounds: [],
    asks: [{ question: 'Which has the gross strokes: "Score" or "Total"?' }],
  });
});

test("weeks take their dates from a schedule, and a summary does not double the cards", async () => {
  const grid = (text) => text.split("\n").map((line) => line.split(","));
  const file = workbook({
    Dates: grid("Week,Date\n1,2026-05-14\n2,2026-06-04"),
    Summary: grid("Player,Week 1,Week 2\nAnn Lee,38,41"),
    "Week 1": grid(`Player,${NINE}\nAnn Lee,${ANN}`),
  });
  expect(await roundsOf(file)).toEqual(["Ann Lee 05-14 453464534", "Ann Lee 06-04 41"]);
});

test.each(["26.0514", "2026-0514", "05142026", "20260514174200", "5-14", "wk3_2026-05-14"])(
  "%s.csv was played on 14 May",
  async (name) => {
    expect(await roundsOf("Player,Gross\nAnn,88", {}, `${name}.csv`)).toEqual(["Ann 05-14 88"]);
  },
);

test.each([
  "2026-05-14 1742",
  "2026-05-14_17-42-05",
  "14.05.2026 17.42",
  "5/14/2026 5pm",
  "5/14/2026 5:42 PM EDT",
])("%s is 14 May", async (date) => {
  expect(await roundsOf(`Player,Date,Gross\nAnn,${date},88`)).toEqual(["Ann 05-14 88"]);
});

test.each([
  ["Player,Scoring,Total\nAnn,StrokeNet,72", "not gross"],
  ["Player,How,Total\nAnn,Net,72", "not gross"],
  ["Player,Format,Score\nBanana Boys,Scramble,68", "not one player's own"],
  ["4,5,3,4,4,4,4,3,5", "a course's pars"],
])("%j is no round", async (text, cause) => {
  const source = await read(text, { date: "2026-05-14" });
  expect([source.rounds, causes(source)]).toEqual([[], [expect.stringContaining(cause)]]);
});

test("a par of 36 shows that a total is for nine holes", async () => {
  const { rounds } = await read("Date,Rating,Slope,Par,Score\n2026-05-14,70.8,131,36,49");
  expect(rounds).toMatchObject([{ stretch: "front", rating: { rating: 354 } }]);
});

test("a time on each hole does not split its round", async () => {
  const holes = ANN.split(",").map((score, n) => `2026-05-14T10:0${n}:00,${n + 1},${score}`);
  expect(await roundsOf(["Date,Hole,Score", ...holes].join("\n"))).toEqual(["null 05-14 453464534"]);
});

test("without headings, words that are no name are the course", async () => {
  expect((await read(`Elm Park Front,${ANN},5/14/2026`)).rounds).toMatchObject([
    { course: "Elm Park Front" },
  ]);
});
