// A bot whose only platform is the terminal, with a clock that can be set.

import { createInterface } from "node:readline";
import { DateTime } from "luxon";
import { commands } from "../../commands/index.js";
import { createTerminalAdapter } from "../adapters/terminal/adapter.js";
import { createSession, type Session } from "../adapters/terminal/session.js";
import { DAY_MS } from "../base/dates.js";
import type { Log } from "../base/log.js";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { createBot } from "../bot/bot.js";
import type { Db } from "../db/db.js";
import { sweepUnfinishedImports } from "../files/import/writing/staging.js";
import { findChannel, loadLeague } from "../league/league.js";
import { nextDue } from "../league/season/schedule.js";

/** A longer jump of the clock is taken as an outage, not lived through week by week. */
const LONGEST_JOURNEY_MS = 400 * DAY_MS;

export interface TerminalOptions {
  db: Db;
  log: Log;
  print(text: string): void;
  showEdits?: boolean;
}

export async function openTerminal({ db, log, print, showEdits }: TerminalOptions): Promise<Session> {
  let setTo: number | undefined;
  const now = (): number => setTo ?? Date.now();
  const terminal = createTerminalAdapter(print, { showEdits });
  const bot = createBot({ db, log, now, commands, adapters: [terminal], editGapMs: 0 });

  async function tickAt(time: number): Promise<void> {
    setTo = time;
    await bot.tick();
    await bot.idle();
  }

  async function travel(channelId: string, localTime: string): Promise<void> {
    const channel = findChannel(db, "terminal", channelId);
    const zone = channel ? loadLeague(db, channel.leagueId, now()).settings.timezone : "UTC";
    const parsed = DateTime.fromISO(localTime.replace(/ +/, "T"), { zone });
    if (!parsed.isValid || !/^\d{4}-/.test(localTime))
      throw new Refusal(`A time looks like 2026-05-07T18:00, not ${quote(localTime)}.`);
    const target = parsed.toMillis();
    // A run that has not set its clock yet carries on from wherever the last one left the schedule.
    let due = nextDue(db, ["terminal"], Math.max(setTo ?? 0, target - LONGEST_JOURNEY_MS));
    for (; due !== null && due < target; due = nextDue(db, ["terminal"], due)) await tickAt(due);
    await tickAt(target);
  }

  sweepUnfinishedImports(db, ["terminal"]);
  await bot.start(terminal);
  await bot.idle();
  return createSession({ terminal, print, now, travel, settle: bot.idle });
}

/** Reads lines until the input ends. Gives whether every one was accepted. */
export async function converse(session: Session): Promise<boolean> {
  const { stdin, stdout } = process;
  const lines = createInterface({ input: stdin, output: stdin.isTTY ? stdout : undefined });
  let open = true;
  lines.once("close", () => {
    open = false;
  });
  const prompt = (): void => {
    lines.setPrompt(`\n${session.prompt()}`);
    if (stdin.isTTY && open) lines.prompt();
  };
  let accepted = true;
  prompt();
  for await (const line of lines) {
    accepted = (await session.type(line)) && accepted;
    prompt();
  }
  return accepted;
}
