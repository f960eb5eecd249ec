// What the history of the records can say has happened.
import { z } from "zod";
import { STRETCHES, teeCopy } from "./rounds.js";
import { card, date, index, name, rating, ref, slope, total, whole } from "./values.js";

/** A round as it was. It names its course and tee, so that it still reads rightly when they are gone. */
const round = z.object({
  date,
  stretch: z.enum(STRETCHES),
  card: card.nullable(),
  total: total.nullable(),
  course: name.nullable(),
  tee: name.nullable(),
  /** True if it was played from no tee of the league's. */
  away: z.boolean(),
  rating: rating.nullable(),
  slope: slope.nullable(),
  pcc: whole(-1, 3),
});

/** What the history follows of a player, besides their rounds. */
const details = z.object({
  name,
  tee: name.nullable(),
  startingIndex: index.nullable(),
  pinnedIndex: index.nullable(),
  guest: z.boolean(),
  removed: z.boolean(),
});

export const LONGEST_SETTING_CHANGE = 500;
const settingText = z.string().max(LONGEST_SETTING_CHANGE);

export const recordEvent = z.discriminatedUnion("kind", [
  // `scored`: the round was brought into line with the player's card in a league week.
  z.object({ kind: z.enum(["corrected", "scored"]), from: round, to: round }),
  // `rated`: the round was logged with a rating of its own.
  z.object({ kind: z.enum(["rated", "deleted", "restored"]), round }),
  // A league card left its week with its player or was cleared, or it began to count as part of a fuller round.
  z.object({ kind: z.enum(["withdrawn", "covered"]), round }),
  z.object({ kind: z.literal("details"), from: details.partial(), to: details.partial() }),
  // The player came with a starting index.
  z.object({ kind: z.literal("joined"), index }),
  z.object({ kind: z.literal("merged"), name, rounds: z.int().min(0) }),
  // An import was undone.
  z.object({ kind: z.literal("unimported"), rounds: ref }),
  // `since` is null for a correction, which also applies to rounds that have been played.
  z.object({ kind: z.literal("tee"), from: teeCopy, to: teeCopy, since: date.nullable() }),
  // A setting changed by which every index is worked out.
  z.object({ kind: z.literal("setting"), name, from: settingText, to: settingText }),
]);

export type RecordEvent = z.infer<typeof recordEvent>;
export type RoundCopy = z.infer<typeof round>;
export type Details = z.infer<typeof details>;
export type TeeCopy = z.infer<typeof teeCopy>;
