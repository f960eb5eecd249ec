// Every command that the docs print, or that the bot can be found to suggest.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commands } from "../../commands/index.js";
import { slashCommandsOf } from "../../src/adapters/discord/slash-commands.js";
import { typedLine } from "../../src/chat/message.js";
import { markedSpans } from "../../src/chat/plain-text.js";
import { parseLine } from "../../src/dispatch/specs.js";

const ROOT = join(import.meta.dirname, "../..");

function filesIn(folder, ending) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(ROOT, folder, name), "utf8"));
}

/** As they stand, with the slash command. `discord` is the same line with the root that the page says to use there. */
export function inDocs() {
  return [readFileSync(join(ROOT, "README.md"), "utf8"), ...filesIn("docs", ".md")].flatMap((page) =>
    [...page.matchAll(/(?:`|^ *|> )\/golf ([a-z][^`\n]*)/gm)].map(([, line]) => {
      const command = commands.find(({ name }) => name === parseLine(commands, line)?.command);
      const named = command && slashCommandsOf(command).find((slash) => page.includes(`\`/${slash}\``));
      return { line, discord: `/${named ?? "golf"} ${line}` };
    }),
  );
}

/** The lines that the source gives whole, to a refusal or to a message. */
export function inSource(): string[] {
  const literal = /(?:command\(|example: |Refusal\([^;]*?[`"'],\s+)(["'])([a-z][^\n]*?)\1[,)]/g;
  return [...filesIn("src", ".ts"), ...filesIn("commands", ".ts")]
    .flatMap((source) => [...source.matchAll(literal)].map(([, , line]) => line))
    .filter((line) =>
      commands.some(({ name }) => line === name || (line.startsWith(`${name} `) && /:|^help/.test(line))),
    );
}

/** What to type to make the bot suggest things: each command bare, asked about, as its examples, and mistyped. */
export function probes(): string[] {
  return commands.flatMap(({ name, examples }) => {
    const lines = examples.map((example) => `${name} ${example}`.trim());
    const { values } = parseLine(commands, lines[0]);
    const mistyped = Object.keys(values).map((option) =>
      typedLine({ command: name, values: { ...values, [option]: "?" } }),
    );
    return [name, `help ${name}`, `${name}x`, ...lines, ...mistyped];
  });
}

export function suggestedIn(pages): string[] {
  return markedSpans(pages.flatMap(({ blocks }) => blocks)).flatMap((span) =>
    span.kind === "command" ? span.line : [],
  );
}
