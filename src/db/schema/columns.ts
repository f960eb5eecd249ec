import { type AnySQLiteColumn, integer } from "drizzle-orm/sqlite-core";

/** An id is never used twice, so an old button cannot reach a newer row. */
export const id = () => integer().primaryKey({ autoIncrement: true });

export const flag = () => integer({ mode: "boolean" }).notNull().default(false);

/** The row goes when its owner does. */
export const ownedBy = (owner: () => AnySQLiteColumn) =>
  integer().notNull().references(owner, { onDelete: "cascade" });
