// A card is never stored: it is a player's score messages laid over each other in the order posted.
import { eq, sql } from "drizzle-orm";
import { perDatabase } from "../db/db.js";
import { readings, scoreMessages } from "../db/schema/index.js";
import { type Card, EMPTY_CARD, type Mark, withMarks } from "../golf/card.js";
import type { League } from "./league.js";

export interface Layer {
  messageId: number;
  postedAt: number;
  marks: Mark[];
}

const queries = perDatabase((db) => {
  const { entryId, messageId, marks } = readings;
  const { postedAt } = scoreMessages;
  const id = sql.placeholder("id");
  const ofMessage = eq(scoreMessages.id, messageId);
  return {
    ofEntry: db
      .select({ messageId, postedAt, marks })
      .from(readings)
      .innerJoin(scoreMessages, ofMessage)
      .where(eq(entryId, id))
      .orderBy(postedAt, messageId)
      .prepare(),
    // A row an entry rather than a row a message, which is several times quicker to bring out.
    ofWeek: db
      .select({
        entryId,
        marks: sql`json_group_array(json(${marks}) order by ${postedAt}, ${messageId})`.mapWith(
          (json): Mark[] => JSON.parse(json).flat(),
        ),
      })
      .from(readings)
      .innerJoin(scoreMessages, ofMessage)
      .where(eq(scoreMessages.weekId, id))
      .groupBy(entryId)
      .prepare(),
  };
});

export function layersOf({ db }: League, entry: { id: number }): Layer[] {
  return queries(db).ofEntry.all({ id: entry.id });
}

export function cardFrom(layers: readonly Pick<Layer, "marks">[]): Card {
  return withMarks(
    EMPTY_CARD,
    layers.flatMap(({ marks }) => marks),
  );
}

/** By entry id. An entry with no scores has no card here. */
export function cardsOf({ db }: League, week: { id: number }): Map<number, Card> {
  return new Map(
    queries(db)
      .ofWeek.all({ id: week.id })
      .map((row) => [row.entryId, cardFrom([row])]),
  );
}

/** Whether anyone in the week has a score. */
export function hasStarted(league: League, week: { id: number }): boolean {
  return cardsOf(league, week).size > 0;
}
