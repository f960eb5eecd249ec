import type { RespondArguments } from "@slack/bolt";
import type { Place } from "../../chat/adapter.js";
import { note, type Page, say } from "../../chat/message.js";
import { type Client, TIMEOUT_MS } from "./client.js";
import { deliveryError } from "./errors.js";
import { sendDirectly } from "./files.js";
import { lightFetch } from "./http.js";
import { addressOf } from "./ids.js";
import { type Rendered, render } from "./render.js";

/** Where an interaction is answered. A form carries its opener's, as a submission has none of its own. */
export interface ReturnAddress {
  place: Place;
  responseUrl: string;
  /** Epoch milliseconds. */
  issuedAt: number;
}

/** Slack allows 30 minutes. */
const RESPONSE_URL_MS = 29 * 60_000;

function renderReply({ command }: Client, page: Page): Rendered {
  const notes = page.file ? [note(`I am sending you ${page.file.name} in a direct message.`)] : [];
  return render({ ...page, blocks: [...page.blocks, ...notes] }, command);
}

/** The body of an acknowledgement or a response_url call. */
export function ephemeral(client: Client, page: Page): RespondArguments {
  return { response_type: "ephemeral", mrkdwn: false, ...renderReply(client, page) };
}

/** Never rejects. The response_url comes first because it also works in a channel that the bot is not in. */
export async function sendPage(client: Client, to: ReturnAddress, userId: string, page: Page): Promise<void> {
  const { channel, thread_ts } = addressOf(to.place);
  if (Date.now() - to.issuedAt < RESPONSE_URL_MS) {
    // Without replace_original, the answer to a button would overwrite the post that holds it.
    const body = { thread_ts, replace_original: false, ...ephemeral(client, page) };
    if (await respond(to.responseUrl, body)) return;
  }
  await client.web.chat
    .postEphemeral({ channel, thread_ts, user: userId, ...renderReply(client, page) })
    .catch((error: unknown) =>
      client.log.warn({ channel, user: userId }, `A Slack reply was lost. ${deliveryError(error).message}`),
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
  client: Client,
  to: ReturnAddress,
  userId: string,
  pages: Page[],
): Promise<void> {
  const faults: string[] = [];
  for (const file of pages.flatMap((page) => page.file ?? [])) {
    await sendDirectly(client, userId, file).catch((error: unknown) => {
      faults.push(`I could not send ${file.name}. ${deliveryError(error).message}`);
    });
  }
  if (faults.length > 0) await sendPage(client, to, userId, { ...say(faults.join("\n")), buttons: [] });
}
