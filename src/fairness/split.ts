// Finds the fairest way to split four players into two pairs.
import { at } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { winChances } from "./chances.js";
import type { ModelGolfer, ModelWeek } from "./field.js";

export interface Split {
  sides: [ModelGolfer[], ModelGolfer[]];
  /** Each side's chance of winning, with ties split. */
  chances: [number, number];
}

/** The three ways for four players to play two against two, fairest first. */
export async function splitFour(week: ModelWeek): Promise<Split[]> {
  const [first, ...others] = week.players;
  if (!first || others.length !== 3) {
    throw new Refusal(`A split takes four players, not ${week.players.length}.`);
  }
  const splits: Split[] = [];
  for (const partner of others) {
    const sides: Split["sides"] = [[first, partner], others.filter((other) => other !== partner)];
    const chances = await winChances(
      week,
      sides.map((members) => ({ members, blinds: [] })),
    );
    splits.push({ sides, chances: [at(chances, 0), at(chances, 1)] });
  }
  return splits.sort((a, b) => Math.max(...a.chances) - Math.max(...b.chances));
}
