// Every example is accepted, or opens its form, exactly as each platform prints it.

import { expect, onTestFinished, test } from "vitest";
import { commands } from "../../commands/index.js";
import { slashCommandOf } from "../../src/adapters/discord/slash-commands.js";
import { command, paragraph } from "../../src/chat/message.js";
import { paginate } from "../../src/chat/pages.js";
import { findCommand } from "../../src/chat/parse-text.js";
import { openTerminal } from "../../src/cli/terminal.js";
import { openDatabase } from "../../src/db/open.js";
import { startRig } from "../platforms/rig.js";
import { PLATFORMS } from "../platforms/stage.js";
import { startClub } from "../support/club.js";
import { inDocs, inSource, probes, suggestedIn } from "./printed.js";
import { buildStages, NOW } from "./stages.js";

/** Lines about what the command has just made, which are tried where they are printed. */
const OF_THE_MOMENT = /code:(?!K7QM2XWD)|:#\d/;

const docs = inDocs();
let found: Promise<{ suggested: string[]; stageOf: Map<string, number> }>;

/** What the bot suggests, and for each line of its own or of the docs, a stage of a league at which it applies. */
async function crawl() {
  const club = await startClub({ at: NOW });
  const [ann, sam] = [club.as("Ann Lee"), club.as("Sam Cole")];
  const stages = await buildStages(club.db, (line, { asSam = false } = {}) => (asSam ? sam : ann).run(line));
  const suggested = new Set(inSource());
  const stageOf = new Map();
  for (const restore of stages) {
    for (const text of probes()) {
      restore();
      const { pages } = await ann.send({ kind: "text", text });
      for (const line of suggestedIn([...pages, ...club.posts]))
        if (!OF_THE_MOMENT.test(line)) suggested.add(line);
    }
  }
  const refused = [];
  for (const text of new Set([...suggested, ...docs.map(({ line }) => line)])) {
    const answers = new Set();
    for (const [stage, restore] of stages.entries()) {
      restore();
      const answer = await ann.send({ kind: "text", text });
      if (!answer.refused || answer.form || /Are you sure/.test(answer.text)) stageOf.set(text, stage);
      if (stageOf.has(text)) break;
      if (stage > 1) answers.add(answer.text.split("\n")[0]);
    }
    if (!stageOf.has(text)) refused.push(`${text} => ${[...answers].join(" | ")}`);
  }
  expect(refused, refused.join("\n")).toEqual([]);
  return { suggested: [...suggested], stageOf };
}

function examples() {
  found ??= crawl();
  return found;
}

/** Has an adapter note what the core made of each request. */
function watching(outcomes) {
  return (adapter) => ({
    ...adapter,
    start: (host) =>
      adapter.start({
        ...host,
        receive(request) {
          const plan = host.receive(request);
          const note = (reply) => outcomes.push(reply.refused && reply.pages[0].blocks[0].spans[0]) && reply;
          return { ...plan, run: () => plan.run().then(note) };
        },
      }),
  });
}

test("the crawl finds what the bot suggests, from the source and from its answers", async () => {
  const { suggested } = await examples();
  expect(suggested).toEqual(
    expect.arrayContaining(["round scores:84 rating:70.4 slope:128", "week reopen date:2026-05-14"]),
  );
  expect(docs.length).toBeGreaterThan(80);
});

test.each(PLATFORMS)("on %s, every example works as printed", async (platform) => {
  const { suggested, stageOf } = await examples();
  const outcomes = [];
  const rig = await startRig([platform], { wrap: watching(outcomes) });
  rig.setClock(NOW);
  const [chat] = rig.chats;
  const [channel, scrap] = [chat.addChannel("golf"), chat.addChannel("scrap")];
  const [ann, sam] = [chat.addUser("Ann Lee", { manageChannels: true }), chat.addUser("Sam Cole")];
  const paste = async (user, line) => {
    const answer = await chat.paste(user, channel, line);
    await rig.bot.idle();
    return answer;
  };
  const slash = (line) =>
    platform === "discord" ? `/${slashCommandOf(findCommand(commands, line).command)}` : "/golf";
  const stages = await buildStages(rig.db, (line, { asSam = false } = {}) =>
    paste(asSam ? sam : ann, `${slash(line)} ${line}`),
  );

  for (const [n, page] of paginate({ blocks: suggested.map((line) => paragraph(command(line))) }).entries())
    await rig.bot.runtime.adapters.get(platform).post({ channelId: scrap }, page, { key: `page-${n}` });
  const printed = chat.messages(scrap).flatMap(({ text }) => text.split("\n"));
  const lines = new Map([
    ...suggested.map((line, n) => [printed[n], line]),
    ...docs.map(({ line, discord }) => [platform === "discord" ? discord : `/golf ${line}`, line]),
  ]);

  const refused = [];
  for (const [n, [asPrinted, line]] of [...lines].entries()) {
    // A new bot forgets how much one person has sent.
    if (n % 200 === 199) await rig.restart(() => {});
    stages[stageOf.get(line)]();
    const cause = await paste(ann, asPrinted).then(({ form }) => !form && outcomes.at(-1), String);
    if (cause && !/Are you sure/.test(cause)) refused.push(`${asPrinted} => ${cause}`);
  }
  for (const [line, user, place] of [
    ["link", sam, channel],
    ["link channel:true", ann, scrap],
    ["player add name:Sam Cole", ann, channel],
    ["player remove player:Lee Park", ann, channel],
  ]) {
    stages[2]();
    const [asPrinted] = /\/golf[ -].*/.exec((await paste(ann, `/golf ${line}`)).text);
    await chat.paste(user, place, asPrinted);
    if (outcomes.at(-1)) refused.push(`${asPrinted} => ${outcomes.at(-1)}`);
  }
  expect(refused, refused.join("\n")).toEqual([]);
});

test("in the terminal, every example works as printed, or asks for what its form would", async () => {
  const { stageOf } = await examples();
  const db = openDatabase(":memory:");
  onTestFinished(() => void db.$client.close());
  let printed = "";
  const print = (text) => {
    printed += text;
  };
  const session = await openTerminal({ db, log: { ...console, debug() {}, info() {} }, print });
  await session.type(`!at ${NOW}`);
  const type = async (line, { asSam = false } = {}) => {
    printed = "";
    await session.type(asSam ? "!as Sam Cole" : "!as Ann Lee");
    return session.type(`/golf ${line}`);
  };
  const stages = await buildStages(db, type);
  const refused = [];
  for (const [line, stage] of stageOf) {
    stages[stage]();
    const asks = () =>
      /Are you sure|!attach FILE/.test(printed) || (!line.includes(":") && printed.includes("\nTry /golf"));
    if (!(await type(line)) && !asks()) refused.push(`${line} => ${printed}`);
  }
  expect(refused, refused.join("\n")).toEqual([]);
});
