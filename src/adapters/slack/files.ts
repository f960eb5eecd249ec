import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import type { Attachment } from "../../chat/adapter.js";
import { LIMITS } from "../../chat/limits.js";
import type { OutgoingFile } from "../../chat/message.js";
import type { Client } from "./client.js";
import { ADD_SCOPE, codeOf, deliveryError } from "./errors.js";

/** A file as Slack lists it. A stub has only its id. */
interface ListedFile {
  id: string;
  name?: string;
  size?: number;
  url_private_download?: string;
}

const FILE_HOST = "https://files.slack.com";
const DOWNLOAD_MS = 30_000;
/** Slack refuses an image block until it has processed the upload. */
const PICTURE_WAITS_MS = [250, 750, 1500];

function uploadOf({ name, bytes, alt }: OutgoingFile): { filename: string; file: Buffer; alt_txt?: string } {
  return { filename: name, file: Buffer.from(bytes), alt_txt: alt };
}

export async function shareInThread(
  { web }: Client,
  channel: string,
  threadTs: string,
  file: OutgoingFile,
): Promise<void> {
  await web.filesUploadV2({ ...uploadOf(file), channel_id: channel, thread_ts: threadTs });
}

/** A private reply cannot carry a file. */
export async function sendDirectly({ web }: Client, userId: string, file: OutgoingFile): Promise<void> {
  const { channel } = await web.conversations.open({ users: userId });
  if (!channel?.id) throw new Error("conversations.open gave no channel");
  await web.filesUploadV2({ ...uploadOf(file), channel_id: channel.id });
}

/** Sends with the picture if Slack will take it, and otherwise without, since the text says the same. */
export async function withPicture<T>(
  { web, log }: Client,
  file: OutgoingFile | undefined,
  send: (pictureId?: string) => Promise<T>,
): Promise<T> {
  if (!file?.alt) return send();
  const leaveOut = (error: unknown): Promise<T> => {
    log.warn({ file: file.name }, `Left a picture out of a Slack post. ${deliveryError(error).message}`);
    return send();
  };
  const sendWhenReady = (id: string | undefined, [wait, ...later]: number[]): Promise<T> =>
    send(id).catch((error: unknown) => {
      if (codeOf(error) !== "invalid_blocks") throw error;
      return wait === undefined ? leaveOut(error) : sleep(wait).then(() => sendWhenReady(id, later));
    });
  return web
    .filesUploadV2(uploadOf(file))
    .then((result) => sendWhenReady(result.files[0]?.files?.[0]?.id, PICTURE_WAITS_MS), leaveOut);
}

export function attachmentOf(client: Client, listed: ListedFile): Attachment {
  const name = listed.name ?? "file";
  return {
    name,
    download: () =>
      download(client, listed, quote(name)).catch((error: unknown) => {
        if (error instanceof Refusal) throw error;
        throw new Refusal(`I could not fetch ${quote(name)}. ${deliveryError(error).message}`);
      }),
  };
}

async function download(
  { web, botToken, apiUrl }: Client,
  listed: ListedFile,
  name: string,
): Promise<Uint8Array> {
  const file = listed.url_private_download ? listed : (await web.files.info({ file: listed.id })).file;
  const tooBig = new Refusal(`${name} is too big: a file has at most ${LIMITS.fileBytes / 2 ** 20} MB.`);
  if ((file?.size ?? 0) > LIMITS.fileBytes) throw tooBig;
  const url = file?.url_private_download;
  if (!url || ![FILE_HOST, apiUrl && new URL(apiUrl).origin].includes(new URL(url).origin)) {
    throw new Refusal(`${name} is not stored in Slack. Upload the file itself, not a link to it.`);
  }
  const response = await fetch(url, {
    headers: { authorization: `Bearer ${botToken}` },
    redirect: "manual",
    signal: AbortSignal.timeout(DOWNLOAD_MS),
  });
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw tooBig;
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  if (response.ok && size === file.size) return bytes;
  // Slack turns a token away with its sign-in page, and may call that a success.
  if (
    response.status === 302 ||
    (response.ok && /^\s*<(!doctype )?html/i.test(bytes.toString("latin1", 0, 99)))
  ) {
    throw new Refusal(
      `Slack sent its sign-in page in place of ${name}. I need the files:read scope. ${ADD_SCOPE}`,
    );
  }
  if (response.ok && file.size === undefined) return bytes;
  throw new Refusal(`Slack did not send the whole of ${name}. Try again.`);
}
