// Each table declares, beside its schema, what happens to its rows when two players are merged, a player is erased,
// an import is undone or the league is exported. Those features walk the declarations and keep no lists of their own.
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { z } from "zod";
import type { Db } from "./db.js";

/** A row of any table, by the names that the schema gives its columns. */
export type Row = Record<string, unknown>;

type Column<R> = keyof R & string;

/** Gives the id that is to stand in place of a table's `id`. A `passing` mention does not keep its row from being deleted. */
type IdChange = (table: string, id: number, mention?: "passing") => number | undefined;

export interface Declaration<R = Row> {
  /**
   * The references that the row cannot outlive, its owner first. It is deleted with what they refer to, or the column
   * is emptied, as the foreign key says. Any other reference keeps its target when an import is undone.
   */
  goesWith?: Column<R>[];
  /** Columns that no two rows share, where the schema has no unique index to say so. */
  unique?: Column<R>[];
  /** For ids that are stored inside JSON, where no foreign key can see them. */
  jsonIds?: { column: Column<R>; of: SQLiteTable[]; change(row: R, change: IdChange): R };
  /** A table that refers to players must say this. With "move", the rows pass to the player who stays. */
  merge?: "move" | MergeRules<R>;
  /**
   * What erasure does through each reference to a player. With "keep", the row stays under no name. A function gives
   * the row's new values, or null to delete it.
   */
  erase?: { [C in Column<R>]?: "delete" | "unlink" | "keep" | { with(row: R): Partial<R> | null }["with"] };
  /** Every text or JSON column that is not an enum is listed either here or in `noNames`. */
  names?: { [C in Column<R>]?: NameRule };
  noNames?: Column<R>[];
  /** Whether a week's result is worked out from these rows, so that a change to one must clear what is remembered. */
  decidesResult?: true;
  /** How many rows, with all that goes with them, can be written or deleted without holding up other leagues. */
  rowsAStep?: number;
  file: "stays behind" | FileRules<R>;
}

interface MergeRules<R> {
  /** Gives the reason why the two players cannot be merged, if there is one, to follow "Ann and Bob ". */
  obstacle?(db: Db, fromId: number, intoId: number): string | undefined;
  /** Corrects a row that has just been given the staying player's id. Null deletes the row. */
  adjust?(moved: R): R | null;
  /** Makes one row of two that would now share a unique key. The row whose id it has is the one that stays. */
  combine?(held: R, moved: R): R;
}

/**
 * What erasure does where a column has the person's name:
 * - `replace`: free text, in which "Former player" takes the place of the name.
 * - `delete`: the row is deleted.
 * - `person`: the column is somebody's whole name, and is replaced if it is theirs. A column called `author` stands
 *   in for the row's `accountId`, and is filled in from it when the account is erased or the league is exported.
 * - `report`: the name of something else, such as a course. It is left alone, and whoever erases is told.
 * - `scrubber`: the table has a function of its own in league/records/scrubbing.ts.
 */
export type NameRule = "replace" | "delete" | "person" | "report" | "scrubber";

/** A row as a league's file has it. Its references count the file's rows of the other table, from 1. */
export type FileRow<R> = Omit<R, "id" | "leagueId" | "importId" | "accountId">;

interface FileRules<R> {
  /** What a line of the file calls such a row. It is released with the file, and never changes. */
  kind: string;
  /** What each column may hold. Flags, enums, references, defaults and nulls are taken from the schema. */
  values?: { [C in Column<R>]?: z.ZodType<NonNullable<R[C]>> };
  /** Refuses a row that the league's code could not work with. References and unique keys have been checked. */
  check?(row: FileRow<R>, file: FileContents, number: number): void;
}

/** The rest of the file, for a check to consult. */
export interface FileContents {
  /** Refuses a number that the file has no row for. */
  row<T extends SQLiteTable>(table: T, number: number): FileRow<T["$inferSelect"]>;
  rowsWith<T extends SQLiteTable>(
    table: T,
    column: Column<T["$inferSelect"]>,
    value: number,
  ): FileRow<T["$inferSelect"]>[];
  /** Refuses with `cause` if another row of the same table has given this key. */
  once(key: string, cause: string): void;
}

export const declarations = new Map<SQLiteTable, Declaration>();

export function declareTable<T extends SQLiteTable>(
  table: T,
  declaration: Declaration<T["$inferSelect"]>,
): void;
export function declareTable(table: SQLiteTable, declaration: Declaration): void {
  declarations.set(table, declaration);
}
