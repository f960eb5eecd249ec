// The Web API's methods. Any other is refused, so that a new call cannot pass unchecked.
import { checkContent, checkMetadata, checkModal } from "./blocks.js";
import { addFile, checkPictures, listFile } from "./files.js";
import { wire } from "./messages.js";
import { addChannel, BOT, Refused, repliesTo, TEAM, TOKENS, type Workspace } from "./workspace.js";

const SCOPE_OF = {
  chat: "chat:write",
  reactions: "reactions:write",
  pins: "pins:write",
  users: "users:read",
  files: "files:write",
  "files.info": "files:read",
  "conversations.open": "im:write",
};

export function createWebApi(workspace: Workspace, { sockets, messages, interactions, faults, pageSize }) {
  function need(scope) {
    if (!faults.scopes.has(scope)) throw new Refused("missing_scope", undefined, { needed: scope });
  }

  function visible(id) {
    if (!/^[CDG][A-Z0-9]+$/.test(id ?? ""))
      throw new Refused("channel_not_found", `"${id}" is no channel id`);
    const channel = workspace.channels.get(id);
    if (!channel || (channel.private && !channel.joined)) throw new Refused("channel_not_found");
    return channel;
  }

  function joined(id) {
    const channel = visible(id);
    if (!channel.joined) throw new Refused("not_in_channel");
    return channel;
  }

  function writable(id) {
    const channel = joined(id);
    if (channel.archived) throw new Refused("is_archived");
    return channel;
  }

  function messageAt(channel, ts, missing = "message_not_found") {
    if (!/^\d+\.\d{6}$/.test(ts ?? "")) throw new Refused("invalid_arguments", `"${ts}" is no ts`);
    const message = channel.messages.get(ts);
    if (!message || (message.tombstone && missing === "message_not_found")) throw new Refused(missing);
    return message;
  }

  function threadOf(channel, ts) {
    if (ts && messageAt(channel, ts, "thread_not_found").thread_ts) {
      throw new Refused("invalid_arguments", "thread_ts is a reply's, not its parent's");
    }
    return ts;
  }

  function contentOf(args, { isEdit = false } = {}) {
    const content = checkContent(args, faults.refusedBlock);
    checkPictures(workspace, faults, content.blocks, isEdit);
    return content;
  }

  function readable(id) {
    const channel = joined(id);
    const needed = channel.private ? "groups:history" : "channels:history";
    if (faults.historyRefused === true) throw new Refused("missing_scope", undefined, { needed });
    need(needed);
    return channel;
  }

  /** The cursor is a message's ts, so a delete between two pages skips nothing. */
  function pageOf(all, { cursor, limit = 100, include_all_metadata }, isAtOrPast) {
    if (faults.historyRefused) return { messages: [], has_more: false };
    const rest = cursor ? all.filter(({ ts }) => isAtOrPast(ts, cursor)) : all;
    const size = Math.min(Number(limit), pageSize);
    return {
      messages: rest
        .slice(0, size)
        .map((message) => wire(message, ["true", "1"].includes(include_all_metadata))),
      has_more: rest.length > size,
      response_metadata: { next_cursor: rest[size]?.ts ?? "" },
    };
  }
  const since =
    (oldest = "0") =>
    ({ ts }) =>
      Number(ts) > Number(oldest);

  function react({ channel, timestamp, name }, on) {
    const { reactions } = messageAt(writable(channel), timestamp);
    if (!/^[\w+-]+$/.test(name ?? "")) throw new Refused("invalid_name", `"${name}" is no emoji's name`);
    if (reactions.has(name) === on) throw new Refused(on ? "already_reacted" : "no_reaction");
    reactions[on ? "add" : "delete"](name);
  }

  const methods = {
    "auth.test": () => ({
      team: "Stand-in",
      team_id: TEAM,
      user_id: BOT.user,
      bot_id: BOT.id,
      url: "https://stand-in.slack.example/",
    }),
    "apps.connections.open"({ token }) {
      if (token) throw new Refused("invalid_auth", "the app token goes in the header alone");
      return { url: sockets.newUrl() };
    },
    "views.publish": interactions.publishHome,
    "views.open": (args) => interactions.openModal(args, false),
    "views.push": (args) => interactions.openModal(args, true),
    "views.update": interactions.updateModal,
    "blocks.validate": ({ view }) => void checkModal(view),
    "pins.add"({ channel, timestamp }) {
      const message = messageAt(writable(channel), timestamp);
      if (message.pinned) throw new Refused("already_pinned");
      message.pinned = true;
    },
    "reactions.add": (args) => react(args, true),
    "reactions.remove": (args) => react(args, false),
    "chat.postEphemeral": (args) => interactions.postEphemeral(writable(args.channel), args),

    "chat.postMessage"(args) {
      const channel = writable(args.channel);
      const { parse, link_names } = args;
      const fields = { thread_ts: threadOf(channel, args.thread_ts), metadata: checkMetadata(args.metadata) };
      const message = messages.add(channel, { ...contentOf(args), ...fields, parse, link_names });
      return { channel: channel.id, ts: message.ts, message: wire(message) };
    },

    "chat.update"(args) {
      const channel = writable(args.channel);
      const message = messageAt(channel, args.ts);
      if (!message.bot) throw new Refused("cant_update_message", "not the bot's message");
      // Text without blocks removes the blocks.
      const content = contentOf(args, { isEdit: true });
      const isRich = ({ blocks }) => blocks.some(({ type }) => type === "rich_text");
      if (isRich(message) && !isRich(content))
        throw new Refused("block_mismatch", "rich text must stay rich text");
      messages.edit(channel, message, content);
      return { channel: channel.id, ts: message.ts };
    },

    "chat.delete"(args) {
      const channel = writable(args.channel);
      const message = messageAt(channel, args.ts);
      if (!message.bot) throw new Refused("cant_delete_message", "not the bot's message");
      messages.remove(channel, message);
    },

    "conversations.history"(args) {
      const all = [...readable(args.channel).messages.values()].filter(({ thread_ts }) => !thread_ts);
      return pageOf(all.filter(since(args.oldest)).reverse(), args, (ts, cursor) => ts <= cursor);
    },

    "conversations.replies"(args) {
      const channel = readable(args.channel);
      const parent = messageAt(channel, args.ts, "thread_not_found");
      const replies = repliesTo(channel, args.ts).filter(since(args.oldest));
      return pageOf([parent, ...replies], args, (ts, cursor) => ts >= cursor);
    },

    "conversations.info"(args) {
      const { id, name, joined, archived = false, private: is_private } = visible(args.channel);
      need(is_private ? "groups:read" : "channels:read");
      return { channel: { id, name, is_member: joined, is_archived: archived, is_private } };
    },

    "conversations.open"({ users }) {
      const user = workspace.users.get(users);
      if (!user) throw new Refused("user_not_found");
      user.dm ??= addChannel(workspace, "D", { with: user.id }).id;
      return { channel: { id: user.dm } };
    },

    "users.info"(args) {
      const user = workspace.users.get(args.user);
      if (!user) throw new Refused("user_not_found");
      const { id, name: real_name, handle, admin, team, grid, tz } = user;
      // In an Enterprise Grid, team_id may be any of the person's workspaces, or missing.
      const where = grid ? { team_id: grid.home, enterprise_user: { teams: grid.teams } } : { team_id: team };
      return { user: { id, name: handle, real_name, profile: { real_name }, is_admin: admin, tz, ...where } };
    },

    "files.info"(args) {
      const file = workspace.files.get(args.file);
      if (!file?.bytes) throw new Refused("file_not_found");
      file.asked = (file.asked ?? 0) + 1;
      return { file: listFile(workspace, faults, file) };
    },

    "files.delete"({ file }) {
      if (!workspace.files.delete(file)) throw new Refused("file_not_found");
      for (const { messages: all } of workspace.channels.values())
        for (const { ts, fileIds } of all.values()) if (fileIds.includes(file)) all.delete(ts);
    },

    "files.getUploadURLExternal"({ filename, length }) {
      if (!filename || !(Number(length) >= 2))
        throw new Refused("invalid_arguments", "no name, or under 2 bytes");
      const { id } = addFile(workspace, { name: filename, length: Number(length) });
      return { file_id: id, upload_url: `${workspace.origin}/upload/${id}` };
    },

    "files.completeUploadExternal"({ files, channel_id, thread_ts, initial_comment: text = "" }) {
      const fileIds = JSON.parse(files).map(({ id }) => id);
      const channel = channel_id && writable(channel_id);
      for (const file of fileIds.map((id) => workspace.files.get(id))) {
        if (!file?.bytes || file.complete)
          throw new Refused("file_not_found", "not uploaded, or completed twice");
        file.complete = true;
      }
      if (channel) {
        const fields = { text, fileIds, subtype: "file_share", thread_ts: threadOf(channel, thread_ts) };
        const message = messages.add(channel, fields);
        if (channel.with) interactions.sentDirectly(channel, message);
      }
      // Sharing is asynchronous on Slack, so no ts comes back.
      return { files: fileIds.map((id) => ({ id })) };
    },
  };

  return function call(method: string, token: string | undefined, args) {
    if (!Object.hasOwn(methods, method))
      throw new Refused("unknown_method", "not one that the stand-in knows");
    if (!token) throw new Refused("not_authed", "no token");
    if (faults.revoked || !Object.values(TOKENS).includes(token)) throw new Refused("invalid_auth");
    const wanted = method === "apps.connections.open" ? TOKENS.app : TOKENS.bot;
    if (token !== wanted) throw new Refused("not_allowed_token_type");
    const scope = SCOPE_OF[method] ?? SCOPE_OF[method.split(".")[0]];
    if (scope) need(scope);
    return methods[method](args);
  };
}
