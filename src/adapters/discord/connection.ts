import {
  Client,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  GatewayIntentBits as Intent,
  Options,
  SimpleShardingStrategy,
} from "discord.js";
import { messageOf } from "../../base/refusal.js";
import type { Host } from "../../chat/adapter.js";
import { apiRoot, type DiscordOptions } from "./api.js";
import { badToken, FIX_MESSAGE_CONTENT, NO_MESSAGE_CONTENT } from "./application.js";

/** The SDK caches only servers, roles and channels, which it cannot do without. */
const NO_CACHES = Options.cacheWithLimits({
  AutoModerationRuleManager: 0,
  GuildEmojiManager: 0,
  GuildMemberManager: 0,
  GuildScheduledEventManager: 0,
  GuildStickerManager: 0,
  MessageManager: 0,
  PresenceManager: 0,
  ReactionManager: 0,
  StageInstanceManager: 0,
  ThreadMemberManager: 0,
  UserManager: 0,
  VoiceStateManager: 0,
});

export interface Connection {
  /** `listen` is called for each client, before it logs in. */
  open(host: Host, listen: (client: Client) => void): Promise<void>;
  close(): Promise<void>;
  hearsThreads(): boolean;
}

/**
 * Keeps the gateway connection. The SDK resumes and reconnects by itself, so this handles only the closes that the SDK
 * gives up on.
 */
export function createConnection(options: DiscordOptions): Connection {
  const { log, token } = options;
  let current: Client | undefined;
  let messageContent = true;
  let abandonOpening = () => {};

  async function discard(): Promise<void> {
    const client = current;
    current = undefined;
    await client?.destroy();
  }

  function open(host: Host, listen: (client: Client) => void): Promise<void> {
    const isCurrent = (): boolean => current === client;
    const client = createClient(options, messageContent, isCurrent);
    current = client;
    listen(client);

    return new Promise((resolve, reject) => {
      let started = false;
      const shardsDown = new Set<number>();
      const up = (shard: number) => {
        shardsDown.delete(shard);
        if (shardsDown.size === 0) host.connected();
      };
      const down = (shard: number) => {
        shardsDown.add(shard);
        if (isCurrent()) host.disconnected();
      };
      const fail = (error: unknown) => {
        if (started) log.error({ cause: messageOf(error) }, "Discord is disconnected until a restart");
        else reject(error);
      };
      abandonOpening = () => reject(new Error("Stopped before Discord had connected."));

      client.ws.on(GatewayDispatchEvents.Ready, (_, shard) => {
        started = true;
        resolve();
        up(shard);
      });
      client.ws.on(GatewayDispatchEvents.Resumed, (_, shard) => up(shard));
      client.on(Events.ShardReconnecting, down);
      client.on(Events.ShardError, (error) =>
        log.debug({ cause: messageOf(error) }, "Discord gateway fault"),
      );
      client.on(Events.ShardDisconnect, ({ code }) => {
        if (!isCurrent()) return;
        host.disconnected();
        if (code !== GatewayCloseCodes.DisallowedIntents || !messageContent) return fail(closeError(code));
        log.warn({ fix: FIX_MESSAGE_CONTENT }, `Message Content Intent is off. ${NO_MESSAGE_CONTENT}`);
        messageContent = false;
        void discard();
        open(host, listen).then(resolve, fail);
      });
      client.login(token).catch((error: unknown) => isCurrent() && fail(loginError(error)));
    });
  }

  function close(): Promise<void> {
    abandonOpening();
    return discard();
  }

  return { open, close, hearsThreads: () => messageContent };
}

function createClient(options: DiscordOptions, messageContent: boolean, isWanted: () => boolean): Client {
  return new Client({
    intents: [Intent.Guilds, Intent.GuildMessages, ...(messageContent ? [Intent.MessageContent] : [])],
    shards: "auto",
    makeCache: NO_CACHES,
    // This REST client only answers interactions, which Discord exempts from its overall rate limit.
    rest: { api: apiRoot(options), globalRequestsPerSecond: Number.POSITIVE_INFINITY },
    ws: {
      // A client destroyed between two attempts to reconnect would go on trying, and keep the process alive.
      // Each attempt begins by asking for the session, so an unwanted client is left waiting for that answer for ever.
      buildStrategy(manager) {
        const { retrieveSessionInfo } = manager.options;
        manager.options.retrieveSessionInfo = (shard) =>
          isWanted() ? retrieveSessionInfo(shard) : new Promise(() => {});
        return new SimpleShardingStrategy(manager);
      },
    },
  });
}

function closeError(code: number): Error {
  return code === GatewayCloseCodes.AuthenticationFailed
    ? badToken()
    : new Error(`Discord closed the connection for good, with code ${code}.`);
}

function loginError(error: unknown): Error {
  return error instanceof Error && "code" in error && error.code === "TokenInvalid"
    ? badToken()
    : new Error(`Could not connect to Discord: ${messageOf(error)}`);
}
