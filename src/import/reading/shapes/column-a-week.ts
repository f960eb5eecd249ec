// A row a player and a column a date, with a total in each cell.

import { paced } from "../../../base/paced.js";
import { FILE_LIMITS, tooMany } from "../../../sheets/limits.js";
import type { Row } from "../../../sheets/sheet.js";
import { readTotal } from "../cells.js";
import { isSummary } from "../people.js";
import { readRound } from "../round.js";
import { attempt, eachRow, type TableContext } from "../table-context.js";
import type { Table } from "../tables.js";

function readWeek(reading: TableContext, table: Table, row: Row, column: number): void {
  const date = table.columns.headings[column] ?? "";
  const read = (): void => {
    const gross = readTotal(row.cells[column] ?? "");
    if (gross) readRound(reading, table, row, { gross, adjusted: null, out: null, in: null, date });
  };
  attempt(reading, table, row.line, read, `Under ${date.replace(/T00.*/, "")}: `);
}

export async function readWeeks(reading: TableContext, table: Table): Promise<void> {
  reading.notes.add("Each column headed by a date was read as that day's gross totals.");
  const rows: Row[] = [];
  await eachRow(reading, table, (row) => isSummary(table, row) || rows.push(row));
  await paced(rows, (row) => {
    for (const column of table.columns.weeks) readWeek(reading, table, row, column);
    if (reading.rounds.length + reading.faults.length > FILE_LIMITS.rows)
      throw tooMany(FILE_LIMITS.rows, "score");
  });
}
