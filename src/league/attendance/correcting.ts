// Corrects the tee, index, handicap or guest status that a player was paired with, for one week only.

import { updateRows } from "../../db/rows.js";
import { entries } from "../../db/schema/index.js";
import { layoutOf } from "../../golf/course.js";
import { showIndex, showStrokes, type Tenths } from "../../golf/tenths.js";
import { findTee } from "../courses/finding.js";
import type { League } from "../league.js";
import { teesAt } from "../pairing/draft-entries.js";
import type { Player } from "../people/roster.js";
import { updateClosedWeek } from "../results/corrections.js";
import { requireEntry } from "../week/entries.js";
import { type PairedWeek, pairedWeekById } from "../week/finding.js";
import { requireTakesScores } from "../week/rights.js";
import { changeTeams } from "./changing-teams.js";
import { addTeeToWeek } from "./entering.js";

export interface EntryCorrection {
  tee?: string;
  index?: Tenths;
  /** A playing handicap that overrides the one worked out from the index. Null removes the override. */
  handicap?: Tenths | null;
  guest?: boolean;
}

export function correctEntry(league: League, week: PairedWeek, player: Player, to: EntryCorrection): void {
  requireTakesScores(week, { organiser: true });
  const { id } = requireEntry(league, week, player);
  const { index, handicap, guest } = to;
  const tee = to.tee === undefined ? undefined : findTee(teesAt(league, week), to.tee);
  const how = [
    tee && `from the ${tee.name} tee`,
    index !== undefined && `off index ${showIndex(index)}`,
    handicap !== undefined && `off ${handicap === null ? "their own handicap" : showStrokes(handicap / 10)}`,
    guest !== undefined && `as a ${guest ? "guest" : "member"}`,
  ];
  changeTeams(league, week, `${player.name} plays ${how.filter(Boolean).join(" ")}`, () => {
    const figures = index === undefined ? { handicap } : { index, source: "pinned" as const, handicap: null };
    updateRows(league.db, entries, { id }, { teeId: tee?.id, guest, ...figures });
    if (tee) addTeeToWeek(league, week, { teeId: tee.id, layout: layoutOf(tee, week.stretch) });
  });
  updateClosedWeek(league, pairedWeekById(league, week.id));
}
