import { messageOf } from "../../base/refusal.js";
import type { Adapter, Host } from "../../chat/adapter.js";
import { createRest, type DiscordOptions } from "./api.js";
import { badToken, fetchApplication } from "./application.js";
import { registerCommands } from "./commands.js";
import { createConnection } from "./connection.js";
import { createDelivery } from "./delivery.js";
import { isBadToken } from "./errors.js";
import { listenToMessages } from "./events.js";
import { listenToInteractions } from "./interactions.js";
import { createAdminCheck } from "./messages.js";
import { inviteUrl } from "./permissions.js";
import { createSpeller, spellPlainly } from "./spelling.js";

export function createDiscordAdapter(options: DiscordOptions): Adapter {
  const { log } = options;
  const rest = createRest(options);
  const { open, close, hearsThreads } = createConnection(options);
  const isAdmin = createAdminCheck(rest, log);
  let spell = spellPlainly;
  let stopped = false;

  /**
   * Registers the commands and gives the application's id. This comes before connecting, because a message that offers
   * a command needs the command's id.
   */
  async function register(host: Host): Promise<string> {
    try {
      const { id } = await fetchApplication(rest);
      spell = createSpeller(host, await registerCommands(rest, id, host.commands));
      return id;
    } catch (error) {
      throw isBadToken(error) ? badToken() : new Error(`Could not connect to Discord: ${messageOf(error)}`);
    }
  }

  return {
    platform: "discord",
    async start(host) {
      stopped = false;
      const applicationId = await register(host);
      if (stopped) throw new Error("Stopped before Discord had connected.");
      await open(host, (client) => {
        listenToInteractions(client, host, log, hearsThreads, spell);
        listenToMessages(client, host, isAdmin, hearsThreads);
      }).catch(async (error: unknown) => {
        await close();
        throw error;
      });
      log.info({}, `Connected to Discord. To add the bot to a server, open ${inviteUrl(applicationId)}`);
    },
    stop() {
      stopped = true;
      return close();
    },
    hearsThreads,
    ...createDelivery(options, { isAdmin, hearsThreads, spell: (line) => spell(line) }),
  };
}
