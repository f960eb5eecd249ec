import { showDate } from "../base/dates.js";
import { Refusal } from "../base/refusal.js";
import { transact } from "../db/db.js";
import { entryOf } from "./field.js";
import type { League } from "./league.js";
import { exchange, replace } from "./lineup.js";
import type { Player } from "./roster.js";
import { setAnswer } from "./signups.js";
import { type PairedWeek, requireLive } from "./weeks.js";

/** Two players of the field change teams; or one who is not in it subs for the other. */
export function swapPlayers(league: League, week: PairedWeek, a: Player, b: Player): void {
  transact(league.db, () => {
    requireLive(week);
    const [first, second] = [entryOf(league, week, a), entryOf(league, week, b)];
    if (first && second) return exchange(league, week, first, second);
    if (!first && !second)
      throw new Refusal(`Neither ${a.name} nor ${b.name} is playing on ${showDate(week.date)}.`);
    const [leaving, sub] = first ? [a, b] : [b, a];
    replace(league, week, leaving, sub);
    setAnswer(league, week, leaving, "out");
    setAnswer(league, week, sub, "in");
  });
}
