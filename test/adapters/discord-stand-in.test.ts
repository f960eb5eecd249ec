import { once } from "node:events";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { WebSocket } from "ws";
import { range } from "../../src/base/lists.js";
import { startDiscord } from "../stand-ins/discord/index.js";

let discord: Awaited<ReturnType<typeof startDiscord>>;
let channelId: string;
let application: string;

beforeEach(async () => {
  discord = await startDiscord();
  channelId = discord.addChannel("golf");
  application = (await call("GET", "/applications/@me")).id;
});
afterEach(async () => {
  vi.restoreAllMocks();
  await discord.close();
});

async function call(method, path, body) {
  const response = await fetch(`${discord.env.DISCORD_API_URL}/v10${path}`, {
    method,
    headers: { authorization: `Bot ${discord.env.DISCORD_TOKEN}`, "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  return response.status === 204 ? {} : response.json();
}

const post = (body) => call("POST", `/channels/${channelId}/messages`, body);
const register = (options) =>
  call("PUT", `/applications/${application}/commands`, [{ name: "golf", description: "Golf", options }]);
const entry = (type, name, more = {}) => ({ type, name, description: "x".repeat(100), ...more });
const row = (...ids) => ({
  type: 1,
  components: ids.map((id) => ({ type: 2, style: 1, label: "Go", custom_id: id })),
});

/** Has a member run a command, and gives the means to call back. */
async function interaction() {
  await register([entry(1, "help")]);
  const socket = new WebSocket((await call("GET", "/gateway/bot")).url);
  const packets = [];
  socket.on("message", (data) => packets.push(JSON.parse(data)));
  await once(socket, "open");
  socket.send(JSON.stringify({ op: 2, d: { token: discord.env.DISCORD_TOKEN, intents: 0 } }));
  await discord.connected();
  const answer = discord.command(discord.addUser("Sam"), channelId, "help").catch((error) => error);
  const { d } = await discord.until(() => packets.find(({ t }) => t === "INTERACTION_CREATE"));
  const respond = (type, data) => call("POST", `/interactions/${d.id}/${d.token}/callback`, { type, data });
  return { respond, answer, socket };
}

it.each([
  ["an empty message", { content: " " }],
  ["2,001 characters", { content: "x".repeat(2001) }],
  ["six rows", { components: range(0, 6).map((n) => row(`${n}`)) }],
  ["a repeated custom_id", { components: [row("a", "a")] }],
  ["a long nonce", { content: "x", nonce: "n".repeat(26) }],
])("refuses %s", async (_, body) => {
  expect([50006, 50035]).toContain((await post(body)).code);
  expect(discord.violations).toHaveLength(1);
  expect(discord.messages(channelId)).toEqual([]);
});

it.each([
  ["lower-case", [entry(1, "Help")]],
  ["go first", [entry(1, "round", { options: [entry(3, "a"), entry(3, "b", { required: true })] })]],
  ["0 to 25", range(0, 26).map((n) => entry(1, `c${n}`))],
  ["too deeply", [entry(2, "a", { options: [entry(2, "b")] })]],
  ["over 8000", range(0, 20).map((n) => entry(1, `c${n}`, { options: [..."abc"].map((o) => entry(3, o)) }))],
])("refuses commands: %s", async (rule, options) => {
  expect((await register(options)).message).toContain(rule);
});

it("lets unescaped text format and mention, on an edit too", async () => {
  const { id } = await post({ content: "hello" });
  await call("PATCH", `/channels/${channelId}/messages/${id}`, { content: "# @everyone *x*" });
  expect(discord.messages(channelId)).toMatchObject([{ text: "@everyone x", mentioned: ["everyone"] }]);
});

it("posts twice once it has forgotten the nonce", async () => {
  const body = { content: "x", nonce: "n", enforce_nonce: true };
  await post(body);
  await post(body);
  discord.faults.forgetNonces();
  await post(body);
  expect(discord.messages(channelId)).toHaveLength(2);
});

it("takes one acknowledgement, and no modal of six fields", async () => {
  const { respond } = await interaction();
  const field = (n) => ({ type: 18, label: "Hole", component: { type: 4, style: 1, custom_id: `${n}` } });
  expect((await respond(9, { custom_id: "f", title: "T", components: range(0, 6).map(field) })).code).toBe(
    50035,
  );
  expect(await respond(4, { content: "x" })).toEqual({});
  expect((await respond(4, { content: "x" })).code).toBe(40060);
  expect(discord.violations).toHaveLength(2);
});

it("refuses an acknowledgement after three seconds", async () => {
  const { respond } = await interaction();
  const later = performance.now() + 3001;
  vi.spyOn(performance, "now").mockReturnValue(later);
  expect((await respond(5)).code).toBe(10062);
  expect(discord.violations).toHaveLength(1);
});

it("fails a command when the bot dies, which is no violation", async () => {
  const { answer, socket } = await interaction();
  socket.terminate();
  expect((await answer).message).toContain("the bot went away");
  expect(discord.violations).toEqual([]);
});
