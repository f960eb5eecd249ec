import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { checkTee } from "../../golf/course.js";
import { declareTable } from "../declare-table.js";
import { id, ownedBy } from "./columns.js";
import { imports, leagues } from "./leagues.js";
import { accounts, players } from "./players.js";
import { type EarlierCard, rounds, STRETCHES, type TeeCard, teeCopy, tees } from "./rounds.js";
import {
  card,
  date,
  index as handicapIndex,
  name,
  need,
  rating,
  ref,
  slope,
  total,
  whole,
} from "./values.js";
import { type entries, figureValues, INDEX_SOURCES, weeks } from "./weeks.js";

/** A round as it was. It names its course and tee, so that it still reads rightly when they are gone. */
export interface RoundCopy
  extends Pick<
    typeof rounds.$inferSelect,
    "date" | "stretch" | "card" | "total" | "rating" | "slope" | "pcc"
  > {
  course: string | null;
  tee: string | null;
  /** Played from no tee of the league's. */
  away: boolean;
}

/** What the history follows of a player, besides their rounds. */
export type Details = Pick<
  typeof players.$inferSelect,
  "name" | "tee" | "startingIndex" | "pinnedIndex" | "guest" | "removed"
>;

export type TeeCopy = TeeCard & { earlier: EarlierCard[] };

export type RecordEvent =
  /** `scored`: the round was brought into line with the player's card in a league week. */
  | { kind: "corrected" | "scored"; from: RoundCopy; to: RoundCopy }
  /** `rated`: logged with a rating of its own. */
  | { kind: "rated" | "deleted" | "restored"; round: RoundCopy }
  /** A league card left with its player or was cleared; or it began to count as part of a fuller round. */
  | { kind: "withdrawn" | "covered"; round: RoundCopy }
  | { kind: "details"; from: Partial<Details>; to: Partial<Details> }
  /** The starting index that a player came with. */
  | { kind: "joined"; index: number }
  | { kind: "merged"; name: string; rounds: number }
  /** An import was undone. */
  | { kind: "unimported"; rounds: number }
  /** `since` is null for a correction, which reaches back. */
  | { kind: "tee"; from: TeeCopy; to: TeeCopy; since: string | null }
  /** A setting by which every index is worked out. */
  | { kind: "setting"; name: string; from: string; to: string };

/** Whatever has changed a handicap record, other than a round more. With no player, it concerns a tee or everyone. */
export const recordChanges = sqliteTable(
  "record_changes",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    playerId: integer().references(() => players.id, { onDelete: "cascade" }),
    teeId: integer().references(() => tees.id, { onDelete: "cascade" }),
    roundId: integer().references(() => rounds.id, { onDelete: "set null" }),
    at: integer().notNull(),
    accountId: integer().references(() => accounts.id, { onDelete: "set null" }),
    /** Who made it, when they have no account here. With neither, it was made by the schedule. */
    author: text(),
    event: text({ mode: "json" }).$type<RecordEvent>().notNull(),
    /** The index that the player played off, on either side of a change to a round. */
    indexBefore: integer(),
    indexAfter: integer(),
    importId: integer().references(() => imports.id),
  },
  (t) => [
    index("record_changes_league").on(t.leagueId),
    index("record_changes_player").on(t.playerId),
    index("record_changes_tee").on(t.teeId),
    index("record_changes_round").on(t.roundId),
    index("record_changes_account").on(t.accountId),
    index("record_changes_import").on(t.importId, t.leagueId),
  ],
);

const played = z.object({
  date,
  stretch: z.enum(STRETCHES),
  card: card.nullable(),
  total: total.nullable(),
  course: name.nullable(),
  tee: name.nullable(),
  away: z.boolean(),
  rating: rating.nullable(),
  slope: slope.nullable(),
  pcc: whole(-1, 3),
});
const details = z
  .object({
    name,
    tee: name.nullable(),
    startingIndex: handicapIndex.nullable(),
    pinnedIndex: handicapIndex.nullable(),
    guest: z.boolean(),
    removed: z.boolean(),
  })
  .partial();
const event = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["corrected", "scored"]), from: played, to: played }),
  z.object({ kind: z.enum(["rated", "deleted", "restored", "withdrawn", "covered"]), round: played }),
  z.object({ kind: z.literal("details"), from: details, to: details }),
  z.object({ kind: z.literal("joined"), index: handicapIndex }),
  z.object({ kind: z.literal("merged"), name, rounds: z.int().min(0) }),
  z.object({ kind: z.literal("unimported"), rounds: ref }),
  z.object({ kind: z.literal("tee"), from: teeCopy, to: teeCopy, since: date.nullable() }),
  z.object({ kind: z.literal("setting"), name, from: z.string().max(500), to: z.string().max(500) }),
]) satisfies z.ZodType<RecordEvent>;

declareTable(recordChanges, {
  goesWith: ["playerId", "teeId", "roundId", "accountId"],
  merge: "move",
  erase: { playerId: "delete" },
  names: { author: "person" },
  // An event names nobody but its own player, with whom it is erased.
  noNames: ["event"],
  file: {
    kind: "change",
    values: { at: whole(0, 8e15), author: name, event, indexBefore: z.int(), indexAfter: z.int() },
    check({ playerId, teeId, roundId, event }, file) {
      if (roundId) need(file.row(rounds, roundId).playerId === playerId, "The round is another player's.");
      const isShared = event.kind === "tee" || event.kind === "setting";
      need((playerId === null) === isShared, "The change is not of a kind that its player can have.");
      need((teeId !== null) === (event.kind === "tee"), "The change is not of a kind that its tee can have.");
      if (event.kind === "tee") [event.from, ...event.from.earlier].forEach(checkTee);
    },
  },
});

/** A league card that counts as part of a fuller round of its player's. Its own row is marked deleted meanwhile. */
export const fullerRounds = sqliteTable(
  "fuller_rounds",
  { cardId: ownedBy(() => rounds.id).primaryKey(), roundId: ownedBy(() => rounds.id) },
  (t) => [index("fuller_rounds_round").on(t.roundId)],
);

declareTable(fullerRounds, {
  goesWith: ["cardId", "roundId"],
  file: {
    kind: "fuller",
    check({ cardId, roundId }, file) {
      const [card, round] = [file.row(rounds, cardId), file.row(rounds, roundId)];
      const holds = card.deleted && !round.deleted && round.card && card.playerId === round.playerId;
      need(holds, "The round cannot count in place of that card.");
      file.once(`round ${roundId}`, "The round comes twice.");
    },
  },
});

export type Figures = Pick<typeof entries.$inferSelect, "index" | "source" | "spread" | "spreadProvisional">;

/** What a player who left a paired week was drawn with, should they come back to it. */
export const withdrawals = sqliteTable(
  "withdrawals",
  {
    weekId: ownedBy(() => weeks.id),
    playerId: ownedBy(() => players.id),
    teeId: ownedBy(() => tees.id),
    figures: text({ mode: "json" }).$type<Figures>().notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.weekId, t.playerId] }),
    index("withdrawals_player").on(t.playerId),
    index("withdrawals_tee").on(t.teeId),
  ],
);

declareTable(withdrawals, {
  goesWith: ["weekId", "playerId", "teeId"],
  merge: { combine: (held) => held },
  erase: { playerId: "delete" },
  noNames: ["figures"],
  file: {
    kind: "withdrawal",
    values: {
      figures: z.object({ ...figureValues, source: z.enum(INDEX_SOURCES), spreadProvisional: z.boolean() }),
    },
  },
});

/**
 * The index, guest flag or removal that an erased player would be rid of by joining again.
 * A row holds no name, and of the account only a digest.
 */
export const departures = sqliteTable(
  "departures",
  {
    leagueId: ownedBy(() => leagues.id),
    digest: text().notNull(),
    at: integer().notNull(),
    standing: text({ mode: "json" })
      .$type<{ index: number | null; pinned: boolean; guest: boolean; removed: boolean }>()
      .notNull(),
  },
  (t) => [primaryKey({ columns: [t.leagueId, t.digest] })],
);

declareTable(departures, { noNames: ["digest", "standing"], file: "stays behind" });
