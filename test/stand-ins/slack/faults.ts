// The faults that are Slack's own.
import { createLuck } from "../luck.js";
import { locate, type Workspace } from "./workspace.js";

/** Opening a thread takes no call on Slack, so "thread" never matches. */
const DELIVERY = {
  "chat.postMessage": "post",
  "chat.update": "edit",
  "chat.delete": "remove",
  "reactions.add": "react",
  "reactions.remove": "react",
  "conversations.replies": "history",
  "conversations.history": "history",
};

/** Calls allowed, and in how many milliseconds. Posts are counted by channel. */
const RATES = {
  "chat.postMessage": [1, 1000],
  "reactions.remove": [20, 60_000],
  "chat.update": [50, 60_000],
  "reactions.add": [50, 60_000],
  "conversations.info": [50, 60_000],
  "conversations.replies": [50, 60_000],
  "conversations.history": [50, 60_000],
  "users.info": [100, 60_000],
  "views.open": [100, 60_000],
  "chat.postEphemeral": [100, 60_000],
};

export function createFaults(
  workspace: Workspace,
  { manifest, scopes = manifest.oauth_config.scopes.bot, rateLimits = false, retryAfter = 1 },
) {
  const luck = createLuck();
  const recent = new Map<string, number[]>();

  function overRate(method, channel) {
    if (!rateLimits || !RATES[method]) return undefined;
    const [allowed, windowMs] = RATES[method];
    const key = method === "chat.postMessage" ? channel : method;
    const now = Date.now();
    const times = (recent.get(key) ?? []).filter((time) => time > now - windowMs);
    if (times.length >= allowed)
      return { status: 429, retryAfter: Math.ceil((times[0] + windowMs - now) / 1000) };
    recent.set(key, [...times, now]);
    return undefined;
  }

  const state = {
    scopes: new Set<string>(scopes),
    events: new Set<string>(manifest.settings.event_subscriptions.bot_events),
    homeTab: Boolean(manifest.features.app_home.home_tab_enabled),
    historyRefused: false,
    loginPage: false,
    revoked: false,
    /** How many times each upload is refused in an image block, while Slack is processing it. */
    unreadyPictures: 0,
    /** How many times `files.info` must be asked about an upload before Slack has processed it. */
    slowPictures: 0,
    refusedBlock: undefined,
    downloadOrigin: undefined,

    calls: luck.calls,
    eventDelays: luck.eventDelays,
    /** Besides methods, there are the calls "upload" and "response_url". */
    failureOf(method: string, channel?: string) {
      const failure = luck.failureOf(method, DELIVERY[method]);
      return failure ? { retryAfter, ...failure } : overRate(method, channel);
    },
  };

  const flip = (key) => (value) => {
    state[key] = value;
  };
  const controls = {
    ...luck.controls,
    /** Takes the bot out of the channel, or puts it back with no event. */
    bar(channelId: string, on: boolean) {
      locate(workspace, channelId).channel.joined = !on;
    },
    archive(channelId: string, on: boolean) {
      locate(workspace, channelId).channel.archived = on;
    },
    withholdScope(scope: string, on: boolean) {
      state.scopes[on ? "delete" : "add"](scope);
    },
    /** True answers with an error, and "empty" with a listing of nothing. */
    refuseHistory: flip("historyRefused"),
    /** Downloads answer 200 with the sign-in page. */
    loginPage: flip("loginPage"),
    revokeTokens: flip("revoked"),
    unreadyPictures: flip("unreadyPictures"),
    slowPictures: flip("slowPictures"),
    /** Refuses every message that has a block of this type. */
    refuseBlock: flip("refusedBlock"),
    /** Lists people's files as stored at another origin. */
    storeFilesAt: flip("downloadOrigin"),
  };
  return { state, controls };
}
