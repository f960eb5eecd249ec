// A season is a list of lines, each one thing that somebody does. The invariants go by these lines alone, so any list
// of them can be replayed and judged. " | " is a line break in a message or a file.
//
//   Olive: /golf week open date:2026-07-09
//   Olive: /golf import < player,date,gross | Agnes Quill,2026-06-01,91
//   Agnes says m1 in 2026-07-09: 4 5 3 4 6 4 5 3 4
//   Agnes edits m1: 7: 5
//   Agnes deletes m1
//   Agnes taps "Import"                 in the last answer that she was given
//   Agnes taps "In" on 2026-07-09       in the newest post about that day that has such a button
//   Agnes taps "Undo" under m1          in the bot's reply to that message
//   Olive taps "Yes" in the channel     in the newest post that has such a button
//   clock 2026-07-09T12:00
//   restart, or restart after a kill
import { CHANNEL } from "./bot.js";
import { accountOf } from "./people.js";
import { isAbout } from "./reading.js";

const withBreaks = (text) => text.replaceAll(" | ", "\n");

function readCommand(typed) {
  const options = [...typed.matchAll(/(\w+):(?:"([^"]*)"|(\S+))/g)];
  return {
    command: typed.slice(0, options[0]?.index).trim(),
    options: Object.fromEntries(options.map(([, name, quoted, bare]) => [name, quoted ?? bare])),
  };
}

async function type({ bot, answers }, { person, typed, csv }) {
  const file = csv && { name: "scores.csv", bytes: Buffer.from(withBreaks(csv)) };
  const answer = await bot.send(person, { kind: "text", text: typed }, file);
  const asked = readCommand(typed);
  answers.set(person, { answer, asked });
  return { ...asked, answer };
}

/** A tap in an answer carries on the command that was answered, so it has that command's name and options. */
async function tap({ bot, answers, messages }, { person, label, date, name, anywhere }) {
  const last = date || name || anywhere ? undefined : answers.get(person);
  const buttonIn = (shown) => shown?.buttons.find((button) => button.label === label);
  const isMeant = (post) =>
    anywhere || (date ? isAbout(post, date) : name && post.replyTo === (messages.get(name)?.id ?? null));
  const tapped = last?.answer ?? bot.chat.posts.findLast((post) => buttonIn(post) && isMeant(post));
  if (!buttonIn(tapped)) return undefined;
  const answer = await bot.send(person, { kind: "button", id: buttonIn(tapped).id });
  const asked = last?.asked ?? { options: { date } };
  answers.set(person, { answer, asked });
  return { ...asked, label, tapped, answer, message: messages.get(name) };
}

async function say({ bot, messages }, { person, name, date, text }) {
  const { chat, clock } = bot;
  const threads = new Set(chat.posts.map(({ threadId }) => threadId));
  const start = chat.posts.findLast((post) => threads.has(post.id) && isAbout(post, date));
  if (!start) return undefined;
  const message = {
    id: chat.newId(),
    place: { channelId: CHANNEL, threadId: start.id },
    author: accountOf(person),
    isAdmin: async () => false,
    text: withBreaks(text),
    postedAt: clock.now,
    editedAt: null,
    ticked: false,
    person,
  };
  chat.said.push(message);
  messages.set(name, message);
  await chat.host.heard({ ...message });
  return { message };
}

async function edit({ bot, messages }, { name, text }) {
  const message = messages.get(name);
  if (!message || message.deleted) return undefined;
  await bot.chat.host.heard({
    ...Object.assign(message, { text: withBreaks(text), editedAt: bot.clock.now }),
  });
  return { message };
}

async function remove({ bot, messages }, { name }) {
  const message = messages.get(name);
  if (!message || message.deleted) return undefined;
  message.deleted = true;
  await bot.chat.host.deleted([message.id]);
  return { message };
}

async function wait({ bot }, { time }) {
  bot.clock.now = Math.max(bot.clock.now, Date.parse(`${time}Z`));
  await bot.tick();
  return {};
}

const KINDS = {
  command: [/^(?<person>\w+): \/golf (?<typed>.*?)(?: < (?<csv>.*))?$/, type],
  tap: [
    /^(?<person>\w+) taps "(?<label>.*)"(?: on (?<date>\S+)| under (?<name>\w+)| (?<anywhere>in the channel))?$/,
    tap,
  ],
  say: [/^(?<person>\w+) says (?<name>\w+) in (?<date>\S+): (?<text>.*)$/, say],
  edit: [/^(?<person>\w+) edits (?<name>\w+): (?<text>.*)$/, edit],
  delete: [/^(?<person>\w+) deletes (?<name>\w+)$/, remove],
  clock: [/^clock (?<time>\S+)$/, wait],
  restart: [
    /^restart(?<killed> after a kill)?$/,
    ({ bot }, { killed }) => (killed ? bot.kill() : bot.restart()).then(() => ({})),
  ],
};

/** Does what a line says, and gives the move. Undefined if its button, thread or message is not there. */
export async function perform(season, line) {
  const found = Object.entries(KINDS).find(([, [pattern]]) => pattern.test(line));
  if (!found) throw new Error(`This is not a line of a season: ${line}`);
  const [kind, [pattern, act]] = found;
  const parts = pattern.exec(line).groups ?? {};
  season.bot.clock.now += 1000;
  const done = await act(season, parts);
  await season.bot.idle();
  return done && { line, kind, person: parts.person, options: {}, accepted: !done.answer?.refused, ...done };
}
