// What the reader asks when a file does not say enough, and how the organiser's answers reach it.
import { createHash } from "node:crypto";
import { fold } from "../../../base/names.js";
import type { Stretch } from "../../../golf/course.js";

/** Those given for this import, over those remembered from earlier ones. */
export interface Answers {
  get(key: string): string | undefined;
  /** Has an option's value remembered as an answer would be. */
  keep(key: string, value: string): void;
}

/** A digest, so that a button is short and no name from a file is kept. */
export function keyOf(...about: (string | number)[]): string {
  return createHash("sha256")
    .update(fold(about.join("|")))
    .digest("hex")
    .slice(0, 10);
}

export interface Choice {
  label: string;
  answers?: Record<string, string>;
  /** The command's own options. */
  options?: { nine?: Stretch; course?: string; date?: string };
}

export interface Ask {
  question: string;
  choices: Choice[];
  /** What a form must take, where buttons cannot. */
  form?: { date: string } | { ratings: string[] };
  /** The rows were read on an assumption, which the choices undo. Otherwise they wait for the answer. */
  assumed?: true;
}
