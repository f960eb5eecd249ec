import { existsSync, readFileSync } from "node:fs";
import { parse } from "dotenv";
import { z } from "zod";
import { didYouMean } from "../base/names.js";
import { Refusal } from "../base/refusal.js";
import { list } from "../base/words.js";
import { decode } from "../files/sheets/decode.js";

export interface Config {
  databasePath: string;
  logLevel: string;
  slackCommand: string;
  discord?: { token: string; apiUrl?: string };
  slack?: { botToken: string; appToken: string; command: string; apiUrl?: string };
}

const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;
const token = z
  .string()
  .regex(/^[!-~]+$/, "has a space or an odd character in it. Copy the token again.")
  .optional();
const url = z
  .url({ protocol: /^https?$/, error: "must be a URL, such as http://127.0.0.1:9000/api" })
  .optional();

const SETTINGS = z.object({
  DISCORD_TOKEN: token,
  SLACK_BOT_TOKEN: token,
  SLACK_APP_TOKEN: token,
  SLACK_COMMAND: z
    .string()
    .toLowerCase()
    .regex(
      /^\/?[a-z0-9_-]{1,31}$/,
      "must be one word of at most 31 letters, digits or hyphens, such as /golf",
    )
    .transform((name) => name.replace(/^\/?/, "/"))
    .default("/golf"),
  DATABASE_PATH: z.string().default("data/fairway.db"),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LEVELS, `must be one of ${LEVELS.join(", ")}`))
    .default("info"),
  DISCORD_API_URL: url,
  SLACK_API_URL: url,
});

/**
 * Suggests the right setting for a token saved under another name, such as DISCORD_BOT_TOKEN, while the right one is
 * unset.
 */
function tokenHint(name: string, unset: readonly string[]): string {
  const [, platform] = /^(DISCORD|SLACK).*TOKEN$/.exec(name) ?? [];
  const meant = unset.filter((one) => platform && one.startsWith(platform) && one.endsWith("TOKEN"));
  return meant.length > 0 ? ` Did you mean ${list(meant, "or")}?` : "";
}

/**
 * Reads `.env` in whatever encoding an editor saved it. A name that is nearly a setting's is refused, as the slip would
 * go unnoticed.
 */
async function readEnvFile(file: string): Promise<[string, string][]> {
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  if (bytes.length === 0) return [];
  const text = await decode(bytes, new Set()).catch(() => {
    throw new Refusal(".env is not plain text in one encoding. Save it again as UTF-8.");
  });
  const saved = Object.entries(parse(text));
  const names = saved.flatMap(([typed, value]) => (value ? typed.toUpperCase() : []));
  const known = Object.keys(SETTINGS.shape);
  const unset = known.filter((name) => !names.includes(name));
  return saved.map(([typed, value]) => {
    const name = typed.toUpperCase();
    const hint = known.includes(name) ? "" : didYouMean(name, known) || tokenHint(name, unset);
    if (hint) throw new Refusal(`.env sets ${typed}, which is no setting.${hint}`);
    return [name, value];
  });
}

/** The environment wins over `.env`. An empty value is no value. */
export async function loadConfig(env: NodeJS.ProcessEnv = process.env, file = ".env"): Promise<Config> {
  const given = [...(await readEnvFile(file)), ...Object.entries(env)]
    .map(([name, value = ""]) => [
      name,
      value
        .trim()
        .replace(/^["'“‘](.*)["'”’]$/, "$1")
        .trim(),
    ])
    .filter(([, value]) => value !== "");
  const { data, error } = SETTINGS.safeParse(Object.fromEntries(given));
  if (!data)
    throw new Refusal(error.issues.map(({ path, message }) => `${path.join()} ${message}`).join("\n"));

  const {
    DISCORD_TOKEN: token,
    SLACK_BOT_TOKEN: botToken,
    SLACK_APP_TOKEN: appToken,
    SLACK_COMMAND: command,
  } = data;
  if (!botToken !== !appToken) {
    throw new Refusal(
      `Slack needs two tokens, and ${botToken ? "SLACK_APP_TOKEN (xapp-…)" : "SLACK_BOT_TOKEN (xoxb-…)"} is not set. docs/slack.md shows where to find it.`,
    );
  }
  return {
    databasePath: data.DATABASE_PATH,
    logLevel: data.LOG_LEVEL,
    slackCommand: command,
    discord: token ? { token, apiUrl: data.DISCORD_API_URL?.replace(/\/+$/, "") } : undefined,
    slack:
      botToken && appToken
        ? { botToken, appToken, command, apiUrl: data.SLACK_API_URL?.replace(/\/*$/, "/") }
        : undefined,
  };
}

export const NO_TOKENS =
  "No platform has tokens. Copy .env.example to .env, and set DISCORD_TOKEN (docs/discord.md), or SLACK_BOT_TOKEN and SLACK_APP_TOKEN (docs/slack.md).";
