// Reads hole scores as people type them.
import { at } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { type Mark, withMarks } from "../card.js";
import { scoreClauses } from "./chatter.js";
import { clean } from "./clean.js";
import type { Clause, Where } from "./grammar.js";
import { place, type Sheet } from "./placing.js";
import { checkTotals, holeScore, runOf } from "./run.js";

/** Who a message may be about. Names may be mentions, `<@id>`. */
export interface Audience<P> {
  /** Whether the words are somebody's name, even if not one that this writer may use. */
  isName(typed: string): boolean;
  /** Null stands for the writer. Refuses a name that is unknown, ambiguous or not theirs to post for. */
  resolve(typed: string | null): P;
  sheetOf(player: P): Sheet;
}

export interface Reading<P> {
  player: P;
  marks: Mark[];
  assumed: boolean;
}

const SELF = /^(me|i|mine|myself)$/i;

/** One reading a player, and none for chatter. Refuses the whole message if any line of it is in doubt. */
export function readScores<P>(text: string, audience: Audience<P>): Reading<P>[] {
  const readings = new Map<P, Reading<P>>();
  for (const { name, where, items } of clausesOf(text, audience)) {
    const player = audience.resolve(name === null || SELF.test(name) ? null : name);
    const sheet = audience.sheetOf(player);
    const before = readings.get(player) ?? { player, marks: [], assumed: false };
    const run = runOf(items);
    const { holes, assumed } = place(where, run.scores, {
      ...sheet,
      card: withMarks(sheet.card, before.marks),
    });
    const marks = holes.map((hole, n) => {
      const par = sheet.holes.find(({ number }) => number === hole)?.par ?? null;
      return { hole, score: holeScore(at(run.scores, n), par) };
    });
    checkTotals(
      run,
      marks.map(({ score }) => score),
    );
    const kept = before.marks.filter(({ hole }) => !holes.includes(hole));
    readings.set(player, { player, marks: [...kept, ...marks], assumed: assumed || before.assumed });
  }
  return [...readings.values()];
}

/** Every clause with scores. A name, or a line with nothing but holes, stands for the lines after it. */
function clausesOf(text: string, audience: Audience<unknown>): Clause[] {
  const isName = (typed: string): boolean => SELF.test(typed) || audience.isName(typed);
  const scored: Clause[] = [];
  let name: string | null = null;
  let header: Where | null = null;
  for (const line of clean(text).split("\n")) {
    for (const clause of scoreClauses(line, isName, header)) {
      const follows = scored.at(-1)?.name === name && !SELF.test(name ?? "me");
      name = clause.name ?? name;
      if (clause.items.length === 0) header = clause.where ?? header;
      else if (follows && clause.name === null && clause.where === null) {
        throw new Refusal("Whose are the scores after the first? Start each line with a name, or with me.");
      } else scored.push({ ...clause, name });
    }
  }
  return scored;
}
