// Pages and forms as Block Kit. Only rich_text and plain_text are used, which Slack shows literally.
import type { types } from "@slack/bolt";
import { LIMITS } from "../../chat/limits.js";
import type { Block, Page, Span } from "../../chat/message.js";
import { plainText, tableLines } from "../../chat/plain-text.js";
import type { Field, Form } from "../../chat/spec.js";

export interface Rendered {
  /** For notifications and screen readers. */
  text: string;
  blocks: types.KnownBlock[];
}

const HEADER_LENGTH = 150;

/** @param pictureId The uploaded copy of the page's picture. */
export function render(page: Page, command: string, pictureId?: string): Rendered {
  // Slack refuses a block or an element that has no text.
  const blocks = page.blocks
    .filter((block) => plainText([block]).trim() !== "")
    .map((block) => renderBlock(block, command));
  if (pictureId && page.file?.alt) {
    blocks.push({ type: "image", slack_file: { id: pictureId }, alt_text: page.file.alt });
  }
  if (page.buttons.length > 0) {
    const elements = page.buttons.map(
      ({ id, label, style }): types.Button => ({ type: "button", action_id: id, text: plain(label), style }),
    );
    blocks.push({ type: "actions", elements });
  }
  return { text: fallbackText(page, command), blocks };
}

/** Slack parses this text, so it is escaped, and it repeats the mentions in case only these notify. */
function fallbackText(page: Page, command: string): string {
  const words = plainText(page.blocks, command).trim() || (page.file?.alt ?? command);
  const escaped = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return [escaped, ...[...new Set(page.blocks.flatMap(mentioned))].map((id) => `<@${id}>`)].join(" ");
}

function mentioned(block: Block): string[] {
  if (!("spans" in block)) return [];
  return block.spans.flatMap((span) =>
    typeof span !== "string" && span.kind === "mention" ? (span.userIds.slack ?? []) : [],
  );
}

function renderBlock(block: Block, command: string): types.KnownBlock {
  if (block.kind === "table") {
    const text = tableLines(block).join("\n");
    return {
      type: "rich_text",
      elements: [{ type: "rich_text_preformatted", elements: [{ type: "text", text }] }],
    };
  }
  if (block.kind === "heading") {
    if (block.text.length <= HEADER_LENGTH) return { type: "header", text: plain(block.text) };
    return section([{ kind: "bold", text: block.text }], command);
  }
  // Small print can hold a mention only as mrkdwn, in which a name could format.
  if (block.kind === "note" && mentioned(block).length === 0) {
    return { type: "context", elements: [plain(plainText([block], command))] };
  }
  return section(block.spans, command);
}

function section(spans: readonly Span[], command: string): types.RichTextBlock {
  const elements = spans
    .map((span) => renderSpan(span, command))
    .filter((element) => element.type !== "text" || element.text !== "");
  return { type: "rich_text", elements: [{ type: "rich_text_section", elements }] };
}

function renderSpan(span: Span, command: string): types.RichTextText | types.RichTextUserMention {
  if (typeof span === "string") return { type: "text", text: span };
  if (span.kind === "bold") return { type: "text", text: span.text, style: { bold: true } };
  if (span.kind === "command")
    return { type: "text", text: `${command} ${span.line}`, style: { code: true } };
  const id = span.userIds.slack;
  return id ? { type: "user", user_id: id } : { type: "text", text: span.name };
}

function plain(text: string): types.PlainTextElement {
  return { type: "plain_text", text, emoji: false };
}

/** @param metadata Comes back with the submitted values. */
export function renderForm(form: Form, metadata: string): types.ModalView {
  return {
    type: "modal",
    callback_id: form.id,
    private_metadata: metadata,
    title: plain(form.title),
    submit: plain("Send"),
    blocks: form.fields.map((field) => ({
      type: "input",
      block_id: field.name,
      label: plain(field.label),
      optional: !field.required,
      element: renderField(field),
    })),
  };
}

function renderField({ type, name, hint, value }: Field): types.FileInput | types.PlainTextInput {
  if (type === "file") return { type: "file_input", action_id: name, max_files: 1 };
  return {
    type: "plain_text_input",
    action_id: name,
    max_length: LIMITS.input,
    placeholder: hint ? plain(hint) : undefined,
    initial_value: value || undefined,
  };
}
