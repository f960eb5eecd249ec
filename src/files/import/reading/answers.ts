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
