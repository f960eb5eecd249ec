// How the commands are shared among Discord's slash commands. The stand-in refuses a registration that is over a limit.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { commands } from "../../commands/index.js";
import { range } from "../../src/base/lists.js";
import { command, say, typedLine } from "../../src/chat/message.js";
import { choice, optional, text } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { OPTION } from "../stand-ins/discord/rules.js";
import { leagueIn, startRig } from "./rig.js";

/** What version 0.1 registered: a spelling, then each option with its type or choices, and "!" if it is required. */
const RELEASED = readFileSync(new URL("released-on-discord.tsv", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));
const TYPES = {
  integer: OPTION.integer,
  boolean: OPTION.boolean,
  user: OPTION.user,
  file: OPTION.attachment,
};

const letters = (n) => String.fromCharCode(97 + Math.floor(n / 26), 97 + (n % 26));
const moreOptions = (count) =>
  Object.fromEntries(
    range(0, count).map((n) => [`extra${letters(n)}`, optional(text("x".repeat(60), (typed) => typed))]),
  );

/** A command that answers with the line that it was given, as a hint. */
function echo(name, access, options) {
  const run = (values) => say(command(typedLine({ command: name, values })));
  return defineCommand({ name, access, options, run, summary: "y".repeat(50), examples: [""] });
}

/** Today's commands, with 30 more options among them and eight more commands. */
const GROWN = [
  ...commands.map((one) =>
    [
      "schedule",
      "settings",
      "setup",
      "in",
      "out",
      "join",
      "player edit",
      "rules play",
      "stats",
      "week cards",
    ].includes(one.name)
      ? { ...one, options: { ...moreOptions(3), ...one.options } }
      : one,
  ),
  echo("game extra", "organiser", moreOptions(12)),
  echo("money extra", "member", moreOptions(4)),
  echo("season extra", "organiser", moreOptions(2)),
  echo("course extra", "organiser", moreOptions(2)),
  echo("novel", "member", moreOptions(2)),
  echo("novel2 add", "organiser", moreOptions(2)),
  echo("wide", "organiser", moreOptions(28)),
  echo("long", "member", { what: choice("Which", range(0, 40).map(letters)) }),
];

async function discordWith(list) {
  return (await startRig(["discord"], { commands: list })).chats[0];
}

test.each([
  ["today", commands],
  ["after many more are added", GROWN],
])("every released spelling is registered with all its options, %s", async (_, list) => {
  const registered = (await discordWith(list)).registered();
  expect(RELEASED).toHaveLength(66);
  for (const [spelling, ...released] of RELEASED) {
    expect(Object.keys(registered)).toContain(spelling);
    const { options } = registered[spelling];
    for (const [, name, takes] of released.map((option) => /(\w+):([^!]+)/.exec(option))) {
      const option = options.find((one) => one.name === name);
      // `rotate` takes "all" as well as the numbers that it was released with, so Discord must pass it on as text.
      const type = name === "rotate" ? OPTION.string : (TYPES[takes] ?? OPTION.string);
      expect(option?.type, `${spelling} ${name}`).toBe(type);
      const choices = option.choices?.map(({ value }) => value);
      if (choices) expect(choices).toEqual(expect.arrayContaining(takes.split("|")));
    }
    for (const { name } of options.filter(({ required }) => required))
      expect(released).toContainEqual(expect.stringMatching(`^${name}:.*!$`));
  }
});

test("a command finds its slash command from its name and who may use it", async () => {
  const registered = (await discordWith(GROWN)).registered();
  expect(
    Object.keys(registered)
      .filter((spelling) => /extra|novel| pad/.test(spelling))
      .toSorted(),
  ).toEqual([
    "/golf pad",
    "/golf-league course extra",
    "/golf-money game extra",
    "/golf-money money extra",
    "/golf-more novel",
    "/golf-more pad",
    "/golf-run novel2 add",
    "/golf-run season extra",
  ]);
  expect(registered["/golf week open"].description).toBe("Now under /golf-run");
});

test("an older spelling does what the newer does, and hints show the newer", async () => {
  const { chat, channel, organiser, run } = await leagueIn(await discordWith(commands), {});
  await chat.paste(organiser, channel, "/golf player add name:Ann Lee index:4");
  await chat.paste(organiser, channel, "/golf-run player add name:Sam Cole index:9");
  expect((await run("players")).text).toMatch(/Ann Lee[\s\S]*Sam Cole/);
  expect((await run("help", { command: "week open" })).text).toContain("/golf-run week open");
});

test("options past Discord's 25 are typed into one field, and hints put them there", async () => {
  const { chat, channel, organiser } = await leagueIn(await discordWith(GROWN), {});
  const line = "/golf-run wide extraaa:two words others:extraay:17:30 extrabb:the last";
  expect((await chat.paste(organiser, channel, line)).text).toBe(line);
  const unnamed = await chat.paste(organiser, channel, "/golf-run wide others:17");
  expect(unnamed.text).toContain('wide has no option "others"');
});

test("choices past Discord's 25 are completed as they are typed", async () => {
  const { chat, channel, organiser, run } = await leagueIn(await discordWith(GROWN), {});
  const suggest = (typed) => chat.autocomplete(organiser, channel, "long", "what", typed);
  expect(await suggest("")).toHaveLength(25);
  expect((await suggest("BN")).map(({ label }) => label)).toEqual(["bn"]);
  expect((await run("long", { what: "bn" })).text).toBe("/golf-more long what:bn");
});
