// What `fairway doctor` needs of each platform. None of it opens a connection for events, so it is safe beside a running bot.
import type { Delivery } from "./adapter.js";
import type { Page, Place, Platform } from "./message.js";
import type { Form } from "./spec.js";

/** One line of the report. */
export interface Finding {
  ok: boolean;
  text: string;
  /** What to do about the finding, if it is a fault. */
  fix?: string;
  /** The bot works without the fix. */
  advisory?: true;
}

/** A channel in which to rehearse, through the same calls that the running bot makes. */
export interface Stage extends Delivery {
  platform: Platform;
  channelId: string;
  /** The bot's own user id, so that a mention can be sent which notifies nobody. */
  ownId(): Promise<string>;
  /** Whether the platform has refused a table, so that the bot sent it as fixed-width text. */
  refusedTable?(): boolean;
  /** Has the platform check a form and a window, on a platform that will do so without a person's tap. */
  checkWindows?(form: Form, page: Page): Promise<void>;
  /** Takes away what deleting the messages leaves behind. Gives a sentence on anything that has to stay. */
  clearUp(thread: Required<Place> | undefined): Promise<string | undefined>;
}

export function fine(text: string): Finding {
  return { ok: true, text };
}

export function fault(text: string, fix: string): Finding & { fix: string } {
  return { ok: false, text, fix };
}
