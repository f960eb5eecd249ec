// Answers to messages that are not scores: a mention of the bot runs as a command, and a photo gets advice.
// Like the answer to a slash command, these are sent at once and are not kept in the outbox.

import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { messageOf } from "../base/refusal.js";
import { decodeAction, formButton } from "../chat/action-id.js";
import { type Adapter, DeliveryError, type HeardMessage, type Host } from "../chat/adapter.js";
import { command, type Message, type Page, say } from "../chat/message.js";
import { paginate } from "../chat/pages.js";
import { commandNamed } from "../chat/parse-text.js";
import { stashIn } from "../db/stash.js";
import type { Command } from "../dispatch/define-command.js";
import { parseLine } from "../dispatch/specs.js";
import { findChannel, loadLeague } from "../league/league.js";
import type { Thread } from "../league/scores/threads.js";
import { hasTeams, weekById } from "../league/week/finding.js";
import type { Runtime } from "../runtime/runtime.js";
import { playButtons } from "../views/scores/score-thread.js";

/**
 * When the bot is mentioned with one of these commands, or with any shareable command, it answers in the
 * channel. Their answers hold nothing private.
 */
const ANSWERED_IN_PUBLIC = ["help", "in", "out", "sub", "teams", "score", "pad"];
/** A mention that is delivered later than this is not run, since whoever sent it has moved on. */
const STALE_MS = 10 * 60_000;
const MESSAGES_KEPT = 2000;
const LONGEST_WAIT_MS = 5000;

const NO_PHOTOS =
  "I cannot read scores from a photo or a file. If that is a card, type its scores here or tap them in.";

export interface Answers {
  mention(message: HeardMessage): Promise<void>;
  /**
   * Tells someone who posts a photo that scores must be typed. Only their first photo in a thread is
   * answered, since later ones are probably not scorecards.
   */
  photo(thread: Thread, message: HeardMessage): Promise<void>;
}

function lineOf({ text }: HeardMessage): string {
  return text.trim().replace(/^(hey|hi|hello|ok|okay)\b[\s,!]*/i, "");
}

/** Whether a message mentions the bot and names a command. "Out in 41" is a score, though `out` is a command. */
export function isCommand(commands: readonly Command[], message: HeardMessage): boolean {
  if (!message.mentionsBot) return false;
  const line = lineOf(message);
  return !/^(in|out|score)\b.*\d/is.test(line) && parseLine(commands, line) !== undefined;
}

export function createAnswers(
  { db, log, now }: Runtime,
  adapter: Adapter,
  commands: readonly Command[],
  receive: Host["receive"],
): Answers {
  const stash = stashIn(db);
  const answered = new LRUCache<string, true>({ max: MESSAGES_KEPT });

  /**
   * Whether a message should be answered, which it should only once. Edits, repeated deliveries and late
   * deliveries get no answer.
   */
  function isFirst(key: string, { editedAt, postedAt }: HeardMessage): boolean {
    if (answered.has(key) || editedAt !== null || now() - postedAt > STALE_MS) return false;
    answered.set(key, true);
    return true;
  }

  async function postReply({ id, place }: HeardMessage, pages: readonly Page[]): Promise<void> {
    for (const page of pages) {
      const sending = { key: randomUUID().slice(0, 23), replyTo: id };
      await adapter
        .post(place, page, sending)
        .catch(async (error: unknown) => {
          if (!(error instanceof DeliveryError && (error.failure === "busy" || error.blamesFile)))
            throw error;
          await sleep(Math.min(error.retryAfterMs, LONGEST_WAIT_MS));
          return adapter.post(place, error.blamesFile ? { ...page, file: undefined } : page, sending);
        })
        .catch((error: unknown) => log.warn({ cause: messageOf(error) }, "a message could not be answered"));
    }
  }

  /**
   * Answers so that only the sender sees it. On a platform with no private replies in a channel, the answer
   * goes by direct message, without its buttons.
   */
  async function answerPrivately(message: HeardMessage, pages: Page[], name: string): Promise<void> {
    if (adapter.whisper) return adapter.whisper(message.place, message.author.id, pages);
    let where = "I have answered by direct message. To have the answer here, with its buttons, use ";
    try {
      for (const { blocks, file } of pages)
        await adapter.tell(message.author.id, { blocks, file, buttons: [] });
    } catch {
      where = "The answer is private, and I cannot send you a direct message. Next time, use ";
    }
    await postReply(message, paginate(say(where, command(name)), stash));
  }

  return {
    async mention(message) {
      const { id, place, author } = message;
      if (!isFirst(id, message)) return;
      const admin = await message.isAdmin().catch(() => false);
      // A plain message does not say whether its sender may set up a league, so in a channel with no league
      // every mention runs `help`, which points to the slash command.
      const text = findChannel(db, adapter.platform, place.channelId) ? lineOf(message) : "help";
      const user = { ...author, admin, maySetUp: false };
      const inPublic = (name: string): boolean =>
        ANSWERED_IN_PUBLIC.includes(name) || commands.some((one) => one.name === name && one.shareable);
      const {
        command: meant,
        form,
        run,
      } = receive({ id, place, user, input: { kind: "text", text }, inPublic });
      // The platforms cannot open a form in answer to a message, so the reply has a button that opens it.
      if (form) {
        const buttons = [formButton(form.title, decodeAction(form.id, stash))];
        return postReply(message, paginate({ ...say("That takes a form."), buttons }, stash));
      }
      const { pages } = await run();
      // A line that is refused before it becomes a call is as private as the command that it names.
      const name = meant ?? commandNamed(commands, text.split(/\s+/))?.name;
      await (!name || inPublic(name) ? postReply(message, pages) : answerPrivately(message, pages, name));
    },

    async photo(thread, message) {
      const week = weekById(loadLeague(db, thread.leagueId, now()), thread.weekId);
      if (
        !hasTeams(week) ||
        week.state !== "paired" ||
        !isFirst(`${thread.id} ${message.author.id}`, message)
      )
        return;
      const buttons = playButtons(week).filter((button) => ["pad", "score"].includes(button.command));
      const advice: Message = { ...say(NO_PHOTOS), buttons };
      const pages = paginate(advice, stash);
      await (adapter.whisper?.(message.place, message.author.id, pages) ?? postReply(message, pages));
    },
  };
}
