import type { APIAttachment } from "discord.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import type { Attachment } from "../../chat/adapter.js";
import { LIMITS } from "../../chat/limits.js";

const TIMEOUT_MS = 30_000;

export function toAttachment({ filename, size, url }: APIAttachment): Attachment {
  return {
    name: filename,
    async download() {
      if (size > LIMITS.fileBytes) {
        throw new Refusal(`${quote(filename)} is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
      }
      const bytes = await fetchUpTo(url, size).catch(() => undefined);
      if (bytes?.length === size) return bytes;
      throw new Refusal(`Discord did not hand over the whole of ${quote(filename)}. Attach it again.`);
    },
  };
}

/** Downloads at most `limit` bytes. Discord signs the address, so the bot's token is not sent. */
async function fetchUpTo(url: string, limit: number): Promise<Uint8Array | undefined> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  const chunks: Uint8Array[] = [];
  let received = 0;
  for await (const chunk of response.body ?? []) {
    received += chunk.length;
    if (!response.ok || received > limit) return undefined;
    chunks.push(chunk);
  }
  return response.ok ? Buffer.concat(chunks) : undefined;
}
