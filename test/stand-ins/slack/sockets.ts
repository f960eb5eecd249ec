// Socket Mode: envelopes out, acknowledgements in, and retries of events that got none.
import { WebSocketServer } from "ws";
import { BOT, TEAM, type Workspace } from "./workspace.js";

const PING_MS = 10_000;
const MAX_SOCKETS = 10;

export function createSockets(
  workspace: Workspace,
  faults,
  { ackMs = 3000, eventRetriesMs = [0, 60_000, 300_000] },
) {
  const server = new WebSocketServer({ noServer: true });
  const tickets = new Set<string>();
  const awaited = new Map();
  const timers = new Set<NodeJS.Timeout>();
  const whenAlone = new Set<() => void>();
  const ready = new WeakSet();
  let live = [];
  let turn = 0;
  let closed = false;

  function later(ms, action) {
    if (closed) return undefined;
    const timer = setTimeout(() => {
      timers.delete(timer);
      action();
    }, ms);
    timers.add(timer.unref());
    return timer;
  }

  const pings = setInterval(() => {
    for (const socket of live) socket.ping();
  }, PING_MS).unref();

  function lose(socket) {
    live = live.filter((other) => other !== socket);
    for (const envelope of awaited.values()) if (envelope.socket === socket) envelope.settle(undefined);
    if (live.length === 0) for (const notify of whenAlone) notify();
    workspace.changed();
  }

  function admit(socket) {
    socket.on("error", () => socket.terminate());
    socket.on("close", () => lose(socket));
    socket.on("message", (data) => {
      const { envelope_id, payload = {} } = JSON.parse(String(data));
      const envelope = awaited.get(envelope_id);
      if (envelope) envelope.settle(payload);
      else if (live.includes(socket)) workspace.violations.push(`ack: ${envelope_id} is late or repeated`);
    });
    socket.send(JSON.stringify({ type: "hello", num_connections: live.length + 1 }));
    live.push(socket);
    // The pong shows that the bot has read the hello.
    socket.ping();
    socket.once("pong", () => {
      ready.add(socket);
      workspace.changed();
    });
  }

  /** Gives the acknowledgement's payload, or nothing if none came. Each envelope goes to any one socket. */
  function send(type, payload, extra = {}): Promise<object | undefined> {
    const socket = live[turn++ % live.length];
    if (!socket) return Promise.resolve(undefined);
    const envelope_id = workspace.nextId("envelope-");
    return new Promise((resolve) => {
      const settle = (acknowledgement) => {
        clearTimeout(timer);
        timers.delete(timer);
        awaited.delete(envelope_id);
        resolve(acknowledgement);
      };
      const timer = later(ackMs, () => {
        workspace.violations.push(`ack: none within ${ackMs / 1000} s for ${type}`);
        settle(undefined);
      });
      awaited.set(envelope_id, { socket, settle });
      const accepts_response_payload = type === "slash_commands" || payload.type === "view_submission";
      socket.send(JSON.stringify({ envelope_id, type, payload, accepts_response_payload, ...extra }));
    });
  }

  async function deliver(payload, retry_attempt = 0) {
    const acknowledged = await send("events_api", payload, { retry_attempt });
    const wait = eventRetriesMs[retry_attempt];
    if (!acknowledged && wait !== undefined) later(wait, () => deliver(payload, retry_attempt + 1));
  }

  function drop() {
    for (const socket of server.clients) {
      socket.terminate();
      lose(socket);
    }
  }

  return {
    ackMs,
    send,
    drop,
    /** Called when the last socket closes. */
    whenAlone,
    isConnected: () => live.some((socket) => ready.has(socket)),

    newUrl() {
      const path = `/link/?ticket=${workspace.nextId("ticket")}`;
      tickets.add(path);
      return workspace.origin.replace("http", "ws") + path;
    },

    upgrade(request, stream, head) {
      if (tickets.delete(request.url) && live.length < MAX_SOCKETS) {
        server.handleUpgrade(request, stream, head, admit);
      } else {
        workspace.violations.push("socket: a used or unknown ticket, or an eleventh socket");
        stream.destroy();
      }
    },

    emit(event, subscription = event.type) {
      if (!faults.events.has(subscription)) return;
      const payload = {
        ...{ type: "event_callback", team_id: TEAM, api_app_id: BOT.app, event },
        event_id: workspace.nextId("Ev"),
        authorizations: [{ team_id: TEAM, enterprise_id: null, user_id: BOT.user, is_bot: true }],
      };
      for (const delay of faults.eventDelays()) {
        if (delay === 0) deliver(payload);
        else later(delay, () => deliver(payload));
      }
    },

    /** Warns the bot, as Slack does every few hours, and closes the old socket once there is a new one. */
    async refresh() {
      const [old] = live;
      old.send(JSON.stringify({ type: "disconnect", reason: "warning" }));
      await workspace.until(() => live.some((socket) => socket !== old && ready.has(socket)));
      old.send(JSON.stringify({ type: "disconnect", reason: "refresh_requested" }));
      await workspace.until(() => !live.includes(old));
    },

    close() {
      closed = true;
      clearInterval(pings);
      for (const timer of timers) clearTimeout(timer);
      drop();
      server.close();
    },
  };
}

export type Sockets = ReturnType<typeof createSockets>;
