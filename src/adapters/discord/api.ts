import { DefaultRestOptions, REST, type RESTOptions } from "discord.js";
import { z } from "zod";
import type { Log } from "../../base/log.js";

export interface DiscordOptions {
  token: string;
  /** Another address for Discord's API, for proxies and tests, such as http://127.0.0.1:9000/api. */
  apiUrl?: string;
  log: Log;
}

type Credentials = Omit<DiscordOptions, "log">;

export function apiRoot({ apiUrl }: Credentials): string {
  return apiUrl?.replace(/\/+$/, "") ?? DefaultRestOptions.api;
}

/**
 * Makes a client for Discord's API. By default the client repeats a call that meets a server fault, and waits out rate
 * limits.
 */
export function createRest(credentials: Credentials, options: Partial<RESTOptions> = {}): REST {
  const token = credentials.token.replace(/^Bot\s+/i, "");
  return new REST({ ...options, api: apiRoot(credentials) }).setToken(token);
}

/** The SDK leaves Discord's answers untyped, so each is parsed for the part that is used. */
export const Identified = z.object({ id: z.string() });
