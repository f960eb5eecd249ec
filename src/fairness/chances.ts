// Estimates each team's chance of winning a week by simulating the week many times.
import { at, range } from "../base/lists.js";
import { paced } from "../base/paced.js";
import { seeded } from "../base/random.js";
import type { Team } from "../golf/blinds.js";
import { FORMATS } from "../golf/formats/index.js";
import type { RankedGolfer } from "../golf/teams.js";
import { type ModelWeek, seatsOf } from "./field.js";
import { outlooksOf } from "./outlook.js";
import { simulator } from "./simulate.js";
import { type Cards, FORFEIT, scorerFor } from "./tournament.js";

/**
 * About this many cards are simulated in all, so a small field plays more tournaments. That keeps each chance
 * within about a percentage point.
 */
const CARDS_PLAYED = 80_000;
const FEWEST_TOURNAMENTS = 2000;

/**
 * Each team's chance of winning, with ties split. Head to head, it is the chance of winning the team's own
 * match: teams 0 and 1 meet, then 2 and 3, and an odd last team plays team 0's card. `teamStrokes` come off each
 * team's total.
 */
export async function winChances(
  week: ModelWeek,
  teams: readonly Team<RankedGolfer>[],
  teamStrokes: readonly number[] = [],
): Promise<number[]> {
  if (teams.length < 2) return teams.map(() => 1);
  const format = FORMATS[week.format];
  const seats = seatsOf(week.players, teams);
  const scorers = seats.map(({ length }) => scorerFor(format, length, week.pickup));
  const score = (cards: Cards, team: number, from: number, to: number): number =>
    at(scorers, team)(cards, at(seats, team), from, to);
  const simulation = simulator(await outlooksOf(week), seeded(week.seed));
  const tournaments = Math.max(FEWEST_TOURNAMENTS, Math.ceil(CARDS_PLAYED / week.players.length));

  function matchShares(cards: Cards): number[] {
    return seats.map((_, team) => {
      const rival = (team ^ 1) < seats.length ? team ^ 1 : 0;
      let up = 0;
      for (let hole = 0; hole < cards.holes; hole++) {
        up += Math.sign(score(cards, rival, hole, hole + 1) - score(cards, team, hole, hole + 1));
      }
      return (Math.sign(up) + 1) / 2;
    });
  }

  function fieldShares(cards: Cards): number[] {
    const totals = seats.map((_, team) => score(cards, team, 0, cards.holes) - (teamStrokes[team] ?? 0));
    // When every team is disqualified, nobody wins.
    const lowest = Math.min(FORFEIT / 2, ...totals);
    const winners = totals.filter((total) => total === lowest).length;
    return totals.map((total) => (total === lowest ? 1 / winners : 0));
  }

  let wins = teams.map(() => 0);
  await paced(range(0, tournaments), () => {
    simulation.sampleLevels();
    const shares = (format.headToHead ? matchShares : fieldShares)(simulation.play());
    wins = wins.map((won, team) => won + at(shares, team));
  });
  return wins.map((won) => won / tournaments);
}
