import type { RespondArguments } from "@slack/bolt";
import { note, type Page, type Place, paragraph } from "../../chat/message.js";
import { TIMEOUT_MS } from "./client.js";
import { deliveryError } from "./errors.js";
import { sendDirectly } from "./files.js";
import { lightFetch } from "./http.js";
import { addressOf } from "./ids.js";
import { render } from "./render.js";
import type { Session } from "./session.js";

/** Where an interaction is answered. A form carries its opener's, as a submission has none of its own. */
export interface ReturnAddress {
  place: Place;
  /** Missing when it came from the Home tab. */
  responseUrl?: string;
  /** Epoch milliseconds. */
  issuedAt: number;
  /** It came from a button on a private message. */
  fromPrivate?: boolean;
}

/** Slack allows 30 minutes. */
const RESPONSE_URL_MS = 29 * 60_000;

export function withFileNote(page: Page): Page {
  if (!page.file) return page;
  return {
    ...page,
    blocks: [...page.blocks, note(`I am sending you ${page.file.name} in a direct message.`)],
  };
}

/** The body of an acknowledgement or a response_url call. */
export function ephemeral(session: Session, page: Page): RespondArguments {
  return { response_type: "ephemeral", mrkdwn: false, ...render(withFileNote(page), session) };
}

/** Never rejects. The response_url comes first because it also works in a channel that the bot is not in. */
export async function sendPage(
  session: Session,
  to: ReturnAddress,
  userId: string,
  page: Page,
  replaces = false,
): Promise<void> {
  const { channel, thread_ts } = addressOf(to.place);
  if (to.responseUrl && Date.now() - to.issuedAt < RESPONSE_URL_MS) {
    // Unless told otherwise, Slack overwrites whatever holds the button, even a post that everyone sees.
    const body = {
      thread_ts,
      replace_original: replaces && to.fromPrivate === true,
      ...ephemeral(session, page),
    };
    if (await respond(to.responseUrl, body)) return;
  }
  await session.web.chat
    .postEphemeral({ channel, thread_ts, user: userId, ...render(withFileNote(page), session) })
    .catch((error: unknown) =>
      session.log.warn({ channel, user: userId }, `A Slack reply was lost. ${deliveryError(error).message}`),
    );
}

async function respond(responseUrl: string, body: object): Promise<boolean> {
  try {
    const response = await lightFetch(responseUrl, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return response.ok;
  } catch {
    return false;
  }
}

/** Never rejects. Follows the pages, which have promised these files. */
export async function sendFiles(
  session: Session,
  to: ReturnAddress,
  userId: string,
  pages: Page[],
): Promise<void> {
  const faults: string[] = [];
  for (const file of pages.flatMap((page) => page.file ?? [])) {
    await sendDirectly(session, userId, file).catch((error: unknown) => {
      faults.push(`I could not send ${file.name}. ${deliveryError(error).message}`);
    });
  }
  if (faults.length > 0)
    await sendPage(session, to, userId, { blocks: [paragraph(faults.join("\n"))], buttons: [] });
}
