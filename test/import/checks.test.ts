// The second check on a file, and the taps that read any table. People and scores are invented.
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { INDEXES, PARS, startLeague } from "../support/club.js";
import { causes, read } from "./reading/support.js";
import { CARD, csv, NOW } from "./support.js";

const NINE = "1,2,3,4,5,6,7,8,9";
const ANN = "4,5,3,4,6,4,5,3,4";
const SAM = "5,5,5,5,5,5,5,5,6";
const DAY = { date: "2026-05-14" };

const roundsOf = ({ rounds }) =>
  rounds.map(({ player, card, total }) => `${player} ${card?.join("") ?? total}`).sort();
const doubtsOf = ({ asks }) => asks.filter(({ isDoubt }) => isDoubt).map(({ question }) => question);

/** Sends a file, makes the taps, and returns the first preview's text and the rounds that were stored. */
async function bringIn(lines, taps, { options = "", ...league } = {}) {
  const { organiser } = await startLeague({ at: NOW, ...league });
  let message = await organiser.send({ kind: "text", text: `import ${options}` }, csv(...lines));
  const { text } = message;
  for (const label of taps) message = await organiser.press(message, label);
  const rounds = (await organiser.table("rounds")).map(
    ({ player, date, gross }) => `${player} ${date.slice(5)} ${gross}`,
  );
  return { text, rounds: rounds.sort(), organiser };
}

describe("a name that is also a statistic", () => {
  test.each([
    ["a card", `Player,${NINE}\nAnn,${ANN}\nSam,${SAM}\nMax,4,4,4,4,4,4,4,4,7`, "Max 444444447"],
    ["the highest total", "Player,Gross\nAnn,44\nSam,48\nMax,51", "Max 51"],
    ["strokes", `Player,${NINE}\nAnn,${ANN}\nChip,${SAM}`, "Chip 555555556"],
    ["weeks across", "Player,5/14/26,5/21/26\nAnn,44,41\nMin,44,47", "Min 44"],
    ["a column", "Date,Ann,Sam,Bob,Max\n2026-05-14,44,48,41,45", "Max 45"],
  ])("is a player's if it has %s of its own", async (_, text, round) => {
    expect(roundsOf(await read(text, DAY))).toContain(round);
  });

  test.each([
    `Player,${NINE}\nAnn,${ANN}\nSam,${SAM}\nMax,5,5,5,5,6,5,5,5,6\nMin,4,5,3,4,5,4,5,3,4`,
    `Player,${NINE}\nAnn,${ANN}\nSam,${SAM}\nMax,8,10,6,8,8,8,8,6,10`,
    `Player,${NINE}\nAnn,${ANN}\nSam,${SAM}\nChip,1,0,1,2,0,1,1,0,1`,
    "Date,Ann Lee,Sam Roy,Max\n2026-05-14,44,48,48",
  ])("is no player's in %j", async (text) => {
    expect((await read(text, DAY)).rounds).toHaveLength(2);
  });

  test("is on a roster", async () => {
    const { players } = await read("Name,Index\nAnn,9.1\nMax,12.4\nSam,20");
    expect(players.map(({ name }) => name)).toEqual(["Ann", "Max", "Sam"]);
  });

  test("is asked about first when it was passed over, and a tap makes it a player", async () => {
    const lines = ["Player,Date,Gross", "Ann,2026-05-14,88", "Max,2026-05-14,88"];
    const { text, rounds } = await bringIn(lines, ["Max is a player", "Import"]);
    expect(text.split("\n")[1]).toContain(
      'Check: Passed over as statistics, though they may be players: "Max"',
    );
    expect(rounds).toEqual(["Ann 05-14 88", "Max 05-14 88"]);
  });

  test("stops an import that would skip the preview, unless the league knows the player", async () => {
    const lines = ["Player,Date,Gross", "Ann,2026-05-14,88", "Max,2026-05-14,88"];
    const options = "confirm:true";
    expect((await bringIn(lines, [], { options })).rounds).toEqual([]);
    expect((await bringIn(lines, [], { options, players: { Max: 15 } })).rounds).toHaveLength(2);
  });
});

describe("every row is accounted for", () => {
  test("a label that was taken for a player is left out by a tap", async () => {
    const lines = ["Name,Gross", "Ann Lee,84", "Sam Roy,88", "Bob Ray,91", "Pot carried,80"];
    const { rounds } = await bringIn(lines, ["Leave out Pot carried", "Import"], {
      options: "date:2026-05-14",
    });
    expect(rounds).toHaveLength(3);
  });

  test("a card above the headings is named, and so are rows of statistics", async () => {
    const { warnings, notes } = await read(`Bob Ray,${SAM}\nPlayer,${NINE}\nAnn,${ANN}\nNet,${ANN}`, DAY);
    expect(warnings).toEqual(['Not read, though there seem to be scores: line 1 ("Bob Ray").']);
    expect(notes).toContain('Rows of totals or statistics were passed over: "Net".');
  });

  test("a second table's figures are not read under the first one's headings", async () => {
    const source = await read("Player,Score\nAnn,44\nPlayer,Putts\nAnn,31", DAY);
    expect(roundsOf(source)).toEqual(["Ann 44"]);
  });
});

describe("every column is accounted for", () => {
  test.each([
    [["Player,Date,Score,Raw", "Ann,2026-05-14,72,90"], 'Gross: "Raw"', ""],
    [["Player,Created,Gross", "Ann,2026-05-14,90"], 'Date: "Created"', "date:2026-05-01"],
    [["Date,Entrant,Gross", "2026-05-14,Annie,90"], 'Names: "Entrant"', ""],
  ])("%j is asked about first, and read with one tap", async (lines, label, options) => {
    const { text, rounds } = await bringIn(lines, [label, "Import"], { options });
    expect(text.split("\n")[1]).toContain(`Check: Not read: ${label.split(": ")[1]}`);
    expect(rounds).toEqual([expect.stringMatching(/^Ann(ie)? 05-14 90$/)]);
  });

  test("columns that say what else they are, or are empty, raise no doubt", async () => {
    const source = await read(
      "Player,Date,Score,Net,Temp,Putts,Opp Score,Notes,Spare\nAnn,2026-05-14,88,72,75,33,90,Windy,",
    );
    expect([...doubtsOf(source), ...source.warnings]).toEqual([]);
  });

  test("a roster's column of indexes under an unknown heading is asked about", async () => {
    expect(doubtsOf(await read("Name,Exact\nAnn,12.4\nSam,9"))).toEqual([expect.stringContaining('"Exact"')]);
  });

  test("names that stand beside other figures are taken as a roster only with a warning", async () => {
    expect((await read('Player,Money\nAnn Lee,"$1,278"')).warnings).toEqual([
      expect.stringContaining('beside "Money"'),
    ]);
  });

  test("holes beyond those that were read are warned of", async () => {
    const { warnings } = await read(`Player,${NINE},Out${",".repeat(9)}\nAnn,${ANN},38,${SAM}`, DAY);
    expect(warnings).toEqual([expect.stringContaining("From column L on")]);
  });

  test("importing without a column settles it for the next file", async () => {
    const lines = (day) => ["Player,Date,Score,Raw", `Ann,2026-05-${day},88,90`];
    const { organiser } = await bringIn(lines(14), ["Import"]);
    expect((await organiser.run("import confirm:true", csv(...lines(21)))).text).toContain("1 new round");
  });
});

describe("scores are held against golf", () => {
  const weeks = (player, ...scores) => scores.map((score, n) => `${player},2026-05-0${n + 1},${score}`);
  test.each([
    [["Player,Date,Score", ...weeks("Ann", 74, 71, 73)], "may be net, or for fewer holes: Ann."],
    [
      ["Player,Date,Score,Hcp", ...weeks("Bo", "74,18", "71,18", "76,18")],
      "may be net, or for fewer holes: Bo.",
    ],
    [["Player,Date,Score", ...weeks("Ann", 124, 121, 123)], "higher than their index suggests: Ann."],
    [["Player,Date,Score", ...weeks("Bo", 104, 108, 78, 101)], "may be for fewer holes: Bo (line 4)."],
  ])("%j is doubted by name", async (lines, warning) => {
    expect((await bringIn(lines, [], { players: { Ann: 20 } })).text).toContain(warning);
  });

  test("ordinary scores are not", async () => {
    const lines = ["Player,Date,Score", ...weeks("Ann", 94, 99, 91, 104), ...weeks("Bo", 76, 80, 78)];
    expect((await bringIn(lines, [], { players: { Ann: 20 } })).text).not.toContain("Check");
  });

  test("each tee's rating is asked for, and one rating for two tees is warned of", async () => {
    const lines = ["Date,Course,Tee,Score", "2026-05-14,Elm Park,Gold,84", "2026-05-21,Elm Park,Black,91"];
    const { organiser } = await bringIn(lines, []);
    const { form } = await organiser.press(
      await organiser.run("import", csv(...lines)),
      "Give the rating and slope",
    );
    expect(form.fields).toMatchObject([{ value: "Elm Park (Gold): \nElm Park (Black): " }]);
    expect((await organiser.submit(form, { rating: "Elm Park: 69.3/121" })).text).toContain(
      "Gold and Black at Elm Park",
    );
    const rated = await organiser.submit(form, {
      rating: "Elm Park (Gold): 69.3/121\nElm Park (Black): 73/135",
    });
    await organiser.press(rated, "Import");
    expect(await organiser.table("rounds")).toMatchObject([{ rating: "69.3" }, { rating: "73.0" }]);
  });
});

describe("taps read", () => {
  test("a sheet whose headings run down the side", async () => {
    const lines = ["Who,Ann,Sam", "When,2026-05-14,2026-05-21", "Gross,88,91"];
    const taps = ["A: Who", "The headings: turn the sheet", "Import"];
    expect((await bringIn(lines, taps)).rounds).toEqual(["Ann 05-14 88", "Sam 05-21 91"]);
  });

  test("a column for each week, under any headings", async () => {
    const lines = ["Player,Opener,Shield,Average", "Ann,88,91,89.5"];
    const taps = ["B: Opener", "The first week's scores, with later weeks after it", "Import"];
    expect((await bringIn(lines, taps, { options: "date:2026-05-14" })).rounds).toEqual([
      "Ann 05-14 88",
      "Ann 05-21 91",
    ]);
  });
});

describe("kinds of layout", () => {
  test.each(["opponent_name", "Partner name", "Played with (name)"])(
    "%s is not the player",
    async (heading) => {
      const source = await read(`date,${heading},my_score\n2026-05-14,Sam Roy,86`, { player: "Ann" });
      expect(roundsOf(source)).toEqual(["Ann 86"]);
    },
  );

  test.each([
    `"${ANN}"`,
    `"[${ANN.replaceAll(",", ", ")}]"`,
    ANN.replaceAll(",", " "),
    ANN.replaceAll(",", "-"),
  ])("the card %s is read from one cell, and the opponent's is not", async (cell) => {
    const source = await read(`Player,Date,opponent_scores,my_scores\nAnn,2026-05-14,"${SAM}",${cell}`);
    expect(roundsOf(source)).toEqual(["Ann 453464534"]);
  });

  test.each([
    ["Elm Park - Gold,69.3,121", { course: "Elm Park", tee: "Gold" }],
    ["Round 2,Elm Park (69.3/121)", { course: "Elm Park", tee: null }],
    ["Thursday league,69.3 / 121", { course: null }],
  ])("the title %s rates the cards below it, and is no round", async (title, venue) => {
    const source = await read(`${title}\nPlayer,${range(1, 19)}\nAnn,${CARD}`, DAY);
    expect(source.rounds).toMatchObject([{ player: "Ann", rating: { rating: 693, slope: 121 }, ...venue }]);
  });

  test("holes that count from 1 again on the back nine make one eighteen", async () => {
    const rows = CARD.map((score, n) => `2026-05-14,${n < 9 ? "Front" : "Back"},${(n % 9) + 1},${score}`);
    expect(roundsOf(await read(["Date,Nine,Hole,Score", ...rows].join("\n")))).toEqual([
      `null ${CARD.join("")}`,
    ]);
  });

  test("a row of totals under a row for each hole gives the rating, and checks the holes", async () => {
    const rows = ANN.split(",").map(
      (score, n) => `2026-05-14,${n + 1},${score},,,${n % 2 ? "Driver" : "Wedge"}`,
    );
    const file = (total) =>
      ["Date,Hole,Score,Rating,Slope,Stick", ...rows, `2026-05-14,Total,${total},35.1,120,`].join("\n");
    expect(await read(file(38), { nine: "front" })).toMatchObject({
      rounds: [{ rating: { rating: 351 } }],
      asks: [],
    });
    expect(causes(await read(file(39)))).toEqual(["2: The holes add up to 38, but their total says 39."]);
  });

  test("a stray full stop makes no second team or tee, and a figure may be written as a spreadsheet would", async () => {
    const { text } = await bringIn(["Name,Team", "Ann,Hackers.", "Sam,Hackers"], []);
    expect(text).toContain("1 new: Hackers (Ann and Sam)");
    const { rounds } = await read(
      "Tee,Rating,Slope,Gross\nWhite.,6.98E+01,122,88\nWhite,６９．８,122,90",
      DAY,
    );
    expect(rounds).toMatchObject(Array(2).fill({ tee: "White", rating: { rating: 698 } }));
  });

  test("a title may label its course with no colon", async () => {
    const source = await read(`Round,1\nCourse,Elm Park\nPlayer,${NINE}\nAnn,${ANN}`, DAY);
    expect(source.rounds).toMatchObject([{ course: "Elm Park" }]);
  });

  test("a leader's two scores above a table are no rating", async () => {
    const source = await read(`Bob Ray,72,150\nPlayer,${NINE}\nAnn,${ANN}`, DAY);
    expect(source.rounds).toMatchObject([{ rating: null, course: null }]);
  });

  test("a list of courses may have the pars above the stroke indexes", async () => {
    const lines = [
      `Course,Tee,Rating,Slope,,${range(1, 19)}`,
      `Elm Park,Gold,69.3,121,Par,${PARS}`,
      `,,,,SI,${INDEXES}`,
    ];
    const { organiser } = await bringIn(lines, ["Import"]);
    expect(await organiser.table("courses")).toContainEqual(
      expect.objectContaining({ course: "Elm Park", tee: "Gold", si1: "7" }),
    );
  });

  test("a roster may have each round's handicap beside it, and its headings again for each team", async () => {
    const headings = "Index,Index,Hcp,Index,Hcp,Index,Hcp";
    const row = (name, index) => `${name},${index},${index},6,${index},6,${index},6`;
    const lines = [
      ",,Round 1,,Round 2,,Round 3,",
      `Lip Outs,${headings}`,
      row("Ann Lee", 5.2),
      row("Sam Roy", 7),
      `Hackers,${headings}`,
      row("Bob Ray", 9.1),
    ];
    const source = await read(lines.join("\n"));
    expect(source.players.map(({ name, index }) => `${name} ${index}`)).toEqual([
      "Ann Lee 52",
      "Sam Roy 70",
      "Bob Ray 91",
    ]);
    expect(causes(source)).toEqual([]);
  });

  test("the players of a row get the scores of their own side, in whatever order they come", async () => {
    const source = await read("Away Player,Home Player,Home Score,Away Score\nAnn,Sam,48,44", DAY);
    expect(roundsOf(source)).toEqual(["Ann 44", "Sam 48"]);
  });
});
