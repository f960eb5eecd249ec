// What the bot says, as data. Strings are always plain text, so a name can neither format nor ping.

export type Platform = "discord" | "slack" | "terminal";

/** Many people at once: everyone in the channel, those of them who are online, or a role (on Slack, a user group). */
export type Crowd = "channel" | "here" | Role;

export interface Role {
  id: string;
  name: string;
}

export type Span =
  | string
  | { kind: "bold"; text: string }
  /** A command to type, without the slash command's name, which the adapter puts in front. */
  | { kind: "command"; line: string }
  /** Notifies the player where they have an account, and is their name elsewhere. */
  | { kind: "mention"; name: string; userIds: Partial<Record<Platform, string>> };

export type Block =
  | { kind: "heading"; text: string }
  /** May hold line breaks. */
  | { kind: "paragraph"; spans: Span[] }
  /** Small print. */
  | { kind: "note"; spans: Span[] }
  /** Fixed-width lines. The header is repeated when a table runs on to another page. */
  | { kind: "table"; header: string | null; lines: string[] };

/** A command with its options as they would be typed. */
export interface Invocation {
  command: string;
  values: Record<string, string>;
}

export interface Button extends Invocation {
  label: string;
  style?: "primary" | "danger";
}

export interface OutgoingFile {
  name: string;
  bytes: Uint8Array;
  /** Set for a PNG to show in the message: what it shows, in words. */
  alt?: string;
}

export interface Message {
  blocks: Block[];
  buttons?: Button[];
  file?: OutgoingFile;
}

/** One platform message: a part of a Message that is within every platform's limits, even after escaping. */
export interface Page {
  blocks: Block[];
  /** Ids are unique in the page, and come back as they are when a button is pressed. */
  buttons: { id: string; label: string; style?: Button["style"] }[];
  file?: OutgoingFile;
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

/** A message of one paragraph. */
export function say(...spans: Span[]): Message {
  return { blocks: [paragraph(...spans)] };
}

/** The line that someone would type for an invocation. */
export function typedLine({ command, values }: Invocation): string {
  const pairs = Object.entries(values).map(
    ([name, value]) => `${name}:${/[\s:]/.test(value) ? `"${value}"` : value}`,
  );
  return [command, ...pairs].join(" ");
}
