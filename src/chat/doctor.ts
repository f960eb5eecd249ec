// What `fairway doctor` needs of each platform. None of it opens a connection for events, so it is safe beside a running bot.
import type { Delivery } from "./adapter.js";
import type { Place } from "./message.js";

/** One line of the report. */
export interface Finding {
  ok: boolean;
  text: string;
  /** What to do about it. */
  fix?: string;
  /** The bot works without the fix. */
  advisory?: true;
}

/** A channel in which to rehearse, through the same calls that the running bot makes. */
export interface Stage extends Delivery {
  channelId: string;
  /** Takes away what deleting the messages leaves behind. Gives a sentence on anything that has to stay. */
  clearUp(thread: Required<Place> | undefined): Promise<string | undefined>;
}
