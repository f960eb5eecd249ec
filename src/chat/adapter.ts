// The seam between the league and a chat platform. An adapter implements Adapter and calls Host.
// All ids are the adapter's own: the core stores them and hands them back, and never looks inside.
import type { Page, Platform } from "./message.js";
import type { Choice, CommandSpec, Form } from "./spec.js";

/** A channel, or a thread in it. In a thread, `channelId` is still the parent channel's. */
export interface Place {
  channelId: string;
  threadId?: string;
}

export interface User {
  id: string;
  name: string;
  /** Runs the server or workspace, and so counts as an organiser. */
  admin: boolean;
  /** May make a channel a league. */
  maySetUp: boolean;
  /** Set where a name proves who is speaking, so a record of that name is theirs without an organiser's yes. */
  vouched?: true;
}

export interface Attachment {
  name: string;
  /** Rejects with a Refusal when the file is over LIMITS.fileBytes, slow, or not what the platform listed. */
  download(): Promise<Uint8Array>;
}

/**
 * Text from users arrives with the platform's markup undone: links are their labels, entities are decoded,
 * and a user is `<@id>` or `<@id|name>`. Integers and booleans arrive as they would be typed.
 */
export type Input =
  /** Everything after the slash command. */
  | { kind: "text"; text: string }
  | { kind: "options"; command: string; values: Record<string, string> }
  | { kind: "button"; id: string }
  | { kind: "form"; id: string; values: Record<string, string> };

export interface Request {
  /** The same for every delivery of one interaction, and different for every other. */
  id: string;
  place: Place;
  /** As well as the adapter knows them without a network call. */
  user: User;
  /** Set when `user` may be incomplete. Called only after the acknowledgement, and never rejects. */
  lookUp?: () => Promise<User>;
  input: Input;
  attachment?: Attachment;
  /** What the bot is known to be unable to do in this channel, and how to fix it, as sentences. */
  obstacles?: () => Promise<string[]>;
}

/** Only the person who asked sees a reply. Whatever the league should see goes through the outbox. */
export interface Reply {
  pages: Page[];
  refused: boolean;
}

/**
 * Decided at once, because a form must be the first response. Without a form, or where none can be shown,
 * the adapter calls `run`: exactly once, and without letting it delay the acknowledgement. It never rejects.
 */
export interface Plan {
  /** Never set in answer to a form. */
  form?: Form;
  /** So much is waiting ahead of it that the answer will not be quick. */
  queued?: boolean;
  run(): Promise<Reply>;
}

/** A person's message in a thread, as it reads now. Never one of a bot's. */
export interface ThreadMessage {
  id: string;
  place: Required<Place>;
  author: Pick<User, "id" | "name" | "vouched">;
  /** Whether the author is an admin. Called only when that decides something. Rejects only as `busy` or `unsure`. */
  isAdmin(): Promise<boolean>;
  text: string;
  /** Epoch milliseconds by the platform's clock, with any fraction that it gives. */
  postedAt: number;
  editedAt: number | null;
}

/** The core, as one adapter sees it. Nothing here throws or rejects, and repeats are harmless. */
export interface Host {
  readonly commands: readonly CommandSpec[];
  receive(request: Request): Plan;
  suggest(query: { place: Place; user: User; command: string; option: string; typed: string }): Choice[];
  /** A message was posted or edited. Messages outside score threads are ignored. */
  heard(message: ThreadMessage): Promise<void>;
  /** Messages were deleted, a person's or the bot's. Not for replies that only vanished with their thread. */
  deleted(messageIds: readonly string[]): Promise<void>;
  /** Call on every fresh connection, the first included: the core then re-reads its threads. */
  connected(): void;
  /** Call when events stop arriving. */
  disconnected(): void;
  /** The open score threads, newest first. */
  threads(): Required<Place>[];
}

/** How far our clock may run ahead of a platform's, when `find` looks back for a post. */
export const CLOCK_SKEW_MS = 10 * 60_000;

export interface Sending {
  /** The same on every attempt at one post. At most 25 characters of a-z, 0-9 and hyphens. */
  key: string;
  /** The message in the thread that this answers. */
  replyTo?: string;
}

/** Every method but `start` and `stop` makes one attempt, and rejects with a DeliveryError. */
export interface Adapter {
  readonly platform: Platform;
  /** Registers the commands and connects. A fault of set-up is a Refusal that says how to fix it; any other is tried again. */
  start(host: Host): Promise<void>;
  stop(): Promise<void>;
  /** Gives the message's id. */
  post(place: Place, page: Page, sending: Sending): Promise<string>;
  /** The id of what an earlier `post` with these arguments left, if it got through; it began at `since`. */
  find(place: Place, page: Page, sending: Sending, since: number): Promise<string | undefined>;
  /** Replaces the text, buttons and file, and notifies nobody. */
  edit(place: Place, messageId: string, page: Page): Promise<void>;
  /** Succeeds if the message is already gone. */
  remove(place: Place, messageId: string): Promise<void>;
  /** Gives the id of the message's thread, which may exist already. */
  openThread(channelId: string, messageId: string, title: string): Promise<string>;
  /** Puts the bot's tick on a message or takes it off. Succeeds if it is so already. */
  tick(place: Place, messageId: string, on: boolean): Promise<void>;
  /**
   * Every person's message in the thread. Rejects rather than give a part, messages without their text, or a
   * listing that lacks even the thread's start. Left out where nothing can be missed.
   */
  history?(thread: Required<Place>): Promise<ThreadMessage[]>;
  /** False while the bot cannot read what people type in threads. */
  hearsThreads(): boolean;
}

/**
 * - `busy`: rate limited, and nothing was done.
 * - `unsure`: a server or network fault; it may have been done.
 * - `gone`: the message or thread no longer exists.
 * - `barred`: a lost permission or channel. The message says in plain words what someone must fix.
 * - `rejected`: the platform will never take this content.
 */
export type Failure = "busy" | "unsure" | "gone" | "barred" | "rejected";

export class DeliveryError extends Error {
  override readonly name = "DeliveryError";

  constructor(
    readonly failure: Failure,
    message: string,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }
}

export function failedAs(error: unknown, ...failures: Failure[]): boolean {
  return error instanceof DeliveryError && failures.includes(error.failure);
}

/** One line of `fairway doctor`. */
export interface Finding {
  ok: boolean;
  text: string;
  /** What to do about it. */
  fix?: string;
}
