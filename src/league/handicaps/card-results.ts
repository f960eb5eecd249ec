// How each league card did in its week, for a league whose handicaps are cut and raised by results. A week is scored
// from the handicaps that it was paired with, so nothing here depends on anyone's present handicap.

import { and, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { groupBy } from "../../base/lists.js";
import { entries, fullerRounds, weeks } from "../../db/schema/index.js";
import { stampOf } from "../../db/week-stamps.js";
import { isComplete } from "../../golf/ball.js";
import { FORMATS } from "../../golf/formats/index.js";
import { individualBalls } from "../../golf/games/cards.js";
import { type CardResult, fieldMean } from "../../golf/handicap/cuts.js";
import { rankRounds, roundScore } from "../../golf/whole-rounds.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { scoreWeek } from "../week/entries.js";
import { pairedWeekById } from "../week/finding.js";
import { lineupOf } from "../week/tee-sheet.js";

/** Each week's results by player id, under the week's stamp. */
const remembered = new LRUCache<number, Map<number, CardResult>>({
  maxSize: 50_000,
  sizeCalculation: ({ size }) => size + 1,
});

/** A round that was cut short or left unfinished has no result, and neither has a guest's. */
function resultsOfWeek(league: League, weekId: number): Map<number, CardResult> {
  const { week, competition } = scoreWeek(league, pairedWeekById(league, weekId));
  const { format, tiebreak } = week.terms.settings;
  const rounds = individualBalls(competition)
    .filter((ball) => isComplete(ball) && !week.counted && !ball.player.guest)
    .map((ball) => {
      const round = roundScore(
        FORMATS[format],
        ball,
        ball.holes.map(({ par }) => par),
        true,
      );
      return { golfer: ball.player, round, score: 2 * ball.holes.length - round.toPar };
    });
  return new Map(
    [...groupBy(rounds, ({ golfer }) => lineupOf(week, golfer.team).division).values()].flatMap((flight) => {
      const ranked = rankRounds(flight, tiebreak);
      const [mean, lastPlace] = [fieldMean(flight.map(({ score }) => score)), ranked.at(-1)?.position];
      return ranked.map(({ golfer, score, position }): [number, CardResult] => [
        golfer.playerId,
        { score, lead: score - mean, winner: position === 1, last: position === lastPlace && position > 1 },
      ]);
    }),
  );
}

/** The results of a player's league cards, by the id of the round that is or contains each card. */
export function cardResultsOf(league: League, player: Pick<Player, "id">): Map<number | null, CardResult> {
  const cards = league.db
    .select({ weekId: weeks.id, card: entries.roundId, fuller: fullerRounds.roundId })
    .from(entries)
    .innerJoin(weeks, eq(weeks.id, entries.weekId))
    .leftJoin(fullerRounds, eq(fullerRounds.cardId, entries.roundId))
    .where(and(eq(entries.playerId, player.id), eq(weeks.state, "closed")))
    .all();
  return new Map(
    cards.flatMap(({ weekId, card, fuller }) => {
      const stamp = stampOf(league.db, { id: weekId });
      const results = remembered.get(stamp) ?? resultsOfWeek(league, weekId);
      remembered.set(stamp, results);
      const result = results.get(player.id);
      return result ? [card, fuller].map((id) => [id, result] as const) : [];
    }),
  );
}
