import type { RespondArguments } from "@slack/bolt";
import { note, type Page, type Place, textPage } from "../../chat/message.js";
import { asPlainWords } from "../../chat/pages.js";
import { TIMEOUT_MS } from "./client.js";
import { deliveryError } from "./errors.js";
import { sendDirectly } from "./files.js";
import { lightFetch } from "./http.js";
import { addressOf } from "./ids.js";
import { type RenderOptions, render } from "./render.js";
import type { Session } from "./session.js";
import { drawsTables, tableBlockOf, withTable } from "./tables.js";

/**
 * Where an interaction is answered. A submitted form has no address of its own, so it carries that of whatever opened
 * it.
 */
export interface ReturnAddress {
  place: Place;
  /** The response_url is missing for the Home tab, and for a note that nobody asked for. */
  responseUrl?: string;
  /** The id of the modal that the interaction came from, in which it is answered. */
  viewId?: string;
  /** When Slack issued the response_url, in epoch milliseconds. */
  issuedAt: number;
  /** Whether the interaction came from a button on a private message. */
  fromPrivate?: boolean;
}

/** How long a response_url is used for. Slack allows 30 minutes. */
const RESPONSE_URL_MS = 29 * 60_000;

export function withFileNote(page: Page): Page {
  if (!page.file) return page;
  return {
    ...page,
    blocks: [...page.blocks, note(`I am sending you ${page.file.name} in a direct message.`)],
  };
}

/** The body of an acknowledgement or a response_url call. */
export function ephemeral(session: Session, page: Page, options?: RenderOptions): RespondArguments {
  return { response_type: "ephemeral", mrkdwn: false, ...render(withFileNote(page), session, options) };
}

/** Slack does not tell the bot when it refuses an acknowledgement's message, so only plain words go in one. */
export function fitsAcknowledgement(page: Page): boolean {
  return page.buttons.length === 0 && !page.menu && !page.window && !tableBlockOf(page);
}

/** Sends a private answer's pages and then its files. Never rejects. */
export async function sendPages(
  session: Session,
  to: ReturnAddress,
  userId: string,
  pages: Page[],
  { replaces = false, alreadySent = 0 } = {},
): Promise<void> {
  for (const page of pages.slice(alreadySent))
    await sendPage(session, to, userId, page, replaces && page === pages[0]);
  await sendFiles(session, to, userId, pages);
}

/** Tries each way of sending the page, and then each way of sending its words alone. Never rejects. */
async function sendPage(
  session: Session,
  to: ReturnAddress,
  userId: string,
  page: Page,
  replaces = false,
): Promise<void> {
  const { channel, thread_ts } = addressOf(to.place);
  const url = Date.now() - to.issuedAt < RESPONSE_URL_MS ? to.responseUrl : undefined;
  // Unless told otherwise, Slack overwrites whatever holds the button, even a post that everyone sees.
  const replace_original = replaces && to.fromPrivate === true;
  let fault: unknown;

  const byUrl = async (version: Page): Promise<boolean> =>
    url !== undefined &&
    respond(url, {
      thread_ts,
      replace_original,
      ...ephemeral(session, version, { drawsTable: drawsTables(session) }),
    });
  const byMethod = (version: Page): Promise<boolean> =>
    withTable(session, version, (drawsTable) =>
      session.web.chat.postEphemeral({
        channel,
        thread_ts,
        user: userId,
        ...render(withFileNote(version), session, { drawsTable }),
      }),
    ).then(
      () => true,
      (error: unknown) => {
        fault = error;
        return false;
      },
    );

  // A response_url works where the bot is no member, but only chat.postEphemeral is documented to reach a thread.
  const ways = thread_ts && !replace_original ? [byMethod, byUrl] : [byUrl, byMethod];
  for (const version of [page, asWords(page)]) for (const way of ways) if (await way(version)) return;
  session.log.warn({ channel, user: userId }, `A Slack reply was lost. ${deliveryError(fault).message}`);
}

/** The page with no buttons and no table block. Its file is sent apart from it, and is not lost. */
function asWords(page: Page): Page {
  const blocks = withFileNote(page).blocks.map((block) =>
    block.kind === "table" ? { ...block, grid: undefined } : block,
  );
  const words = { blocks, buttons: [] };
  return page.buttons.length > 0 || page.menu ? asPlainWords(words, "Slack") : words;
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

/** Sends by direct message the files that the pages have promised, and reports any that fail. Never rejects. */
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
  if (faults.length > 0) await sendPage(session, to, userId, textPage(faults.join("\n")));
}
