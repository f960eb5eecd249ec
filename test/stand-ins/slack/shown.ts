// Between what people type and read, and Slack's markup.
import type { Shown } from "../watch.js";
import { idOf, type Workspace } from "./workspace.js";

/** Mentions and links, which a test writes as the markup that a client would make of them. */
const MARKUP = /(<(?:[@#][A-Z0-9]+|!subteam\^[A-Z0-9]+|(?:tel|mailto|https?):[^<>|]+)(?:\|[^<>]*)?>)/;

const EMOJI = {
  "❌": ":x:",
  "✖️": ":heavy_multiplication_x:",
  "4️⃣": ":four:",
  "5️⃣": ":five:",
  "🔟": ":keycap_ten:",
};

/** The message box, unlike a slash command, makes a list of a line that starts with a dash, and names emoji. */
export function asComposed(text: string): string {
  return Object.entries(EMOJI)
    .reduce((named, [emoji, name]) => named.replaceAll(emoji, name), escapeTyped(text))
    .replace(/^[-*] /gm, "• ");
}

/** What a bot receives when a person types `text`. */
export function escapeTyped(text: string): string {
  const escapeWords = (words) =>
    words
      .replaceAll("&", "&amp;")
      .replaceAll("<", "&lt;")
      .replaceAll(">", "&gt;")
      .replace(/(?<!\w)@(everyone|channel|here)\b/g, "<!$1>");
  return text
    .split(MARKUP)
    .map((part, position) => (position % 2 ? part : escapeWords(part)))
    .join("");
}

const nameOf = (workspace, id) => `@${workspace.users.get(id)?.name ?? id}`;

/** Formatting marks vanish, so text that a bot failed to keep literal reads differently. */
function readMrkdwn(workspace, text) {
  return text
    .replace(/(?<!\w)([*_~`])(\S|\S.*?\S)\1(?!\w)/g, "$2")
    .replace(/<@(\w+)(?:\|[^>]*)?>/g, (_, id) => nameOf(workspace, id))
    .replace(/<!(\w+)>/g, "@$1")
    .replace(/<([^<>|]*)(?:\|([^<>]*))?>/g, (_, target, label) => label ?? target)
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");
}

function readNode(workspace, node) {
  if (node.type === "mrkdwn") return readMrkdwn(workspace, node.text);
  if (node.type === "user") return nameOf(workspace, node.user_id);
  if (node.type === "broadcast") return `@${node.range}`;
  if (node.type === "usergroup") return nameOf(workspace, node.usergroup_id);
  // The reader's device is on UTC.
  if (node.type === "date") return new Date(node.timestamp * 1000).toISOString();
  if (node.type === "link") return `${node.text} (${node.url})`;
  if (node.type === "table")
    return cellsOf(workspace, node)
      .map((row) => row.filter((cell) => cell.trim()).join(" "))
      .join("\n");
  if (typeof node.text === "string") return node.text;
  const parts = childrenOf(node).map((child) => readNode(workspace, child));
  return parts.join(node.type.startsWith("rich_text_") ? "" : "\n");
}

function cellsOf(workspace, table): string[][] {
  return table?.rows.map((row) => row.map((cell) => readNode(workspace, cell)));
}

function childrenOf(node) {
  return [node.text, node.fields, node.elements].flat().filter((child) => child?.type);
}

function pingsIn(node): string[] {
  if (node.type === "user") return [node.user_id];
  if (node.type === "usergroup") return [node.usergroup_id];
  if (node.type === "broadcast") return ["everyone"];
  if (node.type !== "mrkdwn") return childrenOf(node).flatMap(pingsIn);
  const all = node.verbatim ? /<!(everyone|channel|here)\b/ : /(<!|@)(everyone|channel|here)\b/;
  const users = [...node.text.matchAll(/<(?:@|!subteam\^)(\w+)/g)].map(([, id]) => id);
  return all.test(node.text) ? [...users, "everyone"] : users;
}

/** The fallback text notifies too, even though the blocks hide it. */
export function pingsOf({ text, blocks, parse = "none", link_names = "false" }): string[] {
  const verbatim = parse !== "full" && ["false", "0"].includes(String(link_names));
  return [...new Set([{ type: "mrkdwn", text, verbatim }, ...blocks].flatMap(pingsIn))];
}

/** Menus too. */
export function buttonsOf({ blocks }) {
  return blocks
    .filter(({ type }) => type === "actions")
    .flatMap(({ block_id = "actions", elements }) => elements.map((element) => ({ ...element, block_id })));
}

export function show(workspace: Workspace, channel, message): Shown {
  const { ts, blocks, text } = message;
  const pictures = blocks.flatMap((block) => block.slack_file?.id ?? []);
  const read = blocks.filter(({ type }) => !["actions", "image", "divider"].includes(type));
  return {
    id: channel ? idOf(channel, ts) : ts,
    bot: message.bot,
    text: blocks.length
      ? read.map((node) => readNode(workspace, node)).join("\n")
      : readMrkdwn(workspace, text),
    buttons: buttonsOf(message).flatMap((button) => button.text?.text ?? []),
    choices: buttonsOf(message).flatMap(({ options = [] }) => options.map((option) => option.text.text)),
    files: [...pictures, ...message.fileIds].map((id) => {
      const { name, bytes } = workspace.files.get(id);
      return { name, bytes };
    }),
    ticked: message.reactions.has("white_check_mark"),
    pinged: message.pinged,
    threadId: message.thread_ts || message.ephemeral ? undefined : idOf(channel, ts),
    shownIn: message.view ? "modal" : channel && idOf(channel, message.thread_ts),
    pinned: Boolean(message.pinned),
    cells: cellsOf(
      workspace,
      blocks.find(({ type }) => type === "table"),
    ),
    edits: message.edits,
  };
}
