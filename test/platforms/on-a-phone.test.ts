// What a member meets between holes: the pad, answers in the thread, the board, and talking to the bot.
import { describe, expect, test } from "vitest";
import { slackManifest } from "../../src/adapters/slack/commands.js";
import { loadLeague } from "../../src/league/league.js";
import { warn } from "../../src/league/warnings.js";
import { FOURSOME, leagueIn, startRig, startWeek } from "./rig.js";
import { PLATFORMS } from "./stage.js";

const RELEASED_SCOPES = slackManifest("/golf", []).oauth_config.scopes.bot.filter(
  (scope) => scope !== "pins:write",
);
const AS_RELEASED = { discord: { mayPin: false }, slack: { scopes: RELEASED_SCOPES } };
const FIRST_HOLE = { Ann: "4", Sam: "6", José: "5", Mei: "3" };

/** A week of one foursome, in which every tap of Ann's is counted. */
async function onTheTee(platform, options = {}) {
  const week = await startWeek(platform, options);
  const { chat, thread, Ann, room } = week;
  const counted = { taps: 0 };
  const tap = (message, label) => {
    counted.taps++;
    return chat.press(Ann, message, label);
  };
  return {
    ...week,
    counted,
    tap,
    /** Taps, and gives the message that answers. */
    next: async (message, label) => (await tap(message, label)).messages[0],
    opener: chat.messages(thread)[0],
    async firstHole() {
      const { text } = await room.as(Ann, "pad", { hole: "1" });
      return Object.fromEntries([...text.matchAll(/^(\p{L}+) .*: (\w+)$/gmu)].map((found) => found.slice(1)));
    },
  };
}

describe.each(PLATFORMS)("on %s", (platform) => {
  test("a group of four enters a hole on the pad in five taps, and the pad stays where it is", async () => {
    const { next, opener, counted, firstHole } = await onTheTee(platform);
    const first = await next(opener, "Score pad");
    expect(first.buttons.join()).toBe("3,4,5,6,7,Other score,Pick-up,Skip,Whole hole");
    expect(first.choices).toEqual([]);
    if (platform === "slack") expect(first.shownIn).toBe("modal");
    let pad = first;
    while (pad.text.includes("Hole 1,"))
      pad = await next(pad, FIRST_HOLE[/score of (\p{L}+)/u.exec(pad.text)[1]]);
    expect(pad.id).toBe(first.id);
    expect(counted.taps).toBe(5);
    expect(await firstHole()).toEqual(FIRST_HOLE);
  });

  test("from the pad, a group of four enters a hole in one form in six taps", async () => {
    const { chat, Ann, next, tap, opener, counted, firstHole } = await onTheTee(platform);
    const pad = await next(opener, "Score pad");
    counted.taps = 0;
    const { form } = await tap(pad, "Whole hole");
    // A radio button takes one tap, where a menu takes two.
    expect(form.fields.map(({ type }) => type)).toEqual(["radio", "radio", "radio", "radio"]);
    const values = form.fields.map(({ name, label, options }) => [
      name,
      options.find((option) => option.label.startsWith(FIRST_HOLE[label.split(" ")[0]])).label,
    ]);
    const { messages } = await chat.submit(Ann, form, Object.fromEntries(values));
    expect(counted.taps + values.length + 1).toBe(6);
    expect(messages).toMatchObject([{ id: pad.id, text: expect.stringContaining("Hole 2,") }]);
    expect(await firstHole()).toEqual(FIRST_HOLE);
  });

  test("skipping the last box offers both ways back to it", async () => {
    const { room, thread, next, opener } = await onTheTee(platform);
    for (const user of Object.values(room.people)) await room.score(user, thread, "1-8: 4 5 3 4 4 4 4 3");
    let pad = await next(opener, "Score pad");
    for (const label of ["5", "5", "5", "Skip"]) pad = await next(pad, label);
    expect(pad.buttons).toEqual(["Fill the gaps", "Back", "Board"]);
    expect((await next(pad, "Back")).text).toContain("Hole 9,");
  });

  test("a button in the thread is answered in the thread", async () => {
    const { next, opener, thread } = await onTheTee(platform);
    expect(await next(opener, "My team")).toMatchObject({ shownIn: thread });
  });

  test.each([
    ["pinned", {}, true],
    [
      "left unpinned, with no complaint, by a bot that was added with the released permissions",
      AS_RELEASED,
      false,
    ],
  ])("the board is %s", async (_, standIn, pinned) => {
    const { rig, room, thread, Ann } = await startWeek(platform, { standIn: standIn[platform] });
    await room.score(Ann, thread, "1: 4");
    await room.post(/live board/);
    await rig.bot.idle();
    expect(room.posts().filter((post) => post.pinned)).toEqual(pinned ? room.posts(/live board/) : []);
    expect(rig.warnings()).toEqual([]);
    expect((await room.run("help")).text).not.toContain("⚠");
  });

  test("a mention runs as a command, once, and is never read as a score", async () => {
    const { rig, chat, room, thread, Ann } = await startWeek(platform);
    const answers = () =>
      chat
        .messages(thread)
        .slice(1)
        .filter(({ bot }) => bot);
    const asked = chat.say(Ann, thread, `${chat.mentionOfBot} players`);
    await chat.until(() => answers().length > 0);
    chat.editMessage(asked, `${chat.mentionOfBot} standings`);
    await rig.restart(() => {});
    await room.score(Ann, thread, `${chat.mentionOfBot} 1: 4`);
    await rig.bot.idle();
    expect(answers()).toMatchObject([{ text: expect.stringContaining("Mei Tanaka") }]);

    chat.say(Ann, room.channel, `Hey ${chat.mentionOfBot}, my handicap`);
    await room.post(/^Ann Lee/);
    chat.say(Ann, thread, chat.mentionOfBot);
    await chat.until(() => answers().at(-1).text.includes("/golf"));
  });

  test("a mention meets the same access check, and a private answer stays out of the channel", async () => {
    const { rig, chat, room, Ann } = await startWeek(platform);
    const privately = () => (platform === "slack" ? chat.noteTo(Ann) : chat.directTo(Ann).at(-1))?.text ?? "";
    chat.say(Ann, room.channel, `${chat.mentionOfBot} week cancel`);
    await chat.until(() => /organiser/.test(privately()));
    chat.say(Ann, room.channel, `${chat.mentionOfBot} link`);
    await chat.until(() => /code:\w+/.test(privately()));
    await rig.bot.idle();
    expect(room.posts(/code:|cancelled/)).toEqual([]);
  });

  test("a photo in the thread is answered with the ways to enter scores, once for each person", async () => {
    const { rig, chat, room, thread, Ann, Sam } = await startWeek(platform);
    const answerTo = (user) =>
      platform === "slack"
        ? chat.noteTo(user)
        : chat.messages(thread).findLast(({ text }) => text.includes("photo"));
    const captioned = chat.say(Sam, thread, "1: 4", { photo: true });
    await chat.until(() => room.isTicked(thread, captioned));
    await rig.bot.idle();
    expect(answerTo(Sam)).toBeUndefined();

    chat.say(Ann, thread, "", { photo: true });
    const answer = await chat.until(() => answerTo(Ann));
    expect(answer).toMatchObject({ shownIn: thread, text: expect.stringContaining("cannot read") });
    chat.say(Ann, thread, "and the view", { photo: true });
    await room.score(Ann, thread, "1: 4");
    await rig.bot.idle();
    expect(answerTo(Ann).id).toBe(answer.id);
    expect((await chat.press(Ann, answer, "Score pad")).text).toContain("Hole 1,");
  });
});

test("Discord takes a mention of the bot's role, which has the same name, for one of the bot", async () => {
  const { chat, room, Ann } = await startWeek("discord");
  chat.say(Ann, room.channel, `${chat.mentionOfBotRole} my handicap`);
  expect((await room.post(/^Ann Lee/)).bot).toBe(true);
});

test("an organiser's warnings are not spent on a public answer", async () => {
  const { rig, chat, room } = await startWeek("discord");
  warn(loadLeague(rig.db, 1, Date.now()), "For organisers only.");
  chat.say(room.organiser, room.channel, `${chat.mentionOfBot} players`);
  expect((await room.post(/Rds/)).text).not.toContain("For organisers only.");
  expect((await room.run("players")).text).toContain("For organisers only.");
});

describe("Slack's pad", () => {
  test("is a private message when its modal is refused", async () => {
    const { chat, next, opener, thread } = await onTheTee("slack");
    chat.faults.failNext({ match: "views.open", code: "expired_trigger_id", times: 2 });
    const pad = await next(opener, "Score pad");
    expect(pad).toMatchObject({ shownIn: thread, text: expect.stringContaining("Hole 1,") });
    expect(await next(pad, "4")).toMatchObject({ id: pad.id });
  });

  test("opens from the Home tab, and shows a refusal on top of itself", async () => {
    const { chat, room, next, Ann } = await onTheTee("slack");
    const pad = await next(await chat.openHome(Ann), "Score pad");
    await room.run("week cancel");
    const refusal = await next(pad, "4");
    expect([pad.shownIn, refusal.shownIn]).toEqual(["modal", "modal"]);
    expect(refusal.id).not.toBe(pad.id);
    expect(refusal.text).toContain("cancelled");
  });
});

describe("Slack's tables", () => {
  test("are real ones, in answers and in posts", async () => {
    const { room, thread, Ann } = await startWeek("slack");
    await room.score(Ann, thread, "1: 4");
    expect((await room.post(/live board/)).cells[0]).toEqual([" ", "Team", "Thru", "Net"]);
    const { cells } = (await room.as(Ann, "players")).messages[0];
    expect(
      cells
        .slice(1)
        .map(([name]) => name)
        .toSorted(),
    ).toEqual(Object.keys(FOURSOME).toSorted());
  });

  test("are fixed-width text where Slack refuses them", async () => {
    const { rig, chat, room, thread, Ann } = await startWeek("slack");
    chat.faults.refuseBlock("table");
    const [players] = (await room.as(Ann, "players")).messages;
    expect(players).toMatchObject({ cells: undefined, text: expect.stringMatching(/Ann Lee {2,}4\.0/) });
    await rig.restart(() => {});
    await room.score(Ann, thread, "1: 4");
    expect((await room.post(/live board[\s\S]*Thru/)).cells).toBeUndefined();
  });
});

test("Slack's Home tab is published again each time that it is opened", async () => {
  const { rig, chat, Ann } = await startWeek("slack");
  const { text } = await chat.openHome(Ann);
  await rig.restart(() => {});
  chat.faults.failNext({ match: "views.publish", status: 500 });
  expect((await chat.openHome(Ann)).text).toBe(text);
});

test("Slack's thread says how to stop it notifying the players that it mentions", async () => {
  const { chat, thread } = await startWeek("slack");
  expect(chat.messages(thread)[0].text).toContain("turn off notifications");
});

test("a private Slack channel keeps its league when it was given a new id while the bot was off", async () => {
  const rig = await startRig(["slack"], { standIn: { eventRetriesMs: [] } });
  const [chat] = rig.chats;
  const room = await leagueIn({ ...chat, addChannel: (name) => chat.addChannel(name, { private: true }) });
  let shared = "";
  await rig.restart(() => {
    shared = chat.shareChannel(room.channel);
  });
  expect((await chat.command(room.organiser, shared, "players")).text).toContain("Ann Lee");
});
