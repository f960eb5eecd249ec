import { createServer } from "node:http";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Refusal } from "../../src/base/refusal.js";
import { LIMITS } from "../../src/chat/limits.js";
import { page, replyOf, started, withThread } from "./slack-harness.js";

const csv = { name: "rounds.csv", bytes: Buffer.from("player,gross\nJosé,88\n") };
const scoreForm = {
  id: "score|player=7",
  title: "Scores",
  fields: [
    { name: "scores", label: "Hole scores", hint: "4 5 3", type: "text", required: true },
    { name: "tee", label: "Tee", type: "text", required: false, value: "White" },
    { name: "date", label: "Date", type: "text", required: false, value: "" },
  ],
};
const fileForm = {
  id: "import",
  title: "Import",
  fields: [{ name: "file", label: "File", type: "file", required: true }],
};
const asking = (form) => (request) =>
  request.input.kind === "form" ? replyOf(page("Saved")) : { form, ...replyOf(page("Say more")) };

describe("commands", () => {
  test("arrive as typed and are answered privately, even where the bot is not a member", async () => {
    const { slack, seen, ann, channelId } = await started();
    slack.faults.bar(channelId, true);
    const values = { name: "@everyone <!channel> *x* &amp;", player: slack.mention(ann) };
    const answer = await slack.command(ann, channelId, "player add", values);
    expect(answer.text).toBe("Done");
    expect(slack.messages(channelId)).toEqual([]);
    expect(seen.requests[0]).toMatchObject({
      place: { channelId },
      input: { kind: "text", text: `player add name:"${values.name}" player:"<@${ann.id}|Ann Lee>"` },
    });
  });

  test("from a known person are answered in the acknowledgement, with further pages in order", async () => {
    const { slack, host, seen, ann, channelId } = await started();
    await slack.type(ann, channelId, "help");
    await seen.requests[0].lookUp();
    host.plan = () => replyOf(...["1", "2", "3", "4"].map((text) => page(text)));
    const answer = await slack.type(ann, channelId, "players");
    await slack.until(() => answer.messages.length === 4);
    expect(answer.text).toBe("1\n2\n3\n4");
    expect(slack.calls.response_url).toBe(1 + 3);
    expect(seen.requests[1].id).not.toBe(seen.requests[0].id);
  });

  test("that are slow are run once, acknowledged first, and answered before the adapter stops", async () => {
    const { slack, adapter, host, seen, ann, channelId } = await started();
    await slack.type(ann, channelId, "help");
    await seen.requests[0].lookUp();
    // Longer than Slack waits for an acknowledgement.
    const run = vi.fn(() => new Promise((done) => setTimeout(done, 3200, { pages: [page("Late")] })));
    host.plan = () => ({ run });
    const answer = slack.type(ann, channelId, "week pair");
    await slack.until(() => run.mock.calls.length);
    const stopping = adapter.stop();
    expect((await answer).text).toBe("Late");
    await stopping;
    expect(run).toHaveBeenCalledOnce();
  });

  test("are answered by postEphemeral when the response_url fails", async () => {
    const { slack, ann, channelId } = await started();
    slack.faults.failNext({ match: "response_url", status: 500 });
    expect((await slack.type(ann, channelId, "help")).text).toBe("Done");
    expect(slack.calls["chat.postEphemeral"]).toBe(1);
  });

  test("whose answer Slack refuses are answered again in plain words", async () => {
    const { slack, host, seen, ann, channelId } = await started();
    await slack.type(ann, channelId, "help");
    await seen.requests[0].lookUp();
    host.plan = () => replyOf(page("You are in.", { buttons: [{ id: "out", label: "Out" }] }));
    slack.faults.refuseBlock("actions");
    expect((await slack.type(ann, channelId, "in")).text).toMatch(/^You are in\.\n.*would not take/);
  });

  test("say what stands in the bot's way", async () => {
    const { slack, seen, ann, channelId } = await started();
    await slack.type(ann, channelId, "setup");
    expect(await seen.requests[0].obstacles()).toEqual([]);
    slack.faults.bar(channelId, true);
    expect(await seen.requests[0].obstacles()).toEqual([
      { stops: "posts", text: expect.stringContaining("Invite me") },
    ]);
  });
});

describe("people", () => {
  test("are looked up once, and again when that has gone stale", async () => {
    const { slack, seen, channelId } = await started();
    const boss = slack.addUser("Bo Ng", { admin: true });
    const known = { id: boss.id, name: "Bo Ng", admin: true, maySetUp: true };
    await slack.type(boss, channelId, "help");
    const [first] = seen.requests;
    expect(first.user).toEqual({ ...known, name: "bo.ng", admin: false });
    expect(await Promise.all([first.lookUp(), first.lookUp()])).toEqual([known, known]);
    await slack.type(boss, channelId, "help");
    expect(seen.requests[1]).toMatchObject({ user: known, lookUp: undefined });
    expect(slack.calls["users.info"]).toBe(1);

    vi.setSystemTime(Date.now() + 6 * 60_000);
    onTestFinished(() => vi.useRealTimers());
    await slack.type(boss, channelId, "help");
    slack.faults.failNext({ match: "users.info", status: 500 });
    expect(await seen.requests[2].lookUp()).toEqual({ ...known, admin: false });
    expect(await seen.requests[2].lookUp()).toEqual(known);
  });

  test("are mentioned by their real name once it is known", async () => {
    const { slack, seen, channelId } = await started();
    const al = slack.addUser('Al "<Ace>" Ng');
    await slack.type(al, channelId, "help");
    await seen.requests[0].lookUp();
    await slack.command(al, channelId, "in", { player: al });
    expect(seen.requests[1].input.text).toBe(`in player:"<@${al.id}|Al Ace Ng>"`);
  });

  test("who run another workspace are not admins here", async () => {
    const { slack, seen, channelId } = await started();
    await slack.type(slack.addUser("Guest", { admin: true, outsider: true }), channelId, "help");
    expect(await seen.requests[0].lookUp()).toMatchObject({ name: "Guest", admin: false });
  });
});

describe("buttons", () => {
  const buttons = [{ id: "in|week=3", label: "I'm in", style: "primary" }];

  test("come back with their id and place, and leave their post alone", async () => {
    const { slack, adapter, seen, ann, channelId, thread, postId } = await withThread();
    await adapter.edit({ channelId }, postId, page("Teams", { buttons }));
    await adapter.post(thread, page("Sure?", { buttons }), { key: "ask" });
    for (const where of [channelId, thread.threadId]) {
      expect((await slack.press(ann, slack.messages(where)[0], "I'm in")).text).toBe("Done");
    }
    const input = { kind: "button", id: "in|week=3" };
    expect(seen.requests.map(({ input, place }) => [input, place])).toEqual([
      [input, { channelId }],
      [input, thread],
    ]);
    expect(slack.messages(channelId)[0].text).toBe("Teams");
  });
});

describe("forms", () => {
  test("open without running the command, and come back with what was filled in", async () => {
    const { slack, host, seen, ann, channelId } = await started();
    host.plan = asking(scoreForm);
    const opened = await slack.type(ann, channelId, "score");
    expect(opened.form.fields.map(({ label, required }) => [label, required])).toEqual([
      ["Hole scores", true],
      ["Tee", false],
      ["Date", false],
    ]);
    expect((await slack.submit(ann, opened.form, { scores: "4 &amp; <5>" })).text).toBe("Saved");
    expect(opened.messages).toEqual([]);
    expect(seen.requests[1].place).toEqual({ channelId });
    expect(seen.requests[1].input).toEqual({
      kind: "form",
      id: scoreForm.id,
      values: { scores: "4 &amp; <5>", tee: "White" },
    });
  });

  test("left open for a whole round are still answered", async () => {
    const { slack, host, ann, channelId } = await started();
    host.plan = asking(scoreForm);
    const { form } = await slack.type(ann, channelId, "score");
    vi.setSystemTime(Date.now() + 4 * 3_600_000);
    onTestFinished(() => vi.useRealTimers());
    expect((await slack.submit(ann, form, { scores: "4" })).text).toBe("Saved");
  });

  test("that cannot be shown give way to the command's own answer", async () => {
    const { slack, host, ann, channelId } = await started();
    host.plan = asking(scoreForm);
    slack.faults.failNext({ match: "views.open", status: 500 });
    expect((await slack.type(ann, channelId, "score")).text).toBe("Say more");
  });
});

describe("files", () => {
  async function attach({ slack, host, seen, ann, channelId }, file) {
    host.plan = asking(fileForm);
    await slack.command(ann, channelId, "import", {}, { file });
    return seen.requests.at(-1).attachment;
  }

  test("that cannot be sent are owned up to, even after the longest reply", async () => {
    const { slack, host, ann, channelId } = await started();
    slack.faults.withholdScope("im:write", true);
    host.plan = () => replyOf(...Array(LIMITS.replyPages).fill(page("Rounds", { file: csv })));
    const answer = await slack.type(ann, channelId, "export rounds");
    await slack.until(() => answer.messages.length > LIMITS.replyPages);
    expect(answer.messages.at(-1).text).toContain("could not send rounds.csv. I lack the im:write scope");
  });

  test.each([false, true])("in a form download whole (listed as a stub: %s)", async (stub) => {
    const attachment = await attach(await started(), { ...csv, stub });
    expect(await attachment.download()).toEqual(csv.bytes);
  });

  test("over the limit, or swapped for the sign-in page, are refused", async () => {
    const rig = await started();
    const big = await attach(rig, { name: "big.csv", bytes: Buffer.alloc(LIMITS.fileBytes + 1) });
    await expect(big.download()).rejects.toThrow(
      new Refusal('"big.csv" is too big: a file has at most 10 MB.'),
    );
    rig.slack.faults.loginPage(true);
    await expect((await attach(rig, csv)).download()).rejects.toThrow(/sign-in page.*files:read/);
  });

  test("stored elsewhere are never sent the token", async () => {
    const visit = vi.fn((_request, response) => response.end(csv.bytes));
    const elsewhere = createServer(visit);
    await new Promise((listening) => elsewhere.listen(0, "127.0.0.1", listening));
    onTestFinished(() => void elsewhere.close());
    const rig = await started();
    rig.slack.faults.storeFilesAt(`http://127.0.0.1:${elsewhere.address().port}`);
    await expect((await attach(rig, csv)).download()).rejects.toThrow(/not stored in Slack/);
    expect(visit).not.toHaveBeenCalled();
  });
});
