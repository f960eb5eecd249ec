// What the bot says, as data. Strings are always plain text, so a name can neither format nor ping.

export type Platform = "discord" | "slack" | "terminal";

/** Many people at once: everyone in the channel, those of them who are online, or a role (on Slack, a user group). */
export type Crowd = "channel" | "here" | Role;

export interface Role {
  id: string;
  name: string;
}

/** A channel, or a thread in it. In a thread, `channelId` is still the parent channel's. */
export interface Place {
  channelId: string;
  threadId?: string;
}

export type Span =
  | string
  | { kind: "bold"; text: string }
  /** A command as it is typed on Slack, without the slash command's name. Each adapter spells it for its own platform. */
  | { kind: "command"; line: string }
  /** A player's name, which notifies them on a platform where they have an account. */
  | { kind: "mention"; name: string; userIds: Partial<Record<Platform, string>> }
  | { kind: "crowd"; crowd: Crowd }
  /** A moment, shown by the reader's own clock where the platform can do that, and otherwise as `text`. */
  | { kind: "time"; at: number; text: string }
  /** A link to a thread where the platform has them, and otherwise `text`. */
  | { kind: "thread"; place: Required<Place>; text: string };

export type Block =
  | { kind: "heading"; text: string }
  /** A paragraph, which may hold line breaks. */
  | { kind: "paragraph"; spans: Span[] }
  /** Small print. */
  | { kind: "note"; spans: Span[] }
  | Table;

export interface Column {
  title: string;
  /** Figures go right. One column may be `wide`: it goes left and wraps, to keep the table within a phone. */
  align?: "left" | "wide";
}

/** A row's cells, or one string that runs across the table. */
export type Row = string | readonly string[];

/** A table as fixed-width lines. The header is repeated when the table runs on to another page. */
export interface Table {
  kind: "table";
  header: string | null;
  lines: string[];
  /** The same table as cells, for a platform that draws tables. Row n starts on line n; a line that runs on has null. */
  grid?: { columns: Column[]; rows: (Row | null)[] };
}

/** A command with its options as they would be typed. */
export interface Invocation {
  command: string;
  values: Record<string, string>;
}

export interface Button extends Invocation {
  label: string;
  style?: "primary" | "danger";
  /**
   * Makes the answer come below the private message that holds the button. Without it, the answer takes that message's
   * place.
   */
  aside?: true;
}

/** Buttons that are too many to show at once. */
export interface Menu<B> {
  prompt: string;
  choices: B[];
}

export interface OutgoingFile {
  name: string;
  bytes: Uint8Array;
  /** What the picture shows, in words. It is set only for a PNG that is to be shown in the message. */
  alt?: string;
}

export interface Message {
  blocks: Block[];
  buttons?: Button[];
  menu?: Menu<Button>;
  /** Should the message take several pages, each has the buttons, and not only the last. */
  repeatsButtons?: true;
  /** Set on a private answer that is tapped many times. Where it can, a platform keeps it in a window of this title. */
  window?: string;
  file?: OutgoingFile;
}

/** One platform message: a part of a Message that is within every platform's limits, even after escaping. */
export interface Page {
  blocks: Block[];
  buttons: PageButton[];
  menu?: Menu<PageButton>;
  window?: string;
  file?: OutgoingFile;
}

export interface PageButton {
  /** An id that is unique in the page. It comes back unchanged when the button is pressed, or chosen from the menu. */
  id: string;
  label: string;
  style?: Button["style"];
}

export function heading(text: string): Block {
  return { kind: "heading", text };
}

export function paragraph(...spans: Span[]): Block {
  return { kind: "paragraph", spans };
}

export function note(...spans: Span[]): Block {
  return { kind: "note", spans };
}

export function bold(text: string): Span {
  return { kind: "bold", text };
}

export function command(line: string): Span {
  return { kind: "command", line };
}

/** A page of one paragraph, with no buttons. */
export function textPage(...spans: Span[]): Page {
  return { blocks: [paragraph(...spans)], buttons: [] };
}

/** A message of one paragraph. */
export function say(...spans: Span[]): Message {
  return { blocks: [paragraph(...spans)] };
}

/** Joins two messages into one, with the second's blocks and buttons after the first's. */
export function joinMessages(first: Message, second: Message): Message {
  return {
    ...first,
    ...second,
    blocks: [...first.blocks, ...second.blocks],
    buttons: [...(first.buttons ?? []), ...(second.buttons ?? [])],
  };
}

/** What `condition && part` gives when the condition does not hold. */
type Nothing = false | null | undefined | "" | 0;

/** A message of these blocks and buttons, in order. A part may also be another message, or some fields of one. */
export function messageWith(...parts: (Block | Button | Partial<Message> | Nothing)[]): Message {
  const asMessage = (part: Block | Button | Partial<Message>): Message =>
    "kind" in part
      ? { blocks: [part] }
      : "command" in part
        ? { blocks: [], buttons: [part] }
        : { blocks: [], ...part };
  return parts.flatMap((part) => (part ? asMessage(part) : [])).reduce(joinMessages, { blocks: [] });
}

/** A button that runs a command. Options whose value is null or undefined are left out. */
export function button(
  label: string,
  command: string,
  options: Record<string, string | number | boolean | null | undefined> = {},
): Button {
  const given = Object.entries(options).flatMap(([name, value]) =>
    value == null ? [] : [[name, String(value)]],
  );
  return { label, command, values: Object.fromEntries(given) };
}

/** The line that someone would type for an invocation. */
export function typedLine({ command, values }: Invocation): string {
  const pairs = Object.entries(values).map(
    ([name, value]) => `${name}:${/[\s:]/.test(value) ? `"${value}"` : value}`,
  );
  return [command, ...pairs].join(" ");
}
