import { seeded } from "../../src/base/random.js";
import type { Holes } from "../../src/fairness/finishing.js";
import { type Matrix, scorerFor, tally } from "../../src/fairness/tournament.js";
import type { Format } from "../../src/golf/formats/format.js";

/** The paper's way to a finishing matrix: draw every hole of every tournament. Teams are of one size. */
export function simulatedMatrix(teams: readonly Holes[][], format: Format, tournaments: number): Matrix {
  const random = seeded(1);
  const players = teams.flat();
  const balls = players.flat();
  const size = players.length / teams.length;
  const seats = teams.map((team, n) => team.map((_, seat) => n * size + seat));
  const cards = { holes: balls.length / players.length, nets: new Int8Array(balls.length) };
  const places = tally(teams.length, scorerFor(format, size), random);
  for (let played = 0; played < tournaments; played++) {
    let ball = 0;
    for (const { lowest, chances } of balls) {
      let step = 0;
      for (let luck = random(); step < chances.length - 1; step++) {
        luck -= chances[step] ?? 0;
        if (luck < 0) break;
      }
      cards.nets[ball++] = lowest + step;
    }
    places.play(cards, seats);
  }
  return places.shares();
}
