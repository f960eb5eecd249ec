import { count } from "../src/base/words.js";
import { command, messageWith, paragraph, say } from "../src/chat/message.js";
import { choice } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { EXPORT_TABLES, TABLE_NAMES } from "../src/files/export/spreadsheets.js";
import { archiveBytes } from "../src/files/league-file/write.js";
import { packed } from "../src/files/sheets/packing.js";
import { csvBytes } from "../src/files/sheets/write-csv.js";
import { exclusively } from "../src/league/busy.js";

export default defineCommand({
  name: "export",
  summary: "Get a spreadsheet, or the whole league to move",
  access: "organiser",
  spoken: {
    called: "spreadsheet",
    options: {
      "what:all": "backup, back up, export everything",
      "what:players": "export roster, export index",
      "what:rounds": "export scores",
    },
    offer: ["Export {what}", "Export"],
    looks: true,
  },
  examples: ["what:rounds", "what:all"],
  options: {
    what: choice("What to export", [...TABLE_NAMES, "all"], {
      scores: "rounds",
      roster: "players",
      league: "all",
    }),
  },
  async run({ what }, { league }) {
    if (what === "all") {
      const bytes = await exclusively(league, () => archiveBytes(league));
      return messageWith(
        paragraph(
          `This file is the whole of ${league.name}. To move the league, set up its new channel and send the file there with `,
          command("import"),
        ),
        { file: await packed({ name: "all.jsonl", bytes }) },
      );
    }
    const { columns, moreColumns, rowsOf } = EXPORT_TABLES[what];
    const rows = await exclusively(league, async () => rowsOf(league));
    const file = await packed({
      name: `${what}.csv`,
      bytes: await csvBytes((columns + (moreColumns?.(league) ?? "")).split(","), rows),
    });
    return { ...say(`${file.name} has ${count(rows.length, "row")}.`), file };
  },
});
