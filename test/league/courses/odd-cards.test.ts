import { describe, expect, it } from "vitest";
import { addCourse, INDEXES, PARS } from "../../support/club.js";
import { emptyLeague, front, NINE_INDEXES, NINES, text, threeNines } from "./cards.js";

const csv = (rows) => ({ name: "card.csv", bytes: Buffer.from(text(rows, ",")) });
const numbered = (prefix, row) => row.map((_, place) => prefix + (place + 1));

const ENTRIES = {
  typed: (club, card) => club.organiser.run(addCourse({ name: "Mill Creek", ...card })),
  "imported, a row a tee": (club, { rating, pars, indexes }) =>
    club.organiser.run(
      "import confirm:true",
      csv([
        ["course", "tee", "rating", ...numbered("par", pars), ...numbered("si", indexes)],
        ["Mill Creek", "White", rating, ...pars, ...indexes],
      ]),
    ),
};
const ALL_NINES = {
  rating: "70.0/120",
  pars: Object.values(NINES).flat(),
  indexes: Array(3).fill(NINE_INDEXES).flat(),
};

describe.each(Object.entries(ENTRIES))("%s", (_how, enter) => {
  it.each([
    [{ rating: "none", pars: PARS, indexes: INDEXES }, /par stands in/, "White 72 unrated 7"],
    [
      { rating: "70.4/128", pars: PARS, indexes: [...NINE_INDEXES, ...NINE_INDEXES] },
      /odd ones/,
      "White 72 70.4/128 7",
    ],
    [
      { rating: "70.4/128", pars: front(PARS), indexes: INDEXES },
      /first nine are used[\s\S]*halved/,
      "White 36 35.2/128 7",
    ],
    [ALL_NINES, /six courses/, "A/B White 71 70.0/120 7"],
    [ALL_NINES, /as hard, for its par/, "C White 37 36.5/120 4"],
  ])("takes card %#, and says what it assumed", async (card, said, tee) => {
    const club = await emptyLeague();
    expect((await enter(club, card)).text).toMatch(said);
    expect(await club.tees()).toContain(tee);
  });
});

it("takes the names and ratings of three nines as typed", async () => {
  const club = await emptyLeague();
  const card = { ...ALL_NINES, name: "Mill Creek", rating: '"35.1/120 34.2/122 36.3/124"' };
  await club.organiser.run(`${addCourse(card)} nines:"North, South, West"`);
  expect(await club.tees()).toContain("South/West White 72 70.5/123 7");
});

it("imports 27 holes as a row a hole, and as the club's own card", async () => {
  const club = await emptyLeague();
  const holes = ALL_NINES.pars.map((par, n) => ["Mill Creek", "Gold", n + 1, par, ALL_NINES.indexes[n]]);
  await club.organiser.run("import confirm:true", csv([["course", "tee", "hole", "par", "si"], ...holes]));
  expect(await club.organiser.refused("import confirm:true", csv(threeNines()))).toContain("course's name");
  await club.organiser.run('import course:"Mill Creek" confirm:true', csv(threeNines()));
  expect(await club.tees()).toEqual(
    expect.arrayContaining(["B/C Gold 72 unrated 7", "West Blue 37 unrated 4"]),
  );
});

describe("an unrated course", () => {
  async function unratedLeague() {
    const club = await emptyLeague();
    await club.organiser.run(addCourse({ name: "Mill Creek", rating: "none", pars: PARS.with(0, 3) }));
    return club;
  }

  it("is shown so, and rates each nine at its own par", async () => {
    const club = await unratedLeague();
    for (const line of ["course list", 'course list name:"Mill Creek"'])
      expect((await club.organiser.run(line)).text).toMatch(/unrated[\s\S]*par stands in/);
    expect(await club.rows()).toMatchObject([
      { rating: "71.0", slope: "113", front_rating: "35.0", back_rating: "36.0" },
    ]);
  });

  it.each(["courses", "all"])("survives export %s", async (what) => {
    const { file } = await (await unratedLeague()).organiser.run(`export ${what}`);
    const club = await emptyLeague();
    await club.organiser.run("import confirm:true", file);
    expect(await club.tees()).toEqual(["White 71 unrated 7"]);
  });

  it("is not in a league file written before there were any, which still opens", async () => {
    const { file } = await (await unratedLeague()).organiser.run("export all");
    const older = Buffer.from(file.bytes).toString().replace('"unrated":true,', "");
    const club = await emptyLeague();
    await club.organiser.run("import confirm:true", { name: file.name, bytes: Buffer.from(older) });
    expect(await club.tees()).toEqual(["White 71 71.0/113 7"]);
  });
});
