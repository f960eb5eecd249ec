// Labelled messages, typed into the thread of a real league. test/fixtures/typed-scores.tsv explains the labels.
import { readFileSync } from "node:fs";
import { marksOf } from "../../../src/golf/card.js";
import { cardsOf } from "../../../src/league/week/cards.js";
import { startChat } from "../../support/terminal.js";

const GROUP = ["Ann Lee", "Sam Cole", "José Ruiz", "Pat Quinn"];
const COURSE = `course add name:"Pine Hills" tee:White rating:72/113 pars:"4 5 3 4 4 4 4 3 5 4 4 3 5 4 4 3 5 4" indexes:"7 3 17 1 11 5 15 13 9 8 4 18 2 12 6 16 10 14"`;
const everyone = (scores) => GROUP.map((name) => `${name} ${scores}`);

/** The holes played, and what was posted before. */
const WEEKS = {
  F0: ["front"],
  F3: ["front", ...everyone("1-3: 4 5 3")],
  F6: ["front", ...everyone("1-6: 4 5 3 4 6 4")],
  F8: ["front", "1-8: 4 5 3 4 6 4 5 3"],
  F9: ["front", "4 5 3 4 6 4 5 3 4"],
  B0: ["back"],
  B3: ["back", "10-12: 4 5 3"],
  E0: ["both"],
  E9: ["both", "front 4 5 3 4 6 4 5 3 4"],
};

/** Ann is about to type. `marks` gives every score on the cards, as { "Ann 4": "5" }. */
export async function startGroup(week) {
  const [nine, ...posted] = WEEKS[week];
  const chat = await startChat();
  await chat.type("/golf setup", `/golf ${COURSE}`, `/golf week open nine:${nine}`);
  for (const name of GROUP) await chat.type(`!as ${name}`, "/golf join index:14", "/golf in");
  await chat.type("!as Organiser", '/golf player together players:"Ann, Sam"', "/golf week pair");
  await chat.type("!as Ann Lee", ...posted);
  const entries = chat.db.$client
    .prepare("select entries.id, name from entries join players on players.id = player_id")
    .all();
  const marks = () => {
    const cards = cardsOf({ db: chat.db }, { id: 1 });
    return Object.fromEntries(
      entries.flatMap(({ id, name }) =>
        marksOf(cards.get(id) ?? []).map(({ hole, score }) => [
          `${name.split(" ")[0]} ${hole}`,
          String(score),
        ]),
      ),
    );
  };
  return { ...chat, marks };
}

function labelled(path) {
  return readFileSync(path, "utf8")
    .split("\n")
    .map((line) => line.split("\t"))
    .filter(([week]) => week in WEEKS)
    .map(([week, message, meaning]) => ({ week, message, meaning: meaning.trim() }));
}

/** "Ann 4:5 4; Sam 4:6", in the form that `marks` has. */
function marksIn(meaning) {
  return Object.fromEntries(
    meaning.split("; ").flatMap((part) => {
      const [, name, first, scores] = /^(\S+) (\d+): ?(.+)$/.exec(part);
      return scores.split(" ").map((score, n) => [`${name} ${Number(first) + n}`, score]);
    }),
  );
}

/** What became of the message: "wrong" if a card got a score that was not meant, or only part was saved in silence. */
async function tryMessage({ week, message, meaning }) {
  const chat = await startGroup(week);
  const before = chat.marks();
  const { text } = await chat.attempt(message);
  const after = chat.marks();
  chat.db.$client.close();
  const isScore = meaning !== "chat" && meaning !== "ask";
  const same = (a, b) => Object.keys({ ...a, ...b }).every((key) => a[key] === b[key]);
  const meant = isScore ? { ...before, ...marksIn(meaning) } : before;
  const isRight = isScore && text.includes("✓") && same(after, meant);
  const isPart =
    text.includes("The rest is not saved") &&
    Object.keys({ ...before, ...after }).every((key) => [before[key], meant[key]].includes(after[key]));
  const outcome = isRight
    ? "read"
    : !same(before, after) && !isPart
      ? "wrong"
      : text === ""
        ? "ignored"
        : "asked";
  return { kind: isScore ? "score" : meaning, outcome, message, meaning, text };
}

export async function tryBatch(path) {
  const results = [];
  for (const row of labelled(path)) results.push(await tryMessage(row));
  const some = (kind, outcome) =>
    results.filter((one) => (kind ?? one.kind) === one.kind && (outcome ?? one.outcome) === one.outcome);
  return { results, some, share: (kind, outcome) => some(kind, outcome).length / some(kind).length };
}
