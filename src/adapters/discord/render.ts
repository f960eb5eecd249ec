import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  type RawFile,
  type RESTPostAPIChannelMessageJSONBody,
  TextInputStyle,
} from "discord.js";
import { shorten } from "../../base/words.js";
import type { Block, Page, Span } from "../../chat/message.js";
import { tableLines } from "../../chat/plain-text.js";
import type { Field, Form } from "../../chat/spec.js";
import { SLASH_COMMAND } from "./commands.js";

const ZERO_WIDTH = "\u200b";
const ALT_LENGTH = 1024;
const STYLES = { primary: ButtonStyle.Primary, danger: ButtonStyle.Danger } as const;

/** Punctuation that Discord would act on. A span may start a line, or finish what the one before began. */
const MARKUP = new RegExp(
  [
    /[\\*_~`|[\]<]/,
    // Headings, quotes and lists.
    /(?<=^\s*)[#>-]|(?<=^\s*\d*)\.(?!\d)/,
    // Emoji names, addresses and invitations.
    /:(?=[a-z]\w*:)|(?<=^|:|\.[a-z]+)\//,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gim",
);

export interface Payload {
  body: RESTPostAPIChannelMessageJSONBody & { content: string };
  files: RawFile[];
}

/** Every part is given, even when empty, because an edit keeps whatever it leaves out. */
export function renderPage({ blocks, buttons, file }: Page, { notify }: { notify: boolean }): Payload {
  return {
    body: {
      content: blocks.map(renderBlock).join("\n").trim(),
      components: buttons.length > 0 ? [buttonRow(buttons)] : [],
      attachments: file
        ? [{ id: 0, filename: file.name, description: file.alt && shorten(file.alt, ALT_LENGTH) }]
        : [],
      allowed_mentions: { parse: [], users: notify ? mentioned(blocks) : [] },
    },
    files: file ? [{ name: file.name, data: file.bytes }] : [],
  };
}

export function renderForm({ id, title, fields }: Form): APIModalInteractionResponseCallbackData {
  return { custom_id: id, title, components: fields.map(renderField) };
}

function renderBlock(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `### ${escapeText(oneLine(block.text))}`;
    case "paragraph":
      return block.spans.map(renderSpan).join("");
    case "note":
      return `-# ${oneLine(block.spans.map(renderSpan).join(""))}`;
    case "table":
      return ["```", ...tableLines(block).map(escapeCode), "```"].join("\n");
  }
}

function renderSpan(span: Span): string {
  if (typeof span === "string") return escapeText(span);
  switch (span.kind) {
    case "bold":
      return span.text && `**${escapeText(span.text)}**`;
    case "command": {
      const fence = span.line.includes("`") ? "``" : "`";
      return `${fence}/${SLASH_COMMAND} ${escapeCode(span.line)}${fence}`;
    }
    case "mention":
      return span.userIds.discord ? `<@${span.userIds.discord}>` : escapeText(span.name);
  }
}

/** A backslash does not stop a mention, so those are split instead. */
function escapeText(text: string): string {
  return text.replace(MARKUP, "\\$&").replaceAll("@", `@${ZERO_WIDTH}`);
}

/** Code has no escapes, but only a run of backticks can close its fence. */
function escapeCode(text: string): string {
  return text.replaceAll("`", `\`${ZERO_WIDTH}`);
}

function oneLine(text: string): string {
  return text.replaceAll("\n", " ");
}

function mentioned(blocks: readonly Block[]): string[] {
  const ids = blocks
    .flatMap((block) => ("spans" in block ? block.spans : []))
    .flatMap((span) => (typeof span !== "string" && span.kind === "mention" && span.userIds.discord) || []);
  return [...new Set(ids)];
}

function buttonRow(buttons: Page["buttons"]): APIActionRowComponent<APIButtonComponent> {
  return {
    type: ComponentType.ActionRow,
    components: buttons.map(({ id, label, style }) => ({
      type: ComponentType.Button,
      custom_id: id,
      label,
      style: style ? STYLES[style] : ButtonStyle.Secondary,
    })),
  };
}

function renderField({ name, label, hint, type, required, value }: Field): APILabelComponent {
  const common = { custom_id: name, required };
  return {
    type: ComponentType.Label,
    label,
    component:
      type === "file"
        ? { ...common, type: ComponentType.FileUpload, max_values: 1 }
        : {
            ...common,
            type: ComponentType.TextInput,
            style: TextInputStyle.Short,
            placeholder: hint || undefined,
            value: value || undefined,
          },
  };
}
