// A player's card is never stored. It is built from their score messages in the order posted, with later
// scores replacing earlier ones.
import { and, eq, isNotNull, sql } from "drizzle-orm";
import { perDatabase } from "../../db/db.js";
import { readings, scoreMessages } from "../../db/schema/index.js";
import { type Card, EMPTY_CARD, type Mark, withMarks } from "../../golf/card.js";
import type { League } from "../league.js";

export interface Layer {
  messageId: number;
  postedAt: number;
  marks: Mark[];
  total: number | null;
}

const queries = perDatabase((db) => {
  const { entryId, messageId, marks } = readings;
  const { postedAt } = scoreMessages;
  const id = sql.placeholder("id");
  const ofMessage = eq(scoreMessages.id, messageId);
  const ofWeek = eq(scoreMessages.weekId, id);
  return {
    ofEntry: db
      .select({ messageId, postedAt, marks, total: readings.total })
      .from(readings)
      .innerJoin(scoreMessages, ofMessage)
      .where(eq(entryId, id))
      .orderBy(postedAt, messageId)
      .prepare(),
    // This query returns one JSON value rather than a row for each message, which is several times quicker to
    // read.
    ofWeek: db
      .select({
        layers:
          sql`group_concat('[' || ${entryId} || ',' || ${marks} || ']' order by ${postedAt}, ${messageId})`.mapWith(
            (items): [entryId: number, marks: Mark[]][] => JSON.parse(`[${items}]`),
          ),
      })
      .from(readings)
      .innerJoin(scoreMessages, ofMessage)
      .where(ofWeek)
      .prepare(),
    totals: db
      .select({ entryId, total: readings.total })
      .from(readings)
      .innerJoin(scoreMessages, ofMessage)
      .where(and(ofWeek, isNotNull(readings.total)))
      .orderBy(postedAt, messageId)
      .prepare(),
    anyOfWeek: db
      .select({ entryId })
      .from(readings)
      .innerJoin(scoreMessages, ofMessage)
      .where(ofWeek)
      .prepare(),
  };
});

export function layersOf({ db }: League, entry: { id: number }): Layer[] {
  return queries(db).ofEntry.all({ id: entry.id });
}

export function cardFrom(layers: readonly Layer[]): Card {
  return layers.reduce((card, { marks }) => withMarks(card, marks), EMPTY_CARD);
}

/** Returns the week's cards by entry id. An entry with no scores is not in the map. */
export function cardsOf({ db }: League, week: { id: number }): Map<number, Card> {
  const cards = new Map<number, Card>();
  for (const [entryId, marks] of queries(db).ofWeek.get({ id: week.id })?.layers ?? [])
    cards.set(entryId, withMarks(cards.get(entryId) ?? EMPTY_CARD, marks));
  return cards;
}

/** The latest total posted for each entry that has one, by entry id. */
export function totalsOf({ db }: League, week: { id: number }): Map<number, number | null> {
  return new Map(
    queries(db)
      .totals.all({ id: week.id })
      .map(({ entryId, total }) => [entryId, total]),
  );
}

/** Whether anyone in the week has a score. */
export function hasStarted({ db }: League, week: { id: number }): boolean {
  return queries(db).anyOfWeek.get({ id: week.id }) !== undefined;
}
