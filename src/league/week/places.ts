// Who plays each place of a side in a scored week, and with what strokes.

import type { Seat } from "../../golf/absences.js";
import type { Ball } from "../../golf/ball.js";
import type { TeamResult } from "../../golf/competition.js";
import type { ScoredEntry } from "./entries.js";

type Result = TeamResult<ScoredEntry>;

/** A side's places, which in a fixture are in order of handicap. */
export function placesIn({ fixture, seats = [] }: Result): Seat<ScoredEntry>[] {
  return fixture ? fixture.result.seats[fixture.side] : seats;
}

/**
 * Returns the round of whoever plays a place, with the strokes that they get. In a fixture, those are the
 * strokes of the first contest.
 */
export function ballOfSeat(
  { fixture, balls }: Result,
  seat: Seat<ScoredEntry>,
): Ball<ScoredEntry> | undefined {
  const isTheirs = ({ player }: Ball<ScoredEntry>): boolean => player === seat.player;
  if (!fixture) return balls.find(isTheirs);
  const { duels, seats } = fixture.result;
  const rank = seats[fixture.side].findIndex(({ place }) => place === seat.place);
  const duel = duels[0]?.sides === "singles" ? duels[rank] : duels[0];
  return duel?.forfeited ? undefined : duel?.balls[fixture.side].find(isTheirs);
}
