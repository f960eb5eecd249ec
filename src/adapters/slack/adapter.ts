import { type Adapter, DeliveryError } from "../../chat/adapter.js";
import { createClient, type SlackOptions } from "./client.js";
import { type Connection, createConnection } from "./connection.js";
import { edit, find, history, post, remove, tick } from "./delivery.js";
import { checkAppToken, identify, missingScopes } from "./doctor.js";
import { deliveryError } from "./errors.js";
import { createPeople } from "./people.js";
import type { Session } from "./session.js";

export function createSlackAdapter(options: SlackOptions): Adapter {
  const client = createClient(options);
  let session: Session | undefined;
  let connection: Connection | undefined;
  let stopped = false;

  async function attempt<T>(call: (session: Session) => Promise<T>): Promise<T> {
    if (!session) throw new DeliveryError("busy", "Slack is not connected yet.");
    try {
      return await call(session);
    } catch (error) {
      throw deliveryError(error);
    }
  }

  return {
    platform: "slack",
    async start(host) {
      stopped = false;
      const identity = await identify(client);
      // The socket would go on trying a token of the wrong kind for ever, and never say why.
      await checkAppToken(client);
      if (stopped) return;
      for (const { text, fix } of missingScopes(identity)) options.log.warn({}, `${text} ${fix}`);
      session = { ...client, identity, people: createPeople(client, identity.team) };
      connection = createConnection(session, host);
      await connection.open();
      options.log.info({ workspace: identity.teamName, command: options.command }, "Connected to Slack");
    },
    async stop() {
      stopped = true;
      await connection?.close();
    },
    post: (place, page, sending) => attempt((slack) => post(slack, place, page, sending)),
    find: (place, _page, sending, since) => attempt((slack) => find(slack, place, sending, since)),
    edit: (_place, messageId, page) => attempt((slack) => edit(slack, messageId, page)),
    remove: (_place, messageId) => attempt((slack) => remove(slack, messageId)),
    // Any message is a thread as soon as someone replies to it.
    openThread: async (_channelId, messageId) => messageId,
    tick: (_place, messageId, on) => attempt((slack) => tick(slack, messageId, on)),
    history: (thread) => attempt((slack) => history(slack, thread)),
    hearsThreads: () => session?.identity.scopes?.some((scope) => scope.endsWith(":history")) ?? true,
  };
}
