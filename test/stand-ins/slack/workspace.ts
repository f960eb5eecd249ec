// What the stand-in remembers. None of it depends on a bot being connected.
import { createWatch } from "../watch.js";

export const TEAM = "T0000001";
export const BOT = { id: "B0000001", user: "U0000000", app: "A0000001" };
export const TOKENS = { bot: "xoxb-stand-in", app: "xapp-stand-in" };

/** Slack's `{ok: false, error}`. With `violation`, the call was malformed or late: the bot's own fault. */
export class Refused extends Error {
  constructor(
    readonly code: string,
    readonly violation?: string,
    readonly extra = {},
  ) {
    super(code);
  }
}

export function createWorkspace(now: () => number) {
  let serial = 0;
  let micros = 0;

  return {
    ...createWatch(),
    /** The server's own, once it listens. */
    origin: "",
    users: new Map(),
    channels: new Map(),
    files: new Map(),
    /** Private replies by id, so that their buttons can be pressed. */
    ephemerals: new Map(),
    /** What each person's Home tab shows. */
    homes: new Map(),
    violations: [] as string[],

    nextId: (prefix) => `${prefix}${String(++serial).padStart(7, "0")}`,

    nextTs() {
      micros = Math.max(micros + 1, Math.floor(now() * 1000));
      return `${Math.floor(micros / 1e6)}.${String(micros % 1e6).padStart(6, "0")}`;
    },
  };
}

export type Workspace = ReturnType<typeof createWorkspace>;

/** The driver's ids are the adapter's, "team:channel" and "team:channel:ts", so a test can pass them across. */
export function idOf(channel, ts?: string): string {
  return [TEAM, channel.id, ...(ts ? [ts] : [])].join(":");
}

export function locate(workspace: Workspace, id: string) {
  const [, channelId, ts] = id.split(":");
  const channel = workspace.channels.get(channelId);
  if (!channel) throw new Error(`No channel for ${id}`);
  return { channel, ts, message: channel.messages.get(ts) };
}

export function addChannel(workspace: Workspace, prefix: "C" | "D" | "G", traits) {
  const channel = { id: workspace.nextId(prefix), messages: new Map(), joined: true, ...traits };
  workspace.channels.set(channel.id, channel);
  return channel;
}

export function repliesTo(channel, ts: string) {
  return [...channel.messages.values()].filter((message) => message.thread_ts === ts);
}
