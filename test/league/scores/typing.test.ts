// Messages as golfers type them, through the thread of a real league. The labels are a model's.
import fc from "fast-check";
import { expect, it } from "vitest";
import { startGroup, tryBatch } from "./labelled.js";

const SLOW = 300_000;
const fixture = (name) => new URL(`../../fixtures/${name}`, import.meta.url);
const messages = (results) => results.map(({ message }) => message);

it("reads most scores outright, asks about the rest, and seldom answers chat", {
  timeout: SLOW,
}, async () => {
  const { some, share } = await tryBatch(fixture("typed-scores.tsv"));
  expect(messages(some(undefined, "wrong"))).toEqual([]);
  expect(messages([...some("score", "ignored"), ...some("ask", "ignored")])).toEqual([]);
  expect(share("score", "read")).toBeGreaterThan(0.95);
  expect(share("chat", "asked")).toBeLessThan(0.15);
});

it("saves nothing wrongly of what is written to mislead", { timeout: SLOW }, async () => {
  const { some, results } = await tryBatch(fixture("misleading-scores.tsv"));
  expect(results.length).toBeGreaterThan(30);
  expect(messages(some(undefined, "wrong"))).toEqual([]);
  expect(messages(some("score", "ignored"))).toEqual([]);
});

it("reads, asks about or lets be each kind of message just as it is labelled", {
  timeout: SLOW,
}, async () => {
  const { results } = await tryBatch(fixture("kinds-of-message.tsv"));
  expect(results.length).toBeGreaterThan(60);
  const wanted = { score: "read", ask: "asked", chat: "ignored" };
  expect(messages(results.filter(({ kind, outcome }) => outcome !== wanted[kind]))).toEqual([]);
});

it("never saves a card wrongly, whatever names, labels, emoji and remarks are added", {
  timeout: SLOW,
}, async () => {
  const chat = await startGroup("F0");
  /** Each puts words around the row, and says whose card it then is: null where it is nobody's. */
  const OWNERS = [
    ...["#", "me #", "my card: #", "I shot #"].map((form) => [form, "Ann"]),
    ...[
      "Sam #",
      "Sam's scores:\\n#",
      "# (Sam's)",
      "# for Sam",
      "Sam had #",
      "my partner: #",
      "Sam C #",
      "for Sam\\n#",
      "#\\nthat was Sam",
      "# - sam",
    ].map((form) => [form, "Sam"]),
    ...["Pat went #", "posting for Pat: #", "Pat's card #"].map((form) => [form, "Pat"]),
    ...[
      "Dave #",
      "dave's card: #",
      "# for Dave",
      "bill had #",
      "# (Zed)",
      "my wife shot #",
      "# putts",
      "putts: #",
      "Net\\n#",
      "# net",
      "points #",
      "last week: #",
      "team #",
      "best ball #",
      "~#~",
      "if only I had gone #",
    ].map((form) => [form, null]),
  ];
  const before = fc.constantFrom(
    "",
    "ok ",
    "😅 ",
    "Rough night. ",
    "finally done!\\n",
    "⛳ ",
    "sorry it's late, ",
    "thanks Pat! ",
  );
  const after = fc.constantFrom(
    "",
    " 😭",
    " :tada:",
    " lol",
    ". So slow out there",
    "\\nsee you next week",
    ", lost 2 balls",
    " 🍺🍺",
    "\\nJosé owes me a beer",
    ". Greens were lightning",
  );
  const pickUp = fc.constantFrom("x", "❌", "PU", ":x:");
  const scores = fc.array(
    fc.oneof({ weight: 12, arbitrary: fc.integer({ min: 3, max: 9 }) }, { weight: 1, arbitrary: pickUp }),
    { minLength: 3, maxLength: 9 },
  );
  let saves = 0;
  await fc.assert(
    fc.asyncProperty(
      scores,
      fc.constantFrom(" ", ", ", "  "),
      fc.constantFrom(...OWNERS),
      before,
      after,
      async (row, joint, [form, owner], lead, trail) => {
        const text = lead + form.replace("#", row.join(joint)) + trail;
        await chat.attempt(text);
        const saved = chat.marks();
        chat.db.$client.exec("delete from readings");
        if (Object.keys(saved).length === 0) return;
        saves++;
        const meant = row.map((score, n) => [
          `${owner} ${n + 1}`,
          typeof score === "number" ? String(score) : "x",
        ]);
        expect(saved, text).toEqual(Object.fromEntries(meant));
      },
    ),
    { numRuns: 600 },
  );
  expect(saves).toBeGreaterThan(100);
});
