import { App, SocketModeReceiver } from "@slack/bolt";
import { messageOf } from "../../base/refusal.js";
import type { Host } from "../../chat/adapter.js";
import { sdkLogger, TIMEOUT_MS } from "./client.js";
import { codeOf, withoutTokens } from "./errors.js";
import { listenToMessages } from "./events.js";
import { listenToHome } from "./home.js";
import { listenToInteractions } from "./interactions.js";
import { followMovedChannels } from "./moved-channels.js";
import type { Session } from "./session.js";

type Socket = SocketModeReceiver["client"];

export interface Connection {
  open(): Promise<unknown>;
  /** Waits for what has been received to be answered. */
  close(): Promise<void>;
}

export function createConnection(session: Session, host: Host): Connection {
  const { appToken, botToken, apiUrl: slackApiUrl, identity, log } = session;
  const logger = sdkLogger(log);
  // Unlike a post, the call that opens a socket is safe to repeat, so it is repeated for as long as an outage lasts.
  const retryConfig = { forever: true, maxTimeout: 30_000, unref: true };
  const receiver = new SocketModeReceiver({
    appToken,
    logger,
    installerOptions: { clientOptions: { slackApiUrl, timeout: TIMEOUT_MS, retryConfig } },
  });
  // Given the bot's ids, Bolt makes no call of its own. `ignoreSelf` is off so that deletions of the bot's posts
  // arrive.
  const app = new App({
    receiver,
    logger,
    token: botToken,
    botId: identity.botId,
    botUserId: identity.botUserId,
    clientOptions: { slackApiUrl },
    ignoreSelf: false,
    convoStore: false,
  });

  const working = new Set<Promise<void>>();
  app.use(async ({ next }) => {
    const work = next();
    working.add(work);
    await work.finally(() => working.delete(work));
  });
  app.error(async (error) =>
    log.error({}, `A Slack event failed: ${withoutTokens(error.stack ?? error.message)}`),
  );
  listenToInteractions(app, session, host);
  listenToMessages(app, session, host);
  listenToHome(app, session, host);

  const socket = receiver.client;
  reportGaps(socket, session, host);
  const open = socket.start.bind(socket);
  let closing = false;
  // The SDK reconnects by calling `start` where nothing catches it, so a revoked token would end the process.
  socket.start = () =>
    open().catch((error: unknown) => {
      const cause = codeOf(error) ?? withoutTokens(messageOf(error));
      if (!closing)
        log.error({}, `Slack refused to reconnect (${cause}). Check SLACK_APP_TOKEN and restart.`);
      return { ok: false };
    });

  return {
    open,
    async close() {
      closing = true;
      // Acknowledgements need the socket, so work in hand finishes first. More work may arrive until the socket has
      // closed.
      await Promise.allSettled(working);
      await socket.disconnect();
      await Promise.allSettled(working);
    },
  };
}

/**
 * Tells the core when events stop and start. A routine refresh opens the new socket before it closes the old, so it is
 * not reported.
 */
function reportGaps(socket: Socket, session: Session, host: Host): void {
  const live = new Set<unknown>();
  let hadGap = false;
  socket.on("connected", () => {
    const fresh = live.size === 0;
    live.add(socket.websocket);
    if (fresh) host.connected();
    if (fresh && hadGap) void followMovedChannels(session, host);
  });
  socket.on("close", (closed: unknown) => {
    if (!live.delete(closed) || live.size > 0) return;
    hadGap = true;
    host.disconnected();
  });
}
