// Changes to history, by a person or the bot, and the events that they cause.
import { buttonsOf, pingsOf } from "./shown.js";
import type { Sockets } from "./sockets.js";
import { BOT, repliesTo, TEAM, type Workspace } from "./workspace.js";

export function newMessage(workspace: Workspace, fields) {
  const message = { user: BOT.user, text: "", blocks: [], fileIds: [], ...fields };
  return {
    ...message,
    ts: workspace.nextTs(),
    bot: message.user === BOT.user,
    pinged: pingsOf(message),
    reactions: new Set(),
    edits: 0,
    /** Also those since edited away: a phone may still be showing them. */
    buttons: buttonsOf(message),
  };
}

/** A message as events and history give it. */
export function wire(message, withMetadata = false) {
  const { ts, user, text, subtype, edited, metadata, files } = message;
  const thread_ts = message.thread_ts ?? (message.hasReplies ? ts : undefined);
  if (message.tombstone) {
    const text = "This message was deleted.";
    return { type: "message", subtype: "tombstone", hidden: true, user: "USLACKBOT", text, ts, thread_ts };
  }
  return {
    ...{ type: "message", team: TEAM, ts, thread_ts, user, text, subtype, edited, files },
    ...(message.bot && { bot_id: BOT.id, app_id: BOT.app, blocks: message.blocks }),
    ...(metadata && { metadata: withMetadata ? metadata : { event_type: metadata.event_type } }),
  };
}

export function createMessages(workspace: Workspace, sockets: Sockets, faults) {
  function announce(channel, event) {
    workspace.changed();
    const scope = channel.private ? "groups:history" : "channels:history";
    if (!channel.joined || channel.with || !faults.scopes.has(scope)) return;
    const channel_type = channel.private ? "group" : "channel";
    const ts = event.ts ?? workspace.nextTs();
    sockets.emit(
      { type: "message", ...event, channel: channel.id, channel_type, ts, event_ts: ts },
      `message.${channel_type}s`,
    );
  }

  function change(channel, message, fields) {
    const previous_message = wire(message);
    Object.assign(message, fields);
    announce(channel, { subtype: "message_changed", hidden: true, message: wire(message), previous_message });
  }

  return {
    add(channel, fields) {
      const message = newMessage(workspace, fields);
      channel.messages.set(message.ts, message);
      if (message.thread_ts) channel.messages.get(message.thread_ts).hasReplies = true;
      announce(channel, wire(message));
      return message;
    },

    edit(channel, message, content) {
      const buttons = [...buttonsOf({ blocks: [], ...content }), ...message.buttons].slice(0, 100);
      const edited = { user: message.user, ts: workspace.nextTs() };
      change(channel, message, { ...content, buttons, edited, edits: message.edits + 1 });
    },

    /** A link preview arrives as a change, though nobody edited anything. */
    unfurl: (channel, message) => change(channel, message, {}),

    remove(channel, message) {
      if (repliesTo(channel, message.ts).length > 0) return change(channel, message, { tombstone: true });
      channel.messages.delete(message.ts);
      const previous_message = wire(message);
      announce(channel, {
        subtype: "message_deleted",
        hidden: true,
        deleted_ts: message.ts,
        previous_message,
      });
    },
  };
}
