import { type DestinationStream, pino } from "pino";
import type { Log } from "../base/log.js";
import type { Config } from "./config.js";

/** Slack's tokens, and the short-lived ones in Discord's interaction URLs and Slack's response and socket URLs. */
const TOKENS =
  /\b(?:xox[a-z]|xapp)-[\w-]+|(?<=\/(?:interactions|webhooks)\/\d+\/|\/(?:commands|actions)\/\w+\/\d+\/|ticket=)[\w.-]+/g;

/** Makes a log of JSON lines. Tokens are struck from each finished line, so no error or SDK message can leak one. */
export function createLog(
  { logLevel, discord, slack }: Pick<Config, "logLevel" | "discord" | "slack">,
  out: DestinationStream,
): Log {
  const secrets = [discord?.token, slack?.botToken, slack?.appToken].filter((secret) => secret !== undefined);
  const redact = (line: string): string =>
    secrets.reduce((text, secret) => text.replaceAll(secret, "[token]"), line).replace(TOKENS, "[token]");
  return pino(
    {
      level: logLevel,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      hooks: { streamWrite: redact },
    },
    out,
  );
}
