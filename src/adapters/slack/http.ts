import type { webApi } from "@slack/bolt";
import { request } from "undici";

/**
 * The part of `fetch` that calls to Slack use, at a fraction of its cost in processor time and memory. It follows
 * no redirect and asks for no compression.
 */
export const lightFetch: webApi.FetchFunction = async (url, init = {}) => {
  const { method, headers, body, signal } = init;
  if (body instanceof FormData) return fetch(url, init);
  const response = await request(url, { method, headers, body, signal });
  const { statusCode: status, statusText } = response;
  const bytes = await response.body.arrayBuffer();
  const text = async (): Promise<string> => Buffer.from(bytes).toString();
  const received = new Map(Object.entries(response.headers).map(([name, value]) => [name, String(value)]));
  return {
    ok: status >= 200 && status < 300,
    status,
    statusText,
    url: String(url),
    headers: { get: (name) => received.get(name.toLowerCase()) ?? null, entries: () => received.entries() },
    arrayBuffer: async () => bytes,
    text,
    json: async () => JSON.parse(await text()),
  };
};
