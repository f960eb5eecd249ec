// Strokes off a team's total, which even out teams that were not drawn to be equal.
import { at, mean, range, sum } from "../base/lists.js";
import type { Team } from "../golf/blinds.js";
import type { Format } from "../golf/formats/format.js";
import { FORMATS } from "../golf/formats/index.js";
import { rounds } from "../golf/formats/rounds.js";
import { FILL_OVER_PAR } from "../golf/team-card.js";
import type { RankedGolfer } from "../golf/teams.js";
import type { Ability } from "./ability.js";
import { type ModelWeek, type Seats, seatsOf } from "./field.js";
import { fillCountChances } from "./finishing.js";
import { chanceOver, type Outlook, outlooksFrom } from "./outlook.js";
import { costOf, countingPlaces, NO_BALL, rankOfMissing } from "./tournament.js";
import { roundAsBall } from "./whole-rounds.js";

/**
 * Gives each team's strokes: how far its expected total is behind the best team's, to the nearest half. A team
 * that is short of `size` is taken to have middling players in its empty places, so that team strokes neither make
 * up for what the league's rule on absences costs it nor add to that.
 */
export type TeamStrokes = (teams: readonly Team<RankedGolfer>[], size?: number) => number[];

/**
 * Prepares the team strokes for a week. `guarded` has each player's `guardedAbility`, in the order of the week's
 * players.
 */
export function teamStrokesFor(week: ModelWeek, guarded: readonly Ability[]): TeamStrokes {
  const totalOf = expectedTotalFor(week, [...outlooksFrom(week, guarded)]);
  const medianPlayer = (): number => {
    const alone = week.players.map((_, seat) => ({ seat, total: totalOf([seat]) }));
    return at(
      alone.sort((a, b) => a.total - b.total),
      alone.length >> 1,
    ).seat;
  };
  return (teams, size = 0) => {
    const all = seatsOf(week.players, teams);
    const spare = all.some(({ length }) => length < size) ? medianPlayer() : 0;
    const totals = all.map((seats) => totalOf([...seats, ...range(seats.length, size).map(() => spare)]));
    const lowest = Math.min(...totals);
    return totals.map((total) => Math.round(2 * (total - lowest)) / 2);
  };
}

/** Returns a function that gives a team's expected total under the week's rules. Lower is better in every format. */
export function expectedTotalFor(
  { players, format: name, roundsCounted }: ModelWeek,
  outlooks: readonly Outlook[],
): (seats: Seats) => number {
  const format = FORMATS[name];
  if (roundsCounted === undefined)
    return (seats) =>
      expectedTotal(
        seats.map((seat) => at(outlooks, seat)),
        format,
      );
  const balls = outlooks.map((outlook, seat) => roundAsBall(outlook, at(players, seat), format));
  const best: Format = { ...rounds, counting: (all) => all.slice(0, roundsCounted) };
  return (seats) => {
    const team = seats.map((seat) => ({ holes: [at(balls, seat)], pickups: 0 }));
    const tenths =
      format.points || format.quota ? 0 : mean(seats.map((seat) => at(players, seat).oddTenths ?? 0));
    return expectedTotal(team, best) - (Math.min(roundsCounted, seats.length) * tenths) / 10;
  };
}

/**
 * A team's expected total, to par or in points negated. A counting ball costs the best score possible, and a
 * step more for each net score that it fails to make. Strokes cannot make up for a disqualification, so a
 * missing ball is always filled in.
 */
function expectedTotal(team: readonly Pick<Outlook, "holes" | "pickups">[], format: Format): number {
  const places = countingPlaces(format, team.length);
  const missing = rankOfMissing(format, team.length);
  const fill = costOf(format, format.points ? NO_BALL : FILL_OVER_PAR);
  const countingMisses = missCounter(places, team.length);
  const lacking = missing === NO_BALL ? countingMisses(team.map(({ pickups }) => pickups)) : 0;

  const onHole = (hole: number): number => {
    const balls = team.map(({ holes }) => at(holes, hole));
    const lowest = Math.min(FILL_OVER_PAR, ...balls.map(({ best, worst }) => Math.min(best, worst)));
    const highest = Math.max(FILL_OVER_PAR, ...balls.map(({ worst }) => worst));
    let cost = places.length * costOf(format, lowest) + lacking * (fill - costOf(format, highest));
    for (let net = lowest; net < highest; net++) {
      const misses = team.map(({ pickups }, seat) => {
        const holedOver = Math.max(0, chanceOver(at(balls, seat), net) - pickups);
        return holedOver + (missing > net ? pickups : 0);
      });
      cost += (costOf(format, net + 1) - costOf(format, net)) * countingMisses(misses);
    }
    return cost;
  };
  return sum(range(0, at(team, 0).holes.length).map(onHole));
}

/**
 * Returns a function from each ball's chance of exceeding a score to the expected number of counting balls that
 * exceed it.
 */
function missCounter(places: readonly number[], balls: number): (misses: readonly number[]) => number {
  const counting = range(0, balls + 1).map(
    (missed) => places.filter((place) => place >= balls - missed).length,
  );
  const chances = new Float64Array(balls + 1);
  return (misses) => {
    fillCountChances(misses, chances);
    let expected = 0;
    for (let n = 1; n <= balls; n++) expected += (chances[n] ?? 0) * (counting[n] ?? 0);
    return expected;
  };
}
