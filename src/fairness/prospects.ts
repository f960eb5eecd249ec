// Simulates a week many times under the league's own scoring. This is slower than `winChances`, but knows every
// rule: fixtures, absences, divisions and whole rounds.
import { at, range } from "../base/lists.js";
import { paced } from "../base/paced.js";
import { seeded } from "../base/random.js";
import type { ScoredGolfer } from "../golf/ball.js";
import { EMPTY_CARD, withMarks } from "../golf/card.js";
import { type Competition, scoreCompetition } from "../golf/competition.js";
import type { ModelWeek } from "./field.js";
import { outlooksOf } from "./outlook.js";
import { simulator } from "./simulate.js";
import { NO_BALL } from "./tournament.js";

/**
 * About this many cards are simulated in all, so a small field plays more nights. Even at FEWEST_NIGHTS, a
 * team's expected points are within about a hundredth of the points on offer.
 */
const CARDS_PLAYED = 16_000;
const FEWEST_NIGHTS = 400;
const MOST_NIGHTS = 1000;

export interface Prospect {
  /** The team's chance of winning its fixture, or its division if it has no fixture, with ties split. */
  chance: number;
  /** The team's average total, which in a fixture is its points. */
  total: number;
}

/**
 * Each team's chance and expected total, in team order. `golfers` are the competition's own, in the order of the
 * week's players; anyone else in the competition, such as a ghost, keeps their card.
 */
export async function prospectsOf<P extends ScoredGolfer>(
  week: ModelWeek,
  competition: Competition<P>,
  golfers: readonly P[],
): Promise<Prospect[]> {
  // Off scratch, with no maximum and against each tee's own par, the model's net scores are gross ones.
  const players = week.players.map((player) => ({ ...player, strokes: 0 }));
  const outlooks = await outlooksOf({ ...week, players, format: "stableford", max: "none" });
  const simulation = simulator(outlooks, seeded(week.seed));

  const copies = golfers.map((golfer): P => ({ ...golfer, total: null }));
  const copyOf = (golfer: P): P => copies[golfers.indexOf(golfer)] ?? golfer;
  const teams = competition.teams.map(({ members, blinds, seats, division }) => ({
    members: members.map(copyOf),
    blinds: blinds.map(copyOf),
    seats: seats?.map((seat) => ({ ...seat, player: seat.player && copyOf(seat.player) })),
    division,
  }));
  const night = { ...competition, teams, counted: null, final: true };

  const nights = Math.max(FEWEST_NIGHTS, Math.min(MOST_NIGHTS, Math.ceil(CARDS_PLAYED / golfers.length)));
  const prospects = teams.map(() => ({ chance: 0, total: 0 }));
  await paced(range(0, nights), () => {
    simulation.sampleLevels();
    const { holes, nets } = simulation.play();
    for (const [n, golfer] of copies.entries()) {
      const marks = golfer.layout.holes.map(({ number, par }, place) => {
        const toPar = at(nets, n * holes + place);
        return { hole: number, score: toPar === NO_BALL ? ("x" as const) : par + toPar };
      });
      golfer.card = withMarks(EMPTY_CARD, marks);
    }
    for (const { number, total, placing } of scoreCompetition(night)) {
      const prospect = at(prospects, number - 1);
      prospect.total += total / nights;
      if (placing?.position === 1) prospect.chance += 1 / placing.sharedBy / nights;
    }
  });
  return prospects;
}
