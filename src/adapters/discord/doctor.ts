import { type REST, Routes } from "discord.js";
import { messageOf } from "../../base/refusal.js";
import { count } from "../../base/words.js";
import type { Finding } from "../../chat/adapter.js";
import { createRest, type DiscordOptions, Identified } from "./api.js";
import { FIX_MESSAGE_CONTENT, FIX_TOKEN, fetchApplication } from "./application.js";
import { isBadToken, toDeliveryError } from "./errors.js";
import { fetchAccess, howToAllow, inviteUrl, missingPermissions } from "./permissions.js";

/** Makes no gateway connection, so it is safe beside a running bot. */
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
      { ok: true, text: `Discord accepts the token of ${application.name}.` },
      application.messageContent
        ? { ok: true, text: "Message Content Intent is on." }
        : fault("Message Content Intent is off, so scores typed in threads go unread.", FIX_MESSAGE_CONTENT),
      servers.length > 0
        ? { ok: true, text: `The bot is in ${count(servers.length, "Discord server")}.` }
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
      ? { ok: true, text: `The bot has its permissions in #${channelName}.` }
      : fault(`The bot lacks permissions in #${channelName}.`, howToAllow(missing));
  } catch (error) {
    const { message } = toDeliveryError(error, { channelId }, []);
    return fault(`The bot cannot open Discord channel ${channelId}.`, message);
  }
}

function fault(text: string, fix: string): Finding {
  return { ok: false, text, fix };
}
