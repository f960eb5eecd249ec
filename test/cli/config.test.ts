import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { loadConfig } from "../../src/cli/config.js";
import { scratchFolder } from "../support/scratch.js";

function load(contents, env = {}) {
  const path = join(scratchFolder(), ".env");
  writeFileSync(path, contents);
  return loadConfig(env, path);
}

const PLAIN = "DISCORD_TOKEN=abc.def\nDATABASE_PATH=léague.db\nLOG_LEVEL=warn\n";

it.each([
  ["plain", PLAIN],
  ["a byte-order mark", `\ufeff${PLAIN}`],
  ["Windows line ends", PLAIN.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le")],
  ["Windows-1252", Buffer.from(PLAIN, "latin1")],
  [
    "quotes, spaces and comments",
    "export DISCORD_TOKEN = \"abc.def\" # mine\nDATABASE_PATH=“léague.db”\n LOG_LEVEL='WARN' ",
  ],
  ["lower-case names", PLAIN.toLowerCase()],
])("reads .env saved with %s", async (_, contents) => {
  expect(await load(contents)).toMatchObject({
    discord: { token: "abc.def" },
    databasePath: "léague.db",
    logLevel: "warn",
    slack: undefined,
  });
});

it("lets the environment win, unless it is empty", async () => {
  expect(await load(PLAIN, { LOG_LEVEL: "debug", DISCORD_TOKEN: "" })).toMatchObject({
    logLevel: "debug",
    discord: { token: "abc.def" },
  });
});

it("has in .env.example only defaults, and no tokens", async () => {
  expect(await load(readFileSync(new URL("../../.env.example", import.meta.url)))).toEqual(await load(""));
});

it.each([
  ["SLACK_BOT_TOKEN=xoxb-1", /SLACK_APP_TOKEN \(xapp-…\) is not set/],
  ["DISCORD_TOKEN=Bot secret", /^DISCORD_TOKEN has a space(?!.*secret)/],
  ["DISCORD_TOKN=secret", /^\.env sets DISCORD_TOKN.*Did you mean DISCORD_TOKEN\?$/],
  [Buffer.from("\xef\xbb\xbfLOG_LEVEL=\xff", "latin1"), /^\.env is not plain text/],
  ["DISCORD_BOT_TOKEN=secret", /Did you mean DISCORD_TOKEN\?$/],
  ["SLACK_OAUTH_ACCESS_TOKEN=secret", /Did you mean SLACK_BOT_TOKEN or SLACK_APP_TOKEN\?$/],
  ["LOG_LEVEL=loud", /LOG_LEVEL must be one of/],
  ["SLACK_COMMAND=/my golf", /SLACK_COMMAND must be one word/],
  ["SLACK_API_URL=localhost", /SLACK_API_URL must be a URL/],
])("refuses %s", async (contents, message) => {
  await expect(load(contents)).rejects.toThrow(message);
});
