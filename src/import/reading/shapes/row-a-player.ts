// A row a player.
import { Refusal } from "../../../base/refusal.js";
import { readIndex } from "../../../golf/figures.js";
import { isBlank, readYes } from "../cells.js";
import { isSummary, personOf, writtenName } from "../people.js";
import type { SourcePlayer } from "../source.js";
import { eachRow, type TableContext, teeOf } from "../table-context.js";
import { cellOf, type Table } from "../tables.js";

export function readRoster(reading: TableContext, table: Table): Promise<void> {
  const listed = new Map<string, SourcePlayer>();
  return eachRow(reading, table, (row) => {
    if (isSummary(table, row) || (table.under && !writtenName(table, row))) return;
    const indexIn = (text: string) => (isBlank(text) ? null : readIndex(text));
    const { name, sub } = personOf(reading, table, row);
    if (!name || !writtenName(table, row)) throw new Refusal("The player's name is missing.");
    const player = {
      sheet: table.sheet,
      line: row.line,
      name,
      index: indexIn(cellOf(table, row, "index")),
      pinnedIndex: indexIn(cellOf(table, row, "pinnedIndex")),
      tee: teeOf(reading, table, row),
      guest: sub || readYes(cellOf(table, row, "guest"), "Guest"),
    };
    const earlier = listed.get(name);
    if (!earlier) {
      listed.set(name, player);
      reading.players.push(player);
    } else if (earlier.index !== player.index || earlier.tee !== player.tee) {
      throw new Refusal(`${name} is also on line ${earlier.line}, with another index or tee.`);
    }
  });
}
