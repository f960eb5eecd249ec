import { setImmediate } from "node:timers/promises";
import { and, count, eq } from "drizzle-orm";
import { asName } from "../base/names.js";
import { Refusal } from "../base/refusal.js";
import { transact } from "../db/db.js";
import { players, rounds, tees, weeks } from "../db/schema/index.js";
import { exclusively } from "../league/busy.js";
import type { League } from "../league/league.js";
import { moveOut } from "../league-file/move.js";
import type { Filled } from "./planning/match-players.js";
import { findUpload, updateUpload } from "./planning/uploads.js";
import { removalOf } from "./writing/removal.js";
import { takeSteps } from "./writing/staging.js";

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
  /** Null unless a whole league had moved in. */
  settings: "restored" | "changed since" | null;
}

export function undoImport(league: League, id: number): Promise<Undone> {
  const { db } = league;
  return exclusively(league, async () => {
    // The steps have commits of their own, so they must be outside the command's transaction.
    await setImmediate();
    const { state, fileName, replaced } = findUpload(league, id);
    if (state !== "done")
      throw new Refusal(`${asName(fileName)} is not imported, so there is nothing to undo.`, "players");
    const before = tally(league, id);
    // From this commit on, a crash finishes the undo.
    const restored = transact(db, () => {
      updateUpload(db, id, { state: "staging" });
      return {
        emptied: (replaced?.filled ?? []).filter((filled) => empty(league, filled)).length,
        settings: replaced?.league ? moveOut(league, replaced.league) : null,
      };
    });
    await takeSteps(db, removalOf(db, id));
    return { ...restored, fileName, before, kept: tally(league, id) };
  });
}

/** A detail that somebody has changed since stays. */
function empty({ db }: League, { id, ...given }: Filled): boolean {
  const cleared = (["startingIndex", "pinnedIndex", "tee"] as const).filter((detail) => {
    const value = given[detail];
    if (value === undefined) return false;
    const unchanged = and(eq(players.id, id), eq(players[detail], value));
    return (
      db
        .update(players)
        .set({ [detail]: null })
        .where(unchanged)
        .run().changes > 0
    );
  });
  return cleared.length > 0;
}

function tally({ db, id }: League, importId: number): Tally {
  const ours = (table: typeof weeks | typeof players | typeof tees) =>
    and(eq(table.leagueId, id), eq(table.importId, importId));
  return {
    weeks: db.select({ n: count() }).from(weeks).where(ours(weeks)).get()?.n ?? 0,
    rounds: db.select({ n: count() }).from(rounds).where(eq(rounds.importId, importId)).get()?.n ?? 0,
    players: db
      .select({ name: players.name })
      .from(players)
      .where(ours(players))
      .all()
      .map(({ name }) => name),
    tees: db.select({ course: tees.course, name: tees.name }).from(tees).where(ours(tees)).all(),
  };
}
