import { rank, tiebreakKey } from "../ranking.js";
import type { SideGame } from "./game.js";

const PLACES = 3;

/** The lowest net rounds, among complete cards. */
export const lownet: SideGame = {
  label: "Low net",
  unwon: "no card is complete",
  needsHoles: false,
  winsOf(cards, { tiebreak }) {
    const complete = cards.flatMap(({ players, ball }) =>
      ball.net === null ? [] : { players, ball, score: ball.net },
    );
    // A total has no holes to count back, so everyone on that score shares the place.
    const totals = new Set(complete.filter(({ ball }) => ball.byTotal).map(({ score }) => score));
    return rank(complete, ({ score, ball }) => [
      score,
      ...tiebreakKey(
        totals.has(score) ? "share" : tiebreak,
        ball.holes.map(({ net }) => net ?? 0),
      ),
    ])
      .filter(({ position }) => position <= PLACES)
      .map(({ players, position, sharedBy, score }) => ({
        players,
        place: { position, sharedBy, score },
        holes: [],
      }));
  },
};
