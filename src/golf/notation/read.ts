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

/** Every clause with scores, given the name or the hole that an earlier one left standing. */
function clausesOf(text: string, audience: Audience<unknown>): Clause[] {
  const isName = (typed: string): boolean => SELF.test(typed) || audience.isName(typed);
  const lines = clean(text).split("\n");
  let name: string | null = null;
  let hole: Where | null = null;
  let header: Where | null = null;
  let nameHasScores = false;

  return lines
    .flatMap((line) => scoreClauses(line, isName).map((clause, n) => ({ clause, startsLine: n === 0 })))
    .flatMap(({ clause, startsLine }) => {
      if (startsLine) hole = null;
      if (clause.items.length === 0) {
        if (clause.name !== null) [name, nameHasScores] = [clause.name, false];
        header = clause.where ?? header;
        return [];
      }
      if (clause.name === null && clause.where === null && nameHasScores && !SELF.test(name ?? "me")) {
        throw new Refusal("Whose are the scores after the first? Start each line with a name, or with me.");
      }
      name = clause.name ?? name;
      nameHasScores = true;
      // In "7: 4, sam 5" the hole carries on to the next player.
      const where = clause.where ?? (clause.items.length === 1 ? hole : null) ?? header;
      hole = where?.kind === "holes" ? where : null;
      return [{ ...clause, name, where }];
    });
}
