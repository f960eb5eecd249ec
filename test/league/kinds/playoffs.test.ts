import { expect, test } from "vitest";
import { bracketOf } from "../../../src/golf/bracket.js";
import { DAY, leagueOf } from "./support.js";

const SIX = { Ann: 0, Bob: 0, Cat: 0, Dan: 0, Eve: 0, Fay: 0 };
const FOUR = { Ann: 0, Bob: 0, Cat: 0, Dan: 0 };
const [SECOND, THIRD, FOURTH] = ["2026-05-14", "2026-05-21", "2026-05-28"];
const night = (date, matches, more = "") => `fixtures set date:${date} matches:"${matches}" ${more}`;

/** Everyone stays off scratch, and the lower total takes 2 points. */
const singles = (players, ...lines) =>
  leagueOf(players, 'rules play teams:none contests:"singles total 2"', "settings allowance:0", ...lines);

const matchesOn = async (club, day) =>
  (await club.organiser.table("fixtures")).flatMap(({ date, kind, home, away }) =>
    date === day ? `${kind} ${[home, away].sort().join(" ")}` : [],
  );

test.each([2, 3, 4, 5, 6, 7, 8, 11, 16])(
  "among %i sides, playing for every place sorts them by strength",
  (size) => {
    const seeds = Array.from({ length: size }, (_, n) => n + 1);
    const rounds = bracketOf(seeds, (higher) => higher, Infinity);
    for (const ties of rounds) {
      const playing = ties.flatMap(({ sides }) => sides).filter(Boolean);
      expect(new Set(playing).size).toBe(playing.length);
    }
    const last = rounds.at(-1).map(({ sides, place }) => [place, ...sides]);
    expect(last).toEqual(seeds.filter((n) => n % 2 === 1 && n < size).map((n) => [n, n, n + 1]));
    expect(
      bracketOf(seeds, (higher) => higher)
        .flat()
        .every(({ place }) => place === 1),
    ).toBe(true);
  },
);

test("losers play for third beside the final, and the rest have consolation matches", async () => {
  const club = await singles(
    SIX,
    "fixtures make start:2026-06-04",
    night(DAY, "playoff", "teams:4"),
    "rules playoffs places:all",
  );
  await club.play({ Ann: 1, Bob: 2, Cat: 3, Dan: 0, Eve: 5, Fay: 6 });
  expect(await matchesOn(club, DAY)).toEqual(["playoff Ann Dan", "playoff Bob Cat", "friendly Eve Fay"]);
  expect(await matchesOn(club, SECOND)).toEqual(["playoff Bob Dan", "playoff Ann Cat", "friendly Eve Fay"]);
  await club.play({ Ann: 4, Bob: 2, Cat: 3, Dan: 0, Eve: 5, Fay: 6 }, SECOND);
  const { text } = await club.run("standings");
  expect(text).toContain("won by Dan");
  expect(text).toContain("For place 3: Cat (3) beat Ann (1)");
  expect(await matchesOn(club, THIRD)).toEqual([]);
});

test.each(["before", "after"])(
  "a match that is named %s the final is set is played beside it",
  async (when) => {
    const named = night(SECOND, "Cat v Dan", "counts:false");
    const club = await singles(
      FOUR,
      "fixtures make start:2026-06-04",
      night(DAY, "playoff"),
      ...(when === "before" ? [named] : []),
      night(SECOND, "playoff"),
    );
    await club.play({ Ann: 1, Bob: 2, Cat: 3, Dan: 4 });
    if (when === "after") await club.run(named);
    expect(await club.organiser.refused(night(SECOND, "Ann v Dan", "counts:false"))).toContain(
      "Ann has a playoff match",
    );
    await club.play({ Ann: 3, Bob: 2, Cat: 3, Dan: 4 }, SECOND);
    expect(await matchesOn(club, SECOND)).toEqual(["playoff Ann Bob", "friendly Cat Dan"]);
    expect((await club.run("standings")).text).toContain("won by Bob");
  },
);

test.each([
  ["table", "Ann Dan"],
  ["segments", "Ann Bob"],
])("with qualify:%s, the final is %s", async (qualify, final) => {
  const club = await singles(
    FOUR,
    ...[
      night(DAY, "Ann v Bob, Cat v Dan"),
      night(SECOND, "Ann v Cat, Bob v Dan"),
      night(THIRD, "Ann v Dan, Bob v Cat"),
    ],
    ...[
      `fixtures segment start:${THIRD}`,
      night(FOURTH, "playoff", "teams:2"),
      `rules playoffs qualify:${qualify}`,
    ],
  );
  await club.play({ Ann: 0, Bob: 5, Cat: 5, Dan: 1 });
  await club.play({ Ann: 0, Bob: 5, Cat: 5, Dan: 1 }, SECOND);
  await club.play({ Ann: 2, Bob: 0, Cat: 5, Dan: 2 }, THIRD);
  expect(await matchesOn(club, FOURTH)).toEqual([`playoff ${final}`]);
});

test.each([
  ["playoff", THIRD, "seeds"],
  ["playoff", "later", "seeds"],
  ["position", "later", "pairings"],
])("a %s night warns of a match that was moved to %s", async (kind, to, what) => {
  const club = await singles(
    FOUR,
    night(DAY, "Ann v Bob, Cat v Dan"),
    night(SECOND, kind),
    `fixtures move team:Ann from:${DAY} to:${to}`,
  );
  await club.play({ Cat: 1, Dan: 2 });
  const warning = `Ann v Bob of Thu 7 May is still to be played, and could change the ${what}`;
  expect((await club.run(`week open date:${SECOND}`, "week pair")).text).toContain(warning);
  expect(club.post(/still to be played/)?.text).toContain(warning);
});

test("a match waits for its day, and then counts in the segment that it left", async () => {
  const club = await singles(FOUR, night(DAY, "Ann v Bob, Cat v Dan"), `fixtures segment start:${SECOND}`);
  await club.begin();
  await club.run("fixtures move team:Bob to:later");
  expect((await club.run("fixtures show")).text).toContain("Day to be arranged\nAnn v Bob, from Thu 7 May");
  await club.enter({ Cat: 1, Dan: 2 });
  await club.run("week close", `fixtures move team:Ann to:${THIRD}`);
  expect((await club.run("fixtures show")).text).not.toContain("to be arranged");

  // Setting the make-up's day for something else does not lose it.
  expect((await club.run(night(THIRD, "Cat v Dan"))).text).toContain("waits for another day");
  await club.run(`fixtures move team:Ann to:${FOURTH}`);
  await club.play({ Ann: 3, Bob: 2 }, FOURTH);
  expect((await club.run("table segment:1")).text).toMatch(/Bob +2/);
  await club.run(`fixtures move from:${THIRD} to:later`, "fixtures move team:Cat to:never");
  expect((await club.run("fixtures show")).text).not.toContain("to be arranged");
});

test("playoffs with nobody in the table are refused", async () => {
  const club = await singles(FOUR, night(DAY, "playoff"), "week open");
  expect(await club.organiser.refused("week pair")).toContain("no matches");
});
