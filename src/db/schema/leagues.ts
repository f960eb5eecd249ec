// Times are epoch milliseconds, dates are ISO, and ratings and indexes are tenths.

import { sql } from "drizzle-orm";
import { blob, index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import type { Crowd } from "../../chat/message.js";
import type { Settings } from "../../settings/settings.js";
import { declareTable } from "../declare-table.js";
import { flag, id, ownedBy } from "./columns.js";

export const PLATFORMS = ["discord", "slack", "terminal"] as const;

export const leagues = sqliteTable("leagues", {
  id: id(),
  name: text().notNull(),
  /** Only what an organiser chose, so that the defaults can follow the system and format. */
  chosen: text({ mode: "json" }).$type<Partial<Settings>>().notNull(),
});

declareTable(leagues, { names: { name: "report" }, noNames: ["chosen"], file: "stays behind" });

export const channels = sqliteTable(
  "channels",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    platform: text({ enum: PLATFORMS }).notNull(),
    externalId: text().notNull(),
    /** Whom each sign-up post notifies. */
    ping: text({ mode: "json" }).$type<Crowd>(),
  },
  (t) => [
    uniqueIndex("channels_external").on(t.platform, t.externalId),
    index("channels_league").on(t.leagueId),
  ],
);

declareTable(channels, { noNames: ["externalId", "ping"], file: "stays behind" });

/** The kinds of scheduled job, in the order in which they run when due together. `play` only names the day. */
export const JOB_KINDS = ["close", "standings", "open", "pair", "remind", "play"] as const;

export const jobs = sqliteTable(
  "jobs",
  {
    leagueId: ownedBy(() => leagues.id),
    kind: text({ enum: JOB_KINDS }).notNull(),
    weekday: integer().notNull(),
    /** Null for a day of play without a time. */
    time: text(),
    dueAt: integer(),
  },
  (t) => [primaryKey({ columns: [t.leagueId, t.kind] }), index("jobs_due").on(t.dueAt)],
);

declareTable(jobs, { noNames: ["time"], file: "stays behind" });

/** Faults that only a person can mend, such as a lost permission. Each is told to an organiser once. */
export const warnings = sqliteTable(
  "warnings",
  {
    leagueId: ownedBy(() => leagues.id),
    text: text().notNull(),
    told: flag(),
    createdAt: integer().notNull(),
  },
  (t) => [primaryKey({ columns: [t.leagueId, t.text] })],
);

declareTable(warnings, {
  // A warning whose cause remains is given again.
  names: { text: "delete" },
  file: "stays behind",
});

/** What an import did that its rows do not show: above all, what Undo must put back. */
export interface Replaced {
  /** The players that it added, each with a digest of their name and one of their rounds. */
  introduced?: { digest: string; playerId: number; roundId: number | null }[];
  /** What the organiser said of the file, for the next one like it. The keys are digests. */
  answers?: Record<string, string>;
  /** Set when its teams made a league of drawn teams one of fixed ones: the rules of play before that. */
  drawn?: Pick<Partial<Settings>, "play">;
  /** Details that players had lacked. */
  filled?: { id: number; startingIndex?: number; pinnedIndex?: number; tee?: string }[];
  /** The importer's account, if the import tied it to a new player. */
  accountId?: number;
  /** Set when a whole league moved in. */
  league?: {
    before: Pick<typeof leagues.$inferSelect, "name" | "chosen"> & {
      schedule: Pick<typeof jobs.$inferSelect, "kind" | "weekday" | "time">[];
    };
    season: string;
    /** Digests of the settings and weeks as the import left them. */
    after: { settings: string; weeks: string };
  };
}

export const imports = sqliteTable(
  "imports",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    /** The rows of a `staging` import, on their way in or out, are no part of the league. */
    state: text({ enum: ["previewed", "staging", "done", "undone"] }).notNull(),
    fileName: text().notNull(),
    createdAt: integer().notNull(),
    /** Kept from the preview until it is confirmed or expires. */
    bytes: blob({ mode: "buffer" }),
    /** A digest of the file, by which it is known if it is sent again. */
    digest: text().notNull(),
    replaced: text({ mode: "json" }).$type<Replaced>(),
    /** While it is staging, the league without a channel that holds its rows. */
    holderId: integer(),
  },
  (t) => [
    index("imports_league").on(t.leagueId, t.state),
    index("imports_staging").on(t.id).where(sql`state = 'staging'`),
  ],
);

declareTable(imports, {
  names: { fileName: "replace", bytes: "scrubber", replaced: "scrubber" },
  noNames: ["digest"],
  file: "stays behind",
});

/** Button ids too long for a platform. */
export const stashes = sqliteTable("stashes", {
  key: text().primaryKey(),
  text: text().notNull(),
  createdAt: integer().notNull(),
});

declareTable(stashes, { names: { text: "scrubber" }, noNames: ["key"], file: "stays behind" });
