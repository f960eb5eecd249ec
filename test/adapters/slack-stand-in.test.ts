// The other Slack tests mean little unless the stand-in refuses what Slack refuses.
import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { startSlack } from "../stand-ins/slack/index.js";

const plain = (text) => ({ type: "plain_text", text });
const button = { type: "button", action_id: "a", text: plain("In") };
const modal = { type: "modal", title: plain("Scores"), blocks: [] };
const postJson = (url, body, headers = {}) =>
  fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });

async function bare(options = {}) {
  const slack = await startSlack(options);
  onTestFinished(slack.close);
  const channelId = slack.addChannel("golf");
  const call = async (method, args, token = slack.env.SLACK_BOT_TOKEN) => {
    const body = { channel: channelId.split(":")[1], ...args };
    return (
      await postJson(slack.env.SLACK_API_URL + method, body, { authorization: `Bearer ${token}` })
    ).json();
  };
  async function connect() {
    const socket = new WebSocket((await call("apps.connections.open", {}, slack.env.SLACK_APP_TOKEN)).url);
    await slack.connected();
    const next = async () => JSON.parse((await once(socket, "message"))[0]);
    return {
      socket,
      next,
      ack: ({ envelope_id }, payload) => socket.send(JSON.stringify({ envelope_id, payload })),
    };
  }
  return { slack, channelId, call, connect, ann: slack.addUser("Ann") };
}

test.each([
  ["no_text", {}],
  ["msg_too_long", { text: "x".repeat(4001) }],
  ["invalid_blocks", { blocks: Array(51).fill({ type: "divider" }) }],
  ["invalid_blocks", { blocks: [{ type: "header", text: plain("x".repeat(151)) }] }],
  ["invalid_blocks", { blocks: [{ type: "context", elements: [plain("")] }] }],
  ["invalid_blocks", { blocks: [{ type: "actions", elements: [button, button] }] }],
  ["invalid_blocks", { blocks: [{ type: "image", slack_file: { id: "F1" }, alt_text: "Board" }] }],
  ["msg_blocks_too_long", { blocks: Array(5).fill({ type: "section", text: plain("x".repeat(3000)) }) }],
  ["invalid_metadata_format", { text: "Hi", metadata: { key: "a" } }],
  ["invalid_arguments", { text: "Hi", thread_ts: "1700000000.1" }],
])("a malformed post is refused with %s", async (error, args) => {
  const { slack, call, channelId } = await bare();
  expect(await call("chat.postMessage", args)).toEqual({ ok: false, error });
  expect(slack.violations).toEqual([expect.stringContaining(error)]);
  expect(slack.messages(channelId)).toEqual([]);
});

test("careless text pings and formats", async () => {
  const { slack, call, channelId } = await bare();
  await call("chat.postMessage", { text: "<!channel> *x*" });
  await call("chat.postMessage", { blocks: [{ type: "section", text: { type: "mrkdwn", text: "@here" } }] });
  expect(slack.messages(channelId)).toMatchObject([
    { text: "@channel x", pinged: ["everyone"] },
    { pinged: ["everyone"] },
  ]);
});

test("a trigger works once and for 3 s, and a response_url five times", async () => {
  const { slack, call, connect, ann, channelId } = await bare();
  const bot = await connect();
  async function interact() {
    const answer = slack.type(ann, channelId, "score");
    const envelope = await bot.next();
    bot.ack(envelope, { text: "Wait" });
    await answer;
    return envelope.payload;
  }
  const open = async ({ trigger_id }, view = modal) => (await call("views.open", { trigger_id, view })).error;
  const [first, second] = [await interact(), await interact()];
  expect(await open(first, { ...modal, title: plain("x".repeat(25)) })).toBe("invalid_arguments");
  expect([await open(first), await open(first)]).toEqual([undefined, "exchanged_trigger_id"]);
  vi.setSystemTime(Date.now() + 3001);
  onTestFinished(() => vi.useRealTimers());
  expect(await open(second)).toBe("expired_trigger_id");
  for (const status of [200, 200, 200, 200, 200, 404]) {
    expect((await postJson(first.response_url, { text: "More" })).status).toBe(status);
  }
  expect(slack.violations).toHaveLength(4);
});

test("a command fails without a bot, and is a violation without an acknowledgement", async () => {
  const { slack, connect, ann, channelId } = await bare();
  await expect(slack.type(ann, channelId, "help")).rejects.toThrow("did not acknowledge");
  expect(slack.violations).toEqual([]);
  await connect();
  await expect(slack.type(ann, channelId, "help")).rejects.toThrow("did not acknowledge");
  expect(slack.violations).toEqual([expect.stringContaining("within 3 s")]);
});

test("an event that a dying bot left unacknowledged comes again to the next", async () => {
  const { slack, connect, ann, channelId } = await bare({ eventRetriesMs: Array(100).fill(200) });
  const dying = await connect();
  slack.say(ann, channelId, "4");
  const first = await dying.next();
  slack.dropConnection();
  const again = await (await connect()).next();
  expect(again.payload).toEqual(first.payload);
  expect(again.retry_attempt).toBeGreaterThan(0);
  expect(slack.violations).toEqual([]);
});
