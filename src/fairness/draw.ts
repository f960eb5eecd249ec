// Draws a week's teams by the chosen method, keeping to the pairing wishes where it can.

import { at, minBy, range, sum } from "../base/lists.js";
import { seeded } from "../base/random.js";
import { fillBlinds, type Team } from "../golf/blinds.js";
import { FORMATS } from "../golf/formats/index.js";
import { formTeams, type Method, measureOf } from "../golf/teams.js";
import { cachedTraits, type Goal, runningCost, type Traits } from "./balance.js";
import { MOST_FOR_EVERY_DRAW, tryEveryDraw } from "./exhaust.js";
import { type ModelGolfer, type ModelWeek, type Seats, seatsOf, type Wishes } from "./field.js";
import { outlooksOf } from "./outlook.js";
import { teamsThatKeepRotating, withFewestRepeats } from "./rotation.js";
import { searchForDraw } from "./search.js";
import { teamStrengthFor } from "./strength.js";
import { partnerCostsOf, penaltyOf, type Unmet, unmetBy } from "./wishes.js";

export interface Draw {
  teams: Team<ModelGolfer>[];
  unmet: Unmet[];
}

/**
 * Draws the teams. A method that ranks players keeps its own teams unless they break a wish, and then the best
 * draw is searched for. The same seed gives the same draw.
 */
export async function drawTeams(week: ModelWeek, asked: Method, wishes: Wishes): Promise<Draw> {
  const { players, size, format, seed } = week;
  // When nobody has a round on record, `fair` falls back on `wcs`, since its search would chase differences that
  // are not there.
  const method = asked === "fair" && players.every(({ history }) => history.length === 0) ? "wcs" : asked;
  const random = seeded(seed);
  const dealt = formTeams(method === "fair" ? "wcs" : method, players, size, random);
  const members = dealt.map((team) => team.members.length);
  const unmet = unmetBy(dealt, wishes);
  if (method !== "fair" && Object.values(wishes).every(({ length }) => length === 0))
    return { teams: dealt, unmet };
  const costs = partnerCostsOf(players, wishes);
  const penalty = penaltyOf(costs);
  const dealtSeats = seatsOf(players, dealt);
  const meetsWishes = dealtSeats.every((seats, team) => penalty(seats, at(members, team)) === 0);
  const rotates = (wishes.season?.length ?? 0) > 0;
  if ((method !== "fair" && meetsWishes && !rotates) || dealt.length < 2) return { teams: dealt, unmet };

  const traits = cachedTraits(await traitsOf(week, method), players.length);
  const goal: Goal = { playerCount: players.length, members, traits, penalty };
  const membersOf = (teams: readonly Seats[]): Seats[] =>
    teams.map((seats, team) => seats.slice(0, members[team]));
  const withBlinds = (teams: readonly Seats[]): Seats[] =>
    fillBlinds(
      teams.map((own) => ({ members: [...own], blinds: [] })),
      { size },
      () => 0,
    ).map((team) => [...team.members, ...team.blinds]);
  let found = { teams: dealtSeats };
  if (method === "fair" || !meetsWishes) {
    const start = rotates
      ? withBlinds(withFewestRepeats(membersOf(dealtSeats), costs, random).teams)
      : dealtSeats;
    const searched = await searchForDraw(goal, start, random);
    found = players.length <= MOST_FOR_EVERY_DRAW ? await tryEveryDraw(goal, searched) : searched;
  }
  if (rotates) {
    const others = (await teamsThatKeepRotating(membersOf(found.teams), costs, random)).map(withBlinds);
    found = { teams: minBy(others, (teams) => imbalanceOf(teams, traits)) ?? found.teams };
  }

  const sides = found.teams.map((seats, team) => ({ seats, count: at(members, team) }));
  if (method === "fair" && FORMATS[format].headToHead) {
    // Teams next to each other in the list play each other, so the list is sorted by strength.
    sides.sort((a, b) => at(goal.traits(a.seats), 0) - at(goal.traits(b.seats), 0));
  }
  const teams = sides.map(({ seats, count }) => {
    const balls = seats.map((position) => at(players, position));
    return { members: balls.slice(0, count), blinds: balls.slice(count) };
  });
  return { teams, unmet: unmetBy(teams, wishes) };
}

function imbalanceOf(teams: readonly Seats[], traits: Traits): number {
  const running = runningCost(teams.length);
  for (const seats of teams) running.put(traits(seats), 0, 1);
  return running.cost().imbalance;
}

/** Returns a function that measures a team by the figures that this method tries to make equal across teams. */
export async function traitsOf(week: ModelWeek, method: Method): Promise<Traits> {
  const { players, size, format } = week;
  const measures = players.map(measureOf(method));
  const summed = (seats: Seats, power: number): number[] => [sum(seats.map((p) => at(measures, p) ** power))];
  switch (method) {
    case "fair":
      return teamStrengthFor(await outlooksOf(week), FORMATS[format], size);
    case "wcs":
      return (seats) => summed(seats, 2);
    case "wcsz":
    case "highlow":
    case "zigzag":
      return (seats) => summed(seats, 1);
    case "stratified": {
      const ranked = players.toSorted((a, b) => a.spread - b.spread || a.index - b.index || a.id - b.id);
      const tiers = players.map((player) => Math.floor((ranked.indexOf(player) * size) / players.length));
      return (seats) => range(0, size).map((tier) => seats.filter((p) => tiers[p] === tier).length);
    }
    case "random":
      return () => [];
  }
}
