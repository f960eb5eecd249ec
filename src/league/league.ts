// Loads a league and its channels from the database.

import { dayIn, type IsoDate } from "../base/dates.js";
import type { Db } from "../db/db.js";
import { findRow, findRows } from "../db/rows.js";
import { channels, leagues } from "../db/schema/index.js";
import { completeSettings, type Settings } from "../settings/settings.js";

export type Channel = typeof channels.$inferSelect;
export type Platform = Channel["platform"];

/**
 * One league at one moment. Every use case takes a League, and reaches rows only through its id or through
 * rows found by that id, which keeps one league's data apart from another's.
 */
export interface League {
  db: Db;
  now: number;
  id: number;
  name: string;
  /** Only the settings that organisers have chosen. `settings` is the same with the defaults filled in. */
  chosen: Partial<Settings>;
  settings: Settings;
  /**
   * The person whose request is being carried out, who is named in the history of changes. Null when the bot
   * acts on its own.
   */
  actor: Actor | null;
}

export interface Actor {
  platform: Platform;
  id: string;
  name: string;
}

export function loadLeague(db: Db, id: number, now: number, actor: Actor | null = null): League {
  const row = findRow(db, leagues, { id });
  if (!row) throw new Error(`There is no league ${id}`);
  return { db, now, actor, settings: completeSettings(row.chosen), ...row };
}

export function findChannel(db: Db, platform: Platform, externalId: string): Channel | undefined {
  return findRow(db, channels, { platform, externalId });
}

export function channelsOf({ db, id }: Pick<League, "db" | "id">): Channel[] {
  return findRows(db, channels, { leagueId: id });
}

export function today({ settings, now }: League): IsoDate {
  return dayIn(settings.timezone, now);
}
