// Reads a roster, which has a row for each player.
import { cleanName } from "../../../../base/names.js";
import { Refusal } from "../../../../base/refusal.js";
import { count } from "../../../../base/words.js";
import { readIndex } from "../../../../golf/figures.js";
import { isBlank, readYes } from "../cells/scores-and-ratings.js";
import { columnKey } from "../columns/draft.js";
import { eachRow, type FileReading, teeOf } from "../rows/file-reading.js";
import { isSummary, personOf, writtenName } from "../rows/people.js";
import type { SourcePlayer } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";
import { teamName } from "./schedule.js";

/** If no other index is this low (in tenths), an index of 0 more likely means "none" than scratch. */
const NEAR_SCRATCH = 30;

function warnOfZeroIndexes(reading: FileReading, listed: readonly SourcePlayer[]): void {
  const noughts = listed.filter(({ index }) => index === 0);
  const [first] = noughts;
  if (!first || listed.some(({ index }) => index && index <= NEAR_SCRATCH)) return;
  const who = noughts.length > 1 ? `${first.name} and ${count(noughts.length - 1, "other")}` : first.name;
  reading.warnings.add(`An index of 0 is taken as scratch, for ${who}. If it means none, empty the cell.`);
}

export async function readRoster(reading: FileReading, table: Table): Promise<void> {
  const listed = new Map<string, SourcePlayer>();
  const part = reading.parts[table.part];
  const teamKey = part && columnKey(part, table.columns.fields.get("team") ?? -1);
  await eachRow(reading, table, (row) => {
    if (isSummary(table, row) || (table.under && !writtenName(table, row))) return;
    const indexIn = (text: string) => (isBlank(text) ? null : readIndex(text));
    const { name, sub } = personOf(reading, table, row);
    if (!name || !writtenName(table, row)) throw new Refusal("The player's name is missing.");
    const team = teamName(cellOf(table, row, "team"));
    const division = cellOf(table, row, "division");
    const player = {
      ...(team && !sub && { team, teamKey, division: division ? cleanName(division) : undefined }),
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
  warnOfZeroIndexes(reading, [...listed.values()]);
}
