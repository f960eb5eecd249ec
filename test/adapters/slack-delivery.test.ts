import { describe, expect, onTestFinished, test, vi } from "vitest";
import { textIn } from "../../src/adapters/slack/text-in.js";
import { range } from "../../src/base/lists.js";
import { LIMITS } from "../../src/chat/limits.js";
import { bold, command, heading, note, paragraph } from "../../src/chat/message.js";
import { plainText } from "../../src/chat/plain-text.js";
import { page, started, withThread } from "./slack-harness.js";

const picture = { name: "board.png", bytes: Buffer.from("not drawn"), alt: "The board" };
const mention = (user) => ({ kind: "mention", name: user.name, userIds: { slack: user.id } });

describe("posts", () => {
  test("keep a hostile name as text in every kind of block", async () => {
    const { slack, adapter, ann, channelId } = await started();
    const name = `@everyone <!channel> *x* <@${ann.id}> <http://127.0.0.1|y> &amp; \`\`\``;
    const blocks = [
      heading(name),
      heading(name.repeat(3)),
      paragraph(name, "", bold(name), command(name), { kind: "mention", name, userIds: { discord: "1" } }),
      note(name, command("help")),
      { kind: "table", header: name.slice(0, 32), lines: [name.slice(-32)] },
    ];
    const buttons = [{ id: "x", label: "<!here>" }];
    await adapter.post({ channelId }, { blocks: [...blocks, paragraph(""), note()], buttons }, { key: "a" });
    expect(slack.messages(channelId)).toMatchObject([
      { text: plainText(blocks), pinged: [], buttons: ["<!here>"] },
    ]);
  });

  test("notify those mentioned, also in small print", async () => {
    const { slack, adapter, ann, channelId } = await started();
    const sam = slack.addUser("Sam");
    const blocks = [paragraph("Up: ", mention(ann)), note(mention(sam))];
    await adapter.post({ channelId }, { blocks, buttons: [] }, { key: "a" });
    expect(slack.messages(channelId)).toMatchObject([
      { text: "Up: @Ann Lee\n@Sam", pinged: [ann.id, sam.id] },
    ]);
  });

  test("fit Slack's limits when they are at ours", async () => {
    const { slack, adapter, channelId } = await started();
    const blocks = range(0, LIMITS.blocks).map((n) =>
      paragraph(mention(slack.addUser(`P${n}`)), "&".repeat(5)),
    );
    const buttons = range(0, LIMITS.buttons).map((n) => ({
      id: `${n}`.repeat(LIMITS.id),
      label: "x".repeat(LIMITS.buttonLabel),
    }));
    await adapter.post({ channelId }, { blocks, buttons, file: picture }, { key: "a" });
    expect(slack.messages(channelId)[0].pinged).toHaveLength(LIMITS.blocks);
  });

  test("are edited in place, removed, and then gone", async () => {
    const { slack, adapter, channelId } = await started();
    const place = { channelId };
    const id = await adapter.post(
      place,
      page("One", { buttons: [{ id: "a", label: "In" }], file: picture }),
      { key: "a" },
    );
    await adapter.edit(place, id, page("Two"));
    expect(slack.messages(channelId)).toMatchObject([{ id, text: "Two", buttons: [], files: [], edits: 1 }]);
    await adapter.remove(place, id);
    await adapter.remove(place, id);
    expect(slack.messages(channelId)).toEqual([]);
    await expect(adapter.edit(place, id, page("Three"))).rejects.toMatchObject({ failure: "gone" });
  });

  test.each(["channel", "thread"])(
    "in a %s are tried once, and found after a 500 that took effect",
    async (kind) => {
      const { slack, adapter, ann, channelId, thread } = await withThread({ pageSize: 2 });
      const [place, where] = kind === "thread" ? [thread, thread.threadId] : [{ channelId }, channelId];
      const chatter = () => range(0, 3).map(() => slack.say(ann, where, "Nice"));
      const since = Date.now();
      chatter();
      slack.faults.failNext({ match: "post", status: 500, applied: true });
      await expect(adapter.post(place, page("Result"), { key: "r" })).rejects.toMatchObject({
        failure: "unsure",
      });
      chatter();
      const id = await adapter.find(place, page("Result"), { key: "r" }, since);
      expect(slack.messages(where).filter(({ text }) => text === "Result")).toMatchObject([{ id }]);
      expect(await adapter.find(place, page("Result"), { key: "other" }, since)).toBeUndefined();
    },
  );

  test("that come too fast are reported as busy", async () => {
    const { slack, adapter, channelId } = await started({ rateLimits: true });
    const frozen = vi.spyOn(Date, "now").mockReturnValue(Date.now());
    onTestFinished(() => frozen.mockRestore());
    const posts = await Promise.allSettled(
      ["a", "b"].map((key) => adapter.post({ channelId }, page(key), { key })),
    );
    expect(posts.flatMap(({ reason }) => reason ?? [])).toMatchObject([
      { failure: "busy", retryAfterMs: 1000 },
    ]);
    expect(slack.messages(channelId)).toHaveLength(1);
  });

  test.each([
    ["Invite me", (faults, channelId) => faults.bar(channelId, true)],
    ["Unarchive it", (faults, channelId) => faults.archive(channelId, true)],
    ["the chat:write scope", (faults) => faults.withholdScope("chat:write", true)],
    ["SLACK_BOT_TOKEN", (faults) => faults.revokeTokens(true)],
  ])("that are barred say what to fix: %s", async (words, cause) => {
    const { slack, adapter } = await started();
    for (const channelId of [slack.addChannel("open"), slack.addChannel("shut", { private: true })]) {
      cause(slack.faults, channelId);
      await expect(adapter.post({ channelId }, page("Hi"), { key: "a" })).rejects.toMatchObject({
        failure: "barred",
        message: expect.stringContaining(words),
      });
    }
  });

  test("that Slack will never take are rejected", async () => {
    const { slack, adapter, channelId } = await started();
    await expect(adapter.post({ channelId }, page("x".repeat(15_000)), { key: "a" })).rejects.toMatchObject({
      failure: "rejected",
    });
    expect(slack.violations.splice(0)).toEqual([expect.stringContaining("msg_blocks_too_long")]);
  });

  test("keep their notification text within 4,000 bytes, with its mentions", async () => {
    const { slack, adapter, ann, channelId } = await started();
    const id = await adapter.post({ channelId }, page("Teams"), { key: "a" });
    const blocks = [paragraph("田&".repeat(300), "田".repeat(1200), mention(ann))];
    await adapter.edit({ channelId }, id, { blocks, buttons: [] });
    expect(slack.messages(channelId)[0].text).toBe(plainText(blocks).replace("Ann", "@Ann"));
  });

  test.each(["post", "edit"])("ask whether their picture is processed before a %s shows it", async (how) => {
    const { slack, adapter, channelId } = await started();
    slack.faults.slowPictures(3);
    const pictured = page("Board", { file: picture });
    const id = await adapter.post({ channelId }, how === "post" ? pictured : page("Board"), { key: "a" });
    if (how === "edit") await adapter.edit({ channelId }, id, pictured);
    expect(slack.messages(channelId)).toMatchObject([{ files: [{ name: "board.png" }] }]);
    expect(slack.violations).toEqual([]);
  });

  test("wait for their picture", async () => {
    const { slack, adapter, channelId } = await started();
    slack.faults.unreadyPictures(1);
    await adapter.post({ channelId }, page("Board", { file: picture }), { key: "a" });
    expect(slack.messages(channelId)).toMatchObject([{ text: "Board", files: [{ name: "board.png" }] }]);
  });

  test.each([
    ["is not ready", (faults) => faults.unreadyPictures(2)],
    ["will not upload", (faults) => faults.failNext({ match: "upload", status: 500 })],
  ])("blame a picture that %s, and take it next time", async (_, cause) => {
    const { slack, adapter, channelId } = await started();
    cause(slack.faults);
    const post = () => adapter.post({ channelId }, page("Board", { file: picture }), { key: "a" });
    await expect(post()).rejects.toMatchObject({ blamesFile: true });
    await post();
    expect(slack.messages(channelId)).toMatchObject([{ files: [{ name: "board.png" }] }]);
  });

  test("have any other file in their thread", async () => {
    const { slack, adapter, channelId } = await started();
    const file = { name: "cards.pdf", bytes: Buffer.from("%PDF") };
    const id = await adapter.post({ channelId }, page("Cards", { file }), { key: "a" });
    expect(slack.messages(id)).toMatchObject([{ files: [file] }]);
  });
});

describe("threads", () => {
  test("report a person's post, edit and delete, and nothing else", async () => {
    const { slack, adapter, seen, ann, channelId, thread, postId } = await withThread();
    const chat = slack.say(ann, channelId, "Not in a thread");
    await adapter.edit(thread, await adapter.post(thread, page("Mine"), { key: "a" }), page("Still mine"));
    slack.say(ann, thread.threadId, "joined", { subtype: "channel_join" });
    const id = slack.say(ann, thread.threadId, "<tel:453464|453 464> 5 & 4", { subtype: "thread_broadcast" });
    slack.editMessage(id, "4 5 4");
    await slack.until(() => seen.heard.length === 3);
    slack.deleteMessage(id);
    slack.deleteMessage(chat);
    slack.deleteMessage(postId);
    await slack.until(() => seen.deleted.length === 3);
    expect(seen.deleted).toEqual([id, chat, postId]);
    expect(seen.heard.shift()).toMatchObject({ id: chat, place: { channelId } });
    const [posted, edited] = seen.heard;
    expect(seen.heard).toMatchObject([
      { id, place: thread, author: { id: ann.id, name: "Ann Lee" }, text: "453 464 5 & 4", editedAt: null },
      { id, text: "4 5 4", postedAt: posted.postedAt },
    ]);
    expect(edited.editedAt).toBeGreaterThan(posted.postedAt);
    expect(await posted.isAdmin()).toBe(false);
  });

  test("are read in full, as the events told them, even under a deleted first message", async () => {
    const { slack, adapter, seen, ann, thread, postId } = await withThread({ pageSize: 2 });
    const ids = range(0, 5).map((n) => slack.say(ann, thread.threadId, `${n} < 9`));
    slack.editMessage(ids[4], "5");
    await adapter.post(thread, page("Mine"), { key: "a" });
    slack.deleteMessage(postId);
    await slack.until(() => seen.heard.length === 6);
    const data = ({ isAdmin, ...rest }) => rest;
    expect((await adapter.history(thread)).map(data)).toEqual(seen.heard.toSpliced(4, 1).map(data));
  });

  test("that cannot be read are never taken for empty", async () => {
    const { slack, adapter, thread, postId } = await withThread();
    expect(await adapter.history(thread)).toEqual([]);
    slack.faults.refuseHistory(true);
    await expect(adapter.history(thread)).rejects.toMatchObject({ failure: "barred" });
    slack.faults.refuseHistory(false);
    slack.deleteMessage(postId);
    await expect(adapter.history(thread)).rejects.toMatchObject({ failure: "gone" });
  });

  test("take a tick, and lose it, any number of times", async () => {
    const { slack, adapter, ann, thread } = await withThread();
    const id = slack.say(ann, thread.threadId, "4");
    for (const on of [true, true, false, false]) {
      await adapter.tick(thread, id, on);
      expect(slack.messages(thread.threadId)[0].ticked).toBe(on);
    }
  });
});

test.each([
  ["1: 4 <tel:5344|5 344> 6", "1: 4 5 344 6"],
  ["<tel:453464534>", "453464534"],
  ["<@U1> <@W2|sam> <@U3|>", "<@U1> <@W2|sam> <@U3>"],
  ["<#C1|golf> <#C2|>", "#golf #C2"],
  ["<!here> <!subteam^S1|@pros>", "@here @pros"],
  ["<http://st.andrews|St.Andrews> <http://a.example/?b&amp;c>", "St.Andrews http://a.example/?b&c"],
  ["&lt;tel:1|2&gt; &amp;lt;", "<tel:1|2> &lt;"],
])("%s is read as %s", (sent, typed) => {
  expect(textIn(sent)).toBe(typed);
});
