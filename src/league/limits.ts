// These limits on a league's size are far above real use. They keep one league from slowing down the others
// on the same bot.
import { Refusal } from "../base/refusal.js";
import { count } from "../base/words.js";

export const MOST = {
  /** The most players in one week. */
  field: 500,
  /** The most fixtures that one command can make. */
  fixtures: 5000,
  /** The most rounds that one player can have on one day. */
  roundsADay: 50,
  /** The most rounds in one player's record. A card from a league week is accepted even past this limit. */
  record: 3000,
  /** The most players in a league, counting removed players. */
  players: 2000,
  /** The most tees in a league, counting removed tees. */
  tees: 1000,
  /** How many days ahead a season or an absence can be planned. */
  daysAhead: 750,
  /** The most leagues on one bot. */
  leagues: 10_000,
};

const REFUSALS: Record<keyof typeof MOST, (most: number, whose: string) => string> = {
  field: (most) => `A week takes at most ${count(most, "player")}, and this would make more.`,
  fixtures: (most) =>
    `That would make more than ${count(most, "fixture")}, which is the limit. Give fewer weeks.`,
  roundsADay: (most, whose) =>
    `A record takes at most ${count(most, "round")} on one day, and that of ${whose} would have more. Check the dates.`,
  record: (most, whose) =>
    `A record takes at most ${count(most, "round")}, and that of ${whose} would have more. An index rests on the latest 20, so old ones can go.`,
  players: (most) =>
    `A league takes at most ${count(most, "player")}, removed ones included, and this would make more. Merge doubles, or erase some who never played.`,
  tees: (most) =>
    `A league takes at most ${count(most, "tee")}, and this would make more. A round elsewhere needs only its rating and slope.`,
  daysAhead: () => "That is more than two years away. Check the year.",
  leagues: (most) => `This bot runs ${count(most, "league")}, which is its limit. Ask whoever hosts it.`,
};

/** Refuses a change that would bring a count to `total`, if that is over the named limit. */
export function requireWithin(limit: keyof typeof MOST, total: number, whose = ""): void {
  if (total > MOST[limit]) throw new Refusal(REFUSALS[limit](MOST[limit], whose));
}

type Dated = readonly { date: string }[];

/**
 * Refuses to add rounds to a player's record if, with the rounds already `held`, there would be too many in
 * all or on one day.
 */
export function requireRoomInRecord(whose: string, held: Dated, added: Dated): void {
  requireWithin("record", held.length + added.length, whose);
  const onDay = new Map(added.map(({ date }) => [date, 0]));
  for (const { date } of [...held, ...added]) {
    const rounds = onDay.get(date);
    if (rounds !== undefined) onDay.set(date, rounds + 1);
  }
  requireWithin("roundsADay", Math.max(0, ...onDay.values()), whose);
}
