import { expect, test } from "vitest";
import { createLog } from "../../src/cli/log.js";

test.each([
  "Bot my.discord.SECRET",
  "Bearer xoxb-12-SECRET",
  "xapp-1-A2-SECRET",
  "https://discord.com/api/v10/interactions/123/aW50-SECRET_x/callback",
  "https://discord.com/api/v10/webhooks/123/aW50.SECRET/messages/@original",
  "https://hooks.slack.com/commands/T1/456/SECRET",
  "https://hooks.slack.com/actions/T1/456/SECRET",
  "wss://wss.slack.com/link/?ticket=ab-SECRET&app_id=1",
])("the token in %s is struck from the message, the fields and an error", (text) => {
  const lines = [];
  const config = { logLevel: "trace", discord: { token: "my.discord.SECRET" } };
  const log = createLog(config, { write: (line) => lines.push(line) });
  log.debug({ deep: [{ text }], err: new Error(text) }, text);
  const struck = expect.stringContaining("[token]");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { msg: struck, deep: [{ text: struck }], err: { message: struck } },
  ]);
  expect(lines[0]).not.toContain("SECRET");
});
