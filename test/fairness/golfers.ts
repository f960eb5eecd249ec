// Invented golfers for tests and the benchmark. Their scores do not come from the model under test.
import { addDays } from "../../src/base/dates.js";
import { range } from "../../src/base/lists.js";
import { type Random, seeded } from "../../src/base/random.js";
import type { ModelGolfer, ModelWeek } from "../../src/fairness/field.js";
import { EMPTY_CARD, withMarks } from "../../src/golf/card.js";
import { layoutOf, type Stretch, type Tee } from "../../src/golf/course.js";
import { replay } from "../../src/golf/handicap/record.js";
import type { Round } from "../../src/golf/handicap/round.js";
import { typicalSpread } from "../../src/golf/handicap/spread.js";
import { applyAllowance, courseHandicapParts } from "../../src/golf/strokes.js";

export const TEE: Tee = {
  rating: 710,
  slope: 125,
  pars: [4, 5, 3, 4, 4, 4, 3, 5, 4, 4, 3, 5, 4, 4, 4, 3, 5, 4],
  indexes: [7, 11, 15, 1, 5, 9, 17, 13, 3, 8, 16, 12, 2, 6, 10, 18, 14, 4],
  front: null,
  back: null,
  women: false,
};

function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/**
 * Each golfer's rounds, a week apart. Hole scores are a rounded, skewed normal, with form on the day.
 * `drift` is the standard deviation of each week's lasting change, in strokes a hole.
 */
export function inventRecords(
  golfers: number,
  rounds: number,
  seed = 1,
  stretch: Stretch = "both",
  drift = 0,
): Round[][] {
  const random = seeded(seed);
  const { holes } = layoutOf(TEE, stretch);
  return range(0, golfers).map(() => {
    let level = 0.2 + 1.5 * random();
    const width = (0.65 + 0.25 * level) * (0.9 + 0.2 * random());
    return range(0, rounds).map((week) => {
      if (drift > 0) level += drift * normal(random);
      const form = 0.1 * normal(random);
      const marks = holes.map(({ number, par, rank }) => {
        const luck = normal(random);
        const over =
          level + form + 0.4 * (0.5 - rank / holes.length) + width * (luck + 0.12 * (luck ** 2 - 1));
        return { hole: number, score: par + Math.max(-2, Math.round(over)) };
      });
      const card = withMarks(EMPTY_CARD, marks);
      return {
        date: addDays("2020-01-02", 7 * week),
        stretch,
        card,
        total: null,
        tee: TEE,
        rating: null,
        pcc: 0,
      };
    });
  });
}

/** A player off 85% under `whs`. With no rounds, they start from 15.0. */
export function entrant(id: number, rounds: readonly Round[], stretch: Stretch = "both"): ModelGolfer {
  const { lines, playing, form } = replay("whs", rounds, { startingIndex: null, pinnedIndex: null });
  const index = playing?.index ?? 150;
  const layout = layoutOf(TEE, stretch);
  const strokes = applyAllowance(courseHandicapParts("whs", { index, layout }), 85);
  return { id, index, spread: form?.spread ?? typicalSpread(index / 10), layout, strokes, history: lines };
}

/** Ids start at 101, so that none can be mistaken for a position. */
export function inventContest(golfers: number, changes: Partial<ModelWeek> = {}, rounds = 20): ModelWeek {
  const players = inventRecords(golfers, rounds, changes.seed).map((record, n) => entrant(101 + n, record));
  return { players, size: 2, format: "bestball", seed: 1, ...changes };
}
