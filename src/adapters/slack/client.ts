import { type Logger, LogLevel, webApi } from "@slack/bolt";
import type { Log } from "../../base/log.js";
import { messageOf } from "../../base/refusal.js";
import { withoutTokens } from "./errors.js";
import { lightFetch } from "./http.js";

export interface SlackOptions {
  botToken: string;
  appToken: string;
  /** The slash command's name, such as "/golf". */
  command: string;
  /** Another address for Slack's API, for proxies and tests, such as "http://127.0.0.1:9000/api/". */
  apiUrl?: string;
  log: Log;
}

export interface Client extends SlackOptions {
  web: webApi.WebClient;
}

/** The bot and the workspace that the bot token belongs to. */
export interface Identity {
  /** The workspace that installed the app, which in a shared channel need not be the speaker's. */
  team: string;
  teamName: string;
  /** The workspace's address, from which links to messages are made. */
  url: string | undefined;
  botId: string;
  botUserId: string;
  /** The bot token's scopes. They are unknown when a proxy drops the header that lists them. */
  scopes: string[] | undefined;
}

export const TIMEOUT_MS = 15_000;

/** Makes a client that tries each call once, because the SDK's own retries would post twice after a 500. */
export function createWebClient(options: SlackOptions, token: string): webApi.WebClient {
  return new webApi.WebClient(token, {
    slackApiUrl: options.apiUrl,
    logger: sdkLogger(options.log),
    fetch: lightFetch,
    timeout: TIMEOUT_MS,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
  });
}

export function createClient(options: SlackOptions): Client {
  return { ...options, web: createWebClient(options, options.botToken) };
}

/** The SDK's debug lines are dropped, since they hold whole payloads with their secret URLs. */
export function sdkLogger(log: Log): Logger {
  const to =
    (level: keyof Log) =>
    (...parts: unknown[]): void =>
      log[level]({ sdk: "slack" }, withoutTokens(parts.map(messageOf).join(" ")));
  const ignore = (): void => {};
  return {
    debug: ignore,
    info: to("debug"),
    warn: to("warn"),
    // The SDK's errors are about sockets, which it opens again by itself, so they are only warnings.
    error: to("warn"),
    getLevel: () => LogLevel.INFO,
    setLevel: ignore,
    setName: ignore,
  };
}
