import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIInteraction,
  ApplicationCommandType,
  type Client,
  ComponentType,
  GatewayDispatchEvents,
  InteractionResponseType,
  InteractionType,
  PermissionFlagsBits as Permission,
} from "discord.js";
import type { Log } from "../../base/log.js";
import { messageOf } from "../../base/refusal.js";
import type { Host, Obstacle, Request } from "../../chat/adapter.js";
import { LIMITS } from "../../chat/limits.js";
import { type Place, textPage } from "../../chat/message.js";
import { FIX_MESSAGE_CONTENT, NO_MESSAGE_CONTENT } from "./application.js";
import { isSpentInteraction } from "./errors.js";
import { type Asked, readCommand, readForm, unnest } from "./inputs.js";
import { allows, canHoldLeague, howToAllow, MENTION_EVERYONE, missingPermissions } from "./permissions.js";
import { renderForm, renderPage } from "./render.js";
import { reply, replyAtOnce, respond } from "./replies.js";
import type { Spell } from "./spelling.js";
import { nameOf } from "./text-in.js";

const WRONG_PLACE = textPage(
  "A league lives in a server's text channel, not in a direct message, forum or voice channel. Try again there.",
);

type Caller = Pick<Request, "place" | "user">;

export function listenToInteractions(
  client: Client,
  host: Host,
  log: Log,
  hearsThreads: () => boolean,
  spell: Spell,
): void {
  const { rest } = client;

  async function answer(interaction: APIInteraction): Promise<void> {
    const caller = callerOf(client, interaction);
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
      const choices = caller ? suggestions(host, caller, interaction) : [];
      const result = InteractionResponseType.ApplicationCommandAutocompleteResult;
      return respond(rest, interaction, result, { choices });
    }
    if (!caller) return replyAtOnce(rest, interaction, renderPage(WRONG_PLACE, spell));
    const plan = host.receive({
      id: interaction.id,
      ...caller,
      ...askedIn(interaction),
      obstacles: async () => obstacles(BigInt(interaction.app_permissions), hearsThreads()),
    });
    try {
      if (plan.form)
        return await respond(rest, interaction, InteractionResponseType.Modal, renderForm(plan.form));
    } catch (error) {
      if (isSpentInteraction(error)) throw error;
      log.warn({ cause: messageOf(error) }, "Could not open a Discord form");
    }
    return reply(rest, interaction, plan, spell, log);
  }

  client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction: APIInteraction) => {
    // The SDK's errors carry the call's address, and with it the interaction's token: log only their words.
    answer(interaction).catch((error: unknown) =>
      log.warn({ interaction: interaction.id, cause: messageOf(error) }, "Could not answer on Discord"),
    );
  });
}

/** Who sent an interaction, and where. Undefined in a place that cannot hold a league, such as a direct message. */
function callerOf(client: Client, { channel, member }: APIInteraction): Caller | undefined {
  if (!channel || !member) return undefined;
  const parentId = "thread_metadata" in channel ? channel.parent_id : undefined;
  const type = parentId ? client.channels.cache.get(parentId)?.type : channel.type;
  if (type !== undefined && !canHoldLeague(type)) return undefined;
  const place: Place = parentId ? { channelId: parentId, threadId: channel.id } : { channelId: channel.id };
  const held = BigInt(member.permissions);
  const admin = allows(held, Permission.ManageGuild);
  const maySetUp = admin || allows(held, Permission.ManageChannels);
  return { place, user: { id: member.user.id, name: nameOf(member.user, member.nick), admin, maySetUp } };
}

function askedIn(interaction: APIInteraction): Asked {
  if (interaction.type === InteractionType.ModalSubmit) return readForm(interaction.data);
  if (interaction.type === InteractionType.MessageComponent) {
    const { data } = interaction;
    const chosen = data.component_type === ComponentType.StringSelect ? data.values[0] : undefined;
    return { input: { kind: "button", id: chosen ?? data.custom_id } };
  }
  // Any other interaction is a command. The core also answers a command that it does not know.
  return readCommand(interaction.data?.type === ApplicationCommandType.ChatInput ? interaction.data : {});
}

function suggestions(host: Host, caller: Caller, { data }: APIApplicationCommandAutocompleteInteraction) {
  const { command, options } = unnest(data.options);
  const focused = options.find((option) => "focused" in option && option.focused);
  if (!focused || !("value" in focused)) return [];
  const typed = String(focused.value);
  // An option with more choices than Discord can list is completed from them instead.
  const listed = host.commands
    .find(({ name }) => name === command)
    ?.options.find(({ name }) => name === focused.name)
    ?.choices?.filter((value) => value.includes(typed.toLowerCase()))
    .map((value) => ({ label: value, value }));
  return (listed ?? host.suggest({ ...caller, command, option: focused.name, typed }))
    .slice(0, LIMITS.choices)
    .map(({ label, value }) => ({ name: label, value }));
}

function obstacles(held: bigint, hearsThreads: boolean): Obstacle[] {
  const found: Obstacle[] = [];
  const missing = missingPermissions(held);
  if (missing.length > 0) {
    const mayPost = allows(held, Permission.ViewChannel) && allows(held, Permission.SendMessages);
    const text = `The bot lacks permissions in this channel. ${howToAllow(missing)}`;
    found.push({ stops: mayPost ? "other" : "posts", text });
  }
  if (!hearsThreads) found.push({ stops: "other", text: `${NO_MESSAGE_CONTENT} ${FIX_MESSAGE_CONTENT}` });
  if (!allows(held, Permission.MentionEveryone)) {
    const text = `The bot can notify only roles that anyone may mention. ${howToAllow([MENTION_EVERYONE])}`;
    found.push({ stops: "crowds", text });
  }
  return found;
}
