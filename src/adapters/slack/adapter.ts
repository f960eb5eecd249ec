import { type Adapter, DeliveryError } from "../../chat/adapter.js";
import { createClient, type SlackOptions } from "./client.js";
import { type Connection, createConnection } from "./connection.js";
import { createDelivery } from "./delivery.js";
import { followMovedChannels } from "./moved-channels.js";
import { createSession, type Session } from "./session.js";
import { checkAppToken, identify, missingScopes } from "./tokens.js";

export function createSlackAdapter(options: SlackOptions): Adapter {
  const client = createClient(options);
  let session: Session | undefined;
  let connection: Connection | undefined;
  let stopped = false;

  return {
    platform: "slack",
    async start(host) {
      stopped = false;
      const identity = await identify(client);
      // The app token is checked first, because the socket would try a token of the wrong kind for ever and never say
      // why.
      await checkAppToken(client);
      if (stopped) return;
      for (const { text, fix } of missingScopes(identity)) options.log.warn({}, `${text} ${fix}`);
      session = createSession(client, identity);
      await followMovedChannels(session, host);
      if (stopped) return;
      connection = createConnection(session, host);
      await connection.open();
      options.log.info({ workspace: identity.teamName, command: options.command }, "Connected to Slack");
    },
    async stop() {
      stopped = true;
      await connection?.close();
    },
    ...createDelivery(() => {
      if (!session) throw new DeliveryError("busy", "Slack is not connected yet.");
      return session;
    }),
    hearsThreads: () => session?.identity.scopes?.some((scope) => scope.endsWith(":history")) ?? true,
  };
}
