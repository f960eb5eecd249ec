// What a league's invented players do in a week's thread, and the cards that should come of it.
import { range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";

export const NAMES = [
  "Ann Lee",
  "Sam Cole",
  "José Núñez",
  "Mei Tanaka",
  "Raj Patel",
  "Kim Berg",
  "Tom Reyes",
  "Una Moss",
];

/** `key` names a message, so that a later step can edit or delete it. */
export type Step = { player: number } & (
  | { does: "say"; key: string; text: string; ticked: boolean }
  | { does: "edit"; key: string; text: string }
  | { does: "delete"; key: string }
  | { does: "score"; text: string }
);

/** Each gives a card in its own way. A message that does not name its holes goes on from the one before. */
const HABITS = [
  (card, { say }) => [say("a", card(1, 9))],
  (card, { say }) => range(0, 3).map((n) => say(`${n}`, card(3 * n + 1, 3 * n + 3))),
  (card, { say }) => range(1, 10).map((hole) => say(`${hole}`, `${hole}: ${card(hole, hole)}`)),
  (card, { say, edit }) => [
    say("a", "7 7 7 7"),
    say("b", card(5, 9)),
    edit("a", "6 6 6 6"),
    edit("a", card(1, 4)),
  ],
  (card, { say, remove }) => [say("a", card(1, 9)), say("b", "3: 8"), remove("b")],
  (card, { say }) => [
    say("a", `${card(1, 8)} 11`),
    say("b", "lovely evening for it", false),
    say("c", `9: ${card(9, 9)}`),
  ],
  (card, { say, score }) => [say("a", card(1, 6)), score(`7-9: ${card(7, 9)}`)],
  (card, { say }) => [say("a", "5: 25", false), say("b", card(1, 9))],
];

/** One player sits the week out without a word, which leaves an odd field and someone to remind. */
export function scriptFor(seed: number): { cards: Map<number, string>; steps: Step[] } {
  const random = seeded(seed);
  const below = (limit) => Math.floor(random() * limit);
  const absent = below(NAMES.length);
  const cards = new Map();
  const queues = [];
  for (const player of range(0, NAMES.length).filter((n) => n !== absent)) {
    const scores = range(0, 9).map(() => 3 + below(5));
    cards.set(player, scores.join(" "));
    const step = (does, key, more) => ({ player, does, key: `${player} ${key}`, ...more });
    queues.push(
      HABITS[(player + seed) % HABITS.length]((from, to) => scores.slice(from - 1, to).join(" "), {
        say: (key, text, ticked = true) => step("say", key, { text, ticked }),
        edit: (key, text) => step("edit", key, { text }),
        remove: (key) => step("delete", key),
        score: (text) => ({ player, does: "score", text }),
      }),
    );
  }
  const steps = [];
  for (let busy = queues; busy.length > 0; busy = busy.filter(({ length }) => length > 0)) {
    steps.push(busy[below(busy.length)].shift());
  }
  return { cards, steps };
}
