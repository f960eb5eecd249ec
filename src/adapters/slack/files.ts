import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { type Attachment, blamingFile, DeliveryError } from "../../chat/adapter.js";
import { LIMITS } from "../../chat/limits.js";
import type { OutgoingFile } from "../../chat/message.js";
import type { Client } from "./client.js";
import { ADD_SCOPE, codeOf, deliveryError } from "./errors.js";
import type { Session } from "./session.js";

/** A file as Slack lists it. Sometimes Slack lists only the id, and files.info gives the rest. */
interface ListedFile {
  id: string;
  name?: string;
  size?: number;
  url_private_download?: string;
}

const FILE_HOST = "https://files.slack.com";
const DOWNLOAD_MS = 30_000;
/** The waits before each time that Slack is asked whether it has processed an upload. */
const PROCESSING_WAITS_MS = [0, 250, 500, 1000, 2000, 4000];
/** Slack may still refuse an image block for a moment after it has processed the upload. */
const PICTURE_WAIT_MS = 500;

function uploadOf({ name, bytes, alt }: OutgoingFile): { filename: string; file: Buffer; alt_txt?: string } {
  return { filename: name, file: Buffer.from(bytes), alt_txt: alt };
}

/** Gives the id of the shared file. */
export async function shareInThread(
  { web }: Client,
  channel: string,
  threadTs: string,
  file: OutgoingFile,
): Promise<string | undefined> {
  const { files } = await web.filesUploadV2({ ...uploadOf(file), channel_id: channel, thread_ts: threadTs });
  return files[0]?.files?.[0]?.id;
}

export async function directChannel({ web }: Client, userId: string): Promise<string> {
  const { channel } = await web.conversations.open({ users: userId });
  if (!channel?.id) throw new Error("conversations.open gave no channel");
  return channel.id;
}

/** Sends a file by direct message, because a private reply cannot carry one. */
export async function sendDirectly(client: Client, userId: string, file: OutgoingFile): Promise<void> {
  await client.web.filesUploadV2({ ...uploadOf(file), channel_id: await directChannel(client, userId) });
}

/** Uploads a picture once, so that a later attempt finds it processed. */
async function uploaded({ web, pictures }: Session, file: OutgoingFile): Promise<string> {
  const digest = createHash("sha1").update(file.bytes).digest("base64");
  const id = pictures.get(digest) ?? (await web.filesUploadV2(uploadOf(file))).files[0]?.files?.[0]?.id;
  if (!id) throw new DeliveryError("unsure", "Slack did not say where the picture went.");
  pictures.set(digest, id);

  return id;
}

/** Until Slack has processed an upload it has no type, a post of it is refused, and an edit shows it broken. */
async function isProcessed({ web }: Session, id: string): Promise<boolean> {
  for (const waitMs of PROCESSING_WAITS_MS) {
    await sleep(waitMs);
    try {
      if ((await web.files.info({ file: id })).file?.mimetype) return true;
    } catch (error) {
      // An app that lacks files:read cannot ask, and must still be able to post pictures.
      if (codeOf(error) === "missing_scope") return true;
      throw blamingFile(deliveryError(error));
    }
  }
  return false;
}

/** Uploads the page's picture, if it has one, and calls `send` once Slack is ready to show it. */
export async function withPicture<T>(
  session: Session,
  file: OutgoingFile | undefined,
  send: (pictureId?: string) => Promise<T>,
): Promise<T> {
  if (!file?.alt) return send();
  const id = await uploaded(session, file).catch((error: unknown) => {
    throw blamingFile(deliveryError(error));
  });
  for (const waitMs of (await isProcessed(session, id)) ? [0, PICTURE_WAIT_MS] : []) {
    await sleep(waitMs);
    try {
      return await send(id);
    } catch (error) {
      if (codeOf(error) === "invalid_blocks") continue;
      const fault = deliveryError(error);
      throw fault.failure === "rejected" ? blamingFile(fault) : fault;
    }
  }
  throw blamingFile(new DeliveryError("busy", "Slack has not finished processing a picture."));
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
  // When Slack does not accept the token it sends its sign-in page, sometimes with status 200.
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
