import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Refusal } from "../base/refusal.js";

/** The folder that holds the path, or else the nearest above it that exists. */
export function nearestFolder(path: string): string {
  const folder = dirname(resolve(path));
  return existsSync(folder) ? folder : nearestFolder(folder);
}

/** SQLite reports these slips as faults of the disk. */
export function requireFilePath(path: string): void {
  if (path.startsWith("~"))
    throw new Refusal(`${path} begins with ~, which only a shell understands. Write the path in full.`);
  if (!statSync(nearestFolder(path)).isDirectory())
    throw new Refusal(`${path} cannot be made, because ${nearestFolder(path)} is a file and not a folder.`);
  if (/[/\\]$/.test(path) || (existsSync(path) && statSync(path).isDirectory()))
    throw new Refusal(`${path} is a folder. Name a file, such as ${join(path, "fairway.db")}`);
}
