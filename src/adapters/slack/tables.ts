// Tables as Slack's table block, with fixed-width text in reserve for when Slack refuses one.
import type { types } from "@slack/bolt";
import { failedAs } from "../../chat/adapter.js";
import type { Page, Row } from "../../chat/message.js";
import { codeOf, deliveryError } from "./errors.js";
import type { Session } from "./session.js";

type Cell = types.TableBlock["rows"][number][number];

const MOST_ROWS = 100;
/** A phone scrolls a wider table sideways, so a scorecard reads better as fixed-width text. */
const MOST_COLUMNS = 6;
/** Slack is reported to refuse a message whose blocks pass about 13,000 characters of JSON. */
const MOST_JSON = 8000;
/** How long tables stay fixed-width after a refusal, so that each post does not take two calls. */
const REST_MS = 10 * 60_000;

/** The page's table as a table block, if that suits it. A message may have only one. */
export function tableBlockOf({ blocks }: Page): types.TableBlock | undefined {
  const [table, another] = blocks.filter((block) => block.kind === "table");
  if (!table?.grid || another) return undefined;
  const { columns } = table.grid;
  const titleColumn = Math.max(
    0,
    columns.findIndex(({ align }) => align === "wide"),
  );
  const cellsOf = (row: Row): Cell[] =>
    columns.map((_, n) => {
      if (typeof row !== "string") return plainCell(row[n]);
      return row && n === titleColumn ? boldCell(row) : plainCell("");
    });
  // A title in bold sets its group apart without the blank row above it.
  const body = table.grid.rows
    .filter((row) => row !== null)
    .filter((row, n, all) => row !== "" || Array.isArray(all[n + 1]));
  const block: types.TableBlock = {
    type: "table",
    rows: [...(table.header === null ? [] : [columns.map(({ title }) => title)]), ...body].map(cellsOf),
    column_settings: columns.map(({ align }) => ({ align: align ? "left" : "right", is_wrapped: true })),
  };
  const fits = columns.length <= MOST_COLUMNS && block.rows.length <= MOST_ROWS;
  return fits && columns.length > 1 && body.length > 0 && JSON.stringify(block).length <= MOST_JSON
    ? block
    : undefined;
}

/** Slack refuses an empty cell. */
function plainCell(text: string | undefined): Cell {
  return { type: "raw_text", text: text || " " };
}

function boldCell(text: string): Cell {
  const elements: types.RichTextText[] = [{ type: "text", text, style: { bold: true } }];
  return { type: "rich_text", elements: [{ type: "rich_text_section", elements }] };
}

export function drawsTables({ tableRefusedAt }: Session): boolean {
  return Date.now() - tableRefusedAt > REST_MS;
}

/** Calls `send` for a table block, and again for fixed-width text if Slack refuses that. */
export async function withTable<T>(
  session: Session,
  page: Page,
  send: (drawsTable: boolean) => Promise<T>,
): Promise<T> {
  if (!drawsTables(session) || !tableBlockOf(page)) return send(false);
  const isRefusal = (error: unknown): boolean => failedAs(deliveryError(error), "rejected");
  try {
    return await send(true);
  } catch (error) {
    // Some tables are reported to cause a fault in Slack. That call may have posted, so the outbox makes the next.
    if (isRefusal(error) || codeOf(error) === "internal_error") session.tableRefusedAt = Date.now();
    if (!isRefusal(error)) throw error;
  }
  return send(false).catch((error: unknown) => {
    // The table was not to blame.
    if (isRefusal(error)) session.tableRefusedAt = 0;
    throw error;
  });
}
