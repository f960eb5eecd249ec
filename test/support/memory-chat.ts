import { DeliveryError } from "../../src/chat/adapter.js";
import { plainText } from "../../src/chat/plain-text.js";

/** A platform that keeps its messages in memory. The real ones are driven in test/platforms. */
export function memoryChat(platform) {
  const posts = [];
  const said = [];
  let nextId = 1;
  const chat = {
    platform,
    /** What the bot has posted, oldest first, as it reads now. */
    posts,
    /** What people have written in threads. */
    said,
    host: undefined,
    newId: () => `${platform}-${nextId++}`,
    async start(host) {
      chat.host = host;
      host.connected();
    },
    async stop() {},
    async post(place, page, { replyTo }) {
      const post = { id: chat.newId(), ...place, replyTo, edits: 0, ...shown(page, platform) };
      posts.push(post);
      return post.id;
    },
    async edit(_place, id, page) {
      const post = posts.find((one) => one.id === id);
      if (!post) throw new DeliveryError("gone", "The message has been deleted.");
      Object.assign(post, shown(page, platform), { edits: post.edits + 1 });
    },
    async remove(_place, id) {
      const place = posts.findIndex((one) => one.id === id);
      if (place >= 0) posts.splice(place, 1);
    },
    async tick(_place, id, on) {
      const message = said.find((one) => one.id === id);
      if (message) message.ticked = on;
    },
    find: async () => undefined,
    async openThread() {},
    async tell() {},
    history: async ({ threadId }) => said.filter((one) => one.place.threadId === threadId && !one.deleted),
    hearsThreads: () => true,
  };
  return chat;
}

export function shown({ blocks, buttons, menu, file }, platform) {
  const spans = blocks.flatMap((block) => block.spans ?? []);
  return {
    blocks,
    text: plainText(blocks),
    buttons: [...buttons, ...(menu?.choices ?? [])],
    file,
    pinged: spans.flatMap((span) => span.userIds?.[platform] ?? []),
  };
}
