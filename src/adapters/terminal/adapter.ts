// The terminal as a chat platform: posts are printed, and an edit prints the lines that changed.
import { randomUUID } from "node:crypto";
import type { Adapter, Host } from "../../chat/adapter.js";
import type { OutgoingFile, Page, Place } from "../../chat/message.js";
import { render } from "./render.js";

export interface Terminal extends Adapter {
  host(): Host;
  /** Prints a page, and remembers its buttons and file. */
  show(channelId: string, page: Page, id?: string): void;
  /** The id of the newest button with this label in the channel. */
  button(channelId: string, label: string): string | undefined;
  lastFile(): OutgoingFile | undefined;
  /** Whether the bot answered this message without accepting it. */
  turnedDown(messageId: string): boolean;
}

export function createTerminalAdapter(print: (text: string) => void, { showEdits = true } = {}): Terminal {
  const shown = new Map<string, { channelId: string; page: Page }>();
  const ticked = new Set<string>();
  const answered = new Set<string>();
  let host: Host | undefined;
  let lastFile: OutgoingFile | undefined;

  function show(channelId: string, page: Page, id: string = randomUUID()): void {
    shown.set(id, { channelId, page });
    lastFile = page.file ?? lastFile;
    print(render(page));
  }

  const label = ({ channelId, threadId }: Place, what = ""): string =>
    `── #${channelId}${threadId ? ", thread" : ""}${what} ──`;

  return {
    platform: "terminal",
    show,
    lastFile: () => lastFile,
    turnedDown: (id) => answered.has(id) && !ticked.has(id),
    host() {
      if (!host) throw new Error("The terminal has not been started");
      return host;
    },
    button: (channelId, wanted) =>
      [...shown.values()]
        .flatMap(({ channelId: own, page }) =>
          own === channelId ? [...page.buttons, ...(page.menu?.choices ?? [])] : [],
        )
        .findLast((button) => button.label.toLowerCase() === wanted.toLowerCase())?.id,
    async start(given) {
      host = given;
      host.connected();
    },
    async stop() {},
    async post(place, page, { replyTo }) {
      const id = randomUUID();
      if (replyTo) answered.add(replyTo);
      print(label(place));
      show(place.channelId, page, id);
      return id;
    },
    async edit(place, id, page) {
      const before = shown.get(id);
      const old = new Set(before ? render(before.page).split("\n") : []);
      shown.set(id, { channelId: place.channelId, page });
      const changed = render(page)
        .split("\n")
        .filter((line) => !old.has(line));
      if (showEdits && changed.length > 0) print([label(place, ", edited"), ...changed].join("\n"));
    },
    async remove(_place, id) {
      shown.delete(id);
    },
    async tick(_place, id, on) {
      if (on) ticked.add(id);
      if (on) print("✓");
    },
    async openThread() {},
    // Whoever is at the terminal sees each warning with their next answer.
    async tell() {},
    // Nothing is kept between runs, and nothing is typed while the bot is away.
    find: async () => undefined,
    history: async () => null,
    hearsThreads: () => true,
  };
}
