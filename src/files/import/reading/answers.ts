// What the reader asks when a file does not say enough, and how the organiser's answers reach it.
import { createHash } from "node:crypto";
import { fold } from "../../../base/names.js";
import type { Stretch } from "../../../golf/course.js";

/**
 * The organiser's answers about a file. An answer given for this import overrides one remembered from an earlier
 * import.
 */
export interface Answers {
  get(key: string): string | undefined;
  /** Remembers the value of a command's option for the next import, as if it had been an answer. */
  keep(key: string, value: string): void;
}

/**
 * Makes the key under which an answer is kept. The key is a digest, so it fits a button and holds no name from the
 * file.
 */
export function answerKey(...about: (string | number)[]): string {
  return createHash("sha256")
    .update(fold(about.join("|")))
    .digest("hex")
    .slice(0, 10);
}

export interface Choice {
  label: string;
  answers?: Record<string, string>;
  /** Options of the import command that choosing this answer sets. */
  options?: { nine?: Stretch; course?: string; date?: string };
}

export interface Ask {
  question: string;
  choices: Choice[];
  /** The fields of a form to show, for an answer that buttons cannot give. */
  form?: { date: string } | { ratings: string[] };
  /** True if the rows were read on an assumption that the choices undo. Otherwise the rows wait for the answer. */
  assumed?: true;
  /** True if the assumption failed a check. The preview then says it first, and no import skips the preview. */
  isDoubt?: true;
}
/**
 * What the organiser can say that a column is, and the label of each choice. A meaning that is named for a field works
 * as that field's heading would.
 */
export const MEANINGS = {
  none: "Nothing: leave it out",
  player: "The player's name",
  date: "The date",
  gross: "Gross strokes",
  eighteen: "Hole 1, with 2 to 18 after it",
  front: "Hole 1, with 2 to 9 after it",
  back: "Hole 10, with 11 to 18 after it",
  theirs: "The scores of the player who heads it",
  weekly: "The first week's scores, with later weeks after it",
  course: "The course",
  tee: "The tee",
  nine: "Which nine, or 9 or 18",
  week: "The week's number",
  index: "The handicap index",
  team: "The team",
  home: "One side of a fixture",
  away: "The other side of a fixture",
  firstName: "The first name",
  lastName: "The last name",
  rating: "The course rating",
  slope: "The slope",
  adjusted: "The adjusted gross score",
  hole: "The hole's number",
  par: "The hole's par",
  strokeIndex: "The hole's stroke index",
};

export type Meaning = keyof typeof MEANINGS;

export function isMeaning(text: string | undefined): text is Meaning {
  return text !== undefined && Object.hasOwn(MEANINGS, text);
}
