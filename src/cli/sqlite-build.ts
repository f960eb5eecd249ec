// Compiled against the headers of Node 24.19 or a later 24, better-sqlite3 12 aborts the process when a statement is
// collected while no script is running (nodejs/node#65446). A build against earlier headers is sound on any Node 24.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Finding } from "../chat/doctor.js";

/** Only a build against the faulty headers calls this function of Node's. */
const FAULTY_CALL = "RemoveEnvironmentCleanupHook";

function readAddon(): Buffer {
  try {
    return readFileSync(
      createRequire(import.meta.url).resolve("better-sqlite3/build/Release/better_sqlite3.node"),
    );
  } catch {
    return Buffer.alloc(0);
  }
}

export function checkSqliteBuild(version = process.versions.node, addon = readAddon): Finding {
  if (!version.startsWith("24.") || !addon().includes(FAULTY_CALL))
    return { ok: true, text: `Node ${version} suits the SQLite binding.` };
  return {
    ok: false,
    text: "The SQLite binding was compiled for Node 24.19 or later, under which it can abort the bot at any time.",
    fix: "Install Node 22, and run npm ci again.",
  };
}
