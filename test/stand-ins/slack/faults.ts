// The ways in which Slack lets a well-behaved bot down.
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

const SCOPES = `commands chat:write channels:history groups:history channels:read groups:read
  reactions:write files:read files:write users:read im:write`.split(/\s+/);

const LATE_EVENT_MS = 40;

interface Failure {
  status: 429 | 500;
  /** The call takes effect, and then answers 500. */
  applied?: boolean;
  retryAfter?: number;
}

interface Planned extends Failure {
  /** "post", "edit", "remove", "react", "history"; "any" of those; a method; "upload"; "response_url". */
  match: string;
  times?: number;
}

export function createFaults(workspace: Workspace, { scopes = SCOPES, rateLimits = false, retryAfter = 1 }) {
  const planned: Planned[] = [];
  const recent = new Map<string, number[]>();
  let chaos = null;

  function overRate(method, channel): Failure | undefined {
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

  const strikes = () => chaos !== null && chaos.random() < chaos.rate;

  const state = {
    scopes: new Set<string>(scopes),
    historyRefused: false,
    loginPage: false,
    revoked: false,
    /** How many more times an image block is refused as not ready. */
    unreadyPictures: 0,
    downloadOrigin: undefined,

    failureOf(method: string, channel?: string): Failure | undefined {
      const kind = DELIVERY[method];
      const plan = planned.find(
        ({ match, times }) => times > 0 && (match === method || match === kind || (match === "any" && kind)),
      );
      if (plan) {
        plan.times--;
        return { retryAfter, ...plan };
      }
      if (!kind || !strikes()) return overRate(method, channel);
      const draw = chaos.random();
      return draw < 1 / 3 ? { status: 429, retryAfter } : { status: 500, applied: draw < 2 / 3 };
    },

    /** When each copy of a message event is sent. Later events overtake a late one. */
    eventDelays(): number[] {
      const late = () => 1 + chaos.random() * LATE_EVENT_MS;
      return [strikes() ? late() : 0, ...(strikes() ? [late()] : [])];
    },
  };

  const flip = (key) => (value) => {
    state[key] = value;
  };
  const controls = {
    failNext(failure: Planned) {
      planned.push({ times: 1, ...failure });
    },
    chaos(settings: { random: () => number; rate: number } | null) {
      chaos = settings;
    },
    /** Takes the bot out of the channel, or invites it back. */
    bar(channelId: string, on: boolean) {
      locate(workspace, channelId).channel.joined = !on;
    },
    archive(channelId: string, on: boolean) {
      locate(workspace, channelId).channel.archived = on;
    },
    withholdScope(scope: string, on: boolean) {
      state.scopes[on ? "delete" : "add"](scope);
    },
    refuseHistory: flip("historyRefused"),
    /** Downloads answer 200 with the sign-in page. */
    loginPage: flip("loginPage"),
    revokeTokens: flip("revoked"),
    unreadyPictures: flip("unreadyPictures"),
    /** Lists people's files as stored at another origin. */
    storeFilesAt: flip("downloadOrigin"),
  };
  return { state, controls };
}
