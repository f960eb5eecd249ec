// Loading a league and its channels.

import { dayIn, type IsoDate } from "../base/dates.js";
import type { Db } from "../db/db.js";
import { findRow, findRows } from "../db/rows.js";
import { channels, leagues } from "../db/schema/index.js";
import { completeSettings, type Settings } from "../settings/settings.js";

export type Channel = typeof channels.$inferSelect;
export type Platform = Channel["platform"];

/**
 * One league at one moment. Every use case takes one, and reaches rows only through its id or through rows
 * that were found by it, which is what keeps leagues apart.
 */
export interface League {
  db: Db;
  now: number;
  id: number;
  name: string;
  /** What organisers set; `settings` adds the defaults. */
  chosen: Partial<Settings>;
  settings: Settings;
  /** Whose request is being carried out, for the history. Null for the bot's own work. */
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
