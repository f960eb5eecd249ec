// A week's stamp stays the same for as long as its terms, entries and scores do, so what is worked out from them can
// be remembered under it. Stamps are in a table in memory, where triggers clear them and a rollback brings them back.
import { toSnakeCase } from "drizzle-orm/casing";
import { type Db, perDatabase } from "./db.js";
import { ownersOf, TABLES, type Table } from "./tables.js";

/** The SQL for a row's week, found through its owners. `column` gives the SQL for one of the row's columns. */
function weekOf(table: Table, column: (name: string) => string): string {
  const [owner] = ownersOf(table);
  if (!owner) return column("id");
  const id = column(toSnakeCase(owner.key));
  return owner.to.name === "weeks"
    ? id
    : weekOf(owner.to, (name) => `(select ${name} from ${owner.to.name} where id = ${id})`);
}

const ROWS_OF = { insert: ["new"], update: ["old", "new"], delete: ["old"] };

/** Makes the triggers that clear the stamps. Call this once on each connection, outside any transaction. */
export function watchWeeks({ $client }: Db): void {
  $client.exec("create temp table week_stamps (week_id integer primary key, stamp integer not null)");
  for (const table of TABLES.filter(({ decidesResult }) => decidesResult)) {
    for (const [change, rows] of Object.entries(ROWS_OF)) {
      const clear = rows
        .map((row) => `delete from week_stamps where week_id = ${weekOf(table, (name) => `${row}.${name}`)};`)
        .join(" ");
      $client.exec(
        `create temp trigger ${table.name}_${change} after ${change} on ${table.name} begin ${clear} end`,
      );
    }
  }
}

/** No stamp is given twice in one process, whatever the database. */
let stampsGiven = 0;

const stampQuery = perDatabase(({ $client }) =>
  $client
    .prepare<[number, number], number>(
      "insert into temp.week_stamps values (?, ?) on conflict do update set stamp = stamp returning stamp",
    )
    .pluck(),
);

export function stampOf(db: Db, week: { id: number }): number {
  return stampQuery(db).get(week.id, ++stampsGiven) ?? stampsGiven;
}
