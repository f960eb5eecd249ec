import { describe, expect, it } from "vitest";
import { addCourse, INDEXES, PARS } from "../../support/club.js";
import {
  back,
  emptyLeague,
  front,
  HEADER,
  HOLES,
  lengths,
  NINE_INDEXES,
  spaced,
  text,
  threeNines,
  totalled,
  WOMENS_INDEXES,
  WOMENS_PARS,
} from "./cards.js";

const tee = (label, shorter = 0) => [label, ...totalled(lengths(shorter))].flat();
const PAR = ["Par", ...totalled(PARS)];
const INDEX = ["Handicap", ...spaced(INDEXES)];
const PLAIN = [HEADER, tee("Blue 71.9/131"), tee("White 70.4/128", 20), PAR, INDEX];
const UNRATED = [HEADER, tee("Blue"), tee("White", 20), PAR, INDEX];
const BOTH = ["Blue 72 71.9/131 7", "White 72 70.4/128 7"];
const WITH_RED = ["White 72 70.4/128 7", "Red 73 71.2/122 14 women"];
const down = (row, holes = HOLES) => holes.map((hole) => [hole, ...row(hole - 1)]);
const half = (part, end) => [
  ["HOLE", ...part(HOLES), end],
  ["BLUE", ...part(lengths())],
  ["WHITE", ...part(lengths(20))],
  ["PAR", ...part(PARS), 36],
  ["HDCP", ...part(INDEXES)],
];

const LAYOUTS = {
  tabs: [text(PLAIN), BOTH],
  pipes: [text(PLAIN, " | "), BOTH],
  commas: [text(PLAIN, ","), BOTH],
  "a cell a line": [text(PLAIN, "\n"), BOTH],
  "ratings after the totals": [
    text([
      [...HEADER, "Rating", "Slope"],
      [...tee("Blue"), 71.9, 131],
      [...tee("White", 20), 70.4, 128],
      PAR,
      INDEX,
    ]),
    BOTH,
  ],
  "rating and slope in columns of their own": [
    text([HEADER, tee(["Blue", 71.9, 131]), tee(["White", 70.4, 128], 20), PAR, INDEX]),
    BOTH,
  ],
  "ratings before the names": [
    text([HEADER, tee("71.9/131 Blue"), tee("70.4/128 White", 20), PAR, INDEX]),
    BOTH,
  ],
  "a table for each nine, under a table of ratings": [
    text([
      ["Tee", "Par", "Yards", "Slope", "Rating"],
      ["Blue", 72, "6,579", 131, 71.9],
      ["White", 72, "6,219", 128, 70.4],
      "Front 9",
      ...half(front, "OUT"),
      "Back 9",
      ...half(back, "IN"),
    ]),
    BOTH,
  ],
  "ratings under the tees' names": [
    text([...UNRATED, ["Blue", "White"], ["Course rating", "71,9", "70,4"], ["Slope", 131, 128]]),
    BOTH,
  ],
  "bogey ratings and a last column for the sex": [
    text([
      ...UNRATED,
      "Tee Rating Slope Bogey Gender",
      "Blue 71.9 131 89.2 M",
      "White 75.0 133 106.1 F",
      "White 70.4 128 88.9 M",
    ]),
    [...BOTH, "White Women 72 75.0/133 7 women"],
  ],
  "a table for each tee": [
    text([
      "White 70.4/128",
      HEADER,
      tee("Yards"),
      PAR,
      INDEX,
      "Ladies Red 71.2/122",
      HEADER,
      tee("Yards", 50),
      ["Par", ...WOMENS_PARS],
      ["Hcp", ...WOMENS_INDEXES],
    ]),
    WITH_RED,
  ],
  "men's and women's rows": [
    text([
      HEADER,
      tee("White 70.4/128"),
      ["Men's Par", ...PARS],
      ["Men's Hcp", ...INDEXES],
      tee("Red 71.2/122", 50),
      ["Ladies' Par", ...WOMENS_PARS],
      ["Ladies' Hcp", ...WOMENS_INDEXES],
    ]),
    WITH_RED,
  ],
  "a tee rated for both": [
    text([
      HEADER,
      tee("White M: 70.4/128 W: 76.0/135"),
      tee("Red W: 71.2/122", 50),
      ["Par", ...PARS.with(3, "4/5")],
      ["SI Men's", ...INDEXES],
      ["SI Women's", ...WOMENS_INDEXES],
    ]),
    [WITH_RED[0], "White Women 73 76.0/135 14 women", WITH_RED[1]],
  ],
  "ratings listed under Men and Ladies": [
    text([...UNRATED, "Men", "Blue 71.9/131", "White 70.4/128", "Ladies", "Blue 77.7/140", "White 76.0/135"]),
    [BOTH[0], "Blue Women 72 77.7/140 7 women", BOTH[1], "White Women 72 76.0/135 7 women"],
  ],
  "holes down the side, with SSS": [
    text([
      [
        "Hole",
        "Name",
        "White Yards",
        "Yellow Yards",
        "Par",
        "Stroke Index",
        "Red Yards",
        "Ladies Par",
        "Ladies S.I.",
      ],
      ...down((n) => [
        "Long Acre",
        lengths()[n],
        lengths(9)[n],
        PARS[n],
        INDEXES[n],
        lengths(50)[n],
        WOMENS_PARS[n],
        WOMENS_INDEXES[n],
      ]).toSpliced(9, 0, ["Out", 3168, 3087, 36, 2718, 37]),
      ["SSS", 71, 70, 72],
    ]),
    ["White 72 71.0/113 7", "Yellow 72 70.0/113 7", "Red 73 72.0/113 14 women"],
  ],
  "two nines side by side, in metres": [
    text([
      "Yellow CR 70.4 Slope 128",
      ["Hole", "Metres", "Par", "Index", "Hole", "Metres", "Par", "Index"],
      ...down(
        (n) => [
          `${lengths()[n]}m`,
          PARS[n],
          INDEXES[n],
          n + 10,
          `${lengths()[n + 9]}m`,
          PARS[n + 9],
          INDEXES[n + 9],
        ],
        front(HOLES),
      ),
    ]),
    ["Yellow 72 70.4/128 7"],
  ],
  "a hole-by-hole guide": [
    HOLES.map(
      (hole, n) =>
        `Hole ${hole}\nPar ${PARS[n]} Handicap ${INDEXES[n]}\nBlue ${lengths()[n]} White ${lengths(20)[n]}`,
    ).join("\n"),
    ["Blue 72 unrated 7", "White 72 unrated 7"],
  ],
  "no hole numbers": [text([PAR, INDEX]), ["Main 72 unrated 7"]],
  "two nines each indexed 1 to 9": [
    text([HEADER, tee("White 70.4/128"), PAR, ["Hcp", ...NINE_INDEXES, ...NINE_INDEXES]]),
    ["White 72 70.4/128 7"],
  ],
  "a nine with an 18-hole rating and 18 indexes": [
    text([
      ["Hole", ...front(HOLES)],
      ["White 70.4/128", ...front(lengths())],
      ["Par", ...front(PARS)],
      ["Hcp", ...NINE_INDEXES.map((rank) => `${rank * 2 - 1}/${rank * 2}`)],
    ]),
    ["White 36 35.2/128 7"],
  ],
};

describe.each(Object.entries(LAYOUTS))("%s", (_name, [card, expected]) => {
  it.each([
    ["as copied", card],
    ["without line breaks", card.replace(/\s+/g, " ")],
  ])("reads %s", async (_how, pasted) => {
    const club = await emptyLeague();
    const { text: answer } = await club.paste(pasted);
    expect(await club.tees(), answer).toEqual(expected);
  });
});

describe("27 holes", () => {
  const blues = async (club) => (await club.tees()).filter((row) => / Blue \d/.test(row));

  it("become each pair and each nine, rated from the nines' ratings", async () => {
    const club = await emptyLeague();
    const card = text(
      threeNines((nine, name) => `${name} ${name === "Blue" ? 35 : 34}.${nine + 1}/12${nine * 2}`),
    );
    expect((await club.paste(card)).text).toContain("27 holes, 2 tees");
    expect(await blues(club)).toEqual([
      "North/South Blue 71 70.3/121 7",
      "South/West Blue 72 70.5/123 7",
      "West/North Blue 73 70.4/122 7",
      "North Blue 36 35.1/120 4",
      "South Blue 35 35.2/122 4",
      "West Blue 37 35.3/124 4",
    ]);
    expect((await club.organiser.run("week open course:West")).text).toContain("Mill Creek West, 9 holes");
  });

  it("take the pairs' ratings, in the order in which the card pairs them", async () => {
    const club = await emptyLeague();
    const ratings = [
      "North/South",
      "Blue 70.0/120",
      "White 68.0/118",
      "North/West",
      "Blue 72.0/124",
      "White 70.0/120",
      "South - West",
      "Blue 71.0/122",
      "White 69.0/119",
    ];
    await club.paste(text([...threeNines(), ...ratings]).replace(/\s+/g, " "));
    expect((await blues(club)).slice(0, 4)).toEqual([
      "North/South Blue 71 70.0/120 7",
      "South/West Blue 72 71.0/122 7",
      "North/West Blue 73 72.0/124 7",
      "North Blue 36 35.5/122 4",
    ]);
  });

  it("keep nines that are named by colours apart from the tees", async () => {
    const club = await emptyLeague();
    await club.paste(
      text(threeNines((nine, name) => `${name} 3${nine + 4}.0/120`, ["Red", "White", "Blue"])),
    );
    expect(await blues(club)).toContain("White/Blue Blue 72 71.0/120 7");
  });
});

it("opens a form, and answers with each tee's figures in 32 columns", async () => {
  const club = await emptyLeague();
  const { form } = await club.organiser.send({ kind: "text", text: "course paste" });
  const name = "The Old Course at Mill Creek Golf and Country Club";
  const { text: answer } = await club.organiser.submit(form, { name, card: text(PLAIN) });
  expect(answer).toMatch(
    /18 holes, 2 tees[\s\S]*Blue +72 71\.9\/131\n White +72 70\.4\/128[\s\S]*What kind of league/,
  );
  const table = answer.slice(answer.indexOf("\n"), answer.indexOf("128") + 3).split("\n");
  expect(Math.max(...table.map((line) => line.length))).toBeLessThanOrEqual(32);
});

it("corrects when pasted again, and loses neither a rating nor a tee that the card lacks", async () => {
  const club = await emptyLeague();
  expect((await club.paste(text(UNRATED))).text).toMatch(/par stands in for the rating/);
  await club.organiser.run(addCourse({ name: "Mill Creek", tee: "Gold" }));
  expect((await club.paste(text(PLAIN), "mill creek")).text).toMatch(/^Corrected[\s\S]*unchanged: Gold/);
  expect((await club.rows())[0].front_rating).toBe("");
  expect((await club.paste(text(UNRATED))).text).toMatch(
    /no rating for Blue and White, so the earlier one stays/,
  );
  expect(await club.tees()).toEqual([...BOTH, "Gold 72 72.0/113 7"]);
});

it.each([
  ["Welcome to Mill Creek", /can't find a par for each hole/],
  [text(PLAIN.slice(0, 4)), /can't find the stroke indexes of holes 1 to 9/],
  [text(PLAIN.with(3, ["Par", ...PARS.slice(1)])), /Holes 1 to 18 have 17 pars/],
  [text(PLAIN.with(4, ["Hcp", ...INDEXES.with(1, 7)])), /Holes 1 and 2 both have stroke index 7/],
  [text(half(back, "IN")), /Holes 1 to 9 are missing/],
  [text([...PLAIN, "White 69.0/120", "White 68.0/119"]), /White has the ratings 70.4, 69.0 and 68.0/],
])("refuses card %#, and adds nothing", async (card, cause) => {
  const club = await emptyLeague();
  expect(await club.paste(card)).toMatchObject({ refused: true, text: expect.stringMatching(cause) });
  expect((await club.organiser.run("course list")).text).toContain("no courses");
});

it("applies none of a card when one tee cannot be saved", async () => {
  const club = await emptyLeague();
  await club.organiser.run(addCourse({ name: "Mill Creek" }));
  await club.organiser.run("week open");
  expect((await club.paste(text(half(front, "OUT")))).text).toContain("has 18 holes and has been played");
  expect(await club.tees()).toEqual(["White 72 72.0/113 7"]);
});
