// Reading one of a few words, or a yes or a no, as people type them.
import { didYouMean, fold } from "./names.js";
import { Refusal } from "./refusal.js";
import { list, quote } from "./words.js";

/** Gives the choice that was typed. Letter case, spaces and hyphens make no difference. `aliases` are other words for them. */
export function choiceMeant<const T extends string>(
  choices: readonly T[],
  aliases: Record<string, NoInfer<T>> = {},
): (typed: string) => T | undefined {
  const key = (value: string): string => fold(value).replace(/[ _-]/g, "");
  const known = new Map([
    ...Object.entries(aliases),
    ...choices.map((value): [string, T] => [key(value), value]),
  ]);
  return (typed) => known.get(key(typed));
}

export function readChoice<const T extends string>(
  typed: string,
  choices: readonly T[],
  aliases: Record<string, NoInfer<T>> = {},
): T {
  const found = choiceMeant(choices, aliases)(typed);
  if (found !== undefined) return found;
  throw new Refusal(`${quote(typed)} is not one of ${list(choices, "or")}.${didYouMean(typed, choices)}`);
}

export function readFlag(typed: string): boolean {
  if (/^(true|yes|y|on|1)$/i.test(typed)) return true;
  if (/^(false|no|n|off|0)$/i.test(typed)) return false;
  throw new Refusal(`That is true or false, not ${quote(typed)}.`);
}
