import { ApplicationFlags, type REST, Routes } from "discord.js";
import { z } from "zod";
import { Refusal } from "../../base/refusal.js";

export const FIX_TOKEN =
  "In the Discord Developer Portal, open the app's Bot page, press Reset Token and put the new one in DISCORD_TOKEN.";
export const NO_MESSAGE_CONTENT =
  "The bot cannot read scores typed in threads, so they go in by button or by command.";
export const FIX_MESSAGE_CONTENT =
  "In the Discord Developer Portal, open the app's Bot page, turn on Message Content Intent and restart the bot.";

export function badToken(): Refusal {
  return new Refusal(`Discord refused DISCORD_TOKEN. ${FIX_TOKEN}`);
}

const Application = z.object({
  id: z.string(),
  name: z.string(),
  bot_public: z.boolean().optional(),
  flags: z.number().default(0),
  interactions_endpoint_url: z.string().nullish(),
});

/** The app's settings in the Developer Portal. */
export async function fetchApplication(rest: REST) {
  const application = Application.parse(await rest.get(Routes.currentApplication()));
  const toggle = ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited;
  return { ...application, messageContent: (application.flags & toggle) !== 0 };
}
