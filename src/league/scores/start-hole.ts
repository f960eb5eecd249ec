// The hole on which a group says that it teed off.

import { inArray } from "drizzle-orm";
import { entries } from "../../db/schema/index.js";
import type { Understanding } from "../../score-text/read.js";
import type { League } from "../league.js";
import { announce } from "../posts.js";
import { type Entry, entriesOf, entryOf, layoutFor, playingGroup } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import type { NamedEntry, Writer } from "./reading.js";

export interface Start {
  hole: number;
  /** The group's entries. */
  group: Entry[];
}

/** The start that a message gives. It is for the group whose scores are in the message, or else for the writer's. */
export function startSaid(
  league: League,
  week: PairedWeek,
  writer: Writer,
  { teeOff, readings }: Understanding<NamedEntry>,
): Start | undefined {
  if (teeOff === undefined) return undefined;
  const entry = readings[0]?.player ?? (writer.player && entryOf(league, week, writer.player));
  if (!entry || !layoutFor(week, entry).holes.some(({ number }) => number === teeOff)) return undefined;
  return { hole: teeOff, group: playingGroup(week, entriesOf(league, week), entry) };
}

/** A null hole puts the group back on the tee sheet's hole. Returns the ids of the entries that changed. */
export function setStartHole(
  league: League,
  week: PairedWeek,
  group: readonly Entry[],
  startHole: number | null,
): number[] {
  const ids = group.filter((entry) => entry.startHole !== startHole).map(({ id }) => id);
  if (ids.length === 0) return [];
  league.db.update(entries).set({ startHole }).where(inArray(entries.id, ids)).run();
  announce(league, "board", week);
  return ids;
}
