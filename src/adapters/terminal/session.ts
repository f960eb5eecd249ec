// Turns typed lines into what a platform would send: commands, thread messages and button presses.

import { randomUUID } from "node:crypto";
import { readFile, stat, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { cleanName, didYouMean } from "../../base/names.js";
import { messageOf, Refusal } from "../../base/refusal.js";
import { list, quote } from "../../base/words.js";
import type { Attachment, Input, User } from "../../chat/adapter.js";
import { LIMITS } from "../../chat/limits.js";
import type { Form } from "../../chat/spec.js";
import type { Terminal } from "./adapter.js";
import { formValues, renderForm } from "./form.js";
import { accountId, withMentions, withoutLinks } from "./text-in.js";

export interface SessionOptions {
  terminal: Terminal;
  print(text: string): void;
  now(): number;
  /** Sets the clock to a local time of the channel's league, and runs what falls due. */
  travel(channelId: string, localTime: string): Promise<void>;
  /** Resolves when the bot has said all that it will. */
  settle(): Promise<void>;
}

export interface Session {
  /** False if the line was refused. */
  type(line: string): Promise<boolean>;
  prompt(): string;
}

export const DIRECTIVES = `/golf help    a command
4 5 3 4 6     any other line goes in this week's score thread
!as NAME      speak as someone else
!in CHANNEL   move to another channel, and so another league
!at 2026-05-07T18:00   set the clock, and run what falls due
!attach FILE  attach a file to the next command
!save FILE    write the last file that the bot sent
!press LABEL  press the newest button with that label
!fill NAME:VALUE…   send the form that a button has opened`;

export function createSession({ terminal, print, now, travel, settle }: SessionOptions): Session {
  let speaker = "Organiser";
  let channelId = "golf";
  let attachment: Attachment | undefined;
  let openForm: Form | undefined;
  const speakers = new Set([speaker]);
  // Whoever has the terminal has the database, so there is nobody to impersonate.
  const user = (): User => ({
    id: accountId(speaker),
    name: speaker,
    admin: false,
    maySetUp: true,
    nameIsProof: true,
  });

  async function send(input: Input): Promise<boolean> {
    const request = { id: randomUUID(), place: { channelId }, user: user(), input, attachment };
    attachment = undefined;
    const { form, run } = terminal.host().receive(request);
    if (form && input.kind === "button") {
      openForm = form;
      print(renderForm(form));
      return true;
    }
    // A typed command that would open a form is answered with a line to type in its place.
    const { pages, refused } = await run();
    for (const page of pages) terminal.show(channelId, page);
    if (form?.fields.some(({ type }) => type === "file")) print("Here, type !attach FILE first.");
    return !refused;
  }

  async function post(text: string): Promise<boolean> {
    const place = terminal
      .host()
      .threads()
      .find((thread) => thread.channelId === channelId);
    if (!place)
      throw new Refusal(
        "No score thread is open here: it opens with the teams. Commands start with /golf; !help lists the rest.",
      );
    const id = randomUUID();
    await terminal.host().heard({
      id,
      place,
      text,
      author: user(),
      isAdmin: async () => false,
      postedAt: now(),
      editedAt: null,
    });
    await settle();
    return !terminal.turnedDown(id);
  }

  const directives: Record<string, (argument: string) => unknown> = {
    as(name) {
      speaker = cleanName(name);
      speakers.add(speaker);
    },
    in(name) {
      channelId = cleanName(name.replace(/^#/, "")).toLowerCase();
    },
    at: (time) => travel(channelId, time),
    async attach(path) {
      attachment = await attach(path);
    },
    async save(path) {
      const file = terminal.lastFile();
      if (!file) throw new Refusal("The bot has sent no file yet.");
      await writeFile(path, file.bytes).catch(fileFault(`write ${path}`));
      print(`Saved ${file.name} as ${path}.`);
    },
    fill(typed) {
      if (!openForm) throw new Refusal("No form is open. Press a button that opens one first.");
      return send({
        kind: "form",
        id: openForm.id,
        values: formValues(openForm, typed.replaceAll("\\n", "\n")),
      });
    },
    press(label) {
      const id = terminal.button(channelId, label.replace(/^\[(.*)\]$/, "$1"));
      if (!id) throw new Refusal(`There is no button ${quote(label)} in this channel.`);
      return send({ kind: "button", id });
    },
  };

  async function direct(name: string, argument: string): Promise<boolean> {
    if (name === "help") {
      print(DIRECTIVES);
      return true;
    }
    const names = Object.keys(directives).map((known) => `!${known}`);
    const directive = Object.hasOwn(directives, name) ? directives[name] : undefined;
    if (!directive)
      throw new Refusal(
        `There is no !${name}.${didYouMean(`!${name}`, names) || ` There are ${list(names)}.`}`,
      );
    if (argument === "" && name !== "fill")
      throw new Refusal(`!${name} needs something after it. !help shows what.`);
    return (await directive(argument.replace(/^["“](.*)["”]$/, "$1"))) !== false;
  }

  function run(line: string): Promise<boolean> {
    const [, name, argument = ""] = /^!(\w+)\s*(.*)$/s.exec(line) ?? [];
    if (name) return direct(name.toLowerCase(), argument);
    const text = withMentions(withoutLinks(line).replace(/^@fairway\b[,:]?/i, "/golf"), [
      ...speakers,
    ]).replaceAll("\\n", "\n");
    if (/^\/golf(\s|$)/i.test(text)) return send({ kind: "text", text: text.slice("/golf".length) });
    if (/^\/\p{L}/u.test(text)) throw new Refusal("Commands start with /golf, as in /golf help.");
    return post(text);
  }

  return {
    prompt: () => `${speaker}> `,
    async type(line) {
      try {
        return line.trim() === "" || (await run(line.trim()));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        print(error.message);
        return false;
      } finally {
        await settle();
      }
    },
  };
}

async function attach(path: string): Promise<Attachment> {
  const found = await stat(path).catch(fileFault(`read ${path}`));
  if (!found.isFile()) throw new Refusal(`${path} is not a file.`);
  return {
    name: basename(path),
    async download() {
      if (found.size > LIMITS.fileBytes)
        throw new Refusal(
          `The file is over ${LIMITS.fileBytes / 2 ** 20} MB, which is the limit. Split it into parts.`,
        );
      return readFile(path).catch(fileFault(`read ${path}`));
    },
  };
}

function fileFault(toDo: string): (error: unknown) => never {
  return (error) => {
    throw new Refusal(`Cannot ${toDo}: ${/^\w+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error)}.`);
  };
}
