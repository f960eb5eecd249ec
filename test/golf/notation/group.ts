// The reader with an invented group around it, and labelled messages to try on it.
import { readFileSync } from "node:fs";
import { Refusal } from "../../../src/base/refusal.js";
import { EMPTY_CARD, withMarks } from "../../../src/golf/card.js";
import { layoutOf } from "../../../src/golf/course.js";
import { nameIndex } from "../../../src/golf/notation/names.js";
import { understand } from "../../../src/golf/notation/read.js";
import { tee } from "../support.js";

const GROUP = ["Ann Lee", "Sam Cole", "José Ruiz", "Pat Quinn"];
const NINE = [4, 5, 3, 4, 6, 4, 5, 3, 4];

/** The holes played, the first that has scores, how many have, and whether the whole group has them. */
export const WEEKS = {
  F0: ["front", 1, 0],
  F3: ["front", 1, 3, true],
  F6: ["front", 1, 6, true],
  F8: ["front", 1, 8],
  F9: ["front", 1, 9],
  B0: ["back", 10, 0],
  B3: ["back", 10, 3],
  E0: ["both", 1, 0],
  E9: ["both", 1, 9],
};

export function cardIn(week, player = GROUP[0]) {
  const [, first, count, all] = WEEKS[week];
  const marks = NINE.slice(0, all || player === GROUP[0] ? count : 0).map((score, n) => ({
    hole: first + n,
    score,
  }));
  return withMarks(EMPTY_CARD, marks);
}

/** As Ann typed it. A refusal is a question with no guesses. */
export function understood(week, text, { others = [], ...sheet } = {}) {
  const meant = nameIndex([...GROUP, ...others], (name) => name);
  try {
    return understand(text, {
      isName: (typed) => meant(typed).length > 0,
      resolve(typed) {
        const [name] = typed === null ? GROUP : meant(typed);
        if (!name) throw new Refusal(`no ${typed}`);
        return name;
      },
      sheetOf: (player) => ({
        card: cardIn(week, player),
        holes: layoutOf(tee(), WEEKS[week][0]).holes,
        ...sheet,
      }),
      partners: () => [GROUP[1]],
      group: () => GROUP,
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { kind: "unsure", cause: error.message, guesses: [] };
  }
}

export function labelled(path) {
  return readFileSync(path, "utf8")
    .split("\n")
    .map((line) => line.split("\t"))
    .filter(([week]) => week in WEEKS)
    .map(([week, message, meaning]) => ({
      week,
      message: message.replaceAll("\\n", "\n"),
      meaning: meaning.trim(),
    }));
}

/** "Ann 4:5 4; Sam 4:6" as a sorted list of marks. */
export function marksIn(meaning: string): string[] {
  return meaning
    .split("; ")
    .flatMap((part) => {
      const [, name, first, scores] = /^(\S+) (\d+): ?(.+)$/.exec(part);
      return scores.split(" ").map((score, n) => `${name} ${Number(first) + n}:${score}`);
    })
    .sort();
}

export function marksRead(readings): string[] {
  return readings
    .flatMap(({ player, marks }) =>
      marks.map(({ hole, score }) => `${player.split(" ")[0]} ${hole}:${score}`),
    )
    .sort();
}
