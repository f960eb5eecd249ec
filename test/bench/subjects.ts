// The bots under measurement, each a process of its own with stand-ins of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { range } from "../../src/base/lists.js";
import { envOf, PLATFORMS, startPlatform } from "../platforms/stage.js";
import { PLAYERS, seedDatabase } from "./seed.js";

const LEAGUES_A_PLATFORM = 5;

async function startStandIns() {
  const chats = await Promise.all(PLATFORMS.map((platform) => startPlatform(platform, { ackMs: 3000 })));
  const leagues = chats.flatMap((chat) =>
    range(0, LEAGUES_A_PLATFORM).map((n) => ({
      chat,
      channel: chat.addChannel(`golf-${n}`),
      users: range(0, PLAYERS).map((player) => chat.addUser(`Player ${player}`)),
      thread: undefined,
    })),
  );
  return { chats, leagues };
}

async function launched(chats, leagues, process) {
  await Promise.all(chats.map((chat) => chat.connected()));
  return {
    chats,
    /** The nth event's league and player, going round them all. */
    speaker(platform, n) {
      const { users, ...league } = leagues.filter(({ chat }) => chat.platform === platform)[
        n % LEAGUES_A_PLATFORM
      ];
      return { ...league, user: users[Math.floor(n / LEAGUES_A_PLATFORM) % PLAYERS] };
    },
    /** Linux only. */
    peakMegabytes: () =>
      Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${process.pid}/status`, "utf8"))[1]) / 1024,
    async stop() {
      await process.kill("SIGTERM");
      await Promise.all(chats.map((chat) => chat.close()));
      const faults = [
        ...chats.flatMap(({ violations }) => violations),
        ...process.stdout.filter((line) => line.includes('"level":"error"')),
      ];
      if (faults.length > 0) throw new Error(`The bot misbehaved:\n${faults.slice(0, 5).join("\n")}`);
    },
  };
}

export async function startBare(program, folder) {
  const { chats, leagues } = await startStandIns();
  for (const league of leagues) {
    const { chat, channel, users } = league;
    league.thread =
      chat.platform === "discord"
        ? chat.addChannel("scores", { parentId: channel })
        : chat.say(users[0], channel, "Teams");
  }
  const env = { ...envOf(chats), DATABASE_PATH: join(folder, "bare.db") };
  return launched(chats, leagues, program.run([], { cwd: folder, env, main: "test/bench/bare-bot.js" }));
}

/** `fairway serve`, with a week under way in ten of its leagues. */
export async function startFairway(program, folder, leagueCount) {
  const { chats, leagues } = await startStandIns();
  const env = { ...envOf(chats), DATABASE_PATH: join(folder, `leagues-${leagueCount}.db`) };
  seedDatabase(env.DATABASE_PATH, leagueCount, leagues);
  const subject = await launched(chats, leagues, program.run(["serve"], { cwd: folder, env }));
  for (const league of leagues) {
    const { chat, channel, users } = league;
    await chat.command(users[0], channel, "week open");
    await chat.command(users[0], channel, "week pair");
    league.thread = await chat.until(
      () => chat.messages(channel).find(({ text }) => /: teams$/m.test(text))?.threadId,
    );
  }
  return subject;
}

export const holeScore = (n) => `${1 + (Math.floor(n / 100) % 18)}: ${3 + (n % 5)}`;

export async function round(subject, platform, n) {
  const { chat, user, channel } = subject.speaker(platform, n);
  // Two days, since a record takes only so many rounds on one.
  const date = Math.floor(n / 100) % 2 === 0 ? "today" : "yesterday";
  const answer = await chat.command(user, channel, "round", { scores: String(80 + (n % 17)), date });
  if (!/Differential|Saved/.test(answer.text)) throw new Error(answer.text);
  return answer;
}
