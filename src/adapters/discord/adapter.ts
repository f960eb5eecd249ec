import { PermissionFlagsBits } from "discord.js";
import { messageOf } from "../../base/refusal.js";
import { type Adapter, failedAs } from "../../chat/adapter.js";
import { createRest, type DiscordOptions } from "./api.js";
import { registerCommands } from "./commands.js";
import { createConnection } from "./connection.js";
import { createDelivery } from "./delivery.js";
import { toDeliveryError } from "./errors.js";
import { listenToThreads } from "./events.js";
import { listenToInteractions } from "./interactions.js";
import { allows, fetchAccess, inviteUrl } from "./permissions.js";

export function createDiscordAdapter(options: DiscordOptions): Adapter {
  const { log } = options;
  const rest = createRest(options);
  const { open, close, hearsThreads } = createConnection(options);

  async function isAdmin(channelId: string, userId: string): Promise<boolean> {
    try {
      return allows((await fetchAccess(rest, channelId, userId)).held, PermissionFlagsBits.ManageGuild);
    } catch (error) {
      const fault = toDeliveryError(error, { channelId }, []);
      if (failedAs(fault, "busy", "unsure")) throw fault;
      log.warn({ userId, cause: messageOf(error) }, "Could not look up a Discord member's permissions");
      return false;
    }
  }

  return {
    platform: "discord",
    async start(host) {
      try {
        const applicationId = await open(host, (client) => {
          listenToInteractions(client, host, log, hearsThreads);
          listenToThreads(client, host, isAdmin, hearsThreads);
        });
        await registerCommands(rest, applicationId, host.commands);
        log.info({}, `Connected to Discord. To add the bot to a server, open ${inviteUrl(applicationId)}`);
      } catch (error) {
        await close();
        throw error;
      }
    },
    stop: close,
    hearsThreads,
    ...createDelivery(options, isAdmin, hearsThreads),
  };
}
