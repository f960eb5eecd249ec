import {
  AllowedMentionsTypes,
  type APIActionRowComponent,
  type APIAllowedMentions,
  type APIComponentInMessageActionRow,
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  type RawFile,
  type RESTPostAPIChannelMessageJSONBody,
  TextInputStyle,
} from "discord.js";
import { chunk } from "../../base/lists.js";
import { shorten } from "../../base/words.js";
import { LIMITS } from "../../chat/limits.js";
import type { Block, Page, PageButton, Span } from "../../chat/message.js";
import { markedSpans, tableLines } from "../../chat/plain-text.js";
import type { Field, Form } from "../../chat/spec.js";
import type { Spell } from "./spelling.js";

const ZERO_WIDTH = "\u200b";
const ALT_LENGTH = 1024;
const BUTTONS_IN_A_ROW = 5;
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

/**
 * Every part is given, even when empty, because an edit keeps whatever it leaves out. An edit needs `mentions` as
 * its post did: Discord works them out afresh, and would otherwise take them back.
 */
export function renderPage(page: Page, spell: Spell, { mentions = false } = {}): Payload {
  const { blocks, file } = page;
  return {
    body: {
      content: blocks
        .map((block) => renderBlock(block, spell))
        .join("\n")
        .trim(),
      components: rowsOf(page),
      attachments: file
        ? [{ id: "0", filename: file.name, description: file.alt && shorten(file.alt, ALT_LENGTH) }]
        : [],
      allowed_mentions: allowedMentions(mentions ? blocks : []),
    },
    files: file ? [{ name: file.name, data: file.bytes }] : [],
  };
}

export function renderForm({ id, title, fields }: Form): APIModalInteractionResponseCallbackData {
  return { custom_id: id, title, components: fields.map(renderField) };
}

function renderBlock(block: Block, spell: Spell): string {
  const render = (spans: readonly Span[]): string => spans.map((span) => renderSpan(span, spell)).join("");
  switch (block.kind) {
    case "heading":
      return `### ${escapeText(oneLine(block.text))}`;
    case "paragraph":
      return render(block.spans);
    case "note":
      return `-# ${oneLine(render(block.spans))}`;
    case "table":
      return ["```", ...tableLines(block).map(escapeCode), "```"].join("\n");
  }
}

function renderSpan(span: Span, spell: Spell): string {
  if (typeof span === "string") return escapeText(span);
  switch (span.kind) {
    case "bold":
      return span.text && `**${escapeText(span.text)}**`;
    case "command": {
      const { text, id } = spell(span.line);
      const fence = text.includes("`") ? "``" : "`";
      return id ? `<${text}:${id}>` : `${fence}${escapeCode(text)}${fence}`;
    }
    case "mention":
      return span.userIds.discord ? `<@${span.userIds.discord}>` : escapeText(span.name);
    case "crowd":
      if (typeof span.crowd !== "string") return `<@&${span.crowd.id}>`;
      // In a channel, @everyone notifies only the people who can see that channel.
      return span.crowd === "channel" ? "@everyone" : "@here";
    case "time":
      return `<t:${Math.floor(span.at / 1000)}:F>`;
    case "thread":
      return `<#${span.place.threadId}>`;
  }
}

/** Keeps text literal. A backslash does not stop a mention, so a zero-width space follows each @. */
function escapeText(text: string): string {
  return text.replace(MARKUP, "\\$&").replaceAll("@", `@${ZERO_WIDTH}`);
}

/** Code has no escapes, but only a run of backticks can close its fence, so a zero-width space follows each backtick. */
function escapeCode(text: string): string {
  return text.replaceAll("`", `\`${ZERO_WIDTH}`);
}

function oneLine(text: string): string {
  return text.replaceAll("\n", " ");
}

function allowedMentions(blocks: readonly Block[]): APIAllowedMentions {
  const spans = markedSpans(blocks);
  const crowds = spans.flatMap((span) => (span.kind === "crowd" ? [span.crowd] : []));
  return {
    parse: crowds.some((crowd) => typeof crowd === "string") ? [AllowedMentionsTypes.Everyone] : [],
    roles: crowds.flatMap((crowd) => (typeof crowd === "string" ? [] : crowd.id)),
    users: [...new Set(spans.flatMap((span) => (span.kind === "mention" && span.userIds.discord) || []))],
  };
}

function rowsOf({ buttons, menu }: Page): APIActionRowComponent<APIComponentInMessageActionRow>[] {
  const rows = chunk(buttons.map(renderButton), BUTTONS_IN_A_ROW);
  if (menu) {
    const options = menu.choices.map(({ id, label }) => ({ label, value: id }));
    rows.unshift([
      { type: ComponentType.StringSelect, custom_id: "menu", placeholder: menu.prompt, options },
    ]);
  }
  return rows.map((components) => ({ type: ComponentType.ActionRow, components }));
}

function renderButton({ id, label, style }: PageButton): APIComponentInMessageActionRow {
  return {
    type: ComponentType.Button,
    custom_id: id,
    label,
    style: style ? STYLES[style] : ButtonStyle.Secondary,
  };
}

function renderField(field: Field): APILabelComponent {
  return { type: ComponentType.Label, label: field.label, component: renderInput(field) };
}

function renderInput({ name, hint, type, choices, required, value }: Field): APILabelComponent["component"] {
  const common = { custom_id: name, required };
  if (type === "file") return { ...common, type: ComponentType.FileUpload, max_values: 1 };
  if (choices) {
    const options = choices.map((choice) => ({ ...choice, default: choice.value === value }));
    if (type === "radio") return { ...common, type: ComponentType.RadioGroup, options };
    return { ...common, type: ComponentType.StringSelect, min_values: required ? 1 : 0, options };
  }
  return {
    ...common,
    type: ComponentType.TextInput,
    style: type === "lines" ? TextInputStyle.Paragraph : TextInputStyle.Short,
    max_length: type === "lines" ? LIMITS.pasted : LIMITS.input,
    placeholder: hint || undefined,
    value: value || undefined,
  };
}
