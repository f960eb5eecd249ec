// HTTP: the Web API, response_urls, uploads and downloads, with the planned faults in front of them.
import { createServer } from "node:http";
import { download, receiveUpload } from "./files.js";
import { Refused, type Workspace } from "./workspace.js";

export async function listen(workspace: Workspace, { call, sockets, interactions, faults }) {
  /** Slack's refusals are HTTP 200 in the Web API, and have a status of their own elsewhere. */
  async function attempt(name, channel, refusedStatus, action) {
    const failure = faults.failureOf(name, channel);
    if (failure?.until) return { body: JSON.stringify({ ok: true, ...(await failure.until.then(action)) }) };
    if (failure?.code) return { body: JSON.stringify({ ok: false, error: failure.code }) };
    if (failure?.status === 429) {
      const headers = { "retry-after": String(failure.retryAfter) };
      return { status: 429, headers, body: JSON.stringify({ ok: false, error: "ratelimited" }) };
    }
    const broken = { status: 500, type: "text/html", body: "<h1>Server Error</h1>" };
    if (failure && !failure.applied) return broken;
    const headers = { "x-oauth-scopes": [...faults.scopes].join(",") };
    try {
      const body = JSON.stringify({ ok: true, ...(await action()) });
      return failure ? broken : { headers, body };
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      if (error.violation) workspace.violations.push(`${name}: ${error.code}: ${error.violation}`);
      const body = JSON.stringify({ ok: false, error: error.code, ...error.extra });
      return { status: refusedStatus, headers, body };
    }
  }

  function route({ url, headers }, body) {
    const [, area, name] = url.split("/");
    const token = headers.authorization?.replace(/^Bearer /, "");
    if (area === "files-pri") return download(workspace, faults, url, token);
    if (area === "upload")
      return attempt("upload", "", 400, () => receiveUpload(workspace, name, headers, body));
    const isJson = headers["content-type"]?.startsWith("application/json");
    const args = isJson ? JSON.parse(String(body)) : Object.fromEntries(new URLSearchParams(String(body)));
    if (area === "respond") return attempt("response_url", "", 404, () => interactions.respond(name, args));
    if (area === "api") return attempt(name, args.channel, 200, () => call(name, token, args));
    throw new Error("no such address");
  }

  const server = createServer((request, response) => {
    const chunks = [];
    // A bot that is killed in mid-request never reaches "end", and its call has no effect.
    request.on("data", (chunk) => chunks.push(chunk));
    request.on("end", async () => {
      try {
        const {
          status = 200,
          type = "application/json",
          headers,
          body,
        } = await route(request, Buffer.concat(chunks));
        response.writeHead(status, { "content-type": type, ...headers }).end(body);
      } catch (error) {
        workspace.violations.push(`${request.url}: ${error.message}`);
        response.writeHead(400).end();
      }
      workspace.changed();
    });
  });
  // Closing an idle connection just as the bot reuses it would be a fault that no test asked for.
  server.keepAliveTimeout = 0;
  server.on("upgrade", sockets.upgrade);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  workspace.origin = `http://127.0.0.1:${server.address().port}`;

  return function close() {
    return new Promise<void>((resolve) => {
      server.close(() => resolve());
      sockets.close();
      server.closeAllConnections();
    });
  };
}
