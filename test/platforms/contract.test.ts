// One suite for both platforms: the real commands and database, through the unmodified SDKs.
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { FOURSOME, leagueIn, roomIn, signedUpIn, startRig, startWeek, TEAMS } from "./rig.js";
import { COURSE, exported, fileOf, PLATFORMS } from "./stage.js";

const PAR = "4 5 3 4 4 4 4 3 5";
const startsWith = ({ bytes }, magic) => Buffer.from(bytes).subarray(0, 8).includes(magic);
const csv = (name, ...lines) => ({ name, bytes: Buffer.from(lines.join("\n")) });

describe.each(PLATFORMS)("on %s", (platform) => {
  test("a week goes from setup to standings", async () => {
    const rig = await startRig([platform]);
    const [chat] = rig.chats;
    const room = roomIn(chat);
    expect((await room.run("setup", { name: "Thursday League", allowance: 0 })).text).toMatch(
      /Thursday League/,
    );
    expect((await room.run("course add", COURSE)).text).toMatch(/Pine Hills.*par 72/);
    await room.join(FOURSOME);
    const { Ann, Sam, José, Mei } = room.people;

    await room.run("week open", { date: "2026-05-07", nine: "front" });
    const signup = await room.post(/In \(0\)/);
    for (const user of [Ann, Sam, José, Mei]) await chat.press(user, signup, "In");
    await chat.press(Mei, signup, "Out");
    await room.post(/Out:.*Mei Tanaka/);
    await room.run("in", { player: Mei });
    await room.post(/In \(4\)/);

    await room.run("week pair", { method: "highlow" });
    const thread = await room.thread();
    const teams = await room.post(TEAMS);
    await room.score(Ann, thread, "4 5 3");
    await room.score(Ann, thread, "4 4 4 4 3 5");
    const chatter = chat.say(Sam, thread, "running 10 minutes late");
    const typo = await room.score(Sam, thread, "3 6 4 5 5 5 5 4 9");
    chat.editMessage(typo, "3 6 4 5 5 5 5 4 4");
    const stray = await room.score(Sam, thread, "2: 3");
    chat.deleteMessage(stray);
    const { form } = await chat.press(José, teams, "Enter scores");
    expect((await chat.submit(José, form, { scores: "5 6 4 5 5 5 5 4 6" })).text).toMatch(/José Núñez/);

    const impossible = chat.say(Mei, thread, "1: 25");
    const question = () => chat.messages(thread).find(({ bot, text }) => bot && text.includes("25 is not"));
    expect((await chat.until(question)).pinged).toEqual([Mei.id]);
    chat.editMessage(impossible, "1: 5");
    await chat.until(() => room.isTicked(thread, impossible) && !question());
    await room.score(José, thread, `${chat.mention(Mei)} 6 4 5 5 5 5 4 5`);

    // Ann's pars with Sam's two birdies, against bogeys but for Mei's last hole.
    const board = await room.post(/Ann.*Sam.* F +[-−]2\n.*José.*Mei.* F +\+8/);
    expect(room.posts().at(-1).id).toBe(board.id);
    expect(room.isTicked(thread, chatter)).toBe(false);
    expect(chat.messages(thread).filter(({ text }) => text.includes("Scores go in"))).toEqual([]);
    expect(startsWith(await fileOf(chat, await chat.press(Ann, board, "My card")), "PNG")).toBe(true);
    expect(startsWith(await fileOf(chat, await room.run("week cards")), "%PDF")).toBe(true);

    await room.run("week close");
    const result = await chat.until(() => room.posts(/Won by/)[0]);
    expect(result.text).toMatch(/Won by Ann.*Sam/);
    expect(startsWith(result.files[0], "PNG")).toBe(true);
    expect((await room.as(Mei, "standings")).text).toMatch(/Ann Lee[\s\S]*Mei Tanaka/);
    expect(await room.cards()).toEqual({
      "Ann Lee": PAR,
      "Sam Cole": "3 6 4 5 5 5 5 4 4",
      "José Núñez": "5 6 4 5 5 5 5 4 6",
      "Mei Tanaka": "5 6 4 5 5 5 5 4 5",
    });
    await rig.bot.idle();
    expect(room.posts()).toMatchObject([
      { id: signup.id, buttons: [] },
      { id: teams.id, buttons: [] },
      { id: result.id },
    ]);
    expect(rig.warnings()).toEqual([]);
  });

  test("a round is logged, and undone by the button on its answer", async () => {
    const [chat] = (await startRig([platform])).chats;
    const room = await leagueIn(chat, { Ann: 10 });
    const answer = await room.as(room.people.Ann, "round", { scores: "84" });
    expect(await exported(room, "rounds")).toMatchObject([
      { player: "Ann", gross: "84", differential: "12.0" },
    ]);
    await chat.press(room.people.Ann, answer.messages.at(-1), "Undo");
    expect(await exported(room, "rounds")).toEqual([]);
    expect(room.posts()).toEqual([]);
  });

  test("a file is previewed, imported and exported again", async () => {
    const [chat] = (await startRig([platform])).chats;
    const room = await leagueIn(chat, {});
    const file = csv("rounds.csv", "player,date,course,tee,gross", "Zoë Ash,2026-04-30,Pine Hills,White,91");
    const preview = await room.run("import", {}, { file });
    expect(await exported(room, "rounds")).toEqual([]);
    const last = preview.messages.at(-1);
    await chat.press(room.organiser, last, last.buttons[0]);
    expect(await exported(room, "rounds")).toMatchObject([
      { player: "Zoë Ash", date: "2026-04-30", gross: "91" },
    ]);
  });

  test("messages that come twice and out of order count once", async () => {
    const { chat, room, thread, Ann } = await startWeek(platform);
    // Four draws a message: it is late, by how much, it is repeated, and when. So the last comes first.
    const draws = [0, 0.9, 0, 0.95, 0, 0.5, 0, 0.55, 0, 0.1, 0, 0.15];
    chat.faults.chaos({ random: () => draws.shift(), rate: 1 });
    const ids = ["4 5 3", "4 4 4", "4 3 5"].map((text) => chat.say(Ann, thread, text));
    // And a deletion that overtakes its message.
    draws.push(0, 0.3, 0, 0.35, 0, 0, 0, 0);
    chat.deleteMessage(chat.say(Ann, thread, "1: 9"));
    chat.faults.chaos(null);
    await chat.until(() => ids.every((id) => room.isTicked(thread, id)));
    // Or closing would read the thread again, and mend whatever the events had got wrong.
    chat.faults.refuseHistory(true);
    await room.run("week close");
    expect(await room.cards()).toEqual({ "Ann Lee": PAR });
  });

  test("a field of 144 is paired, scored and ranked", async () => {
    const letters = "abcdefghijkl";
    const names = range(0, 144).map(
      (n) => `Pat${letters[n % 12]}${letters[Math.floor(n / 12)]} Featherstonehaugh`,
    );
    const players = Object.fromEntries(names.map((name, n) => [name, n % 30]));
    const { rig, chat, room, thread } = await startWeek(platform, { players, editGapMs: 500 });
    const everything = () =>
      room
        .posts()
        .map(({ text }) => text)
        .join("\n");
    await chat.until(() => everything().includes("Team 72"));

    for (const user of Object.values(room.people)) chat.say(user, thread, PAR);
    await chat.until(() => chat.messages(thread).every(({ bot, ticked }) => bot || ticked));
    await chat.until(() => everything().match(/ F +\S+$/gm)?.length === 72);
    await room.run("week close");
    await chat.until(() => room.posts().some(({ files }) => files.length > 0));
    for (const look of ["players", "board", "standings"])
      expect((await room.run(look)).text).toContain("Pat");
    expect(await room.cards()).toEqual(Object.fromEntries(names.map((name) => [name, PAR])));
    expect(await exported(room, "standings")).toHaveLength(144);
    await rig.bot.idle();
    expect(new Set(room.posts().map(({ text }) => text)).size).toBe(room.posts().length);
  });

  test("a player's name neither pings nor formats", async () => {
    const name = "@everyone <!channel> *x*";
    const { rig, chat, room, thread } = await startWeek(platform, { players: { ...FOURSOME, [name]: 0 } });
    const player = room.people["@everyone"];
    await room.score(player, thread, "3 3 3");
    const answers = [await room.run("players"), await room.as(player, "stats"), await room.run("week close")];
    chat.say(player, thread, "4: 3");
    await chat.until(() => chat.messages(thread).some(({ text }) => text.includes("Not saved")));
    await rig.bot.idle();

    const said = [...room.posts(), ...chat.messages(thread), ...answers.flatMap(({ messages }) => messages)];
    expect(said.filter(({ bot }) => bot).flatMap(({ pinged }) => pinged)).toEqual([
      ...Object.values(room.people).map(({ id }) => id),
      player.id,
    ]);
    for (const { text } of [room.posts()[0], ...answers.slice(1)]) expect(text).toContain(name);
  });

  test("a member is refused an organiser's command, typed or on a button", async () => {
    const rig = await startRig([platform]);
    const [chat] = rig.chats;
    const room = await leagueIn(chat);
    const { Sam } = room.people;
    expect((await room.as(Sam, "week open")).text).toMatch(/organiser/i);

    await room.run("player add", { name: "Lee Park" });
    const lee = chat.addUser("Lee Park");
    await room.as(lee, "join");
    const request = await room.post(/Lee Park/);
    expect(room.posts()).toEqual([request]);
    for (const user of [Sam, lee]) {
      expect((await chat.press(user, request, request.buttons[0])).text).toMatch(/only.*organiser/i);
    }
    expect((await room.as(lee, "stats")).text).not.toContain("Lee Park");
    await chat.press(room.organiser, request, request.buttons[0]);
    expect((await room.as(lee, "stats")).text).toContain("Lee Park");
  });

  test("the platform's admins count as organisers, in commands and in the thread", async () => {
    const { chat, room, thread } = await startWeek(platform);
    const [boss, stranger] = [chat.addUser("Boss", { admin: true }), chat.addUser("Stranger")];
    chat.say(stranger, thread, "Sam 9 9 9");
    await room.score(boss, thread, `Ann ${PAR}`);
    await room.as(boss, "week close");
    expect(await room.cards()).toEqual({ "Ann Lee": PAR });
  });
});

test("Discord completes names, for the league's own channel only", async () => {
  const [chat] = (await startRig(["discord"])).chats;
  const [room, other] = [await leagueIn(chat), await leagueIn(chat, {})];
  const suggest = async ({ channel, organiser }, ...typed) =>
    (await chat.autocomplete(organiser, channel, ...typed)).map(({ label }) => label);
  expect(await suggest(room, "round", "course", "pi")).toEqual(["Pine Hills"]);
  expect(await suggest(room, "stats", "player", "jose")).toEqual([expect.stringContaining("José Núñez")]);
  expect(await suggest(other, "stats", "player", "jose")).toEqual([]);
});

test("Slack takes a missing option through a form, under whatever name the command has", async () => {
  const options = { standIn: { command: "/league" }, env: { SLACK_COMMAND: "league" } };
  const [chat] = (await startRig(["slack"], options)).chats;
  const room = roomIn(chat);
  await room.run("setup");
  const { text } = await room.run("help", { command: "standings" });
  expect(text).toContain("/league standings");
  expect(text).not.toContain("/golf");
  const { form } = await room.run("course add");
  expect((await chat.submit(room.organiser, form, COURSE)).text).toMatch(/Pine Hills.*par 72/);
});

test("one league plays a week with half its players on each platform", async () => {
  const rig = await startRig(PLATFORMS);
  const discord = await signedUpIn(rig.chats[0], { "Ann Lee": 4, "Sam Cole": 18 });
  const slack = roomIn(rig.chats[1]);
  const codeIn = ({ text }) => /code:(\w+)/.exec(text)[1];
  await slack.run("link", { code: codeIn(await discord.run("link", { channel: true })), channel: true });
  await slack.join({ "José Núñez": 9, "Mei Tanaka": 12 });
  await slack.signUp();
  const annOnSlack = slack.chat.addUser("A. Lee");
  await slack.as(annOnSlack, "link", { code: codeIn(await discord.as(discord.people.Ann, "link")) });

  await slack.run("week pair");
  const rooms = [discord, slack];
  const threads = [await discord.thread(), await slack.thread()];
  await discord.score(discord.people.Ann, threads[0], "4 5 3 4");
  await slack.score(annOnSlack, threads[1], "4 4 4 3 5");
  await discord.score(discord.people.Sam, threads[0], PAR);
  for (const user of Object.values(slack.people)) await slack.score(user, threads[1], PAR);
  const boards = await Promise.all(rooms.map((room) => room.post(/ F .*\n.* F /)));
  // Discord lines its tables up with spaces, where Slack has cells.
  const wordsOf = ({ text }) => text.split("\n").map((line) => line.trim().split(/ +/));
  expect(wordsOf(boards[1])).toEqual(wordsOf(boards[0]));

  await discord.run("week close");
  const results = await Promise.all(rooms.map((room) => room.post(/Won by|Shared by/)));
  expect(wordsOf(results[1])).toEqual(wordsOf(results[0]));
  expect(await slack.cards()).toEqual(Object.fromEntries(Object.keys(FOURSOME).map((name) => [name, PAR])));
});
