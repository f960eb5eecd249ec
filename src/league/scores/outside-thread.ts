// Scores typed in a league's channel, but not in its score thread. They are pointed there, and never saved unasked.
import { Refusal } from "../../base/refusal.js";
import { type Channel, type League, today } from "../league.js";
import { callerOf } from "../people/accounts.js";
import { queuePointer } from "../posts.js";
import { entryOf } from "../week/entries.js";
import { weekInPlay } from "../week/finding.js";
import { readMessage } from "./reading.js";

export interface Stray {
  externalId: string;
  threadId?: string;
  author: { id: string; name: string };
  text: string;
}

/** Out here, a message of one number is likelier a time or a head count than a score. */
const ONE_NUMBER = /^\W*\d{1,2}\W*$/;

/** Does nothing unless a player or organiser wrote it on or after the day of play, and it reads as scores. */
export function hearStray(league: League, channel: Channel, { text, ...message }: Stray): void {
  const week = weekInPlay(league);
  if (!week || week.date > today(league) || ONE_NUMBER.test(text)) return;
  const { platform } = channel;
  const { player, organiser } = callerOf(league, { platform, ...message.author });
  if (!organiser && !(player && entryOf(league, week, player))) return;
  const stray = { weekId: week.id, ...message };
  try {
    const read = readMessage(league, week, { platform, player, organiser }, text, { postedAt: Infinity });
    if (read.kind === "sure" && read.readings.length > 0)
      queuePointer(league, channel.id, {
        ...stray,
        save: player ? { playerId: player.id, text } : undefined,
      });
    // Out here there is more talk, so a hole or two in doubt are let be.
    else if (read.kind === "unsure" && read.guesses.flat().every(({ marks }) => marks.length > 2))
      queuePointer(league, channel.id, stray);
    else if (read.kind === "total") queuePointer(league, channel.id, stray);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    queuePointer(league, channel.id, stray);
  }
}
