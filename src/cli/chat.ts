import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { DIRECTIVES } from "../adapters/terminal/session.js";
import { openDatabase } from "../db/open.js";
import { loadConfig } from "./config.js";
import { createLog } from "./log.js";
import { converse, openTerminal } from "./terminal.js";

export async function chat(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { db: { type: "string" } } });
  const path = values.db ?? join(dirname((await loadConfig()).databasePath), "chat.db");
  const db = openDatabase(path);
  const { isTTY } = process.stdin;
  if (isTTY) console.log(`Fairway, on ${path}. Ctrl-D leaves.\n\n${DIRECTIVES}`);
  const accepted = await converse(
    await openTerminal({ db, log: createLog({ logLevel: "error" }, process.stderr), print: console.log }),
  );
  db.$client.close();
  if (!accepted && !isTTY) process.exitCode = 1;
}
