// A command declares its options once. Registration, parsing, forms, help and the argument types follow from that.

import { fold } from "../base/names.js";
import { choiceMeant, readChoice, readFlag } from "../base/read-choice.js";
import { Refusal } from "../base/refusal.js";
import { list } from "../base/words.js";
import type { Attachment } from "./adapter.js";
import { type Invocation, typedLine } from "./message.js";
import type { Choice, OptionSpec } from "./spec.js";

/** Reads one typed value into a T, with whatever context C it needs. */
export interface Option<T, C = unknown>
  extends Pick<OptionSpec, "description" | "type" | "required" | "choices"> {
  /** A value that would work, shown in an empty form field. */
  sample?: string;
  /** Set only by buttons, and so left out of registration and help. */
  hidden?: true;
  /** How a form takes it, if not as one line of text. `list` offers its suggestions, and nothing else. */
  picker?: "lines" | "date" | "time" | "list";
  /** Its value may hold words with colons, as "Sam: 4 5 3" does. */
  freeform?: true;
  /** Whether words typed without the option's name are evidently for it. */
  fits?(text: string, context: C): boolean;
  /** It takes the words that fit no option: as a person's name, as a place's, or with all the others as a title. */
  takesRest?: "person" | "place" | "title";
  read(text: string, context: C, attachment?: Attachment): T;
  suggest?(typed: string, context: C): Choice[];
}

export type Options<C> = Record<string, Option<unknown, C>>;

export type Arguments<O> = { [Name in keyof O]: O[Name] extends Option<infer T, never> ? T : never };

export function text<T, C = unknown>(
  description: string,
  read: (text: string, context: C) => T,
  sample?: string,
): Option<T, C> {
  return {
    description,
    type: "text",
    required: true,
    sample,
    read,
  };
}

/** Text that is pasted whole, with its line breaks, up to LIMITS.pasted. */
export function lines<T>(description: string, read: (text: string) => T, sample?: string): Option<T> {
  return { ...text(description, read, sample), picker: "lines", freeform: true };
}

export function optional<T, C>(option: Option<T, C>): Option<T | undefined, C> {
  return { ...option, required: false };
}

export function hidden<T, C>(option: Option<T, C>): Option<T | undefined, C> {
  return { ...option, required: false, hidden: true };
}

export function integer<T, C = unknown>(
  description: string,
  read: (text: string, context: C) => T,
  sample?: string,
): Option<T, C> {
  return { ...text(description, read, sample), type: "integer" };
}

export function flag(description: string): Option<boolean | undefined> {
  return { ...optional(text(description, readFlag)), type: "boolean" };
}

/** One of a few words. `aliases` are understood but not offered. */
export function choice<const T extends string>(
  description: string,
  choices: readonly T[],
  aliases: Record<string, NoInfer<T>> = {},
): Option<T> {
  const meant = choiceMeant(choices, aliases);
  const read = (typed: string): T => readChoice(typed, choices, aliases);
  return { ...text(description, read, choices[0]), choices, fits: (typed) => meant(typed) !== undefined };
}

export function file(description: string): Option<Attachment> {
  const read = (_typed: string, _context: unknown, attachment?: Attachment): Attachment => {
    if (!attachment) throw new Refusal("Attach the file itself: its name is not enough.");
    return attachment;
  };
  return { description, type: "file", required: true, read };
}

export function missingOptions(options: Options<never>, values: Record<string, string>): string[] {
  return Object.entries(options).flatMap(([name, { required }]) => (required && !values[name] ? [name] : []));
}

/** A refusal names the option, and shows the same line with a value that would work. */
export function readArguments<C, O extends Options<C>>(
  options: O,
  { command, values }: Invocation,
  context: C,
  attachment?: Attachment,
): Arguments<O> {
  const args: Record<string, unknown> = {};
  for (const [name, option] of Object.entries(options)) {
    const typed = values[name];
    try {
      if (typed) args[name] = option.read(typed, context, attachment);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!fold(error.message).includes(name)) error.message = `${name}: ${error.message}`;
      error.option = name;
      if (option.sample)
        error.example ??= typedLine({ command, values: { ...values, [name]: option.sample } });
      throw error;
    }
  }
  if (!isComplete(options, args)) throw new Refusal(`That needs ${list(missingOptions(options, values))}.`);
  return args;
}

function isComplete<O extends Options<never>>(
  options: O,
  args: Record<string, unknown>,
): args is Arguments<O> {
  return Object.entries(options).every(([name, { required }]) => !required || name in args);
}
