// The real adapter against the stand-in, with a host that only records.
import { expect, onTestFinished } from "vitest";
import { createSlackAdapter } from "../../src/adapters/slack/adapter.js";
import { slackManifest } from "../../src/adapters/slack/commands.js";
import { paragraph } from "../../src/chat/message.js";
import { startSlack } from "../stand-ins/slack/index.js";

export const page = (text, extra = {}) => ({ blocks: [paragraph(text)], buttons: [], ...extra });
export const replyOf = (...pages) => ({ run: async () => ({ pages, refused: false }) });

/** The stand-in grants only the manifest's scopes, and the test fails if the adapter breaks one of its rules. */
export async function setUp(standInOptions = {}) {
  const scopes = slackManifest("/golf", []).oauth_config.scopes.bot;
  const slack = await startSlack({ scopes, ...standInOptions });
  const logged = [];
  const write = (fields, message) => logged.push(`${message} ${JSON.stringify(fields)}`);
  const options = {
    botToken: slack.env.SLACK_BOT_TOKEN,
    appToken: slack.env.SLACK_APP_TOKEN,
    apiUrl: slack.env.SLACK_API_URL,
    command: "/golf",
    log: { debug: write, info: write, warn: write, error: write },
  };
  const seen = { requests: [], heard: [], deleted: [], connections: [] };
  const host = {
    commands: [],
    plan: (_request) => replyOf(page("Done")),
    receive(request) {
      seen.requests.push(request);
      return host.plan(request);
    },
    suggest: () => [],
    home: () => [],
    accessChanged() {},
    heard: async (message) => void seen.heard.push(message),
    deleted: async (ids) => void seen.deleted.push(...ids),
    connected: () => seen.connections.push("up"),
    disconnected: () => seen.connections.push("down"),
    channels: () => [],
    threads: () => [],
  };
  const adapter = createSlackAdapter(options);
  onTestFinished(async () => {
    await adapter.stop();
    await slack.close();
    expect(slack.violations).toEqual([]);
  });
  const channelId = slack.addChannel("golf");
  return { slack, adapter, host, seen, logged, options, channelId, ann: slack.addUser("Ann Lee") };
}

export async function started(standInOptions = {}) {
  const rig = await setUp(standInOptions);
  await rig.adapter.start(rig.host);
  await rig.slack.connected();
  return rig;
}

export async function withThread(standInOptions = {}) {
  const rig = await started(standInOptions);
  const { adapter, channelId } = rig;
  const postId = await adapter.post({ channelId }, page("Teams"), { key: "teams" });
  await adapter.openThread(channelId, postId, "Scores");
  const threadId = postId;
  return { ...rig, postId, threadId, thread: { channelId, threadId } };
}
