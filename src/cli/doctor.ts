import { accessSync, constants, existsSync, statfsSync } from "node:fs";
import { parseArgs } from "node:util";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { messageOf, Refusal } from "../base/refusal.js";
import { count } from "../base/words.js";
import { type Finding, fault, fine, type Stage } from "../chat/doctor.js";
import { openChecked, requireNotLost } from "../db/backup.js";
import { explainStorageFault } from "../db/faults.js";
import { migrationState } from "../db/migrations.js";
import { nearestFolder, requireFilePath } from "../db/paths.js";
import { channels } from "../db/schema/index.js";
import type { Channel, Platform } from "../league/league.js";
import { loadConfig, NO_TOKENS } from "./config.js";
import { checkFonts } from "./fonts.js";
import { createLog } from "./log.js";
import { checkSqliteBuild } from "./sqlite-build.js";

const LOW_DISK_MB = 100;

function checkFolder(path: string): Finding {
  const folder = nearestFolder(path);
  try {
    for (const place of [folder, path].filter(existsSync)) accessSync(place, constants.W_OK);
  } catch {
    return fault(
      `${folder} or the database in it cannot be written to.`,
      "Give the bot's user both, or set DATABASE_PATH to another.",
    );
  }
  const { bavail, bsize } = statfsSync(folder);
  const free = Math.floor((bavail * bsize) / 2 ** 20);
  return {
    ok: free >= LOW_DISK_MB,
    text: `${folder} is writable, with ${free.toLocaleString("en")} MB free.`,
    fix: "Free some disk space.",
  };
}

/** Checks the database without changing it, so this works while the bot runs. */
function checkDatabase(path: string): {
  finding: Finding;
  known: Pick<Channel, "leagueId" | "platform" | "externalId">[];
  /** The names of players, courses and leagues, which pictures may have to draw. */
  names?: string[];
} {
  try {
    requireFilePath(path);
    requireNotLost(path);
    if (!existsSync(path)) return { finding: fine(`${path} will be made at the first start.`), known: [] };
    const sqlite = openChecked(path);
    const { pending } = migrationState(sqlite);
    // Only columns that every release has are read, since the database may be waiting for its upgrade.
    const { leagueId, platform, externalId } = channels;
    const known = drizzle({ client: sqlite, casing: "snake_case" })
      .select({ leagueId, platform, externalId })
      .from(channels)
      .orderBy(channels.id)
      .all();
    const names = sqlite
      .prepare<[], string>(
        "select name from players union select course from tees union select name from leagues",
      )
      .pluck()
      .all();
    sqlite.close();
    const leagues = count(new Set(known.map(({ leagueId }) => leagueId)).size, "league");
    return {
      finding: fine(
        `${path} is intact, with ${leagues}.${pending > 0 ? " It will be upgraded at the next start." : ""}`,
      ),
      known,
      names,
    };
  } catch (error) {
    return {
      finding: fault(`${path} cannot be used.`, explainStorageFault(error) ?? messageOf(error)),
      known: [],
    };
  }
}

interface Wanted {
  rehearse?: boolean;
  /** Where to rehearse, if not in the newest league's channel. */
  channel?: string;
}

async function rehearsal(
  channel: string | undefined,
  stageIn: (channel: string) => Stage | Promise<Stage>,
): Promise<Finding[]> {
  if (channel === undefined) {
    const fix =
      "Type /golf setup in the league's channel first, or name a channel by its id: fairway doctor --rehearse --channel ID";
    return [fault("There is no league's channel to rehearse in.", fix)];
  }
  try {
    const findings = await (await import("./rehearsal.js")).rehearse(await stageIn(channel));
    return [fine(`In channel ${channel}.`), ...findings];
  } catch (error) {
    return [fault("The rehearsal could not begin.", messageOf(error))];
  }
}

async function* examine({ rehearse, channel }: Wanted): AsyncGenerator<[string, Finding[]]> {
  const config = await loadConfig().catch(messageOf);
  if (typeof config === "string") {
    const faults = config.split("\n").map((fix) => fault("A setting is wrong.", fix));
    yield ["Settings", faults];
    return;
  }
  const { discord, slack, databasePath } = config;
  const log = createLog({ ...config, logLevel: "silent" }, process.stderr);
  yield [
    "Settings",
    [discord || slack ? fine("All are well formed.") : fault("There is nothing to connect to.", NO_TOKENS)],
  ];
  const { finding, known, names = [] } = checkDatabase(databasePath);
  yield ["Database", [finding, checkFolder(databasePath), checkSqliteBuild()]];
  yield ["Fonts", [await checkFonts(names)]];
  const on = (platform: Platform): string[] =>
    known.flatMap((channel) => (channel.platform === platform ? channel.externalId : []));
  // Discord's ids are numbers, and Slack's start with a letter.
  const named = channel && (/^\d+$/.test(channel) ? "discord" : "slack");
  if (named && !config[named])
    throw new Refusal(`${channel} looks like a ${named} channel's id, but there is no token for ${named}.`);
  const rehearses = (platform: Platform): boolean => (named ? named === platform : rehearse === true);
  if (discord) {
    const { checkDiscord, discordStage } = await import("../adapters/discord/doctor.js");
    yield ["Discord", await checkDiscord(discord, on("discord"))];
    if (rehearses("discord"))
      yield [
        "Rehearsal on Discord",
        await rehearsal(channel ?? on("discord").at(-1), (id) => discordStage({ ...discord, log }, id)),
      ];
  }
  if (slack) {
    const { checkSlack, slackStage } = await import("../adapters/slack/doctor.js");
    yield ["Slack", await checkSlack({ ...slack, log }, on("slack"))];
    if (rehearses("slack"))
      yield [
        "Rehearsal on Slack",
        await rehearsal(channel ?? on("slack").at(-1), (id) => slackStage({ ...slack, log }, id)),
      ];
  }
}

export async function doctor(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { rehearse: { type: "boolean" }, channel: { type: "string" } },
  });
  if (values.channel !== undefined && !(values.rehearse && /^(\d+|[CG][A-Z0-9]+)$/.test(values.channel)))
    throw new Refusal(
      "--channel goes with --rehearse, and takes a channel's id, not its name. The id ends the channel's link.",
    );
  let faults = 0;
  for await (const [title, findings] of examine(values)) {
    console.log(title);
    for (const { ok, text, fix, advisory } of findings) {
      console.log(`  ${ok ? "✓" : advisory ? "!" : "✗"} ${text}${!ok && fix ? `\n    ${fix}` : ""}`);
      if (!ok && !advisory) faults++;
    }
  }
  console.log(faults === 0 ? "\nAll is well." : `\n${count(faults, "thing")} to fix.`);
  if (faults > 0) process.exitCode = 1;
}
