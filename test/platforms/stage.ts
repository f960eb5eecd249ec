// The real bot on the real SDKs, in this process, and what tests of it have in common.
import { parse } from "csv-parse/sync";
import { commands as allCommands } from "../../commands/index.js";
import { createDiscordAdapter } from "../../src/adapters/discord/adapter.js";
import { createSlackAdapter } from "../../src/adapters/slack/adapter.js";
import { range } from "../../src/base/lists.js";
import { createBot } from "../../src/bot/bot.js";
import { loadConfig } from "../../src/cli/config.js";
import { startDiscord } from "../stand-ins/discord/index.js";
import { startSlack } from "../stand-ins/slack/index.js";

export const PLATFORMS = ["discord", "slack"] as const;

/** A neutral tee, on which a course handicap is the index. Like every player here, it is invented. */
export const COURSE = {
  name: "Pine Hills",
  tee: "White",
  rating: "72/113",
  pars: "4 5 3 4 4 4 4 3 5 4 4 3 5 4 4 3 5 4",
  indexes: "7 3 17 1 11 5 15 13 9 8 4 18 2 12 6 16 10 14",
};

/** A busy machine has longer to acknowledge. */
export function startPlatform(platform, given = {}) {
  const options = { ackMs: 20_000, ...given };
  return platform === "discord" ? startDiscord(options) : startSlack(options);
}

/** The settings that point a bot at these stand-ins. */
export function envOf(chats) {
  return Object.assign({}, ...chats.map(({ env }) => env));
}

/** @param lines Gathers what is logged. */
export async function startBot(
  chats,
  {
    db,
    now,
    lines,
    commands = allCommands,
    editGapMs = 0,
    patienceMs = undefined,
    env = {},
    wrap = (adapter) => adapter,
  },
) {
  const to = (level) => (fields, msg) => lines.push({ level, msg, ...fields });
  const log = { debug: to("debug"), info: to("info"), warn: to("warn"), error: to("error") };
  const { discord, slack } = await loadConfig({ ...envOf(chats), ...env }, "");
  const adapters = [
    ...(discord ? [createDiscordAdapter({ ...discord, log })] : []),
    ...(slack ? [createSlackAdapter({ ...slack, log })] : []),
  ].map(wrap);
  const bot = createBot({ db, log, now, commands, adapters, editGapMs, patienceMs });
  await Promise.all(adapters.map(bot.start));
  await Promise.all(chats.map((chat) => chat.connected()));
  return bot;
}

export function errorsIn(lines) {
  return lines.filter(({ level }) => level === "error");
}

/** On Slack a file follows its answer, by direct message. */
export function fileOf(chat, answer) {
  return chat.until(() => answer.files[0]);
}

/** An export's rows, as objects. */
export async function exported({ chat, channel, organiser }, what) {
  const { bytes } = await fileOf(chat, await chat.command(organiser, channel, "export", { what }));
  return parse(Buffer.from(bytes), { bom: true, columns: true });
}

/** The scores in a row of the rounds export, as they would be typed. */
export function holesOf(round) {
  return range(1, 19)
    .flatMap((hole) => round[`h${hole}`] || [])
    .join(" ");
}

export function deferred() {
  let resolve = () => {};
  const promise = new Promise<void>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
