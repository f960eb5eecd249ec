import { describe, expect, test, vi } from "vitest";
import { createSlackAdapter } from "../../src/adapters/slack/adapter.js";
import { sdkLogger } from "../../src/adapters/slack/client.js";
import { slackManifest } from "../../src/adapters/slack/commands.js";
import { checkSlack } from "../../src/adapters/slack/doctor.js";
import { range } from "../../src/base/lists.js";
import { setUp, started } from "./slack-harness.js";

/** The SDK waits five seconds before it reconnects. */
const RECONNECT = { timeout: 30_000 };

describe("the connection", () => {
  test("counts a drop as a gap, even if the first try to reconnect fails, but not a refresh", async () => {
    const { slack, seen, ann, channelId } = await started();
    await slack.refreshConnection();
    expect((await slack.type(ann, channelId, "help")).text).toBe("Done");
    expect(seen.connections).toEqual(["up"]);
    slack.faults.failNext({ match: "apps.connections.open", status: 500 });
    slack.dropConnection();
    await slack.connected();
    expect(seen.connections).toEqual(["up", "down", "up"]);
  });

  test("reports a token revoked while running, and leaves the process alive", async () => {
    const { slack, logged } = await started();
    slack.faults.revokeTokens(true);
    slack.dropConnection();
    await vi.waitFor(() => expect(logged.join()).toContain("refused to reconnect (invalid_auth)"), RECONNECT);
  });

  test.each([
    [{ appToken: "xapp-wrong" }, /SLACK_APP_TOKEN \(invalid_auth\).*connections:write/],
    [{ appToken: "xoxb-stand-in" }, /SLACK_APP_TOKEN \(not_allowed_token_type\)/],
  ])("does not start with %o, and names the setting", async (wrong, message) => {
    const { options, host } = await setUp();
    await expect(createSlackAdapter({ ...options, ...wrong }).start(host)).rejects.toMatchObject({
      name: "Refusal",
      message: expect.stringMatching(message),
    });
  });

  test("starts without the history scopes, and says that it cannot hear", async () => {
    expect((await started()).adapter.hearsThreads()).toBe(true);
    const { adapter, logged } = await started({ scopes: ["commands", "chat:write"] });
    expect(adapter.hearsThreads()).toBe(false);
    expect(logged.join()).toContain("Without the channels:history scope");
  });

  test("keeps tokens out of what the SDK logs", async () => {
    const { options, logged } = await setUp();
    sdkLogger(options.log).error("Bearer xoxb-12-aB", new Error("bad xapp-1-A2-3c"));
    expect(logged).toEqual(['Bearer [token] bad [token] {"sdk":"slack"}']);
  });
});

describe("the doctor", () => {
  const faults = (findings) => findings.filter(({ ok }) => !ok).map(({ text, fix }) => `${text} ${fix}`);

  test("does not blame a token for an outage", async () => {
    const { slack, options } = await setUp();
    slack.faults.failNext({ match: "auth.test", status: 500 });
    expect(faults(await checkSlack(options, []))).toEqual([
      expect.stringMatching(/could not be checked.*network/),
    ]);
  });
});

test("the manifest names the command and keeps its hint within Slack's limit", () => {
  const slashCommand = (names) =>
    slackManifest(
      "/league",
      names.map((name) => ({ name, summary: "", options: [] })),
    ).features.slash_commands[0];
  expect(slashCommand(["help", "week open", "week pair"])).toMatchObject({
    command: "/league",
    usage_hint: "help | week",
    should_escape: true,
  });
  expect(slashCommand(range(0, 500).map(String)).usage_hint).toHaveLength(1000);
});
