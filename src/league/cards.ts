// A card is never stored: it is a player's score messages laid over each other in the order posted.
import { eq, inArray, sql } from "drizzle-orm";
import { groupBy } from "../base/lists.js";
import { perDatabase } from "../db/db.js";
import { readings, scoreMessages } from "../db/schema/index.js";
import { type Card, EMPTY_CARD, type Mark, withMarks } from "../golf/card.js";
import type { League } from "./league.js";

export interface Layer {
  entryId: number;
  messageId: number;
  postedAt: number;
  marks: Mark[];
}

const queries = perDatabase((db) => {
  const { entryId, messageId, marks } = readings;
  const layers = (column: typeof entryId | typeof scoreMessages.weekId) =>
    db
      .select({ entryId, messageId, marks, postedAt: scoreMessages.postedAt })
      .from(readings)
      .innerJoin(scoreMessages, eq(scoreMessages.id, messageId))
      .where(eq(column, sql.placeholder("id")))
      .orderBy(scoreMessages.postedAt, scoreMessages.id)
      .prepare();
  return { ofEntry: layers(entryId), ofWeek: layers(scoreMessages.weekId) };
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
  const byEntry = groupBy(queries(db).ofWeek.all({ id: week.id }), ({ entryId }) => entryId);
  return new Map([...byEntry].map(([entryId, layers]) => [entryId, cardFrom(layers)]));
}

export function hasScores({ db }: League, entries: readonly { id: number }[]): boolean {
  const ids = entries.map(({ id }) => id);
  return db.select().from(readings).where(inArray(readings.entryId, ids)).get() !== undefined;
}
