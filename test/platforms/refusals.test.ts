// No refusal drops a post, or is retried for ever, without an organiser hearing of it.
import { describe, expect, test } from "vitest";
import { leagueIn, startRig, startWeek } from "./rig.js";
import { deferred, PLATFORMS } from "./stage.js";

const PAR = "4 5 3 4 4 4 4 3 5";

/** Gives what the organiser is told directly, once the outbox has come to rest. */
async function told(rig, room) {
  const message = await room.chat.until(() => room.chat.directTo(room.organiser)[0]);
  await rig.bot.idle();
  return message.text;
}

test.each([
  ["discord", { status: 400, code: 40004 }, /stopped the bot's messages/],
  ["discord", { status: 403 }, /could not post.*status 403/],
  ["discord", { status: 400, code: 987654 }, /could not post.*987654/],
  ["slack", { code: "message_limit_exceeded" }, /limit on messages/],
  ["slack", { code: "is_inactive" }, /frozen/],
  ["slack", { code: "accesslimited" }, /certain networks/],
  ["slack", { code: "thread_locked" }, /locked/],
  ["slack", { code: "a_code_from_next_year" }, /could not post.*a_code_from_next_year/],
])("on %s, a post refused with %j is tried once, told, and kept", async (platform, failure, words) => {
  const rig = await startRig([platform]);
  const [chat] = rig.chats;
  const room = await leagueIn(chat, {});
  chat.faults.failNext({ match: "post", ...failure });
  await room.run("week open");
  expect(await told(rig, room)).toMatch(words);
  expect(room.posts()).toEqual([]);
  expect((await room.run("help")).text).toMatch(words);
  await room.post(/who's in/);
});

test("on Discord, too many announcement threads is told, and the thread opens later", async () => {
  const rig = await startRig(["discord"]);
  const [chat] = rig.chats;
  const room = await leagueIn(chat);
  await room.run("week open");
  await room.signUp();
  chat.faults.failNext({ match: "thread", status: 400, code: 160007 });
  await room.run("week pair");
  expect(await told(rig, room)).toMatch(/too many open threads/);
  await room.run("help");
  await room.thread();
});

describe.each(PLATFORMS)("on %s", (platform) => {
  test.each([
    ["edit", /not been able to post/],
    ["history", /not been able to read the score thread/],
  ])("a fault in each %s that goes on is told", async (match, words) => {
    const { rig, chat, room, thread, Ann } = await startWeek(platform, { patienceMs: 300 });
    await room.score(Ann, thread, "1: 4");
    await room.post(/live board/);
    const failure = chat.faults.failNext({ match, status: 500, times: Infinity });
    if (match === "history") await rig.restart(() => {});
    else chat.say(Ann, thread, "2: 5");
    expect(await told(rig, room)).toMatch(words);
    failure.times = 0;
  });

  test("a tick that is refused is told, and holds up no other", async () => {
    const { rig, chat, room, thread, Ann, Sam } = await startWeek(platform);
    chat.faults.failNext({
      match: "react",
      ...(platform === "slack" ? { code: "too_many_reactions" } : { status: 403, code: 90001 }),
    });
    chat.say(Ann, thread, PAR);
    expect(await told(rig, room)).toMatch(/could not tick a score that I saved/);
    await room.score(Sam, thread, PAR);
  });

  test.each(["is rate limited", "hangs"])("an edit that %s holds up no other post or edit", async (how) => {
    const { chat, room, thread, Ann, Sam } = await startWeek(platform);
    await room.score(Ann, thread, "1: 4");
    await room.post(/live board/);
    const hang = deferred();
    const failure = chat.faults.failNext({
      match: "edit",
      ...(how === "hangs" ? { until: hang.promise } : { status: 429, retryAfter: 500 }),
    });
    await room.score(Sam, thread, "2: 5");
    await chat.until(() => failure.times === 0);
    await room.run("week close");
    await room.post(/: result/);
    await room.post(/: played/);
    hang.resolve();
  });

  test("a result whose picture is not taken goes without it, and gets it later", async () => {
    const { rig, chat, room, thread, Ann } = await startWeek(platform);
    await room.score(Ann, thread, PAR);
    const refuse = (on) =>
      platform === "slack" ? chat.faults.unreadyPictures(on ? 3 : 0) : chat.faults.limitUploads(on);
    refuse(true);
    await room.run("week close");
    const { id, files } = await room.post(/: result/);
    expect(files).toEqual([]);
    if (platform === "discord") expect(await told(rig, room)).toMatch(/limited uploads/);
    refuse(false);
    await room.run("help");
    await chat.until(() => room.posts(/: result/)[0].files.length > 0);
    expect(room.posts(/: result/)).toMatchObject([{ id }]);
  });
});

test("when Discord refuses a quick answer or a form, the member gets plain words", async () => {
  const { chat, room, Ann } = await startWeek("discord");
  const refuse = () =>
    chat.faults.failNext({ match: "POST /interactions/:id/:token/callback", status: 400, code: 50035 });
  refuse();
  expect((await room.as(Ann, "help")).text).toMatch(/^Test League[\s\S]*would not take/);
  refuse();
  expect((await room.as(Ann, "score")).text).toContain("scores:");
});

test("an edit on Discord keeps the post's mentions", async () => {
  const { rig, chat, room, thread } = await startWeek("discord");
  const { mentioned } = chat.messages(thread)[0];
  expect(mentioned).toHaveLength(4);
  await room.run("week cancel");
  await chat.until(() => chat.messages(thread)[0].edits > 0);
  await rig.bot.idle();
  expect(chat.messages(thread)[0].mentioned).toEqual(mentioned);
});
