// An interaction's life: sent to the bot, acknowledged once and in time, then answered through its token.
import { InteractionResponseType as Callback, InteractionType } from "discord.js";
import type { Shown } from "../watch.js";
import type { Gateway } from "./gateway.js";
import {
  botPermissions,
  channelJson,
  memberJson,
  messageJson,
  userJson,
  userPermissions,
} from "./payloads.js";
import { ApiError, COMPONENT, checkChoices, checkModal, demand, FILE_BYTES } from "./rules.js";
import type { Route } from "./server.js";
import { CHANNEL, EPHEMERAL, type World } from "./world.js";

const TOKEN_MS = 15 * 60_000;
/** Not Discord's rule: it only stops a test from hanging. */
const ANSWER_MS = 60_000;

export interface Form {
  title: string;
  fields: {
    name: string;
    label: string;
    required: boolean;
    type: string;
    value?: string;
    options?: object[];
  }[];
  id: string;
  /** The message whose button opened it. */
  source?: object;
  channelId: string;
}

export interface Answer {
  readonly text: string;
  readonly messages: Shown[];
  readonly files: Shown["files"];
  form?: Form;
  choices?: { label: string; value: string }[];
  deferred: boolean;
  ackMs: number;
  answerMs: number;
}

export type Exchanges = ReturnType<typeof createExchanges>;

export function createExchanges(world: World, gateway: Gateway) {
  const byToken = new Map();
  const waiting = new Set();

  world.events.on("sessionEnd", () => {
    if (!gateway.hasSession()) for (const exchange of waiting) fail(exchange, "the bot went away");
  });

  function fail(exchange, cause: string) {
    clearTimeout(exchange.timer);
    waiting.delete(exchange);
    exchange.reject(new Error(`The application did not respond: ${cause}`));
  }

  function allow(exchange, ms: number, what: string) {
    clearTimeout(exchange.timer);
    if (!waiting.has(exchange)) return;
    exchange.timer = setTimeout(() => {
      if (gateway.isConnected()) world.violations.push(`An interaction had no ${what} within ${ms} ms`);
      fail(exchange, `no ${what} within ${ms} ms`);
    }, ms);
  }

  function finish(exchange, extra = {}) {
    clearTimeout(exchange.timer);
    waiting.delete(exchange);
    const shown = () => exchange.messages.map(world.show);
    exchange.resolve({
      get messages() {
        return shown();
      },
      get text() {
        return this.messages.map(({ text }) => text).join("\n");
      },
      get files() {
        return shown().flatMap(({ files }) => files);
      },
      deferred: exchange.deferredFlags !== undefined,
      ackMs: exchange.ackMs,
      answerMs: performance.now() - exchange.began,
      ...extra,
    });
  }

  function send(type: InteractionType, user, channel, { source = undefined, ...parts }): Promise<Answer> {
    const id = world.newId();
    const member = { ...memberJson(world, user), user: userJson(user) };
    const interaction = {
      ...parts,
      ...(source && { message: messageJson(world, source) }),
      ...(channel.type === CHANNEL.dm
        ? { context: 1, user: userJson(user) }
        : {
            context: 0,
            guild_id: world.guildId,
            member: { ...member, permissions: `${userPermissions(user)}` },
          }),
      id,
      type,
      token: `token-${id}`,
      version: 1,
      application_id: world.bot.id,
      channel: channelJson(world, channel),
      channel_id: channel.id,
      app_permissions: String(botPermissions(world, channel)),
      attachment_size_limit: FILE_BYTES,
      authorizing_integration_owners: { 0: world.guildId },
      entitlements: [],
      locale: "en-GB",
    };
    return new Promise((resolve, reject) => {
      const exchange = { type, channel, source, messages: [], began: performance.now(), resolve, reject };
      if (!gateway.hasSession()) return fail(exchange, "no bot is connected");
      byToken.set(interaction.token, exchange);
      waiting.add(exchange);
      allow(exchange, world.ackMs, "acknowledgement");
      gateway.interact(interaction);
    });
  }

  function addMessage(exchange, body, files) {
    const message = world.post(exchange.channel, world.bot, body, files);
    exchange.messages.push(message);
    return message;
  }

  function callback({ params, body: { type, data = {} }, files }) {
    const exchange = byToken.get(params.token);
    const ackMs = performance.now() - exchange?.began;
    if (exchange?.ackMs !== undefined) throw new ApiError(400, 40060, "Already acknowledged", true);
    if (!(ackMs <= world.ackMs)) throw new ApiError(404, 10062, "Unknown interaction", true);
    const suggesting = type === Callback.ApplicationCommandAutocompleteResult;
    demand(suggesting === (exchange.type === InteractionType.ApplicationCommandAutocomplete), "wrong type");

    let extra = {};
    if (suggesting) {
      checkChoices(data.choices);
      extra = { choices: data.choices.map(({ name, value }) => ({ label: name, value })) };
    } else if (type === Callback.Modal) {
      demand(exchange.type !== InteractionType.ModalSubmit, "a modal cannot answer a modal");
      checkModal(data);
      extra = { form: { ...toForm(data, exchange.channel.id), source: exchange.source } };
    } else if (type === Callback.ChannelMessageWithSource) {
      addMessage(exchange, data, files);
    } else if (type === Callback.UpdateMessage || type === Callback.DeferredMessageUpdate) {
      demand(exchange.source, "only a component's message can be updated");
      demand(exchange.source.flags & EPHEMERAL, "the answer overwrote the post that held the button");
      demand(!(data.flags & EPHEMERAL), "an update cannot set the private flag");
      exchange.updates = true;
      if (type === Callback.UpdateMessage) exchange.messages.push(world.edit(exchange.source, data, files));
      else exchange.deferredFlags = EPHEMERAL;
    } else {
      demand(type === Callback.DeferredChannelMessageWithSource, `the stand-in takes no type ${type}`);
      exchange.deferredFlags = data.flags ?? 0;
    }
    exchange.ackMs = ackMs;
    if (exchange.deferredFlags === undefined) finish(exchange, extra);
    else allow(exchange, ANSWER_MS, "answer");
  }

  function acknowledged({ token }) {
    const exchange = byToken.get(token);
    if (exchange?.ackMs === undefined) throw new ApiError(404, 10015, "Unknown Webhook", true);
    if (performance.now() - exchange.began > TOKEN_MS) throw new ApiError(401, 50027, "Token expired", true);
    return exchange;
  }

  function editOriginal({ params, body, files }) {
    const exchange = acknowledged(params);
    if (exchange.updates && exchange.messages.length === 0) {
      exchange.messages.push(world.edit(exchange.source, body, files));
      finish(exchange);
      return messageJson(world, exchange.source);
    }
    const [original] = exchange.messages;
    if (original) return messageJson(world, world.edit(original, body, files));
    if (exchange.deferredFlags === undefined) throw new ApiError(404, 10008, "Unknown Message", true);
    // Private or public was fixed by the deferral.
    const message = addMessage(exchange, { ...body, flags: exchange.deferredFlags }, files);
    finish(exchange);
    return messageJson(world, message);
  }

  function followUp({ params, body, files }) {
    const exchange = acknowledged(params);
    demand(
      exchange.messages.length > 0 || exchange.updates,
      "after a deferral, edit the reply before following up",
    );
    const message = addMessage(exchange, body, files);
    if (waiting.has(exchange)) finish(exchange);
    return messageJson(world, message);
  }

  const webhook = `/webhooks/${world.bot.id}/:token`;
  const routes: Route[] = [
    ["POST /interactions/:id/:token/callback", callback],
    [`PATCH ${webhook}/messages/@original`, editOriginal],
    [`POST ${webhook}`, followUp],
  ];
  return { send, routes };
}

function toForm({ custom_id: id, title, components }, channelId: string): Form {
  const fields = components.map(({ label, component }) => {
    const { type, custom_id: name, required = true, style, options } = component;
    const value = component.value ?? options?.find((option) => option.default)?.value;
    const kinds = {
      [COMPONENT.fileUpload]: "file",
      [COMPONENT.select]: "choice",
      [COMPONENT.radio]: "radio",
    };
    return { name, label, required, value, options, type: kinds[type] ?? (style === 2 ? "lines" : "text") };
  });
  return { id, title, fields, channelId };
}
