// The real bot with one organiser, for scripts that run outside vitest.
import { randomUUID } from "node:crypto";
import { commands } from "../../commands/index.js";
import { createBot } from "../../src/bot/bot.js";
import type { Input } from "../../src/chat/adapter.js";
import type { Page } from "../../src/chat/message.js";
import { plainText } from "../../src/chat/plain-text.js";
import { openDatabase } from "../../src/db/open.js";
import type { SourceFile } from "../../src/files/sheets/sheet.js";
import { memoryChat } from "../support/memory-chat.js";

export const ORGANISER = "Olive";

interface Answer extends Pick<Page, "buttons" | "file"> {
  text: string;
}

export type Driver = Awaited<ReturnType<typeof startDriver>>;

/** A command that is refused throws. */
export async function startDriver(path: string) {
  const db = openDatabase(path);
  const chat = memoryChat("terminal");
  const log = { debug() {}, info() {}, warn() {}, error: console.error };
  const now = () => Date.parse("2026-12-31T12:00Z");
  const bot = createBot({ db, log, now, commands, adapters: [chat], editGapMs: 0 });
  await bot.start(chat);

  async function send(channelId: string, input: Input, file?: SourceFile): Promise<Answer> {
    const user = { id: ORGANISER, name: ORGANISER, admin: false, maySetUp: true };
    const attachment = file && { name: file.name, download: async () => file.bytes };
    const { pages, refused } = await chat.host
      .receive({ id: randomUUID(), place: { channelId }, user, input, attachment })
      .run();
    const text = pages.map((page) => plainText(page.blocks)).join("\n");
    if (refused) throw new Error(text);
    return { ...pages.at(-1), text };
  }

  return {
    db,
    idle: bot.idle,
    run: (channelId: string, text: string, file?: SourceFile) =>
      send(channelId, { kind: "text", text }, file),
    press: (channelId: string, { buttons }: Answer, label: string) =>
      send(channelId, { kind: "button", id: buttons.find((button) => button.label === label)?.id ?? "" }),
    async stop() {
      await bot.stop();
      db.$client.close();
    },
  };
}
