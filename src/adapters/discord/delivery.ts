import {
  RESTJSONErrorCodes as Code,
  PermissionFlagsBits,
  type REST,
  Routes,
  ThreadAutoArchiveDuration,
} from "discord.js";
import { shorten } from "../../base/words.js";
import { type Adapter, CLOCK_SKEW_MS, type Delivery, DeliveryError } from "../../chat/adapter.js";
import type { Page, Place } from "../../chat/message.js";
import { createRest, type DiscordOptions, Identified } from "./api.js";
import { FIX_MESSAGE_CONTENT, fetchApplication, NO_MESSAGE_CONTENT } from "./application.js";
import { ATTACH_FILES, hasCode, toDeliveryError } from "./errors.js";
import { type AdminCheck, isTypedByPerson, readMessages, toHeardMessage } from "./messages.js";
import { allows, fetchAccess, howToAllow } from "./permissions.js";
import { renderPage } from "./render.js";
import type { Spell } from "./spelling.js";

const TICK = encodeURIComponent("✅");
const THREAD_NAME_LENGTH = 100;
const READ_HISTORY = "Read Message History";

interface Knowledge {
  isAdmin: AdminCheck;
  hearsThreads(): boolean;
  spell: Spell;
}

export function createDelivery(
  options: DiscordOptions,
  { isAdmin, hearsThreads, spell }: Knowledge,
): Delivery & Pick<Adapter, "tell"> {
  // The outbox does the retrying, because the SDK's own retries would repeat a post that had got through.
  const once = { retries: 0, rejectOnRateLimit: () => true };
  const rest = createRest(options, once);
  // A client sends a channel's edits one at a time, so a spare client takes the edits that would wait behind a slow
  // one.
  const spare = createRest(options, once);
  const editing = new Set<string>();
  let botId: string | undefined;

  async function ownId(): Promise<string> {
    botId ??= Identified.parse(await rest.get(Routes.user())).id;
    return botId;
  }

  /**
   * Makes one call, and turns its failure into a DeliveryError. An archived thread is reopened first, since nothing in
   * it can be changed.
   */
  async function attempt<T>(
    place: Place,
    needs: string[],
    call: (channel: string) => Promise<T>,
  ): Promise<T> {
    const channel = place.threadId ?? place.channelId;
    try {
      return await call(channel).catch(async (error: unknown) => {
        if (!hasCode(error, Code.InvalidActionOnArchivedThread)) throw error;
        await rest.patch(Routes.channel(channel), { body: { archived: false } });
        return call(channel);
      });
    } catch (error) {
      throw toDeliveryError(error, place, needs);
    }
  }

  return {
    post: (place, page, { key, replyTo }) =>
      attempt(place, [...neededToSend(place, page), ...(replyTo ? [READ_HISTORY] : [])], async (channel) => {
        const { body, files } = renderPage(page, spell, { mentions: true });
        const message_reference = replyTo ? { message_id: replyTo, fail_if_not_exists: false } : undefined;
        const posted = await rest.post(Routes.channelMessages(channel), {
          body: { ...body, message_reference, nonce: key, enforce_nonce: true },
          files,
        });
        return Identified.parse(posted).id;
      }),

    // Discord forgets a nonce within minutes and leaves it out of history, so a post is known by its words.
    // That is also why posts do not use Components V2, under which a message has no `content`.
    find: (place, page, { replyTo }, since) =>
      attempt(place, [READ_HISTORY], async (channel) => {
        const author = await ownId();
        const { content } = renderPage(page, spell).body;
        const messages = await readMessages(rest, channel, since - CLOCK_SKEW_MS);
        return messages.findLast(
          (message) =>
            message.author.id === author &&
            message.content === content &&
            // A reply to a message that had already been deleted has no reference, and still matches.
            (message.message_reference?.message_id ?? replyTo) === replyTo,
        )?.id;
      }),

    edit: (place, messageId, page) =>
      attempt(place, neededToSend(place, page), async (channel) => {
        const send = (client: REST) =>
          client.patch(
            Routes.channelMessage(channel, messageId),
            renderPage(page, spell, { mentions: true }),
          );
        if (editing.has(channel)) return void (await send(spare));
        editing.add(channel);
        await send(rest).finally(() => editing.delete(channel));
      }),

    remove: (place, messageId) =>
      attempt(place, [], async (channel) => {
        await rest
          .delete(Routes.channelMessage(channel, messageId))
          .catch(ignoring(Code.UnknownMessage, Code.UnknownChannel));
      }),

    openThread: (channelId, messageId, title) =>
      attempt({ channelId }, ["Create Public Threads", READ_HISTORY], async () => {
        const body = {
          name: shorten(title, THREAD_NAME_LENGTH),
          auto_archive_duration: ThreadAutoArchiveDuration.OneWeek,
        };
        await rest.post(Routes.threads(channelId, messageId), { body }).catch(async (error: unknown) => {
          if (!hasCode(error, Code.ThreadAlreadyCreatedForMessage)) throw error;
          // Discord may say that the message has a thread even after that thread has been deleted.
          await attempt({ channelId, threadId: messageId }, [], (id) => rest.get(Routes.channel(id)));
        });
      }),

    tick: (place, messageId, on) =>
      attempt(place, ["Add Reactions", READ_HISTORY], async (channel) => {
        const route = Routes.channelMessageOwnReaction(channel, messageId, TICK);
        await (on ? rest.put(route) : rest.delete(route));
      }),

    pin: (place, messageId) =>
      attempt(place, ["Pin Messages"], async (channel) => {
        await rest.put(Routes.channelMessagesPin(channel, messageId));
      }),

    history: (thread) =>
      attempt(thread, [READ_HISTORY], async (channel) => {
        if (!hearsThreads()) throw withoutText();
        const messages = await readMessages(rest, channel);
        // An empty listing has two causes: the bot lacks the permission, or the thread was made a moment ago.
        if (messages.length === 0) {
          const { held } = await fetchAccess(rest, thread.channelId, await ownId());
          if (allows(held, PermissionFlagsBits.ReadMessageHistory)) return null;
          throw new DeliveryError("barred", `The bot cannot read the thread. ${howToAllow([READ_HISTORY])}`);
        }
        const typed = messages.filter(isTypedByPerson);
        // A message with no text is either a photo or has had its text withheld. Only the portal's Message Content
        // toggle tells which.
        if (typed.some(({ content }) => content === "") && !(await fetchApplication(rest)).messageContent) {
          throw withoutText();
        }
        const own = await ownId();
        return typed.map((message) => toHeardMessage(message, thread, isAdmin, own));
      }),

    tell: (userId, page) =>
      attempt({ channelId: userId }, [], async () => {
        const { id } = Identified.parse(
          await rest.post(Routes.userChannels(), { body: { recipient_id: userId } }),
        );
        await rest.post(Routes.channelMessages(id), renderPage(page, spell));
      }),
  };
}

function neededToSend({ threadId }: Place, { file }: Page): string[] {
  return [threadId ? "Send Messages in Threads" : "Send Messages", ...(file ? [ATTACH_FILES] : [])];
}

function withoutText(): DeliveryError {
  return new DeliveryError("barred", `${NO_MESSAGE_CONTENT} ${FIX_MESSAGE_CONTENT}`);
}

function ignoring(...codes: Code[]): (error: unknown) => void {
  return (error) => {
    if (!hasCode(error, ...codes)) throw error;
  };
}
