import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { named } from "../../src/base/names.js";
import { Refusal } from "../../src/base/refusal.js";
import { likelyScore, showHoles } from "../../src/golf/card.js";
import { layoutOf } from "../../src/golf/course.js";
import { surely, understand } from "../../src/score-text/read.js";
import { card, tee } from "../golf/support.js";

const GROUP = ["Ann", "Sam", "José", "Birdie Smith", "P01", "Player 12", "Al"];
const NINE = "4 5 3 4 6 4 5 3 4";
const OTHER = "5 4 4 3 6 5 4 4 5";

function readings(text, { stretch = "both", has = [], from = 1, startHole } = {}) {
  const meant = (typed) => named(typed, GROUP, (name) => name);
  const understood = understand(text, {
    isName: (typed) => meant(typed).length > 0,
    resolve(typed) {
      const [name] = typed === null ? ["Ann"] : meant(typed);
      if (!name) throw new Refusal(`no ${typed}`);
      return name;
    },
    cardOf: () => ({ card: card(has, from), holes: layoutOf(tee(), stretch).holes, startHole }),
  });
  return surely(understood).readings;
}

function read(text, sheet) {
  try {
    const shown = readings(text, sheet).map(
      ({ player, marks }) =>
        `${player} ${showHoles(marks.map(({ hole }) => hole))}: ${marks.map(({ score }) => score).join(" ")}`,
    );
    return shown.join("; ") || "chat";
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return `ask: ${error.message}`;
  }
}

it.each([
  ["4/5/3/4/6/4/5/3/4", `Ann 1-9: ${NINE}`],
  ["4.5.3.4.6.4.5.3.4", `Ann 1-9: ${NINE}`],
  ["4 - 5 - 3 - 4 - 6 - 4 - 5 - 3 - 4", `Ann 1-9: ${NINE}`],
  ["453-464-534", `Ann 1-9: ${NINE}`],
  ["453 464 534 = 38", `Ann 1-9: ${NINE}`],
  ["453464534 544365445", `Ann 1-18: ${NINE} ${OTHER}`],
  ["45x 464 534", "Ann 1-9: 4 5 x 4 6 4 5 3 4"],
  [`*${NINE}*`, `Ann 1-9: ${NINE}`],
  [`\`\`\`\n${NINE}\n\`\`\``, `Ann 1-9: ${NINE}`],
  ["４ ５ ３\u00a0\u200b4", "Ann 1-4: 4 5 3 4"],
  [`${NINE}.`, `Ann 1-9: ${NINE}`],
  [`${NINE} :tada:`, `Ann 1-9: ${NINE}`],
  [`${NINE} (+2)`, `Ann 1-9: ${NINE}`],
  [`${NINE} 38 +2`, `Ann 1-9: ${NINE}`],
  [`${NINE} - ${OTHER}`, `Ann 1-18: ${NINE} ${OTHER}`],
  [`${NINE} - 4 4 3 6 5 4 4 5`, `Ann 1-18: ${NINE} x 4 4 3 6 5 4 4 5`],
  ["4 5 - 4 - 4 5 3 -", "Ann 1-9: 4 5 x 4 x 4 5 3 x"],
  ["- 5 3 4 4 4 4 3 5", "Ann 1-9: x 5 3 4 4 4 4 3 5"],
  ["- 5 3 4", "Ann 1-3: 5 3 4"],
  [`- ${NINE}`, `Ann 1-9: ${NINE}`],
  [`2nd nine: ${OTHER}`, `Ann 10-18: ${OTHER}`],
  [`${NINE} birdie!`, `Ann 1-9: ${NINE}`],
  [`${NINE} - 38`, `Ann 1-9: ${NINE}`],
  [`${NINE} - rough day`, `Ann 1-9: ${NINE}`],
  [`${NINE} = 38 net 33`, `Ann 1-9: ${NINE}`],
  [`${NINE} birdie on 9 felt good`, `Ann 1-9: ${NINE}`],
  [`${NINE} beat that Sam`, `Ann 1-9: ${NINE}`],
  [`${NINE} anyone for a beer?`, `Ann 1-9: ${NINE}`],
  [`I shot ${NINE}`, `Ann 1-9: ${NINE}`],
  [`what a day\n${NINE}`, `Ann 1-9: ${NINE}`],
  [`${NINE}\n${OTHER}`, `Ann 1-18: ${NINE} ${OTHER}`],
  [`${NINE} / ${OTHER} 38 40 78`, `Ann 1-18: ${NINE} ${OTHER}`],
  [`out ${NINE} in ${OTHER}`, `Ann 1-18: ${NINE} ${OTHER}`],
  [`back 9: ${OTHER}`, `Ann 10-18: ${OTHER}`],
  [`back 9 ${OTHER}`, `Ann 10-18: ${OTHER}`],
  ["back 9 4 4 3 6 5 4 4 5", "Ann 10-18: 9 4 4 3 6 5 4 4 5"],
  [`Sam back nine ${OTHER}`, `Sam 10-18: ${OTHER}`],
  [`Sam:\nFront: ${NINE}\nBack: ${OTHER}`, `Sam 1-18: ${NINE} ${OTHER}`],
  [`me ${NINE} sam ${OTHER}`, `Ann 1-9: ${NINE}; Sam 1-9: ${OTHER}`],
  [`Sam - ${NINE}`, `Sam 1-9: ${NINE}`],
  [`P01 ${NINE}`, `P01 1-9: ${NINE}`],
  [`player 12 ${NINE}`, `Player 12 1-9: ${NINE}`],
  [`Birdie ${NINE}`, `Birdie Smith 1-9: ${NINE}`],
  [`${NINE} for Sam`, `Sam 1-9: ${NINE}`],
  [`${NINE} = 38 (josé)`, `José 1-9: ${NINE}`],
  [`${NINE} - Sam`, `Sam 1-9: ${NINE}`],
  [`scores for Sam\n${NINE}`, `Sam 1-9: ${NINE}`],
  ["5 on 7 for Sam", "Sam 7: 5"],
  [`${NINE} back`, `Ann 10-18: ${NINE}`],
  [`${NINE} on the back nine`, `Ann 10-18: ${NINE}`],
  [`Hole 1 2 3 4 5 6 7 8 9\nPar 4 5 3 4 4 4 4 3 5\n${NINE}`, `Ann 1-9: ${NINE}`],
  ["birdie on 3", "Ann 3: 2"],
  ["Sam: 18: 4", "Sam 18: 4"],
  ["Sam birdie on 3!", "Sam 3: 2"],
  ["7:5", "Ann 7: 5"],
  ["7: 10", "Ann 7: 10"],
  ["7: -1", "Ann 7: 3"],
  ["7: x", "Ann 7: x"],
  ["7: 5, 8: 4", "Ann 7-8: 5 4"],
  ["7: 5\n8: 4", "Ann 7-8: 5 4"],
  ["5 on 7 and 4 on the 8th", "Ann 7-8: 5 4"],
  ["holes 10–12 4 5 3", "Ann 10-12: 4 5 3"],
  ["7: 4, sam 5", "Ann 7: 4; Sam 7: 5"],
  ["Hole 7\nme 4\nSam x\nJose birdie", "Ann 7: 4; Sam 7: x; José 7: 3"],
  ["hole in one on 3", "Ann 3: 1"],
  ["#4 double bogey", "Ann 4: 6"],
  ["par bogey birdie", "Ann 1-3: 4 6 2"],
  [`${NINE} 2 birdies today`, `Ann 1-9: ${NINE}`],
  ["7: 5 ugh", "Ann 7: 5"],
  ["Sam had a birdie on 3", "Sam 3: 2"],
  [`Sam ${NINE}\n${OTHER}`, `Sam 1-18: ${NINE} ${OTHER}`],
])("reads %j", (text, meaning) => {
  expect(read(text)).toBe(meaning);
});

it.each([
  ["4 5", /Which holes/],
  ["Sam 5", /Which hole/],
  ["7 - 5", /Which holes/],
  [`${NINE} was what I shot last season`, /know what|this week/],
  [`${NINE} for Zed`, /no Zed/],
  ["453", /spaces/],
  ["453410453", /spaces/],
  ["4 5 33", /33 is not a score/],
  ["10-12: 4 5", /2 scores for holes 10-12/],
  ["17: 4 5 3", /no hole 19/],
  ["0: 4", /no hole 0/],
  ["front 42", /each hole/],
  ["4 5 3 = 13", /add up to 12/],
  [`${NINE} 39`, /add up to 38/],
  [`${NINE} (38) ${OTHER} (41)`, /add up to 40/],
  [`${NINE} ${OTHER} 79`, /add up to 78/],
  ["birdie!", /Which hole/],
  ["hole 7 par 3", /two different scores/],
  ["birdie on 3 was lucky", /not sure/],
  ["2 on 12 waiting", /not sure/],
  [`me ${NINE}\nZed ${OTHER}`, /no Zed/],
  ["7: me 4, zed 5", /no zed/],
  ["Zed: 7: 5", /no Zed/],
  [`${NINE} zed ${OTHER}`, /no zed/],
])("asks about %j", (text, cause) => {
  expect(read(text)).toMatch(/^ask/);
  expect(read(text)).toMatch(cause);
});

it.each([
  "5:30",
  "6:15 works",
  "Sam 5:30",
  "5/14",
  "5/14/26",
  "5-14-2026",
  "2026",
  "555-234-5678",
  "555 867 5309",
  "3-2",
  "10-15 min",
  "par 3",
  `${NINE} net`,
  `${NINE} last week`,
  "+1",
  "x",
  "xxx",
  "-",
  "back in 5",
  "back 9",
  "in",
  "hole 7",
  "Sam",
  "Sam is on 7",
  "sam 10 min late",
  "birdie on 3?",
  "4 at 6",
  "5 skins",
  "7 iron on 3",
  "18 holes next week",
  "1st place!",
  "100%",
  "12.4",
  "tee times 5 6 7",
  "we need 4 on 7",
  "pin on hole 7 is 5 paces on",
  "nice, Sam",
  "https://example.com/4/5/3/4/6/4/5/3/4",
  "",
])("leaves %j alone", (text) => {
  expect(read(text)).toBe("chat");
});

describe("scores without a hole", () => {
  const front = NINE.split(" ").map(Number);
  it.each([
    ["4 4 4", { has: [4, 5, 3] }, "Ann 4-6: 4 4 4"],
    ["4 5 3 4 6 4", { has: [4, 5, 3] }, "Ann 1-6: 4 5 3 4 6 4"],
    [NINE, { has: [4, 5, 3] }, `Ann 1-9: ${NINE}`],
    [OTHER, { has: front }, `Ann 10-18: ${OTHER}`],
    [OTHER, { has: front, from: 10 }, `Ann 1-9: ${OTHER}`],
    ["4 4 4", { has: [4, 5, 3], from: 10 }, "Ann 13-15: 4 4 4"],
    ["4 5 3", { startHole: 17 }, "Ann 17-18, 1: 4 5 3"],
    [OTHER, { stretch: "back" }, `Ann 10-18: ${OTHER}`],
    [OTHER, { stretch: "front", has: front }, `Ann 1-9: ${OTHER}`],
  ])("%j on %j", (text, sheet, meaning) => {
    expect(read(text, sheet)).toBe(meaning);
  });

  it.each([
    [NINE, { has: [...front, ...front] }, /front or back/],
    ["4 4 4", { stretch: "front", has: front.slice(0, 8) }, /do not fit/],
    ["3: 4", { stretch: "back" }, /no hole 3: the holes are 10-18/],
  ])("asks about %j on %j", (text, sheet, cause) => {
    expect(read(text, sheet)).toMatch(cause);
  });
});

it("gives real scores on real holes, a refusal or nothing, whatever is typed", () => {
  const pieces = fc.constantFrom(
    ..."4 5 10 0 19 45 453 x 7x pu - +1 : # h on hole par dbl front back me Sam Zed ( ) = , / . <@1> ? 😅".split(
      " ",
    ),
    " ",
    " ",
    "\n",
  );
  const texts = fc.oneof(
    fc.array(pieces, { maxLength: 40 }).map((parts) => parts.join("")),
    fc.array(pieces).map((parts) => parts.join(" ")),
    fc.string({ unit: "binary" }),
  );
  fc.assert(
    fc.property(texts, (text) => {
      if (read(text).startsWith("ask")) return;
      for (const { hole, score } of readings(text).flatMap(({ marks }) => marks)) {
        expect(
          hole >= 1 && hole <= 18 && (likelyScore(score) ?? 1) >= 1 && (likelyScore(score) ?? 1) <= 20,
        ).toBe(true);
      }
    }),
    { numRuns: 5000 },
  );
});

it.each(["4 ", "4-", "a ", "sam ", "#", "(", "x", "<@", "7: ", "1\n", ":a", "back 9 "])(
  "finishes on 2,000 characters of %j",
  (piece) => {
    expect(read(piece.repeat(2000).slice(0, 2000))).toMatch(/^(ask|chat|Ann 7: 7$)/);
  },
);

it("reads any plain card as it is written", () => {
  const score = fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: 1, max: 12 }) },
    { weight: 1, arbitrary: fc.constantFrom("x", "7x") },
  );
  const cards = fc
    .constantFrom(9, 18)
    .chain((length) => fc.array(score, { minLength: length, maxLength: length }));
  fc.assert(
    fc.property(cards, fc.constantFrom(" ", ", ", ","), (scores, joint) => {
      expect(read(scores.join(joint))).toBe(`Ann 1-${scores.length}: ${scores.join(" ")}`);
    }),
    { numRuns: 5000 },
  );
});
