// A teams post starts a score thread. People can write in it before the bot has managed to note it down.
import { showDate } from "../base/dates.js";
import type { Adapter } from "../chat/adapter.js";
import type { Channel, League } from "../league/league.js";
import { addThread, threadsOfWeek } from "../league/threads.js";
import { weekById } from "../league/weeks.js";

/** Opens the thread, or finds it open, and stores it. False if it was stored already, or is not wanted. */
export async function startThread(
  league: League,
  adapter: Adapter,
  channel: Channel,
  weekId: number,
  starterId: string,
): Promise<boolean> {
  const { db } = league;
  const { state, date } = weekById(league, weekId);
  if (state !== "paired" || threadsOfWeek(db, weekId).some((thread) => thread.starterId === starterId))
    return false;
  const externalId = await adapter.openThread(channel.externalId, starterId, `Scores, ${showDate(date)}`);
  addThread(db, { channelId: channel.id, weekId, externalId, starterId });
  return true;
}
