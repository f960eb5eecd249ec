// The compiled program, run as its host would run it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { leagueIn } from "../platforms/rig.js";
import { COURSE, envOf, errorsIn, exported, PLATFORMS, startPlatform } from "../platforms/stage.js";
import { build, peek } from "./program.js";

const program = build();
afterAll(program.remove);

const WRONG = { DISCORD_TOKEN: "wrong.discord.secret", SLACK_BOT_TOKEN: "xoxb-wrong-secret" };

async function host(platforms = PLATFORMS, options = {}) {
  const chats = await Promise.all(platforms.map((platform) => startPlatform(platform, options)));
  const cwd = mkdtempSync(join(tmpdir(), "fairway-serve-"));
  const running = [];
  onTestFinished(async () => {
    await Promise.all(running.map((process) => process.kill()));
    await Promise.all(chats.map((chat) => chat.close()));
    rmSync(cwd, { recursive: true });
    expect(chats.flatMap(({ violations }) => violations)).toEqual([]);
  });

  function run(name, env = {}, through = []) {
    const process = program.run(name.split(" "), { cwd, env: { ...envOf(chats), ...env }, through });
    running.push(process);
    const logged = (pattern, platform) =>
      chats[0].until(() =>
        process.log().find((line) => pattern.test(line.msg) && line.platform === (platform ?? line.platform)),
      );
    return { ...process, logged, output: () => [...process.stdout, ...process.stderr].join("\n") };
  }

  async function serve(...args) {
    const serving = run("serve", ...args);
    for (const { platform } of chats) await serving.logged(/^connected$/, platform);
    return serving;
  }
  return { chats, cwd, path: join(cwd, "data/fairway.db"), run, serve };
}

async function answers(chat) {
  const { text } = await chat.command(chat.addUser("Ann"), chat.addChannel("golf"), "help");
  expect(text).toContain("setup");
}

describe("serve", () => {
  test("logs JSON with the invitation and no token, keeps a second off its file, and stops on SIGTERM", async () => {
    const { chats, run, serve } = await host();
    const serving = await serve({ LOG_LEVEL: "trace" });
    await serving.logged(/discord\.com\/oauth2\/authorize\?client_id=\d+&scope=bot\+applications\.commands/);
    const second = run("serve");
    expect(await second.ended).toBe(1);
    expect(second.output()).toMatch(/^Another Fairway is already running on .*fairway\.db/);

    for (const chat of chats) {
      const room = await leagueIn(chat, {});
      chat.faults.failNext({ match: "post", status: 500 });
      await room.run("week open");
      await room.post(/who's in/);
    }
    expect(await serving.kill("SIGTERM")).toBe(0);
    expect(serving.log().at(-1)).toEqual({ level: "info", time: expect.any(String), msg: "stopped" });
    expect(serving.log().filter(({ level }) => level === "debug")).not.toEqual([]);
    expect(errorsIn(serving.log())).toEqual([]);
    expect(serving.stderr).toEqual([]);
    expect(serving.output()).not.toMatch(/stand-in\.discord\.token|xoxb-|xapp-|token-\d|ticket-\d/);
  });

  test("connects platforms that were down when it started", async () => {
    const { chats, run } = await host();
    for (const chat of chats) chat.faults.outage(true);
    const serving = run("serve");
    for (const chat of chats) {
      await serving.logged(/could not connect/, chat.platform);
      chat.faults.outage(false);
    }
    for (const chat of chats) {
      await serving.logged(/^connected$/, chat.platform);
      await answers(chat);
    }
  });

  test.each([
    ["DISCORD_TOKEN", 1],
    ["SLACK_BOT_TOKEN", 0],
  ])("names a wrong %s without showing it, and serves the other platform", async (setting, other) => {
    const { chats, run } = await host();
    const serving = run("serve", { [setting]: WRONG[setting], LOG_LEVEL: "trace" });
    expect(await serving.logged(new RegExp(setting))).toMatchObject({ level: "error" });
    await serving.logged(/^connected$/);
    await answers(chats[other]);
    expect(await serving.kill("SIGTERM")).toBe(0);
    expect(serving.output()).not.toContain("secret");
  });

  test.each([
    ["discord", "discord.js", "@slack"],
    ["slack", "@slack", "discord.js"],
  ])("with only %s, loads %s and not %s, and fails if the token is wrong", async (platform, used, unused) => {
    const { cwd, run } = await host([platform]);
    // Both SDKs are CommonJS, so whatever loaded is in this cache.
    const probe = join(cwd, "probe.cjs");
    writeFileSync(probe, 'process.on("exit", () => console.error(Object.keys(require.cache).join()));');
    const setting = platform === "discord" ? "DISCORD_TOKEN" : "SLACK_BOT_TOKEN";
    const serving = run("serve", {
      [setting]: WRONG[setting],
      NODE_OPTIONS: `--import=${pathToFileURL(probe)}`,
    });
    expect(await serving.ended).toBe(1);
    await serving.logged(/fairway doctor/);
    expect([used, unused].map((sdk) => serving.stderr[0].includes(`node_modules/${sdk}/`))).toEqual([
      true,
      false,
    ]);
  });

  test("lets a burst of 200 through, and slows down one who goes on, but nobody else", async () => {
    const { chats, serve } = await host(["slack"]);
    await serve();
    const room = await leagueIn(chats[0], { Ann: 10 });
    const isSlowed = async (user) => /Wait a minute/.test((await room.as(user, "standings")).text);
    for (const _ of range(0, 200)) expect(await isSlowed(room.organiser)).toBe(false);
    let more = 0;
    while (!(await isSlowed(room.organiser))) expect(++more).toBeLessThan(300);
    expect(await isSlowed(room.people.Ann)).toBe(false);
  });

  test("on a full disk says so, saves nothing by halves, and keeps all that it had accepted", async () => {
    const { chats, path, serve } = await host(["discord"]);
    // No file may pass 3,000 blocks, which the write-ahead log soon would.
    const cramped = await serve({}, ["sh", "-c", 'ulimit -f 3000 && exec "$@"', "sh"]);
    const [chat] = chats;
    const room = await leagueIn(chat);
    await room.run("week open", { nine: "front" });
    await room.signUp();
    await room.run("week pair");
    const thread = await room.thread();
    let saved = 0;
    while (
      !/disk.*full/.test((await room.as(room.people.Ann, "round", { scores: `${70 + (saved % 50)}` })).text)
    ) {
      expect(++saved).toBeLessThan(250);
    }
    const score = chat.say(room.people.Sam, thread, "5 6 4 5 5 5 5 4 6");
    await cramped.logged(/score message failed.*disk.*full/);
    expect(room.isTicked(thread, score)).toBe(false);
    expect(await cramped.kill("SIGTERM")).toBe(0);

    await serve();
    await chat.until(() => room.isTicked(thread, score));
    expect(saved).toBeGreaterThan(0);
    expect(await exported(room, "rounds")).toHaveLength(saved);
    expect(peek(path, "pragma integrity_check")).toBe("ok");
    expect(room.posts()).toHaveLength(3);
  });
});

describe("doctor", () => {
  async function examine({ run }, env, args = "") {
    const doctor = run(`doctor ${args}`.trim(), env);
    const code = await doctor.ended;
    const faults = [...doctor.output().matchAll(/✗ (.*)\n +(.*)/g)].map(([, text, fix]) => `${text} ${fix}`);
    return { code, faults, output: doctor.output() };
  }

  test("beside a running bot, names each fault with its fix, and passes once they are mended", async () => {
    const server = await host();
    await server.serve();
    const [discord, slack] = await Promise.all(server.chats.map((chat) => leagueIn(chat, {})));
    const breakAll = (on) => {
      discord.chat.faults.deny(discord.channel, "CreatePublicThreads", on);
      slack.chat.faults.withholdScope("files:write", on);
      slack.chat.faults.bar(slack.channel, on);
    };
    breakAll(true);
    expect(await examine(server)).toMatchObject({
      code: 1,
      faults: [/#golf.*allow Create Public Threads/, /files:write.*reinstall/, /#golf.*\/invite/].map(
        matching,
      ),
    });
    breakAll(false);
    expect(await examine(server)).toMatchObject({ code: 0, output: matching(/2 leagues[\s\S]*All is well/) });
  });

  test("rehearses a night in each league's channel, says which step failed, and leaves nothing", async () => {
    const server = await host();
    await server.serve();
    const [discord, slack] = await Promise.all(server.chats.map((chat) => leagueIn(chat, {})));
    const passed = await examine(server, {}, "--rehearse");
    expect(passed).toMatchObject({ code: 0, faults: [] });
    expect(passed.output.match(/✓ The bot can /g)).toHaveLength(16 + 16 + 1);
    expect([...discord.posts(), ...slack.posts(), ...slack.chat.storedFiles()]).toEqual([]);
    expect(discord.chat.threadsIn(discord.channel).map(discord.chat.isArchived)).toEqual([true]);

    const other = discord.chat.addChannel("other");
    discord.chat.faults.deny(other, "AddReactions");
    discord.chat.faults.limitUploads(true);
    expect(await examine(server, {}, `--rehearse --channel ${other}`)).toMatchObject({
      code: 1,
      faults: [
        /cannot react.*allow.*Add Reactions/,
        /cannot upload a picture.*limited uploads/,
        /cannot attach a file.*limited uploads/,
      ].map(matching),
    });
    expect(discord.chat.messages(other)).toEqual([]);
    slack.chat.faults.refuseHistory(true);
    expect((await examine(server, {}, `--rehearse --channel ${slack.channel.split(":")[1]}`)).faults).toEqual(
      [/cannot find its own post.*channels:history/, /cannot read a thread back.*channels:history/].map(
        matching,
      ),
    );

    slack.chat.faults.refuseHistory(false);
    const refusing = (block) => {
      slack.chat.faults.refuseBlock(block);
      return examine(server, {}, `--rehearse --channel ${slack.channel.split(":")[1]}`);
    };
    expect((await refusing("actions")).faults).toEqual(
      [/cannot send buttons.*invalid_blocks/, /cannot send a menu.*invalid_blocks/].map(matching),
    );
    expect(await refusing("table")).toMatchObject({ code: 0, output: matching(/! A table was refused/) });
  });

  test("names wrong tokens and a damaged database", async () => {
    const server = await host();
    writeFileSync(join(server.cwd, "bad.db"), "not a database ".repeat(100));
    const { code, faults, output } = await examine(server, {
      ...WRONG,
      SLACK_APP_TOKEN: "xapp-secret",
      DATABASE_PATH: "bad.db",
    });
    expect(code).toBe(1);
    expect(faults).toEqual(
      [
        /damaged.*fairway restore/,
        /DISCORD_TOKEN.*Reset Token/,
        /SLACK_APP_TOKEN.*connections:write/,
        /SLACK_BOT_TOKEN.*OAuth/,
      ].map(matching),
    );
    expect(output).not.toContain("secret");
  });

  test("names an intent that is off and a bot that nobody invited", async () => {
    const { faults } = await examine(await host(["discord"], { messageContent: false, invited: false }));
    expect(faults).toEqual(
      [/turn on Message Content Intent/, /no Discord server.*oauth2\/authorize/].map(matching),
    );
  });

  test.each([
    [{}, /No platform has tokens/],
    [{ SLACK_BOT_TOKEN: "xoxb-1" }, /SLACK_APP_TOKEN .* is not set/],
    [{ LOG_LEVEL: "loud" }, /LOG_LEVEL must be one of/],
  ])("names the fault in the settings %o", async (env, fault) => {
    expect(await examine(await host([]), env)).toMatchObject({ code: 1, faults: [matching(fault)] });
  });
});

function matching(pattern) {
  return expect.stringMatching(pattern);
}

test.each(PLATFORMS)(
  "on %s, a group's nine goes in by pad in 37 taps, and a question is answered, across kills",
  async (platform) => {
    const {
      chats: [chat],
      serve,
    } = await host([platform]);
    let serving = await serve();
    const room = await leagueIn(chat);
    await room.run("week open", { nine: "front" });
    await room.signUp();
    await room.run("week pair");
    const thread = await room.thread();
    const { Ann, Sam } = room.people;
    const opener = await chat.until(() => chat.messages(thread)[0]);
    const pars = COURSE.pars.split(" ").slice(0, 9).map(Number);
    const over = { Ann: 0, Sam: 2, José: 1, Mei: 3 };

    let [pad] = (await chat.press(Ann, opener, "Score pad")).messages;
    let taps = 1;
    const asked = /Hole (\d), [\s\S]*score of (\p{L}+)/u;
    for (; asked.test(pad.text); taps++) {
      const [, hole, name] = asked.exec(pad.text);
      if (taps === 14) {
        await serving.kill();
        serving = await serve();
      }
      const { messages } = await chat.press(Ann, pad, String(pars[hole - 1] + over[name]));
      expect(messages).toMatchObject([{ id: pad.id }]);
      [pad] = messages;
    }
    expect(taps).toBe(37);
    expect(pad.text).toMatch(/Sam Cole is in: 54 gross/);

    chat.say(Sam, thread, "maybe 9 on 2");
    const question = await chat.until(() =>
      chat.messages(thread).find(({ text }) => text.includes("Not saved")),
    );
    await serving.kill();
    serving = await serve();
    await chat.press(Ann, question, "Sam Cole, hole 2, 9");
    await room.run("week close");
    const card = (name) => pars.map((par) => par + over[name]);
    expect(await room.cards()).toEqual({
      "Ann Lee": card("Ann").join(" "),
      "Sam Cole": card("Sam").with(1, 9).join(" "),
      "José Núñez": card("José").join(" "),
      "Mei Tanaka": card("Mei").join(" "),
    });
    expect(errorsIn(serving.log())).toEqual([]);
  },
  120_000,
);
