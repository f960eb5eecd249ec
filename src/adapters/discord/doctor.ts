import { type REST, RESTJSONErrorCodes, Routes } from "discord.js";
import { messageOf } from "../../base/refusal.js";
import { count } from "../../base/words.js";
import { type Finding, fault, fine, type Stage } from "../../chat/doctor.js";
import { createRest, type DiscordOptions, Identified } from "./api.js";
import { FIX_MESSAGE_CONTENT, FIX_TOKEN, fetchApplication } from "./application.js";
import { createDelivery } from "./delivery.js";
import { hasCode, isBadToken, toDeliveryError } from "./errors.js";
import { createAdminCheck } from "./messages.js";
import { fetchAccess, howToAllow, inviteUrl, missingPermissions } from "./permissions.js";
import { spellPlainly } from "./spelling.js";

export async function checkDiscord(
  options: Pick<DiscordOptions, "token" | "apiUrl">,
  channelIds: string[],
): Promise<Finding[]> {
  const rest = createRest(options, { retries: 1 });
  try {
    const application = await fetchApplication(rest);
    const bot = Identified.parse(await rest.get(Routes.user()));
    const servers = Identified.array().parse(await rest.get(Routes.userGuilds()));
    const findings: Finding[] = [
      fine(`Discord accepts the token of ${application.name}.`),
      application.messageContent
        ? fine("Message Content Intent is on.")
        : fault("Message Content Intent is off, so scores typed in threads go unread.", FIX_MESSAGE_CONTENT),
      servers.length > 0
        ? fine(`The bot is in ${count(servers.length, "Discord server")}.`)
        : fault("The bot is in no Discord server.", `Open ${inviteUrl(application.id)}`),
    ];
    if (application.interactions_endpoint_url) {
      findings.push(
        fault(
          "Discord sends this app's commands to a web address instead of the bot.",
          "In the Discord Developer Portal, clear Interactions Endpoint URL under General Information.",
        ),
      );
    }
    if (application.bot_public) {
      const fix =
        "In the Discord Developer Portal, set Install Link to None under Installation, then untick Public Bot on the Bot page.";
      findings.push({ ...fault("Anyone can add this bot to their own server.", fix), advisory: true });
    }
    for (const channelId of channelIds) findings.push(await checkChannel(rest, channelId, bot.id));
    return findings;
  } catch (error) {
    return [
      isBadToken(error)
        ? fault("Discord refused DISCORD_TOKEN.", FIX_TOKEN)
        : fault(
            `Could not reach Discord: ${messageOf(error)}`,
            "Check the network, and DISCORD_API_URL if it is set.",
          ),
    ];
  }
}

async function checkChannel(rest: REST, channelId: string, botId: string): Promise<Finding> {
  try {
    const { channelName, held } = await fetchAccess(rest, channelId, botId);
    const missing = missingPermissions(held);
    return missing.length === 0
      ? fine(`The bot has its permissions in #${channelName}.`)
      : fault(`The bot lacks permissions in #${channelName}.`, howToAllow(missing));
  } catch (error) {
    const { message } = toDeliveryError(error, { channelId }, []);
    return fault(`The bot cannot open Discord channel ${channelId}.`, message);
  }
}

export function discordStage(options: DiscordOptions, channelId: string): Stage {
  const rest = createRest(options, { retries: 1 });
  const isAdmin = createAdminCheck(rest, options.log);
  return {
    ...createDelivery(options, { isAdmin, hearsThreads: () => true, spell: spellPlainly }),
    platform: "discord",
    channelId,
    ownId: async () => Identified.parse(await rest.get(Routes.user())).id,
    async clearUp(thread) {
      if (!thread) return undefined;
      const route = Routes.channel(thread.threadId);
      try {
        await rest.delete(route);
        return undefined;
      } catch (error) {
        if (!hasCode(error, RESTJSONErrorCodes.MissingPermissions)) throw error;
        await rest.patch(route, { body: { archived: true } });
        return "The empty thread is archived, since deleting one takes Manage Threads, which the bot does not need.";
      }
    },
  };
}
