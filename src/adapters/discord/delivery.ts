import { RESTJSONErrorCodes as Code, Routes, ThreadAutoArchiveDuration } from "discord.js";
import { shorten } from "../../base/words.js";
import { type Adapter, CLOCK_SKEW_MS, DeliveryError, type Place } from "../../chat/adapter.js";
import type { Page } from "../../chat/message.js";
import { createRest, type DiscordOptions, Identified } from "./api.js";
import { FIX_MESSAGE_CONTENT, fetchApplication, NO_MESSAGE_CONTENT } from "./application.js";
import { hasCode, toDeliveryError } from "./errors.js";
import { type AdminCheck, isTypedByPerson, readMessages, toThreadMessage } from "./messages.js";
import { howToAllow } from "./permissions.js";
import { renderPage } from "./render.js";

const TICK = encodeURIComponent("✅");
const THREAD_NAME_LENGTH = 100;
const READ_HISTORY = "Read Message History";

type Delivery = Pick<Adapter, "post" | "find" | "edit" | "remove" | "openThread" | "tick" | "history">;

export function createDelivery(
  options: DiscordOptions,
  isAdmin: AdminCheck,
  hearsThreads: () => boolean,
): Delivery {
  // The outbox does the retrying: the SDK's own would repeat a post that had got through.
  const rest = createRest(options, { retries: 0, rejectOnRateLimit: () => true });
  let botId: string | undefined;

  /** Nothing in an archived thread can be changed until it is reopened. */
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
        const { body, files } = renderPage(page, { notify: true });
        const message_reference = replyTo ? { message_id: replyTo, fail_if_not_exists: false } : undefined;
        const posted = await rest.post(Routes.channelMessages(channel), {
          body: { ...body, message_reference, nonce: key, enforce_nonce: true },
          files,
        });
        return Identified.parse(posted).id;
      }),

    // Discord forgets a nonce within minutes and leaves it out of history, so a post is known by its words.
    find: (place, page, { replyTo }, since) =>
      attempt(place, [READ_HISTORY], async (channel) => {
        botId ??= Identified.parse(await rest.get(Routes.user())).id;
        const { content } = renderPage(page, { notify: true }).body;
        const messages = await readMessages(rest, channel, since - CLOCK_SKEW_MS);
        return messages.findLast(
          (message) =>
            message.author.id === botId &&
            message.content === content &&
            // An answer to a message that had been deleted refers to nothing.
            (message.message_reference?.message_id ?? replyTo) === replyTo,
        )?.id;
      }),

    edit: (place, messageId, page) =>
      attempt(place, neededToSend(place, page), async (channel) => {
        await rest.patch(Routes.channelMessage(channel, messageId), renderPage(page, { notify: false }));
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
          // Discord may say so of a thread that has since been deleted.
          await attempt({ channelId, threadId: messageId }, [], (id) => rest.get(Routes.channel(id)));
        });
        // A thread has the id of the message that it starts from.
        return messageId;
      }),

    tick: (place, messageId, on) =>
      attempt(place, ["Add Reactions", READ_HISTORY], async (channel) => {
        const route = Routes.channelMessageOwnReaction(channel, messageId, TICK);
        await (on ? rest.put(route) : rest.delete(route));
      }),

    history: (thread) =>
      attempt(thread, [READ_HISTORY], async (channel) => {
        if (!hearsThreads()) throw withoutText();
        const messages = await readMessages(rest, channel);
        // Every thread begins with a notice of its starter. Without the permission Discord gives an empty list.
        if (messages.length === 0) {
          throw new DeliveryError("barred", `The bot cannot read the thread. ${howToAllow([READ_HISTORY])}`);
        }
        const typed = messages.filter(isTypedByPerson);
        // A photo has no text either: only the portal's toggle tells the two apart.
        if (typed.some(({ content }) => content === "") && !(await fetchApplication(rest)).messageContent) {
          throw withoutText();
        }
        return typed.map((message) => toThreadMessage(message, thread, isAdmin));
      }),
  };
}

function neededToSend({ threadId }: Place, { file }: Page): string[] {
  return [threadId ? "Send Messages in Threads" : "Send Messages", ...(file ? ["Attach Files"] : [])];
}

function withoutText(): DeliveryError {
  return new DeliveryError("barred", `${NO_MESSAGE_CONTENT} ${FIX_MESSAGE_CONTENT}`);
}

function ignoring(...codes: Code[]): (error: unknown) => void {
  return (error) => {
    if (!codes.some((code) => hasCode(error, code))) throw error;
  };
}
