// A week's stamp stays the same for as long as its terms, entries and scores do, so what is worked out from them can
// be remembered under it. Stamps are in a table in memory, where triggers clear them and a rollback brings them back.
import { type Db, perDatabase } from "./db.js";

/** For each table that a week is scored from, the week of one of its rows. */
const WEEK_OF: Record<string, (row: string) => string> = {
  weeks: (row) => `${row}.id`,
  entries: (row) => `${row}.week_id`,
  score_messages: (row) => `${row}.week_id`,
  readings: (row) => `(select week_id from entries where id = ${row}.entry_id)`,
  blinds: (row) => `(select week_id from entries where id = ${row}.entry_id)`,
};

const ROWS_OF = { insert: ["new"], update: ["old", "new"], delete: ["old"] };

/** Call it once on each connection, outside any transaction. */
export function watchWeeks({ $client }: Db): void {
  $client.exec("create temp table week_stamps (week_id integer primary key, stamp integer not null)");
  for (const [table, weekOf] of Object.entries(WEEK_OF)) {
    for (const [change, rows] of Object.entries(ROWS_OF)) {
      const clear = rows.map((row) => `delete from week_stamps where week_id = ${weekOf(row)};`).join(" ");
      $client.exec(`create temp trigger ${table}_${change} after ${change} on ${table} begin ${clear} end`);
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
