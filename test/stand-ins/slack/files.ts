import { Refused, TEAM, TOKENS, type Workspace } from "./workspace.js";

const LOGIN_PAGE = "<!DOCTYPE html><html><head><title>Slack</title></head><body>Sign in</body></html>";
const PICTURE = /\.(png|jpe?g|gif)$/;

export function addFile(workspace: Workspace, fields) {
  const file = { id: workspace.nextId("F"), ...fields };
  workspace.files.set(file.id, file);
  return file;
}

const isProcessed = (faults, { asked = 0 }) => asked >= faults.slowPictures;

export function listFile(workspace: Workspace, faults, file) {
  const { id, name, bytes } = file;
  const mimetype = isProcessed(faults, file) ? (PICTURE.test(name) ? "image/png" : "text/plain") : "";
  const origin = faults.downloadOrigin ?? workspace.origin;
  return {
    id,
    name,
    mimetype,
    size: bytes.length,
    url_private_download: `${origin}/files-pri/${TEAM}-${id}/download`,
  };
}

/** A post is refused until its picture is processed. An edit is taken, and shows the picture broken. */
export function checkPictures(workspace: Workspace, faults, blocks, isEdit: boolean) {
  for (const { slack_file } of blocks.filter(({ type }) => type === "image")) {
    const file = workspace.files.get(slack_file.id);
    if (!file?.complete || !PICTURE.test(file.name)) {
      throw new Refused("invalid_blocks", `${slack_file.id} is not an uploaded picture`);
    }
    if (!isProcessed(faults, file)) {
      if (!isEdit) throw new Refused("invalid_blocks");
      workspace.violations.push("chat.update: the picture shows broken, as it was not processed yet");
    }
    file.tries = (file.tries ?? 0) + 1;
    if (file.tries <= faults.unreadyPictures) throw new Refused("invalid_blocks");
  }
}

/** The bytes come bare, or as the one file of a multipart form. */
export async function receiveUpload(workspace: Workspace, id, headers, body) {
  const file = workspace.files.get(id);
  const type = headers["content-type"] ?? "";
  let bytes = body;
  if (type.startsWith("multipart/")) {
    const form = await new Response(body, { headers: { "content-type": type } }).formData();
    const part = [...form.values()].find((value) => typeof value !== "string");
    bytes = Buffer.from((await part?.arrayBuffer()) ?? []);
  }
  if (!file || file.bytes || bytes.length !== file.length) {
    throw new Refused("upload_failed", "an unknown or used address, or not the length announced");
  }
  file.bytes = bytes;
}

export function download(workspace: Workspace, faults, path, token) {
  const file = workspace.files.get(/-(F\d+)\//.exec(path)?.[1]);
  if (!file) return { status: 404, body: "" };
  const allowed = token === TOKENS.bot && faults.scopes.has("files:read") && !faults.loginPage;
  return allowed
    ? { body: file.bytes, type: "application/octet-stream" }
    : { body: LOGIN_PAGE, type: "text/html" };
}
