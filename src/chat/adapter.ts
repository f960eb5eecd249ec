// The seam between the league and a chat platform. An adapter implements Adapter and calls Host.
// All ids are the adapter's own: the core stores them and hands them back, and never looks inside.
import type { Invocation, Page, Place, Platform, Role } from "./message.js";
import type { Choice, Form, OfferedCommand } from "./spec.js";

export interface User {
  id: string;
  name: string;
  /** Whether the user runs the server or workspace, and so counts as an organiser. */
  admin: boolean;
  /** Whether the user may make a channel a league. */
  maySetUp: boolean;
  /**
   * Set in the terminal, where nobody can pose as another. A player of this name is then the user's without an
   * organiser's approval.
   */
  nameIsProof?: true;
  /** The IANA time zone of their profile, where the platform tells it. */
  zone?: string;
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
  /** A button, or a choice from a menu. */
  | { kind: "button"; id: string }
  | { kind: "form"; id: string; values: Record<string, string> };

export interface Request {
  /** An id that is the same for every delivery of one interaction, and different for every other interaction. */
  id: string;
  place: Place;
  /** The sender, as well as the adapter knows them without a network call. */
  user: User;
  /** Looks the sender up, when `user` may be incomplete. It is called only after the acknowledgement, and never rejects. */
  lookUp?: () => Promise<User>;
  input: Input;
  attachment?: Attachment;
  /** The roles that the input mentions. The input's text has only their names. */
  roles?: Role[];
  /** Whether the whole channel will read this command's answer, as it may when the bot is asked by a mention. */
  inPublic?(command: string): boolean;
  /** Finds what the bot cannot do in this channel. Never rejects. */
  obstacles?: () => Promise<Obstacle[]>;
}

/** Something that the bot is known to be unable to do in a channel. */
export interface Obstacle {
  /** `posts`: nothing can be posted. `crowds`: a role or the channel cannot be notified. */
  stops: "posts" | "crowds" | "other";
  /** What the obstacle is and how to fix it, as sentences. */
  text: string;
}

/** Only the person who asked sees a reply. Whatever the league should see goes through the outbox. */
export interface Reply {
  pages: Page[];
  refused: boolean;
  /**
   * Whether the first page takes the place of the private message whose button asked for it, directly or through a
   * form.
   */
  replaces?: boolean;
  /** The refusal as an error beside one field, for a platform that can keep a form open. It says all that the pages say. */
  formError?: { field: string; text: string };
}

/**
 * How to answer a request. The core decides at once, because a form must be the first response. If no form is shown,
 * the adapter calls `run` exactly once, without letting it delay the acknowledgement. `run` never rejects.
 */
export interface Plan {
  /** The name of the command that will run, unless the request is refused or asked about first. */
  command?: string;
  /** A form to open in place of running the command. It is never set in answer to a form. */
  form?: Form;
  /** Whether so much work is waiting ahead of this request that its answer will not be quick. */
  queued?: boolean;
  run(): Promise<Reply>;
}

/** A person's message in a channel or thread, as it reads now. Bots' messages are never passed on. */
export interface HeardMessage {
  id: string;
  place: Place;
  author: Pick<User, "id" | "name" | "nameIsProof">;
  /** Whether the author is an admin. Called only when that decides something. Rejects only as `busy` or `unsure`. */
  isAdmin(): Promise<boolean>;
  /** The message's words, without any mention of the bot. */
  text: string;
  mentionsBot?: boolean;
  /** A photo or some other file is attached. */
  hasFile?: boolean;
  /** When the message was posted, in epoch milliseconds by the platform's clock, with any fraction that it gives. */
  postedAt: number;
  editedAt: number | null;
}

/** The core, as one adapter sees it. Nothing here throws or rejects, and repeats are harmless. */
export interface Host {
  readonly commands: readonly OfferedCommand[];
  receive(request: Request): Plan;
  suggest(query: { place: Place; user: User; command: string; option: string; typed: string }): Choice[];
  /** The command and options in the line of a command span. Undefined if the line is no command. */
  parse(line: string): Invocation | undefined;
  /** The user's week in each of their leagues, with the channel to which its buttons belong. */
  home(user: User): { channelId: string; page: Page }[];
  /** A message was posted or edited. Messages outside leagues' channels are ignored. */
  heard(message: HeardMessage): Promise<void>;
  /** Messages were deleted, a person's or the bot's. Do not call this for replies that only vanished with their thread. */
  deleted(messageIds: readonly string[]): Promise<void>;
  /** Call on every fresh connection, the first included: the core then re-reads its threads. */
  connected(): void;
  /** The bot may have been let into the channel, or given a permission there: what has failed is tried again. */
  accessChanged(channelId: string): void;
  /** A channel has a new id. `newId` gives it, and likewise the new id of each of its messages and threads. */
  channelMoved(channelId: string, newId: (oldId: string) => string): void;
  /** Call when events stop arriving. */
  disconnected(): void;
  /** The ids of this platform's channels that are leagues. */
  channels(): string[];
  /** The open score threads, newest first. */
  threads(): Required<Place>[];
}

/** How far our clock may run ahead of a platform's, when `find` looks back for a post. */
export const CLOCK_SKEW_MS = 10 * 60_000;

export interface Sending {
  /** A key that is the same on every attempt at one post. It has at most 25 characters of a-z, 0-9 and hyphens. */
  key: string;
  /** The id of the message that this post replies to. */
  replyTo?: string;
}

/** What the bot does in a channel. Every method makes one attempt, and rejects with a DeliveryError. */
export interface Delivery {
  /** Posts a page, and gives the new message's id. */
  post(place: Place, page: Page, sending: Sending): Promise<string>;
  /**
   * Finds the message that an earlier `post` with these arguments left, if that call got through. The call began at
   * `since`.
   */
  find(place: Place, page: Page, sending: Sending, since: number): Promise<string | undefined>;
  /** Replaces the text, buttons and file, and notifies nobody. */
  edit(place: Place, messageId: string, page: Page): Promise<void>;
  /** Deletes a message. Succeeds if the message is already gone. */
  remove(place: Place, messageId: string): Promise<void>;
  /** Opens the message's thread, unless it is open already. A thread has the id of the message that it starts from. */
  openThread(channelId: string, messageId: string, title: string): Promise<void>;
  /** Puts the bot's tick on a message or takes it off. Succeeds if it is so already. */
  tick(place: Place, messageId: string, on: boolean): Promise<void>;
  /** Pins a message, on a platform that has pins. Rejects as `barred` where the bot may not. */
  pin?(place: Place, messageId: string): Promise<void>;
  /**
   * Every person's message in the thread. Rejects rather than give a part, or messages without their text. Null
   * when the platform has no listing to go by, which says nothing of what was deleted.
   */
  history(thread: Required<Place>): Promise<HeardMessage[] | null>;
}

export interface Adapter extends Delivery {
  readonly platform: Platform;
  /** Registers the commands and connects. A fault of set-up is a Refusal that says how to fix it; any other is tried again. */
  start(host: Host): Promise<void>;
  stop(): Promise<void>;
  /** Sends one person a direct message. Makes one attempt, and rejects with a DeliveryError. */
  tell(userId: string, page: Page): Promise<void>;
  /** Shows pages to one person in a channel or thread, on a platform that can do so unasked. Never rejects. */
  whisper?(place: Place, userId: string, pages: Page[]): Promise<void>;
  /** False while the bot cannot read what people type in threads. */
  hearsThreads(): boolean;
}

/**
 * - `busy`: rate limited, and nothing was done.
 * - `unsure`: a server or network fault; it may have been done.
 * - `gone`: the message or thread no longer exists.
 * - `barred`: a lost permission or channel. The message says in plain words what someone must fix.
 * - `rejected`: any other refusal. Nothing was done, and the message gives the platform's reason.
 */
export type Failure = "busy" | "unsure" | "gone" | "barred" | "rejected";

export class DeliveryError extends Error {
  override readonly name = "DeliveryError";
  /** Whether the page's file may be the cause, so that the page is worth sending without it. */
  blamesFile = false;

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

export function blamingFile(error: DeliveryError): DeliveryError {
  error.blamesFile = true;
  return error;
}
