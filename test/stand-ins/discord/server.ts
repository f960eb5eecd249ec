import type { IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import type { CallKind, Luck } from "../luck.js";
import { checkRequest } from "./description.js";
import { ApiError } from "./rules.js";
import type { Options, World } from "./world.js";

/** A method and path, what answers it, and the name by which faults know it. */
export type Route = [pattern: string, handle: (call) => unknown, kind?: CallKind];

const PREFIX = "/api/v10";
const OVERALL_LIMIT = { calls: 50, ms: 1000 };

export function createHandler(world: World, routes: Route[], luck: Luck, options: Options) {
  const { routeLimit, retryAfter = 0.02 } = options;
  const table = routes.map(([pattern, handle, kind]) => {
    return { pattern, handle, kind, matcher: new RegExp(`^${pattern.replace(/:(\w+)/g, "(?<$1>[^/]+)")}$`) };
  });
  const windows = new Map();

  /** Counts a call against a limit. */
  function spend(bucket: string, { calls, ms }) {
    const now = Date.now();
    if (!(now < windows.get(bucket)?.ends)) windows.set(bucket, { ends: now + ms, left: calls });
    const window = windows.get(bucket);
    return { left: --window.left, waitMs: window.ends - now };
  }

  async function answer(request: IncomingMessage, url: URL, headers) {
    const line = `${request.method} ${decodeURIComponent(url.pathname).replace(PREFIX, "")}`;
    const route = url.pathname.startsWith(PREFIX) && table.find(({ matcher }) => matcher.test(line));
    if (!route) throw new ApiError(404, 0, "404: Not Found", true);
    const params = route.matcher.exec(line).groups ?? {};
    const call = { params, query: Object.fromEntries(url.searchParams), ...(await readBody(request)) };
    world.violations.push(...checkRequest(request.method, url, call));
    const slowDown = (waitMs: number, global = false, code?) => {
      Object.assign(headers, { "retry-after": waitMs / 1000 }, global && { "x-ratelimit-global": "true" });
      return [429, { message: "You are being rate limited.", retry_after: waitMs / 1000, global, code }];
    };

    // An interaction's own token stands in for the bot's, and its calls are not limited.
    if (!params.token) {
      if (request.headers.authorization !== `Bot ${world.token}`) throw new ApiError(401, 0, "Unauthorized");
      const overall = spend("overall", OVERALL_LIMIT);
      if (overall.left < 0) return slowDown(overall.waitMs, true);
    }
    if (routeLimit && route.kind) {
      const { left, waitMs } = spend(`${route.pattern} ${params.channel}`, routeLimit);
      headers["x-ratelimit-limit"] = routeLimit.calls;
      headers["x-ratelimit-remaining"] = Math.max(0, left);
      headers["x-ratelimit-reset-after"] = waitMs / 1000;
      if (left < 0) return slowDown(waitMs);
    }
    const fault = luck.failureOf(route.pattern, route.kind);
    if (fault?.until) return [200, await fault.until.then(() => route.handle(call))];
    if (fault?.status === 429) return slowDown((fault.retryAfter ?? retryAfter) * 1000, false, fault.code);
    if (fault?.status < 500) return [fault.status, fault.code && { code: fault.code, message: "Not today" }];
    const result = fault && !fault.applied ? undefined : route.handle(call);
    if (fault) return [500, { message: "500: Internal Server Error", code: 0 }];
    return [result === undefined ? 204 : 200, result];
  }

  return async (request: IncomingMessage, response: ServerResponse) => {
    const url = new URL(request.url, world.origin);
    const attachment = world.attachments.get(/^\/attachments\/(\d+)$/.exec(url.pathname)?.[1]);
    if (attachment) {
      if (request.headers.authorization) world.violations.push("The bot's token was sent with a download");
      return response.end(attachment.bytes);
    }
    const headers = {};
    const [status, body] = await answer(request, url, headers).catch((error) => {
      // A bot that is killed part-way through a call has broken no rule.
      const violation = error instanceof ApiError ? error.violation : request.complete;
      if (violation) world.violations.push(`${request.method} ${url.pathname}: ${error.message}`);
      return [error.status ?? 400, { code: error.code ?? 50035, message: error.message }];
    });
    response.writeHead(status, { ...headers, ...(body && { "content-type": "application/json" }) });
    response.end(body && JSON.stringify(body));
    world.changed();
  };
}

async function readBody(request: IncomingMessage) {
  const bytes = await buffer(request);
  const type = request.headers["content-type"] ?? "";
  if (!type.startsWith("multipart/"))
    return { body: bytes.length ? JSON.parse(String(bytes)) : {}, files: [] };
  const form = await new Response(bytes, { headers: { "content-type": type } }).formData();
  const files = [];
  for (const [key, file] of form) {
    if (key.startsWith("files["))
      files.push({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  }
  return { body: JSON.parse(form.get("payload_json") ?? "{}"), files };
}
