import { setImmediate } from "node:timers/promises";
import { count, eq } from "drizzle-orm";
import { DAY_MS } from "../../base/dates.js";
import { idsOf, namesOf, sum } from "../../base/lists.js";
import { asName } from "../../base/names.js";
import { paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { findRow, findRows, updateRows } from "../../db/rows.js";
import { players, rounds, tees, weeks } from "../../db/schema/index.js";
import { exclusively } from "../../league/busy.js";
import { teesOf } from "../../league/courses/finding.js";
import type { League } from "../../league/league.js";
import { changeDetails, noteChange } from "../../league/people/history.js";
import { everyone } from "../../league/people/roster.js";
import { nightsOf } from "../../league/season/nights.js";
import { fixedTeams } from "../../league/season/sides.js";
import { clearStaged } from "../../league/staged.js";
import { undoLeagueFileImport } from "../league-file/move.js";
import type { Filled } from "./planning/match-players.js";
import { findUpload } from "./planning/uploads.js";
import { hideImportedRows, importUsageOf, type Use } from "./writing/removal.js";
import { revertToDrawnTeams } from "./writing/sides.js";
import { clearStagedIfPossible } from "./writing/staging.js";

/** The rows that carry an import's id. */
interface Tally {
  weeks: number;
  rounds: number;
  players: string[];
  tees: { course: string; name: string }[];
}

export interface Undone {
  fileName: string;
  before: Tally;
  /** What people have built on since. */
  kept: Tally;
  /** How many players lost details that the import gave them. */
  emptied: number;
  /** How many teams and nights of fixtures went. */
  sides: { teams: number; nights: number };
  /** Teams are drawn each week again. */
  drawn: boolean;
  /** Null unless a whole league had moved in. */
  settings: "restored" | "changed since" | null;
}

export function undoImport(league: League, id: number): Promise<Undone> {
  const { db } = league;
  return exclusively(league, async () => {
    // The steps have commits of their own, so they must be outside the command's transaction.
    await setImmediate();
    await clearStaged(league);
    const { state, fileName, replaced, createdAt } = findUpload(league, id);
    if (state !== "done")
      throw new Refusal(`${asName(fileName)} is not imported, so there is nothing to undo.`, "players");
    const before = rowsOf(league, id);
    const uses: Use[] = [];
    await paced(everyone(league), (player) => uses.push(importUsageOf(db, id, player)));
    // An import that is taken back at once never counted. An import that has stood for a day leaves a line in each history.
    const hasStood = league.now - createdAt > DAY_MS;
    const restored = transact(db, () => {
      const emptied = (replaced?.filled ?? []).filter((filled) =>
        clearFilledDetails(league, filled, hasStood),
      ).length;
      const settings = replaced?.league ? undoLeagueFileImport(league, replaced.league) : null;
      const [teams, nights] = [fixedTeams(league).length, nightsOf(league).length];
      hideImportedRows(league, id, uses);
      const sides = { teams: teams - fixedTeams(league).length, nights: nights - nightsOf(league).length };
      const drawn = replaced?.drawn !== undefined && revertToDrawnTeams(league, replaced.drawn);
      const staying = new Set(hasStood ? idsOf(everyone(league)) : []);
      for (const { playerId, leaving: rounds } of uses)
        if (rounds > 0 && staying.has(playerId))
          noteChange(league, { playerId, event: { kind: "unimported", rounds } });
      return { emptied, settings, sides, drawn };
    });
    await clearStagedIfPossible(league);
    const [playerIds, teeIds] = [everyone(league), teesOf(league)].map((rows) => new Set(idsOf(rows)));
    return {
      ...restored,
      fileName,
      before: { ...before, players: namesOf(before.players) },
      kept: {
        weeks: 0,
        rounds: sum(uses.map(({ needed }) => needed.length)),
        players: before.players.flatMap((player) => (playerIds?.has(player.id) ? player.name : [])),
        tees: before.tees.filter((tee) => teeIds?.has(tee.id)),
      },
    };
  });
}

/** Clears the details that an import filled in for a player, except any that somebody has changed since. */
function clearFilledDetails(league: League, { id, ...given }: Filled, noted: boolean): boolean {
  const { db } = league;
  const player = findRow(db, players, { id });
  const unchanged = (["startingIndex", "pinnedIndex", "tee"] as const).filter(
    (detail) => given[detail] !== undefined && given[detail] === player?.[detail],
  );
  if (!player || unchanged.length === 0) return false;
  const blanks = Object.fromEntries(unchanged.map((detail) => [detail, null]));
  if (noted) changeDetails(league, player, blanks);
  else updateRows(db, players, { id }, blanks);
  return true;
}

function rowsOf({ db, id }: League, importId: number) {
  const imported = { leagueId: id, importId };
  return {
    weeks: findRows(db, weeks, imported).length,
    rounds: db.select({ n: count() }).from(rounds).where(eq(rounds.importId, importId)).get()?.n ?? 0,
    players: findRows(db, players, imported),
    tees: findRows(db, tees, imported),
  };
}
