#!/usr/bin/env node
import { createRequire } from "node:module";
import { didYouMean } from "../base/names.js";
import { Refusal } from "../base/refusal.js";
import { explainStorageFault } from "../db/faults.js";

const USAGE = `Fairway runs a golf league in Discord and Slack.

  fairway                  serve if a platform's tokens are set, otherwise demo
  fairway serve            connect to Discord and Slack, and run the schedule
  fairway demo             play one week of an invented league
  fairway chat [--db FILE] use the bot in the terminal
  fairway doctor           check the settings, tokens, permissions and database
  fairway doctor --rehearse [--channel ID]
                           also post, react, edit and read in a league's channel, then clean up
  fairway manifest         print the Slack app manifest
  fairway study --help     measure how fair each way of forming teams is
  fairway backup FILE      copy the database, also while the bot runs
  fairway restore FILE     put a copy back

Settings come from the environment or from .env; see .env.example.`;

/** Each program loads only when it runs, so that the SDKs and the canvas cost nothing until they are needed. */
const PROGRAMS: Record<string, () => Promise<(args: string[]) => Promise<void>>> = {
  serve: async () => (await import("./serve.js")).serve,
  demo: async () => (await import("./demo.js")).demo,
  chat: async () => (await import("./chat.js")).chat,
  doctor: async () => (await import("./doctor.js")).doctor,
  manifest: async () => (await import("./manifest.js")).manifest,
  study: async () => (await import("./study.js")).study,
  backup: async () => (await import("./backup.js")).backup,
  restore: async () => (await import("./backup.js")).restore,
};

async function defaultProgram(): Promise<string> {
  const { discord, slack } = await (await import("./config.js")).loadConfig();
  return discord || slack ? "serve" : "demo";
}

async function main([given, ...args]: string[]): Promise<void> {
  const asksHelp = (word: string | undefined): boolean => word === "--help" || word === "-h";
  if (given === "help" || asksHelp(given) || (given !== "study" && args.some(asksHelp)))
    return console.log(USAGE);
  if (given === "--version" || given === "-v")
    return console.log(createRequire(import.meta.url)("fairway-bot/package.json").version);
  const name = given ?? (await defaultProgram());
  const load = Object.hasOwn(PROGRAMS, name) ? PROGRAMS[name] : undefined;
  if (!load)
    throw new Refusal(`There is no "fairway ${name}".${didYouMean(name, Object.keys(PROGRAMS))}\n\n${USAGE}`);
  await (await load())(args);
}

// The reader of the output may close it early, as in `fairway demo | head`, and that is no fault.
process.stdout.on("error", (error) => {
  if ("code" in error && error.code === "EPIPE") process.exit();
  throw error;
});

main(process.argv.slice(2)).catch((error: unknown) => {
  const typed =
    error instanceof Error && "code" in error && /^ERR_PARSE_ARGS|^E[A-Z]+$/.test(String(error.code));
  console.error(explainStorageFault(error) ?? (error instanceof Refusal || typed ? error.message : error));
  process.exitCode = 1;
});
