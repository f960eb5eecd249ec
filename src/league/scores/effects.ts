// What a saved message did that its writer should hear of: holes that it replaced, and cards that it finished.

import { eq, sql } from "drizzle-orm";
import { perDatabase } from "../../db/db.js";
import { type Change, type Choice, readings } from "../../db/schema/index.js";
import { type Card, type Mark, scoreOn, withMarks } from "../../golf/card.js";
import type { League } from "../league.js";
import { layersOf } from "../week/cards.js";
import { type Entry, layoutFor } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { cardBefore, type Position } from "./reading.js";

export interface Effect<E> {
  entry: E;
  replaced: Change[];
  /** The whole card, if the message finished it or changed it after it was finished. */
  finished?: Card;
}

const queries = perDatabase((db) => ({
  saved: db
    .select({ entryId: readings.entryId, marks: readings.marks })
    .from(readings)
    .where(eq(readings.messageId, sql.placeholder("id")))
    .prepare(),
}));

/** The scores that a message now puts on the cards. */
export function savedBy({ db }: League, { id }: { id: number }): Choice {
  return queries(db).saved.all({ id });
}

/** Marks that only fill some empty holes, or repeat what is there, have no effect worth a reply. */
export function effectOf<E extends Entry>(
  league: League,
  week: PairedWeek,
  at: Position,
  entry: E,
  marks: readonly Mark[],
): Effect<E> | undefined {
  const before = cardBefore(layersOf(league, entry), at);
  const changes = marks
    .map(({ hole, score }) => ({ hole, from: scoreOn(before, hole), to: score }))
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => a.hole - b.hole);
  const after = withMarks(before, marks);
  const isFinished =
    changes.length > 0 && layoutFor(week, entry).holes.every(({ number }) => scoreOn(after, number) !== null);
  const replaced = changes.filter(({ from }) => from !== null);
  return isFinished || replaced.length > 0
    ? { entry, replaced, finished: isFinished ? after : undefined }
    : undefined;
}
