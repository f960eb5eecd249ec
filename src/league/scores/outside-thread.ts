// Scores typed in a league's channel, but not in its score thread. The writer is pointed to the thread, and nothing is saved unasked.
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

/** Outside the thread, a message of one number is likelier a time or a head count than a score. */
const ONE_NUMBER = /^\W*\d{1,2}\W*$/;

/** Does nothing unless a player or organiser wrote the message on or after the day of play, and it reads as scores. */
export function hearStray(league: League, channel: Channel, { text, ...message }: Stray): void {
  const week = weekInPlay(league);
  if (!week || week.date > today(league) || ONE_NUMBER.test(text)) return;
  const { platform } = channel;
  const { player, organiser } = callerOf(league, { platform, ...message.author });
  if (!organiser && !(player && entryOf(league, week, player))) return;
  const stray = { weekId: week.id, ...message };
  const writer = { platform, player, organiser };
  const { readings, doubt, guesses, totals } = readMessage(league, week, writer, text, {
    postedAt: Infinity,
  });
  const save = !doubt && player ? { playerId: player.id, text } : undefined;
  if (readings.length > 0) queuePointer(league, channel.id, { ...stray, save });
  // There is more talk outside the thread, so one or two holes that are in doubt get no answer.
  else if (totals || (doubt && guesses.flat().every(({ marks }) => marks.length > 2)))
    queuePointer(league, channel.id, stray);
}
