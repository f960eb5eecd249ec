import { accessSync, constants, existsSync, statfsSync } from "node:fs";
import { parseArgs } from "node:util";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { messageOf } from "../base/refusal.js";
import { count } from "../base/words.js";
import type { Finding } from "../chat/adapter.js";
import { openChecked, requireNotLost } from "../db/backup.js";
import { explainStorageFault } from "../db/faults.js";
import { migrationState } from "../db/migrations.js";
import { nearestFolder, requireFilePath } from "../db/paths.js";
import { channels } from "../db/schema/index.js";
import type { Channel, Platform } from "../league/league.js";
import { loadConfig, NO_TOKENS } from "./config.js";
import { createLog } from "./log.js";

const LOW_DISK_MB = 100;

function checkFolder(path: string): Finding {
  const folder = nearestFolder(path);
  try {
    for (const place of [folder, path].filter(existsSync)) accessSync(place, constants.W_OK);
  } catch {
    return {
      ok: false,
      text: `${folder} or the database in it cannot be written to.`,
      fix: "Give the bot's user both, or set DATABASE_PATH to another.",
    };
  }
  const { bavail, bsize } = statfsSync(folder);
  const free = Math.floor((bavail * bsize) / 2 ** 20);
  return {
    ok: free >= LOW_DISK_MB,
    text: `${folder} is writable, with ${free.toLocaleString("en")} MB free.`,
    fix: "Free some disk space.",
  };
}

/** Changes nothing, and works while the bot runs. */
function checkDatabase(path: string): {
  finding: Finding;
  known: Pick<Channel, "leagueId" | "platform" | "externalId">[];
} {
  try {
    requireFilePath(path);
    requireNotLost(path);
    if (!existsSync(path))
      return { finding: { ok: true, text: `${path} will be made at the first start.` }, known: [] };
    const sqlite = openChecked(path);
    const { pending } = migrationState(sqlite);
    // Only columns that every release has, since the database may be waiting for its upgrade.
    const { leagueId, platform, externalId } = channels;
    const known = drizzle({ client: sqlite, casing: "snake_case" })
      .select({ leagueId, platform, externalId })
      .from(channels)
      .all();
    sqlite.close();
    const leagues = count(new Set(known.map(({ leagueId }) => leagueId)).size, "league");
    return {
      finding: {
        ok: true,
        text: `${path} is intact, with ${leagues}.${pending > 0 ? " It will be upgraded at the next start." : ""}`,
      },
      known,
    };
  } catch (error) {
    return {
      finding: {
        ok: false,
        text: `${path} cannot be used.`,
        fix: explainStorageFault(error) ?? messageOf(error),
      },
      known: [],
    };
  }
}

async function* examine(): AsyncGenerator<[string, Finding[]]> {
  const config = await loadConfig().catch(messageOf);
  if (typeof config === "string") {
    const faults = config.split("\n").map((fix) => ({ ok: false, text: "A setting is wrong.", fix }));
    yield ["Settings", faults];
    return;
  }
  const { discord, slack, databasePath } = config;
  const log = createLog({ ...config, logLevel: "silent" }, process.stderr);
  yield [
    "Settings",
    [
      discord || slack
        ? { ok: true, text: "All are well formed." }
        : { ok: false, text: "There is nothing to connect to.", fix: NO_TOKENS },
    ],
  ];
  const { finding, known } = checkDatabase(databasePath);
  yield ["Database", [finding, checkFolder(databasePath)]];
  const on = (platform: Platform): string[] =>
    known.flatMap((channel) => (channel.platform === platform ? channel.externalId : []));
  if (discord)
    yield [
      "Discord",
      await (await import("../adapters/discord/doctor.js")).checkDiscord(discord, on("discord")),
    ];
  if (slack)
    yield [
      "Slack",
      await (await import("../adapters/slack/doctor.js")).checkSlack({ ...slack, log }, on("slack")),
    ];
}

export async function doctor(args: string[]): Promise<void> {
  parseArgs({ args });
  let faults = 0;
  for await (const [title, findings] of examine()) {
    console.log(title);
    for (const { ok, text, fix } of findings) {
      console.log(`  ${ok ? "✓" : "✗"} ${text}${!ok && fix ? `\n    ${fix}` : ""}`);
      if (!ok) faults++;
    }
  }
  console.log(faults === 0 ? "\nAll is well." : `\n${count(faults, "thing")} to fix.`);
  if (faults > 0) process.exitCode = 1;
}
