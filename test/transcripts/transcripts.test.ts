// Whole conversations with each kind of league, word for word. A line that starts with "» " is typed, and the rest is
// what the bot said. After a change that is meant, `npm test -- transcripts -u` records them again.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startChat } from "../support/terminal.js";

const PROMPT = "» ";
const FILES = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".txt"));

/** The answer, and then the posts in alphabetical order, since the order in which they are sent is not fixed. */
function inFixedOrder(text) {
  const [answer, ...posts] = `\n${text}`.split(/\n(?=── )/);
  return [answer, ...posts.sort()].join("\n").slice(1);
}

test.each(FILES)("%s", async (name) => {
  const path = join(import.meta.dirname, name);
  const typed = readFileSync(path, "utf8")
    .split("\n")
    .flatMap((line) => (line.startsWith(PROMPT) ? line.slice(PROMPT.length) : []));
  const chat = await startChat();
  const said = [];
  for (const line of typed) {
    const exported = /^\/golf export (\w+)$/.exec(line)?.[1];
    const text = exported
      ? (await chat.table(exported)).map((row) => Object.values(row).join()).join("\n")
      : inFixedOrder((await chat.attempt(line)).text);
    said.push(`${PROMPT}${line}\n${text && `${text}\n`}`);
  }
  await expect(said.join("")).toMatchFileSnapshot(path);
});
