import { parseArgs } from "node:util";
import { Refusal } from "../base/refusal.js";
import { backUp, restoreFrom } from "../db/backup.js";
import { loadConfig } from "./config.js";

function fileIn(args: string[], program: string): string {
  const [file, extra] = parseArgs({ args, allowPositionals: true }).positionals;
  if (!file || extra) throw new Refusal(`Name one file, as in: fairway ${program} league-copy.db`);
  return file;
}

export async function backup(args: string[]): Promise<void> {
  const file = fileIn(args, "backup");
  const { databasePath } = await loadConfig();
  await backUp(databasePath, file);
  console.log(`Copied ${databasePath} to ${file}.`);
}

export async function restore(args: string[]): Promise<void> {
  const file = fileIn(args, "restore");
  const { databasePath } = await loadConfig();
  const kept = await restoreFrom(databasePath, file, new Date());
  console.log(
    `Restored ${databasePath} from ${file}.${kept ? ` The database that it replaced is now ${kept}.` : ""}`,
  );
}
