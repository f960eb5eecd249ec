import { parseArgs } from "node:util";
import { commands } from "../../commands/index.js";
import { slackManifest } from "../adapters/slack/commands.js";
import { specOf } from "../dispatch/specs.js";
import { loadConfig } from "./config.js";

export async function manifest(args: string[]): Promise<void> {
  parseArgs({ args });
  const { slackCommand } = await loadConfig();
  console.log(JSON.stringify(slackManifest(slackCommand, commands.map(specOf)), null, 2));
}
