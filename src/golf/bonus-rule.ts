// What a league can give bonus points for, and how an organiser writes that.

import { z } from "zod";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { readNumber } from "./figures.js";
import { valuesByWord } from "./setting.js";

const MOST_BONUS = 100;
const bonusPoints = z.number().positive().max(MOST_BONUS);

/** What a bonus can be for: posting a score, a gross birdie or eagle, the night's lowest net, or winning a claimed game. */
export const FEATS = ["playing", "birdie", "eagle", "low", "claim"] as const;
export type Feat = (typeof FEATS)[number];

export const bonusList = valuesByWord('Bonus points: "playing 2, birdie 1, eagle 3, low 1, claim 1"', FEATS, {
  stored: bonusPoints,
  read(typed) {
    const points = bonusPoints.safeParse(readNumber(typed)).data;
    if (!points)
      throw new Refusal(`A bonus is above 0 and at most ${MOST_BONUS} points, not ${quote(typed)}.`);
    return points;
  },
});
