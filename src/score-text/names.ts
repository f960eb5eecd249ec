// The ways in which people write each other's names.
import { fold } from "../base/names.js";
import { isEnglish } from "./english.js";

/** The ways to write a name, in three tiers from the surest to the loosest. */
function formsOf(name: string): string[][] {
  const words = fold(name).split(" ");
  const [first = "", ...others] = words;
  const parts = words.flatMap((_, from) =>
    words.slice(from).map((__, n) => words.slice(from, from + n + 1).join(" ")),
  );
  const last = others.at(-1);
  const withInitial = last
    ? [
        `${first} ${last[0]}`,
        `${first} ${last[0]}.`,
        `${first[0]} ${last}`,
        `${first[0]}. ${last}`,
        first + last[0],
        `${first[0]}${last[0]}`,
      ]
    : [];
  const pet = ["y", "ie"].flatMap((ending) => [first + ending, first + first.at(-1) + ending]);
  return [[words.join(" ")], parts, [...withInitial, ...pet]];
}

/** Builds a look-up of the people whom a typed name means: by whole name, else by part of it, else by initials or pet name. */
export function nameIndex<T>(people: readonly T[], nameOf: (person: T) => string): (typed: string) => T[] {
  const tiers = [new Map<string, T[]>(), new Map<string, T[]>(), new Map<string, T[]>()];
  for (const person of people) {
    for (const [tier, forms] of formsOf(nameOf(person)).entries())
      for (const form of new Set(forms)) tiers[tier]?.set(form, [...(tiers[tier].get(form) ?? []), person]);
  }
  return (typed) => {
    const wanted = fold(typed);
    // An everyday word such as "by" or "us" is not taken for somebody's initials.
    const usable = wanted.length <= 2 && isEnglish(wanted) ? tiers.slice(0, 2) : tiers;
    return usable.find((tier) => tier.has(wanted))?.get(wanted) ?? [];
  };
}
