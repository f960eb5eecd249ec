// `fairway chat` in this process. It needs no test runner, so the data checks use it too.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { openTerminal } from "../../src/cli/terminal.js";
import { openDatabase } from "../../src/db/open.js";

export async function startChat(path = ":memory:") {
  const db = openDatabase(path);
  let printed = [];
  const errors = [];
  const log = { debug() {}, info() {}, warn() {}, error: (fields) => errors.push(fields.err) };
  const session = await openTerminal({ db, log, print: (text) => printed.push(text) });

  async function attempt(line) {
    printed = [];
    const accepted = await session.type(line);
    assert.deepEqual(errors, []);
    return { accepted, text: printed.join("\n") };
  }

  /** Types lines that must be accepted, and gives all that was printed. */
  async function type(...lines) {
    const texts = [];
    for (const line of lines) {
      const { accepted, text } = await attempt(line);
      assert.ok(accepted, `${line}\n${text}`);
      texts.push(text);
    }
    return texts.join("\n");
  }

  /** The rows of an export, as objects. */
  async function table(what) {
    const folder = mkdtempSync(join(tmpdir(), "fairway-"));
    try {
      await type("!as Organiser", `/golf export ${what}`, `!save ${join(folder, "export.csv")}`);
      return parse(readFileSync(join(folder, "export.csv")), { bom: true, columns: true });
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  return { db, attempt, type, table };
}
