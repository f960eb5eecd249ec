// Types labelled lines into a real league, through the real dispatcher, and judges what comes of each.
// test/fixtures/typed-commands.tsv explains the league and the labels.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { commands } from "../../commands/index.js";
import { createBot } from "../../src/bot/bot.js";
import { decodeAction, HOW } from "../../src/chat/action-id.js";
import { say } from "../../src/chat/message.js";
import { plainText } from "../../src/chat/plain-text.js";
import { openDatabase } from "../../src/db/open.js";
import { stashIn } from "../../src/db/stash.js";
import { parseLine } from "../../src/dispatch/specs.js";
import { memoryChat } from "../support/memory-chat.js";

const PLAYERS = [
  "Ann Lee",
  "Sam Cole",
  "José Ruiz",
  "Pat Quinn",
  "Mei Tanaka",
  "Raj Patel",
  "Kim Berg",
  "Tom Reyes",
];
const ORGANISER = "Olive Hart";
const CARD =
  'pars:"4 5 3 4 4 4 4 3 5 4 4 3 5 4 4 3 5 4" indexes:"7 3 17 1 11 5 15 13 9 8 4 18 2 12 6 16 10 14"';

/** Once the league is set up, a command is recorded in place of being run, so every line meets the same league. */
async function startLeague() {
  let now = Date.parse("2026-05-05T15:00Z");
  const state = { isReady: false, ran: undefined, visits: {} };
  const recording = commands.map((command) => ({
    ...command,
    execute(values, visit, attachment) {
      state.visits[visit.person.name] = visit;
      state.ran = { command: command.name, values };
      return state.isReady ? say("Done.") : command.execute(values, visit, attachment);
    },
  }));
  const log = { debug() {}, info() {}, warn() {}, error: ({ err }) => console.error(err) };
  const [db, chat] = [openDatabase(":memory:"), memoryChat("terminal")];
  const bot = createBot({ db, log, now: () => now, commands: recording, adapters: [chat], editGapMs: 0 });
  await bot.start(chat);
  const invocationOf = ({ id }) => decodeAction(id, stashIn(db));

  async function type(name, text) {
    state.ran = undefined;
    const user = { id: name, name, admin: false, maySetUp: true };
    const { form, run } = chat.host.receive({
      id: randomUUID(),
      place: { channelId: "golf" },
      user,
      input: { kind: "text", text },
    });
    const [page] = (await run()).pages;
    await bot.idle();
    const said = plainText(page.blocks);
    if (!state.isReady && !state.ran) throw new Error(`${text}: ${said}`);
    const offers = state.ran ? [] : page.buttons.map((one) => ({ label: one.label, ...invocationOf(one) }));
    const opened = form && { ...invocationOf(form), fields: form.fields.filter(({ value }) => value) };
    const values = opened && {
      ...opened.values,
      ...Object.fromEntries(opened.fields.map((one) => [one.name, one.value])),
      [HOW.form]: "1",
    };
    return {
      ran: state.ran,
      offers: opened ? [{ label: form.title, command: opened.command, values }] : offers,
      said,
    };
  }

  const organise = async (...lines) => {
    for (const line of lines) await type(ORGANISER, line);
  };
  const everyone = async (line) => {
    for (const name of PLAYERS) await type(name, line);
  };
  await organise(
    'setup name:"Thursday League" timezone:America/Chicago teetime:17:30',
    `course add name:"Pine Hills" tee:White rating:70.4/128 ${CARD}`,
    `course add name:"Pine Hills" tee:Red rating:68.1/119 ${CARD}`,
  );
  await everyone("join index:14");
  await organise(
    "game add name:Skins kind:skins stake:5 entry:optin",
    'game add name:Closest kind:claim holes:"3 8"',
    "money charge amount:40 note:Dues",
    "week open date:2026-05-07 nine:front tee:White",
  );
  await everyone("in");
  await organise("week pair");
  now = Date.parse("2026-05-08T01:00Z");
  await everyone('score scores:"5 6 4 5 5 5 5 4 6"');
  await organise("week close");
  now = Date.parse("2026-05-12T15:00Z");
  await organise('schedule play:"thu 17:30"', "week open date:2026-05-14");
  await everyone("in");
  state.isReady = true;
  return { type, visits: state.visits, stop: () => bot.stop() };
}

/** An option's value as the command reads it, so that "Sam" equals "Sam Cole" and "Thursday" equals "14 May". */
function asRead(command, name, text, visit) {
  const value = command.tryRead(name, text, visit);
  if (value instanceof Error) return text.toLowerCase();
  const plain = (one) => one?.date ?? one?.id ?? one;
  return JSON.stringify(Array.isArray(value) ? value.map(plain).sort() : plain(value))?.toLowerCase();
}

/**
 * Whether an invocation is the one meant, with every value of the label. It may add only what the command would
 * assume anyway (the caller, the open week), or a note.
 */
function isMeant(given, meant, visit) {
  for (const { values } of meant ? [given, meant] : [])
    if (values.rating?.includes("/")) [values.rating, values.slope] = values.rating.split("/");
  const command = commands.find(({ name }) => name === given.command);
  if (given.command !== meant?.command) return false;
  const assumed = { player: "me", for: "me", date: "2026-05-14", from: "2026-05-14" };
  const names = Object.keys({ ...given.values, ...meant.values }).filter((name) => name in command.options);
  return names.every((name) => {
    if (name === "note" && (given.values.note || !meant.values.note)) return true;
    const [one, other] = [given, meant].map(({ values }) => values[name] ?? assumed[name]);
    return one && other && asRead(command, name, one, visit) === asRead(command, name, other, visit);
  });
}

/**
 * A line is `done` or `offered` (on the first or second button) rightly, `wrong` if something else was run,
 * `misled` if only other things were offered, and otherwise `missed`. A line that means nothing is `left` alone.
 */
export async function tryCommands(path) {
  const [header, ...rows] = readFileSync(path, "utf8")
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => line.split("\t"));
  const league = await startLeague();
  const results = [];
  for (const row of rows) {
    const { who, typed, means } = Object.fromEntries(header.map((name, column) => [name, row[column]]));
    const name = /^(o|olive)/i.test(who) ? ORGANISER : PLAYERS[0];
    const { ran, offers: buttons, said } = await league.type(name, typed);
    const offers = buttons.filter(({ label }) => label !== "All commands");
    const meanings = means
      .split(" | ")
      .filter((line) => /^[a-z]/.test(line))
      .map((line) => parseLine(commands, line));
    const isRight = (given) => meanings.some((meant) => isMeant(given, meant, league.visits[name]));
    const unasked = offers.length > 0 ? "misled" : meanings.some(Boolean) ? "missed" : "left";
    const outcome = ran
      ? isRight(ran)
        ? "done"
        : "wrong"
      : offers.slice(0, 2).some(isRight)
        ? "offered"
        : unasked;
    results.push({ who, typed, means, outcome, ran, offers, said });
  }
  await league.stop();
  return results;
}
