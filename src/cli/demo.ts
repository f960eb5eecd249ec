import { parseArgs } from "node:util";
import { DIRECTIVES } from "../adapters/terminal/session.js";
import { Refusal } from "../base/refusal.js";
import { openDatabase } from "../db/open.js";
import { createLog } from "./log.js";
import { HISTORY, WEEK } from "./sample-league.js";
import { converse, openTerminal } from "./terminal.js";

/** Plays a week through the real commands, on a database that lasts as long as the process. */
export async function demo(args: string[]): Promise<void> {
  parseArgs({ args });
  let showing = false;
  const session = await openTerminal({
    db: openDatabase(":memory:"),
    log: createLog({ logLevel: "error" }, process.stderr),
    print: (text) => showing && console.log(text),
    showEdits: false,
  });
  async function play(lines: readonly string[]): Promise<void> {
    for (const line of lines) {
      if (showing && !/^!(as|at) /.test(line))
        console.log(`\n${session.prompt()}${line.replaceAll("\\n", "\n     ")}`);
      if (!(await session.type(line))) throw new Refusal(`The demo stopped at: ${line}`);
    }
  }

  console.log(
    "One week of a sample league, and then the end of its season. Its players and scores are invented, and each has logged 20 rounds.",
  );
  await play(HISTORY);
  showing = true;
  await play(WEEK);
  if (!process.stdin.isTTY) return console.log("\nCarry on by yourself with: npx fairway chat");
  console.log(`\nYour turn. Nothing is saved, and Ctrl-D leaves.\n\n${DIRECTIVES}`);
  await converse(session);
}
