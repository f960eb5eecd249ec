// Catching up and delivering when the platforms drop, repeat and refuse things.
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { leagueIn, signedUpIn, startRig, startWeek, TEAMS } from "./rig.js";
import { errorsIn, PLATFORMS } from "./stage.js";

const PAR = "4 5 3 4 4 4 4 3 5";
const BOGEY = "5 6 4 5 5 5 5 4 6";
const RESULT = /Won by|Shared by/;
/** So that Slack sends no event again, and only history can tell what was missed. */
const standIn = { eventRetriesMs: [] };

describe.each(PLATFORMS)("on %s", (platform) => {
  /** Gives what the players do unheard, and the cards that should come of it. */
  async function underWay({ chat, room, thread, Ann, Sam, Mei }) {
    const edited = await room.score(Ann, thread, BOGEY);
    const deleted = await room.score(Sam, thread, BOGEY);
    function meanwhile() {
      chat.editMessage(edited, PAR);
      chat.deleteMessage(deleted);
      chat.say(Mei, thread, BOGEY);
    }
    const isCaughtUp = () => chat.messages(thread).every(({ bot, ticked }) => bot || ticked);
    return { meanwhile, isCaughtUp, cards: { "Ann Lee": PAR, "Mei Tanaka": BOGEY } };
  }

  describe("catching up", () => {
    test.each(["a restart", "a lost connection"])(
      "applies posts, edits and deletes after %s",
      async (gap) => {
        const week = await startWeek(platform, { standIn });
        const { rig, chat, room } = week;
        const { meanwhile, isCaughtUp, cards } = await underWay(week);
        chat.faults.failNext({ match: "history", status: 500 });
        if (gap === "a restart") {
          await rig.restart(meanwhile);
        } else {
          chat.dropConnection({ resumable: false });
          meanwhile();
        }
        await chat.until(isCaughtUp);
        await rig.bot.idle();
        // Or closing would read the thread again, and hide a failure to catch up.
        chat.faults.refuseHistory(true);
        await room.run("week close");
        expect(await room.cards()).toEqual(cards);
      },
    );

    test("comes before an overdue close, which waits for a history that fails", async () => {
      const week = await startWeek(platform, { standIn });
      const { rig, chat, room } = week;
      await room.run("schedule", { close: "thu 22:00" });
      const { meanwhile, isCaughtUp, cards } = await underWay(week);
      const failure = chat.faults.failNext({ match: "history", status: 500, times: Infinity });
      await rig.restart(meanwhile);
      rig.setClock("2026-05-09T09:00Z");
      await rig.bot.tick();
      expect(await room.cards()).toEqual({});
      failure.times = 0;
      await rig.bot.tick();
      await rig.bot.tick();
      await rig.bot.idle();
      expect(await room.cards()).toEqual(cards);
      expect(isCaughtUp()).toBe(true);
      expect(room.posts(RESULT)).toHaveLength(1);
    });

    test("lets no week close over a thread that the bot has yet to learn of", async () => {
      const rig = await startRig([platform], { standIn });
      const [chat] = rig.chats;
      const room = await signedUpIn(chat);
      await rig.bot.idle();
      chat.faults.failNext({ match: platform === "discord" ? "thread" : "post", status: 500, applied: true });
      const failures = ["thread", "history"].map((match) =>
        chat.faults.failNext({ match, status: 500, times: Infinity }),
      );
      await room.run("week pair");
      chat.say(room.people.Ann, await room.thread(), PAR);
      await room.as(room.people.Sam, "score", { scores: BOGEY });
      expect((await room.run("week close")).text).toMatch(/could not read/);
      for (const failure of failures) failure.times = 0;
      await room.post(/live board/);
      await room.run("week close");
      expect(await room.cards()).toEqual({ "Ann Lee": PAR, "Sam Cole": BOGEY });
    });

    test("goes on past a message that trips a fault", async () => {
      const { rig, chat, thread, Ann, Sam } = await startWeek(platform, { standIn });
      rig.db.$client.exec(`create trigger trap before insert on score_messages when new.text = '${BOGEY}'
        begin select raise(abort, 'a bug'); end`);
      await rig.restart(() => [chat.say(Sam, thread, BOGEY), chat.say(Ann, thread, PAR)]);
      await rig.bot.idle();
      expect(chat.messages(thread).flatMap(({ bot, ticked }) => (bot ? [] : ticked))).toEqual([false, true]);
      expect(errorsIn(rig.lines.splice(0))).toMatchObject([{ msg: "reading a score message failed" }]);
    });

    test.each(["refused", "empty"])("deletes nothing when the history is %s", async (how) => {
      const { rig, chat, room, thread, Ann } = await startWeek(platform, { standIn });
      await room.score(Ann, thread, PAR);
      await rig.restart(() => chat.faults.refuseHistory(how === "refused" || how));
      await rig.bot.idle();
      expect((await room.run("week close")).text).toMatch(/Read Message History|channels:history/);
      expect(await room.cards()).toEqual({ "Ann Lee": PAR });
    });

    test("takes off a thread's only message, and gives its holes to what was typed in its place", async () => {
      const { rig, chat, room, thread, Ann } = await startWeek(platform, { standIn });
      const card = async () => (await room.as(Ann, "card")).text;
      const first = await room.score(Ann, thread, "9 9 9");
      await rig.restart(() => chat.deleteMessage(first));
      await rig.bot.idle();
      expect(await card()).not.toMatch(/9 +9 +9/);
      const second = await room.score(Ann, thread, "8 8 8");
      await rig.restart(() => [chat.deleteMessage(second), chat.say(Ann, thread, "4 5 3")]);
      await rig.bot.idle();
      expect(await card()).toMatch(/^ +4 +5 +3 +-/m);
    });

    test("waits out a short rate limit to close, and asks nothing during a long one", async () => {
      const short = await startWeek(platform, { standIn: { retryAfter: 1 } });
      await short.room.score(short.Ann, short.thread, PAR);
      short.chat.faults.failNext({ match: "history", status: 429 });
      expect((await short.room.run("week close")).text).toMatch(/is closed/);

      const { chat, room } = await startWeek(platform, { standIn: { retryAfter: 600 } });
      const asked = chat.calls.history;
      chat.faults.failNext({ match: "history", status: 429 });
      for (const _ of range(0, 2)) expect((await room.run("week close")).text).toMatch(/could not read/);
      expect(chat.calls.history).toBe(asked + 1);
    });

    test("takes an admin's message for others once the platform says that they are one", async () => {
      const { chat, room, thread } = await startWeek(platform, { standIn });
      const match = platform === "slack" ? "users.info" : `GET /guilds/${chat.guildId}/members/:user`;
      const failure = chat.faults.failNext({ match, status: 500, times: 4 });
      await room.score(chat.addUser("Boss", { admin: true }), thread, `Ann ${PAR}`);
      expect(failure.times).toBe(0);
    });
  });

  describe("the outbox", () => {
    test.each([{ status: 429 }, { status: 500, times: 2 }, { status: 500, applied: true }])(
      "posts, opens, edits and ticks once through %o",
      async (failure) => {
        const rig = await startRig([platform]);
        const [chat] = rig.chats;
        const room = await signedUpIn(chat);
        await rig.bot.idle();
        for (const match of ["post", "thread", "edit", "react"]) chat.faults.failNext({ match, ...failure });
        // So that only looking for the post can stop a second.
        chat.faults.onCall(() => chat.faults.forgetNonces?.());
        await room.run("week pair");
        await room.score(room.people.Ann, await room.thread(), PAR);
        await room.post(/live board/);
        await rig.bot.idle();
        expect(room.posts().map(({ text }) => text)).toEqual([
          expect.stringMatching(/teams are out/),
          expect.stringMatching(TEAMS),
          expect.stringMatching(/live board/),
        ]);
      },
    );

    test("finds its post after a fault, though the host's clock is minutes fast", async () => {
      const rig = await startRig([platform], { standIn: { now: () => Date.now() - 300_000 } });
      const [chat] = rig.chats;
      const room = await signedUpIn(chat);
      await rig.bot.idle();
      chat.faults.failNext({ match: "post", status: 500, applied: true });
      chat.faults.onCall(() => chat.faults.forgetNonces?.());
      await room.run("week pair");
      await room.thread();
      await rig.bot.idle();
      expect(room.posts(TEAMS)).toHaveLength(1);
    });

    test("waits as long as it is told to, and longer after each fault", async () => {
      const rig = await startRig([platform], { standIn: { retryAfter: 1 } });
      const [chat] = rig.chats;
      const room = await leagueIn(chat, {});
      const times = [];
      chat.faults.onCall((kind) => kind === "post" && times.push(performance.now()));
      chat.faults.failNext({ match: "post", status: 429 });
      chat.faults.failNext({ match: "post", status: 500, times: 3 });
      await room.run("week open");
      await room.post(/who's in/);
      const isLongEnough = [1000, 200, 400, 800].map((least, n) => times[n + 1] - times[n] >= least);
      expect(isLongEnough).toEqual([true, true, true, true]);
    });

    test("merges the board's edits, and ticks without waiting for them", async () => {
      const { rig, chat, room, thread, Ann } = await startWeek(platform, { editGapMs: 3_600_000 });
      for (const hole of range(1, 10)) await room.score(Ann, thread, `${hole}: 4`);
      expect(await room.post(/live board/)).toMatchObject({ edits: 0 });
      await rig.restart(() => {});
      await room.post(/Ann.* 9 /);
      await rig.bot.idle();
      expect(chat.messages(room.channel).at(-1).edits).toBe(1);
    });

    test.each(["running", "down"])("brings back teams deleted while the bot is %s", async (state) => {
      const { rig, chat, room, thread, Ann, Sam, Mei } = await startWeek(platform, { standIn });
      await room.score(Ann, thread, PAR);
      const { id } = await room.post(TEAMS);
      if (state === "down") await rig.restart(() => chat.deleteMessage(id));
      else chat.deleteMessage(id);
      const fresh = await room.thread();
      await room.score(Sam, thread, BOGEY);
      await room.score(Mei, fresh, PAR);
      await room.run("week close");
      expect(await room.cards()).toEqual({ "Ann Lee": PAR, "Sam Cole": BOGEY, "Mei Tanaka": PAR });
      expect(room.posts(TEAMS)).toHaveLength(1);
    });

    test("brings back teams that were deleted unseen, before anyone had scored", async () => {
      const { rig, chat, room, Ann } = await startWeek(platform, { standIn });
      await rig.restart(() => chat.deleteMessage(room.posts(TEAMS)[0].id));
      await room.score(Ann, await room.thread(), PAR);
      await rig.bot.idle();
      expect(room.posts(TEAMS)).toHaveLength(1);
    });

    test("reports a lost channel once, and when it is back sends what waited and reads what it missed", async () => {
      const { rig, chat, room, thread, Ann, Sam } = await startWeek(platform);
      const FIX = /View Channel|Invite me/;
      for (const time of [1, 2]) {
        chat.faults.bar(room.channel, true);
        const unheard = chat.say(Ann, thread, `${time}: 4`);
        for (const scores of ["1: 5", `${time + 1}: 5`]) await room.as(Sam, "score", { scores });
        await chat.until(() => rig.warnings().length === time);
        expect((await room.run("board")).text).toMatch(FIX);
        await rig.bot.idle();
        expect((await room.run("board")).text).not.toMatch(FIX);
        await rig.bot.idle();

        chat.faults.bar(room.channel, false);
        await room.run("board");
        await chat.until(() => room.isTicked(thread, unheard));
        await rig.bot.idle();
      }
      expect(rig.warnings()).toEqual([expect.stringMatching(FIX), expect.stringMatching(FIX)]);
    });

    test("asks once for a lost right to react, and ticks everything when it is back", async () => {
      const { rig, chat, room, thread, Ann } = await startWeek(platform);
      const withhold = (on) =>
        platform === "discord"
          ? chat.faults.deny(room.channel, "AddReactions", on)
          : chat.faults.withholdScope("reactions:write", on);
      withhold(true);
      const ids = range(1, 10).map((hole) => chat.say(Ann, thread, `${hole}: 4`));
      await chat.until(
        () => rig.db.$client.prepare("select * from score_messages").all().length === ids.length,
      );
      await rig.bot.idle();
      expect(chat.calls.react).toBe(1);
      withhold(false);
      await room.run("board");
      await chat.until(() => ids.every((id) => room.isTicked(thread, id)));
      expect(rig.warnings()).toEqual([expect.stringMatching(/Add Reactions|reactions:write/)]);
    });

    test("serves one league while another is barred", async () => {
      const { chat, room, thread, Ann } = await startWeek(platform);
      const other = await leagueIn(chat, {});
      chat.faults.bar(other.channel, true);
      await other.run("week open");
      await room.score(Ann, thread, PAR);
      await room.run("week close");
      await room.post(RESULT);
      expect(other.posts()).toEqual([]);
    });

    test("serves a league on this platform while its other is failing, which then catches up in order", async () => {
      const rig = await startRig([platform, ...PLATFORMS.filter((other) => other !== platform)]);
      const [chat, failing] = rig.chats;
      const room = await leagueIn(chat);
      const [, code] = /code:(\w+)/.exec((await room.run("link", { channel: true })).text);
      const channel = failing.addChannel("golf");
      await failing.command(failing.addUser("Boss", { admin: true }), channel, "link", {
        code,
        channel: true,
      });

      failing.faults.outage(true);
      await room.run("week open", { date: "2026-05-07", nine: "front" });
      await room.signUp();
      await room.run("week pair");
      await room.score(room.people.Ann, await room.thread(), PAR);
      expect(failing.messages(channel)).toEqual([]);
      failing.faults.outage(false);
      await failing.until(() => failing.messages(channel).at(2)?.text.includes("live board"));
    });
  });
});

test("on Slack, someone who can never be looked up holds up neither other scores nor the close", async () => {
  const { rig, chat, room, thread, Ann } = await startWeek("slack", { standIn });
  await rig.restart(() => [chat.say({ id: "UGUEST" }, thread, BOGEY), chat.say(Ann, thread, PAR)]);
  await room.run("week close");
  expect(await room.cards()).toEqual({ "Ann Lee": PAR });
});

describe("on Discord alone", () => {
  test("an archived thread is read and reopened", async () => {
    const { rig, chat, room, thread, Ann } = await startWeek("discord");
    let id = "";
    await rig.restart(() => {
      id = chat.say(Ann, thread, PAR);
      chat.faults.archive(thread);
    });
    await chat.until(() => room.isTicked(thread, id));
    expect(rig.warnings()).toEqual([]);
  });

  test("a deleted thread keeps its scores, and the teams get a new one", async () => {
    const { chat, room, thread, Ann, Sam } = await startWeek("discord");
    await room.score(Ann, thread, PAR);
    chat.deleteChannel(thread);
    await room.score(Sam, await room.thread(), BOGEY);
    await room.run("week close");
    expect(await room.cards()).toEqual({ "Ann Lee": PAR, "Sam Cole": BOGEY });
    expect(room.posts(TEAMS)).toHaveLength(1);
  });

  test("without Message Content, the bot says so and takes scores by button and command", async () => {
    const { rig, chat, room, thread, Ann, Sam, Mei } = await startWeek("discord");
    await room.score(Ann, thread, PAR);
    chat.faults.withdrawMessageContent();
    const teams = await room.post(/use the button/);
    expect(rig.warnings()).toEqual([expect.stringContaining("Message Content Intent")]);
    expect((await room.run("setup")).text).toContain("turn on Message Content Intent");
    await chat.submit(Sam, (await chat.press(Sam, teams, "Enter scores")).form, { scores: BOGEY });
    await room.as(Mei, "score", { scores: PAR });
    await room.run("week close");
    expect(await room.cards()).toEqual({ "Ann Lee": PAR, "Sam Cole": BOGEY, "Mei Tanaka": PAR });
  });
});
