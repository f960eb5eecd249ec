// Pages as Block Kit. Only rich_text and plain_text are used, which Slack shows literally.
import type { types } from "@slack/bolt";
import { chunk } from "../../base/lists.js";
import type { Block, Crowd, Page, Place, Span } from "../../chat/message.js";
import { markedSpans, plainText, spanText, tableLines } from "../../chat/plain-text.js";
import { channelOf, tsOf } from "./ids.js";
import type { Session } from "./session.js";
import { tableBlockOf } from "./tables.js";

export interface Rendered {
  /** The message as plain text, for notifications and screen readers. */
  text: string;
  blocks: types.KnownBlock[];
}

export interface RenderOptions {
  /** The uploaded copy of the page's picture. */
  pictureId?: string;
  /** Whether a table may be a table block, and not fixed-width text. */
  drawsTable?: boolean;
}

const HEADER_LENGTH = 150;
/** Slack is reported to fold any more buttons of one block into a menu. */
const BUTTONS_IN_A_ROW = 5;
/** chat.update refuses a longer `text`, and counts in bytes. */
const TEXT_BYTES = 4000;

export function render(
  page: Page,
  session: Session,
  { pictureId, drawsTable }: RenderOptions = {},
): Rendered {
  // Slack refuses a block or an element that has no text.
  const worded = page.blocks.filter((block) => plainText([block]).trim() !== "");
  const table = drawsTable ? tableBlockOf(page) : undefined;
  // Slack also refuses an edit that takes away a message's last rich text, so every message has some.
  const isRich = worded.some(({ kind }) => kind === "paragraph" || (kind === "table" && !table));
  const blocks = worded.map((block) =>
    table && block.kind === "table" ? table : renderBlock(block, session, !isRich),
  );
  if (!isRich && table && blocks.length === 1) blocks.unshift(section([" "], session));
  if (pictureId && page.file?.alt) {
    blocks.push({ type: "image", slack_file: { id: pictureId }, alt_text: page.file.alt });
  }
  return { text: notificationText(page, session.command), blocks: [...blocks, ...renderActions(page)] };
}

function renderActions({ buttons, menu }: Page): types.ActionsBlock[] {
  const rows: (types.Button | types.StaticSelect)[][] = chunk(
    buttons.map(
      ({ id, label, style }): types.Button => ({ type: "button", action_id: id, text: plain(label), style }),
    ),
    BUTTONS_IN_A_ROW,
  );
  if (menu) {
    const options = menu.choices.map(({ id, label }) => ({ text: plain(label), value: id }));
    rows.unshift([{ type: "static_select", action_id: "menu", placeholder: plain(menu.prompt), options }]);
  }
  return rows.map((elements) => ({ type: "actions", elements }));
}

/**
 * The message's `text`. Slack parses it, so it is escaped. It repeats the mentions, in case those in blocks notify
 * nobody.
 */
function notificationText(page: Page, command: string): string {
  const words = plainText(page.blocks, command).trim() || (page.file?.alt ?? command);
  const escaped = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const mentions = markedSpans(page.blocks).flatMap((span) => {
    if (span.kind === "crowd")
      return typeof span.crowd === "string" ? `<!${span.crowd}>` : `<!subteam^${span.crowd.id}>`;
    return span.kind === "mention" && span.userIds.slack ? `<@${span.userIds.slack}>` : [];
  });
  const ending = ["", ...new Set(mentions)].join(" ");
  // Encoding stops at the last whole character that fits. Half an entity is then dropped.
  const { read } = new TextEncoder().encodeInto(escaped, new Uint8Array(TEXT_BYTES - ending.length));
  return escaped.slice(0, read).replace(/&\w*$/, "") + ending;
}

function renderBlock(block: Block, session: Session, asRichText: boolean): types.KnownBlock {
  if (block.kind === "table") {
    const text = tableLines(block).join("\n");
    return {
      type: "rich_text",
      elements: [{ type: "rich_text_preformatted", elements: [{ type: "text", text }] }],
    };
  }
  if (block.kind === "heading") {
    if (block.text.length <= HEADER_LENGTH && !asRichText) return { type: "header", text: plain(block.text) };
    return section([{ kind: "bold", text: block.text }], session);
  }
  // A context block can hold a mention, time or link only as mrkdwn, in which a name could act as formatting.
  const isWords = markedSpans([block]).every(({ kind }) => kind === "bold" || kind === "command");
  if (block.kind === "note" && isWords && !asRichText) {
    return { type: "context", elements: [plain(plainText([block], session.command))] };
  }
  return section(block.spans, session);
}

function section(spans: readonly Span[], session: Session): types.RichTextBlock {
  const elements = spans
    .map((span) => renderSpan(span, session))
    .filter((element) => element.type !== "text" || element.text !== "");
  return { type: "rich_text", elements: [{ type: "rich_text_section", elements }] };
}

function renderSpan(span: Span, { command, identity }: Session): types.RichTextElement {
  const words: types.RichTextText = { type: "text", text: spanText(span, command) };
  if (typeof span === "string") return words;
  switch (span.kind) {
    case "bold":
      return { ...words, style: { bold: true } };
    case "command":
      return { ...words, style: { code: true } };
    case "mention":
      return span.userIds.slack ? { type: "user", user_id: span.userIds.slack } : words;
    case "crowd":
      return renderCrowd(span.crowd);
    case "time":
      return {
        type: "date",
        timestamp: Math.floor(span.at / 1000),
        format: "{date_long_pretty} at {time}",
        fallback: span.text,
      };
    case "thread":
      return identity.url ? { type: "link", url: linkTo(identity.url, span.place), text: span.text } : words;
  }
}

function renderCrowd(crowd: Crowd): types.RichTextElement {
  return typeof crowd === "string"
    ? { type: "broadcast", range: crowd }
    : { type: "usergroup", usergroup_id: crowd.id };
}

/** A link to a thread, in the form that chat.getPermalink gives for a message in one. */
function linkTo(workspaceUrl: string, { threadId }: Required<Place>): string {
  const [channel, ts] = [channelOf(threadId), tsOf(threadId)];
  return new URL(`archives/${channel}/p${ts.replace(".", "")}?thread_ts=${ts}&cid=${channel}`, workspaceUrl)
    .href;
}

export function plain(text: string): types.PlainTextElement {
  return { type: "plain_text", text, emoji: false };
}
