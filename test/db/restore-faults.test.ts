import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { restoreFrom } from "../../src/db/backup.js";
import { openDatabase } from "../../src/db/open.js";
import { leagues } from "../../src/db/schema/index.js";
import { scratchFolder } from "../support/scratch.js";

const disk = vi.hoisted(() => ({ writesLeft: Infinity }));

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const failing = (name) => [
    name,
    (...args) => {
      if (disk.writesLeft-- <= 0)
        throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
      return fs[name](...args);
    },
  ];
  return { ...fs, ...Object.fromEntries(["copyFileSync", "mkdirSync", "renameSync"].map(failing)) };
});

function namesIn(path) {
  expect(existsSync(path)).toBe(true);
  const db = openDatabase(path);
  const names = db
    .select()
    .from(leagues)
    .all()
    .map(({ name }) => name);
  db.$client.close();
  return names;
}

/** As a crash leaves it, with its latest commit only in the log. */
function crashed(path, name) {
  const db = openDatabase(`${path}.running`);
  db.insert(leagues).values({ name, chosen: {} }).run();
  for (const suffix of ["", "-wal"]) copyFileSync(`${path}.running${suffix}`, path + suffix);
  db.$client.close();
  return path;
}

test("a restore is whole or absent, whichever write fails", async () => {
  const source = crashed(join(scratchFolder(), "copy.db"), "Copied");
  let writes = 0;
  for (let kept = null; !kept; writes++) {
    const path = crashed(join(scratchFolder(), "fairway.db"), "Live");
    disk.writesLeft = writes;
    kept = await restoreFrom(path, source, new Date()).catch(() => null);
    disk.writesLeft = Infinity;
    expect(namesIn(path), `write ${writes}`).toEqual([kept ? "Copied" : "Live"]);
    expect(existsSync(`${path}.incoming`)).toBe(false);
    if (kept) expect(namesIn(kept)).toEqual(["Live"]);
  }
  expect(writes).toBeGreaterThan(4);
});
