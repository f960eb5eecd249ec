// League files of versions 1 and 2 nested some rows inside the line of their owner. This file splits such a
// line into the present version's lines.

import { z } from "zod";
import { range } from "../../base/lists.js";
import { MOST_IN_A_WEEK, parsed } from "../../db/schema/values.js";
import { GROUP_SIZE } from "../../golf/groups.js";
import type { Archive } from "./format.js";

const listOf = <T extends z.ZodType>(item: T) => z.array(item).max(MOST_IN_A_WEEK);
const rows = listOf(z.looseObject({}));

const SIDE = z.looseObject({ members: listOf(z.unknown()) });
const NIGHT = z.looseObject({ fixtures: rows });
const TERMS = z.looseObject({ settings: z.looseObject({ size: z.int() }), lineups: z.unknown().optional() });
const ENTRY = z.looseObject({ playerId: z.int(), team: z.int(), blindFor: listOf(z.unknown()) });
const WEEK = z.looseObject({ terms: TERMS.nullable(), signups: rows, entries: listOf(ENTRY) });

/** Adds the tee sheet that a drawn week lacks in an older file, where groups were implied by team numbers. */
function withTeeSheet(terms: z.output<typeof TERMS>, entries: readonly { team: number }[]): object {
  const teams = range(1, new Set(entries.map(({ team }) => team)).size + 1);
  const groupOf = (team: number): number => Math.ceil((team * terms.settings.size) / GROUP_SIZE);
  return {
    lineups: teams.map((team) => ({ sideId: null, division: null, group: groupOf(team), places: [] })),
    ...terms,
  };
}

/**
 * Converts one line of an older league file, and passes each resulting line to `add`, which returns that
 * line's number among those of its kind.
 */
export function addOlderLine(
  archive: Archive,
  kind: string,
  value: unknown,
  add: (kind: string, value: unknown) => number,
): void {
  if (kind === "side") {
    const { members, ...side } = parsed(SIDE, value);
    const sideId = add(kind, side);
    for (const [place, playerId] of members.entries()) add("member", { sideId, playerId, place });
  } else if (kind === "night") {
    const { fixtures, ...night } = parsed(NIGHT, value);
    const nightId = add(kind, night);
    for (const fixture of fixtures) add("fixture", { ...fixture, nightId });
  } else if (kind === "week") {
    const { signups, entries, terms, ...week } = parsed(WEEK, value);
    const weekId = add(kind, { ...week, terms: terms && withTeeSheet(terms, entries) });
    const hasBeenClosed = week.state === "closed" || typeof week.reopenedAt === "number";
    for (const signup of signups) add("signup", { ...signup, weekId });
    for (const { blindFor, card, total, ...entry } of entries) {
      const entryId = add("entry", {
        ...entry,
        weekId,
        guest: hasBeenClosed ? archive.player[entry.playerId - 1]?.guest : null,
      });
      add("card", { entryId, card, total });
      for (const team of blindFor) add("blind", { entryId, team });
    }
  } else if (kind === "withdrawal") {
    const { date, ...withdrawal } = parsed(z.looseObject({ date: z.iso.date() }), value);
    const weekId = archive.week.findIndex((week) => week.date === date && week.state === "paired") + 1;
    if (weekId > 0) add(kind, { ...withdrawal, weekId });
  } else add(kind, value);
}
