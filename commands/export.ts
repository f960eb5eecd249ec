import { count } from "../src/base/words.js";
import { defineCommand } from "../src/bot/define-command.js";
import { say } from "../src/chat/message.js";
import { choice } from "../src/chat/option.js";
import { csvBytes } from "../src/files/write-csv.js";
import { EXPORT_TABLES, TABLE_NAMES } from "../src/transfer/export-tables.js";

export default defineCommand({
  name: "export",
  summary: "Get a spreadsheet, or the whole league to move",
  access: "organiser",
  examples: ["what:rounds"],
  options: { what: choice("What to export", TABLE_NAMES) },
  async run({ what }, { league }) {
    const { columns, rowsOf } = EXPORT_TABLES[what];
    const rows = await rowsOf(league);
    const name = `${what}.csv`;
    return {
      ...say(`${name} has ${count(rows.length, "row")}.`),
      file: { name, bytes: csvBytes(columns.split(","), rows) },
    };
  },
});
