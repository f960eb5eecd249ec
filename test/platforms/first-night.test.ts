// What a league meets on its first night, by each platform's own rules.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkDiscord } from "../../src/adapters/discord/doctor.js";
import { checkSlack } from "../../src/adapters/slack/doctor.js";
import { range } from "../../src/base/lists.js";
import { loadConfig } from "../../src/cli/config.js";
import { FOURSOME, leagueIn, roomIn, signedUpIn, startRig, startWeek, TEAMS } from "./rig.js";
import { COURSE, deferred, exported, PLATFORMS } from "./stage.js";

const PAR = "4 5 3 4 4 4 4 3 5";
const BOGEY = "5 6 4 5 5 5 5 4 6";
const MANY = Object.fromEntries(
  range(0, 60).map((n) => [`Pat${"abcdefgh"[n % 8]}${"abcdefgh"[n >> 3]} Fairweather`, n % 30]),
);
const pingsIn = (messages) => messages.flatMap(({ bot, pinged }) => (bot ? pinged : []));

describe.each(PLATFORMS)("on %s", (platform) => {
  test("the thread opens by mentioning each player who wants it, with the buttons", async () => {
    const rig = await startRig([platform]);
    const [chat] = rig.chats;
    const room = await signedUpIn(chat);
    const { Ann, Sam, José, Mei } = room.people;
    await room.as(Sam, "mentions", { turn: "off" });
    await room.run("week pair");
    const thread = await room.thread();
    const opener = await chat.until(() => chat.messages(thread)[0]);
    expect(opener.text).toMatch(/Post your scores here[\s\S]*Sam Cole/);
    expect(pingsIn([...room.posts(), opener])).toEqual([Ann.id, José.id, Mei.id]);
    expect((await chat.press(Ann, opener, "My team")).text).toMatch(
      /You play with Sam Cole, in team 1. You get 2 and Sam Cole gets 8/,
    );

    await chat.press(Mei, opener, "Stop mentioning me");
    await room.run("week pair");
    const notice = await chat.until(() => chat.messages(thread)[1]);
    expect(notice.pinged).toEqual([Ann.id, José.id]);
  });

  test("a score under any page of the teams post counts, also one posted while the bot was off", async () => {
    const { rig, chat, room, Pataa, Patba } = await startWeek(platform, {
      players: MANY,
      standIn: { eventRetriesMs: [] },
    });
    const pages = room.posts(/Team \d/);
    expect(pages.length).toBeGreaterThan(2);
    for (const { buttons } of pages) expect(buttons).toContain("Enter scores");
    await room.score(Pataa, chat.threadUnder(pages[1].id), PAR);
    const last = chat.threadUnder(pages.at(-1).id);
    let unheard = "";
    await rig.restart(() => {
      unheard = chat.say(Patba, last, BOGEY);
    });
    await chat.until(() => room.isTicked(last, unheard));
    await room.run("week close");
    expect(await room.cards()).toEqual({ "Pataa Fairweather": PAR, "Patba Fairweather": BOGEY });
  });

  test.each(["the channel", "the sign-up's thread"])(
    "a score typed in %s gets one pointer, and chat none",
    async (where) => {
      const { rig, chat, room, Ann, Sam } = await startWeek(platform);
      const place = where === "the channel" ? room.channel : chat.threadUnder(room.posts()[0].id);
      const pointers = () => chat.messages(place).filter(({ text }) => text.includes("Scores go in"));
      for (const text of ["see you at 5", "4", "who has a spare glove?"]) chat.say(Sam, place, text);
      const passerBy = chat.addUser("Passer-by");
      chat.say(passerBy, place, PAR);
      const typed = chat.say(Ann, place, BOGEY);
      expect((await chat.until(() => pointers()[0])).pinged).toEqual([Ann.id]);
      chat.editMessage(typed, PAR);
      await chat.until(() => pointers()[0].edits > 0);
      expect((await chat.press(passerBy, pointers()[0], "Save them anyway")).text).toMatch(
        /only .*an organiser/i,
      );
      await chat.press(Ann, pointers()[0], "Save them anyway");
      await rig.bot.idle();
      expect(pointers()).toHaveLength(1);
      await room.run("week close");
      expect(await room.cards()).toEqual({ "Ann Lee": PAR });
      await chat.until(() => pointers().length === 0);
    },
  );

  test.each(["role", "channel"])(
    "the sign-up can mention a %s, and gives its times by the reader's clock",
    async (who) => {
      const [chat] = (await startRig([platform])).chats;
      const room = await leagueIn(chat, {});
      const role = chat.addRole("Golfers");
      await room.run("settings", { timezone: "Chicago", cutoff: "wed 12:00" });
      const answer = await room.run("ping", { who: who === "role" ? role.mention : "channel" });
      expect(answer.text).toMatch(who === "role" ? /notifies Golfers/ : /notifies everyone/);
      await room.run("week open", { date: "2026-05-14" });
      const signup = await room.post(/who's in/);
      expect(signup.pinged).toEqual([who === "role" ? role.id : "everyone"]);
      expect(signup.text).toContain("Sign up by 2026-05-13T17:00:00.000Z.");
    },
  );

  test("a private answer updates in place, and can be shared with its picture", async () => {
    const { chat, room, thread, Ann } = await startWeek(platform);
    const [logged] = (await room.as(Ann, "round", { scores: "84", date: "yesterday" })).messages;
    expect((await chat.press(Ann, logged, "Undo")).messages).toMatchObject([
      { id: logged.id, buttons: ["Bring it back"] },
    ]);

    const [paired] = (await room.run("week pair")).messages;
    const [cards] = (await chat.press(room.organiser, paired, "Print cards")).messages;
    expect(cards.id).not.toBe(paired.id);

    await room.score(Ann, thread, PAR);
    const [card] = (await room.as(Ann, "card")).messages;
    expect((await chat.press(Ann, card, "Share")).text).toBe("Shared with the channel.");
    const shared = await room.post(/Shared by Ann Lee/);
    expect(shared).toMatchObject({
      text: expect.stringContaining("36 gross"),
      files: [{ name: "card.png" }],
      buttons: [],
    });
  });

  test("teams says who is in, and then your own team first", async () => {
    const [chat] = (await startRig([platform])).chats;
    const room = await signedUpIn(chat);
    expect((await room.as(room.people.Mei, "teams")).text).toMatch(/In \(4\): Ann Lee, Sam Cole/);
    await room.run("settings", { teetime: "17:30" });
    await room.run("week pair");
    expect((await room.as(room.people.Mei, "teams")).text).toMatch(
      /You play with José Núñez at 17:30[\s\S]*Ann Lee/,
    );
  });

  test("with the bot shut out, opening a week says so, and letting it in posts the sign-up", async () => {
    const rig = await startRig([platform]);
    const [chat] = rig.chats;
    const room = await leagueIn(chat, {});
    chat.faults.bar(room.channel, true);
    const { text } = await room.run("week open");
    expect(text).toMatch(/cannot post the sign-up yet[\s\S]*(Invite me|View Channel)/);
    await chat.until(() => rig.warnings().length > 0);
    await rig.bot.idle();
    chat.invite(room.channel);
    await room.post(/who's in/);
    expect(chat.directTo(room.organiser)).toMatchObject([
      { text: expect.stringMatching(/Test League needs you/) },
    ]);
  });
});

describe("on Discord", () => {
  test("quotes typed in an option are not part of its value", async () => {
    const [chat] = (await startRig(["discord"])).chats;
    const room = await leagueIn(chat, {});
    await chat.paste(room.organiser, room.channel, '/golf player add name:"Sam Cole" index:18.2');
    expect(await exported(room, "players")).toMatchObject([{ player: "Sam Cole" }]);
  });

  test("a command with a form can be sent without its options", async () => {
    const [chat] = (await startRig(["discord"])).chats;
    const room = roomIn(chat);
    await room.run("setup");
    const { form } = await room.run("course add");
    expect((await chat.submit(room.organiser, form, COURSE)).text).toMatch(/Pine Hills.*par 72/);
  });

  test("suggestions name their options, and the slash command that has them", async () => {
    const [chat] = (await startRig(["discord"])).chats;
    const room = await leagueIn(chat, {});
    expect((await room.run("help", { command: "help" })).text).toContain("/golf help command:all");
    expect((await room.run("help", { command: "ping" })).text).toContain("/golf-league ping who:channel");
    expect((await room.run("help", { command: "round" })).text).toContain(
      "scores:4 5 3 4 6 4 5 3 4 nine:back",
    );
  });

  test("a new thread that lists nothing is no missing permission", async () => {
    const rig = await startRig(["discord"]);
    const [chat] = rig.chats;
    const room = await signedUpIn(chat);
    await rig.bot.idle();
    chat.faults.slowThreads(true);
    const opener = deferred();
    chat.faults.onCall(
      (kind) => kind === "thread" && chat.faults.failNext({ match: "post", until: opener.promise }),
    );
    await room.run("week pair");
    await chat.until(() => chat.calls[`GET /guilds/${chat.guildId}/members/:user`] > 0);
    opener.resolve();
    await rig.bot.idle();
    expect(rig.warnings()).toEqual([]);
  });
});

describe("on Slack", () => {
  test.each([
    ["4 5 ❌ 4 4 4 4 3 5", "4 5 x 4 4 4 4 3 5"],
    ["4 5 ~6~ 3 4 4 4 4 3 5", PAR],
    ["> 4 5 3 4 4 4 4 3 5", PAR],
    ["4️⃣ 5️⃣ 3 4 4 4 4 3 5", PAR],
    ["- 5 3 4 4 4 4 3 5", "x 5 3 4 4 4 4 3 5"],
    [
      PAR.split(" ")
        .map((score, n) => `${n + 1}. ${score}`)
        .join("\n"),
      PAR,
    ],
    [
      PAR.split(" ")
        .map((score, n) => `- ${n + 1}: ${score}`)
        .join("\n"),
      PAR,
    ],
  ])("the formatting of %j does not change the scores", async (typed, card) => {
    const { room, thread, Ann } = await startWeek("slack");
    await room.score(Ann, thread, typed);
    await room.run("week close");
    expect(await room.cards()).toEqual({ "Ann Lee": card });
  });

  test("a mention of someone new adds them under their real name, or not at all", async () => {
    const [chat] = (await startRig(["slack"])).chats;
    const room = await leagueIn(chat, {});
    const lee = chat.addUser("Lee Park");
    chat.faults.failNext({ match: "users.info", status: 500 });
    expect((await room.run("player add", { name: lee })).text).toMatch(/could not look up/);
    await room.run("player add", { name: lee });
    expect(await exported(room, "players")).toMatchObject([{ player: "Lee Park" }]);
  });

  test("a private channel that is shared keeps its league, its thread and its posts", async () => {
    const { rig, chat, room, thread, Ann, Sam } = await startWeek("slack");
    const early = await room.score(Ann, thread, BOGEY);
    await room.post(/live board/);
    const channel = chat.shareChannel(room.channel);
    const moved = (id) => id.replace(room.channel, channel);
    await chat.until(() =>
      rig.db.$client.prepare("select 1 from channels where external_id = ?").get(channel),
    );
    chat.editMessage(moved(early), PAR);
    await room.score(Sam, moved(thread), BOGEY);
    await chat.command(room.organiser, channel, "week close");
    await chat.until(() => chat.messages(channel).some(({ text }) => /: result/.test(text)));
    await rig.bot.idle();
    expect(chat.messages(channel).map(({ text }) => text.split("\n")[0])).toEqual([
      "Thu 7 May: played",
      "Thu 7 May: teams",
      "Thu 7 May: result",
    ]);
    expect(await exported({ ...room, channel }, "rounds")).toMatchObject([{ gross: "36" }, { gross: "45" }]);
  });

  test.each([
    [{ home: "T0000009", teams: ["T0000009", "T0000001"] }, /Sign-up is open/],
    [{ teams: ["T0000001"] }, /Sign-up is open/],
    [{ home: "T0000009", teams: ["T0000009"] }, /Only an organiser/],
  ])("in an Enterprise Grid, an admin in %j is answered %s", async (grid, answer) => {
    const [chat] = (await startRig(["slack"])).chats;
    const room = await leagueIn(chat, {});
    expect((await room.as(chat.addUser("Boss", { admin: true, grid }), "week open")).text).toMatch(answer);
  });

  test("a form stays open with its error under the field, and a direct message is no place for a league", async () => {
    const [chat] = (await startRig(["slack"])).chats;
    const room = await leagueIn(chat, {});
    const { form } = await room.run("course add");
    const refused = await chat.submit(room.organiser, form, { ...COURSE, rating: "par" });
    expect(refused).toMatchObject({ errors: { rating: expect.stringContaining("par") }, messages: [] });
    expect((await chat.type(room.organiser, chat.addDirect(), "help")).text).toMatch(
      /^A league lives in a channel/,
    );
  });

  test("the Home tab shows my week, and its buttons work there", async () => {
    const [chat] = (await startRig(["slack"])).chats;
    const room = await leagueIn(chat, FOURSOME);
    const { Ann } = room.people;
    expect((await chat.openHome(chat.addUser("Stranger"))).text).toMatch(/once you are in a league/);
    await room.run("week open", { date: "2026-05-07", nine: "front" });
    const home = await chat.openHome(Ann);
    expect(home.text).toMatch(/Test League\nThu 7 May Pine Hills, front nine\nYou have not answered/);
    expect((await chat.press(Ann, home, "In")).text).toMatch(/Ann Lee is in for[\s\S]*You are in/);
    await room.signUp();
    await room.run("week pair");
    const { form } = await chat.press(Ann, await chat.openHome(Ann), "Enter scores");
    expect((await chat.submit(Ann, form, { scores: PAR })).text).toMatch(
      /Saved[\s\S]*You play with Sam Cole/,
    );
    await room.post(TEAMS);
    expect(room.posts(TEAMS)).toHaveLength(1);
  });
});

test("a Slack app made from the released manifest keeps working, and doctor says what it lacks", async () => {
  const manifest = JSON.parse(
    readFileSync(new URL("../fixtures/slack-manifest-0.1.0.json", import.meta.url), "utf8"),
  );
  const { chat, room, thread, Ann } = await startWeek("slack", { standIn: { manifest } });
  await room.score(Ann, thread, PAR);
  chat.faults.bar(room.channel, true);
  await room.run("week close");
  await chat.until(() => chat.directTo(room.organiser).length > 0);
  chat.invite(room.channel);
  await room.post(/: result/);

  const { slack } = await loadConfig(chat.env, "");
  const findings = await checkSlack({ ...slack, log: console }, [room.channel]);
  expect(findings.filter(({ ok }) => !ok)).toMatchObject([
    { advisory: true, text: expect.stringMatching(/no Home tab.*channel_id_changed/) },
  ]);
});

test("doctor advises against a public Discord bot", async () => {
  const [chat] = (await startRig(["discord"], { standIn: { publicBot: true } })).chats;
  const findings = await checkDiscord((await loadConfig(chat.env, "")).discord, []);
  expect(findings.filter(({ ok }) => !ok)).toMatchObject([
    { advisory: true, fix: expect.stringContaining("Public Bot") },
  ]);
});
