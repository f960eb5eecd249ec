// Pages as Block Kit. Only rich_text and plain_text are used, which Slack shows literally.
import type { types } from "@slack/bolt";
import type { Block, Crowd, Page, Place, Span } from "../../chat/message.js";
import { markedSpans, plainText, spanText, tableLines } from "../../chat/plain-text.js";
import { channelOf, tsOf } from "./ids.js";
import type { Session } from "./session.js";

export interface Rendered {
  /** For notifications and screen readers. */
  text: string;
  blocks: types.KnownBlock[];
}

const HEADER_LENGTH = 150;

/** @param pictureId The uploaded copy of the page's picture. */
export function render(page: Page, session: Session, pictureId?: string): Rendered {
  // Slack refuses a block or an element that has no text.
  const worded = page.blocks.filter((block) => plainText([block]).trim() !== "");
  // It also refuses an edit that takes away a message's last rich text, so every message has some.
  const isRich = worded.some(({ kind }) => kind === "paragraph" || kind === "table");
  const blocks = worded.map((block) => renderBlock(block, session, !isRich));
  if (pictureId && page.file?.alt) {
    blocks.push({ type: "image", slack_file: { id: pictureId }, alt_text: page.file.alt });
  }
  const elements = renderActions(page);
  if (elements.length > 0) blocks.push({ type: "actions", elements });
  return { text: fallbackText(page, session.command), blocks };
}

function renderActions({ buttons, menu }: Page): (types.Button | types.StaticSelect)[] {
  const pressed = buttons.map(
    ({ id, label, style }): types.Button => ({ type: "button", action_id: id, text: plain(label), style }),
  );
  if (!menu) return pressed;
  const options = menu.choices.map(({ id, label }) => ({ text: plain(label), value: id }));
  return [{ type: "static_select", action_id: "menu", placeholder: plain(menu.prompt), options }, ...pressed];
}

/** Slack parses this text, so it is escaped, and it repeats the mentions in case only these notify. */
function fallbackText(page: Page, command: string): string {
  const words = plainText(page.blocks, command).trim() || (page.file?.alt ?? command);
  const escaped = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const mentions = markedSpans(page.blocks).flatMap((span) => {
    if (span.kind === "crowd")
      return typeof span.crowd === "string" ? `<!${span.crowd}>` : `<!subteam^${span.crowd.id}>`;
    return span.kind === "mention" && span.userIds.slack ? `<@${span.userIds.slack}>` : [];
  });
  return [escaped, ...new Set(mentions)].join(" ");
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
  // Small print can hold a mention, time or link only as mrkdwn, in which a name could format.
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

/** In the form that chat.getPermalink gives for a message in a thread. */
function linkTo(workspaceUrl: string, { threadId }: Required<Place>): string {
  const [channel, ts] = [channelOf(threadId), tsOf(threadId)];
  return new URL(`archives/${channel}/p${ts.replace(".", "")}?thread_ts=${ts}&cid=${channel}`, workspaceUrl)
    .href;
}

export function plain(text: string): types.PlainTextElement {
  return { type: "plain_text", text, emoji: false };
}
