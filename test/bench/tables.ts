// How long a fixture league's table takes, beside the standings of a drawn league with the same players and cards.
import { addDays } from "../../src/base/dates.js";
import { chunk, median, range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { startChat } from "../support/terminal.js";

const WEEKS = 20;
const START = "2026-04-02";
const PLAYERS = range(1, 33).map((n) => `P${n}`);
const [WARM_UP, SAMPLES] = [5, 25];
const COURSE =
  'course add name:Links tee:White rating:36/113 pars:"4 5 3 4 4 4 4 3 5" indexes:"4 2 9 1 6 3 8 7 5"';

async function playSeason(rules: readonly string[]) {
  const chat = await startChat();
  const golf = (...lines: string[]) => chat.type(...lines.map((line) => `/golf ${line}`));
  const random = seeded(1);
  await chat.type(`!at ${START}T08:00`);
  await golf(
    "setup",
    COURSE,
    ...PLAYERS.map((name, n) => `player add name:${name} index:${n % 16} regular:true`),
    ...rules,
  );
  for (const week of range(0, WEEKS)) {
    const date = addDays(START, 7 * week);
    const card = (): string =>
      range(0, 9)
        .map(() => 4 + Math.floor(random() * 3))
        .join(" ");
    await chat.type(`!at ${date}T12:00`);
    await golf(
      `week open date:${date}`,
      "week pair",
      ...PLAYERS.map((name) => `score player:${name} scores:"${card()}"`),
      "week close",
    );
  }
  return async (): Promise<number> => {
    const began = performance.now();
    await golf("standings");
    return performance.now() - began;
  };
}

export async function* benchTables() {
  const drawn = await playSeason([]);
  const fixed = await playSeason([
    "rules preset name:match",
    "rules handicap last:4 best:3 percent:90",
    ...chunk(PLAYERS, 2).map((pair, n) => `team add name:T${n + 1} players:"${pair.join(", ")}"`),
    `fixtures make start:${START} weeks:${WEEKS}`,
  ]);
  // They take turns, so that whatever else the machine does slows them alike.
  const times: [number, number][] = [];
  for (const _ of range(0, WARM_UP + SAMPLES)) times.push([await drawn(), await fixed()]);
  const [ofDrawn, ofFixed] = [0, 1].map((which) => median(times.slice(WARM_UP).map((pair) => pair[which])));
  yield { name: "Standings of 32 players, drawn for 20 weeks", value: ofDrawn, unit: "ms" };
  yield { name: "Table of 16 pairs, after 20 weeks of fixtures", value: ofFixed, unit: "ms" };
  yield {
    name: "The table against the standings",
    value: ofFixed / ofDrawn,
    unit: "times",
    target: { max: 3 },
  };
}
