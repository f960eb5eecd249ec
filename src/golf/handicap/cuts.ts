// Handicaps that are cut and raised by results, as golf societies move them.

import { z } from "zod";
import { mean } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { readNumber } from "../figures.js";
import { listItems, type Setting } from "../setting.js";
import { showTenths, type Tenths } from "../tenths.js";

const storedCut = z.object({
  /** Whom the rule is for. For those `above` or `below` the field's mean, the change is for each point of the gap. */
  who: z.enum(["winner", "last", "above", "below", "anyone"]),
  /** The rule applies only to a score of at least this many points. */
  atLeast: z.int().min(0).max(99).nullable(),
  /** The rule applies only to a handicap below this. */
  under: z.int().min(0).max(99).nullable(),
  /** The change to the handicap in tenths, which is negative for a cut. */
  change: z.int().min(-100).max(100),
});

export type Cut = z.infer<typeof storedCut>;

const CUT = /^(winner|last|above|below|anyone)?\s*(?:(\d\d?)\+)?\s*(?:under (\d\d?)\s)?\s*([+\-−–][\d.]+|0)$/;

function readCut(typed: string): Cut {
  const [, who = "anyone", atLeast, under, figure = ""] = CUT.exec(typed) ?? [];
  const cut = storedCut.safeParse({
    who,
    atLeast: atLeast ? Number(atLeast) : null,
    under: under ? Number(under) : null,
    change: Math.round((readNumber(figure) ?? Number.NaN) * 10),
  }).data;
  if (cut) return cut;
  throw new Refusal(
    `A cut says who, then any score or handicap, then a signed change of up to 10, as in "winner 37+ under 10 -1", "last +1" or "above -0.2"; not ${quote(typed)}.`,
  );
}

const MOST_CUTS = 20;

export const cutList: Setting<Cut[]> = {
  description: 'Or by results: "winner 37+ -2, winner -1, last +1"',
  usual: () => [],
  stored: z.array(storedCut).max(MOST_CUTS),
  read(typed) {
    const cuts = listItems(typed).map(readCut);
    if (cuts.length > MOST_CUTS) throw new Refusal(`A league has at most ${MOST_CUTS} cuts.`);
    return cuts;
  },
  show: (cuts) =>
    cuts
      .map(({ who, atLeast, under, change }) =>
        [
          who,
          atLeast !== null && `${atLeast}+`,
          under !== null && `under ${under}`,
          (change < 0 ? "" : "+") + showTenths(change),
        ]
          .filter(Boolean)
          .join(" "),
      )
      .join(", ") || "none",
};

/** How one league card did in its week, among the cards of its flight. */
export interface CardResult {
  /** The card's Stableford points, or in another format 2 a hole less what it was over net par. */
  score: number;
  /** How many points the card was above the field's mean, which is negative if it was below. */
  lead: number;
  winner: boolean;
  last: boolean;
}

/** A field of at least this many leaves its lowest two scores out of its mean. */
export const LARGE_FIELD = 10;

/** The mean of a field's scores without the lowest, so that one bad day does not cut everybody else. */
export function fieldMean(scores: readonly number[]): number {
  const dropped = Math.min(scores.length - 1, scores.length < LARGE_FIELD ? 1 : 2);
  return mean(scores.toSorted((a, b) => a - b).slice(dropped));
}

/** The change that the first rule to fit a card makes to a handicap, in tenths that are not yet rounded. */
export function changeFor(
  cuts: readonly Cut[],
  { score, lead, winner, last }: CardResult,
  handicap: Tenths,
): number {
  const times = { winner: Number(winner), last: Number(last), above: lead, below: -lead, anyone: 1 };
  const cut = cuts.find(
    ({ who, atLeast, under }) =>
      times[who] > 0 && score >= (atLeast ?? score) && handicap < 10 * (under ?? Infinity),
  );
  return cut ? cut.change * times[cut.who] : 0;
}
