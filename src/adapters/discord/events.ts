import {
  type Client,
  GatewayDispatchEvents as Event,
  type GatewayChannelUpdateDispatchData,
  type GatewayMessageDeleteBulkDispatchData,
  type GatewayMessageDeleteDispatchData,
  type GatewayThreadDeleteDispatchData,
} from "discord.js";
import type { Host } from "../../chat/adapter.js";
import type { Place } from "../../chat/message.js";
import { type AdminCheck, isTypedByPerson, Message, toHeardMessage } from "./messages.js";

/** Listens to the gateway's own events, because the SDK drops those of threads that it has not cached. */
export function listenToMessages(
  client: Client,
  host: Host,
  isAdmin: AdminCheck,
  hearsThreads: () => boolean,
): void {
  const scoreThread = (id: string) => host.threads().find(({ threadId }) => threadId === id);

  function placeOf(id: string): Place | undefined {
    const channel = client.channels.cache.get(id);
    // A thread that was archived when the bot connected is not in the cache.
    if (!channel) return scoreThread(id);
    return channel.isThread() && channel.parentId
      ? { channelId: channel.parentId, threadId: id }
      : { channelId: id };
  }

  function hear(data: unknown): void {
    // An update that only adds a link's preview may come without author or text.
    const message = Message.safeParse(data).data;
    if (!message || !isTypedByPerson(message)) return;
    // Text that Discord withholds must not be taken for a score edited away.
    if (message.content === "" && !hearsThreads()) return;
    const place = placeOf(message.channel_id);
    const botId = client.user?.id;
    if (!place || !botId) return;
    // Discord gives the bot a role of the same name, and people pick either from the list.
    const content = message.content.replace(/<@&(\d+)>/g, (mention, id: string) =>
      client.guilds.cache.some(({ roles }) => roles.cache.get(id)?.tags?.botId === botId)
        ? `<@${botId}>`
        : mention,
    );
    void host.heard(toHeardMessage({ ...message, content }, place, isAdmin, botId));
  }

  client.ws.on(Event.MessageCreate, hear);
  client.ws.on(Event.MessageUpdate, hear);
  client.ws.on(Event.MessageDelete, ({ id }: GatewayMessageDeleteDispatchData) => void host.deleted([id]));
  client.ws.on(
    Event.MessageDeleteBulk,
    ({ ids }: GatewayMessageDeleteBulkDispatchData) => void host.deleted(ids),
  );
  client.ws.on(Event.ChannelUpdate, ({ id }: GatewayChannelUpdateDispatchData) => host.accessChanged(id));
  // A deleted thread's scores stand, and so does the message that it began from. Re-reading the thread tells the core
  // that it is gone.
  client.ws.on(Event.ThreadDelete, ({ id }: GatewayThreadDeleteDispatchData) => {
    if (scoreThread(id)) host.connected();
  });
}
