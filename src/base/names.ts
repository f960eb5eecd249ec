// Cleans, compares and looks up the names that people type.
import { distance } from "fastest-levenshtein";
import { minBy } from "./lists.js";
import { Refusal } from "./refusal.js";
import { quote, shorten } from "./words.js";

const NAME_LENGTH = 60;

/**
 * Matches a name of only ASCII letters, digits and single spaces. Most names match and take a fast path, which
 * matters because many commands compare a whole roster.
 */
const PLAIN = /^[a-z\d]+(?: [a-z\d]+)*$/i;

/** A name as it is stored: one line, single spaces, no control or direction marks. Tidying it again changes nothing. */
export function tidy(text: string): string {
  return text
    .replace(/[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]/g, "")
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .normalize("NFC")
    .trim();
}

/** Tidies a name that came from Discord or Slack. Such a name cannot be refused, so it is cut to fit. */
export function asName(text: string): string {
  return shorten(tidy(text), NAME_LENGTH) || "Golfer";
}

/** Tidies a name that someone typed, and refuses it if it is empty or too long. */
export function cleanName(text: string): string {
  const name = tidy(text);
  if (!/[^\s\p{Default_Ignorable_Code_Point}]/u.test(name)) throw new Refusal("A name cannot be empty.");
  if ([...name].length > NAME_LENGTH) {
    throw new Refusal(`${quote(name)} is too long: a name has at most ${NAME_LENGTH} characters.`);
  }
  return name;
}

/** A name as it is compared: letter case, accents, apostrophes and spacing make no difference. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f'‘’`]/g, "")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim();
}

/** Cyrillic and Greek letters that pass for Latin ones, in one case or the other. */
const LOOK_ALIKES = new Map(
  [..."авекмнорстухіјѕαβεζηικμνορτυχ"].map((letter, place) => [
    letter,
    "abekmhopctyxijsabezhikmnoptyx"[place],
  ]),
);

/**
 * A key that is equal for names that a reader could take for each other: punctuation, invisible characters and
 * look-alike letters make no difference.
 */
export function lookAlikeKey(name: string): string {
  if (PLAIN.test(name)) return name.toLowerCase().replaceAll(" ", "");
  const seen = fold(name).replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  const letters = seen.replace(/[^\p{L}\p{M}\p{N}]/gu, "") || seen;
  return letters.replace(/\P{ASCII}/gu, (letter) => LOOK_ALIKES.get(letter) ?? letter);
}

/**
 * The items that a typed name means: those with exactly that name, or else those whose name contains the typed
 * words.
 */
export function named<T>(typed: string, items: readonly T[], nameOf: (item: T) => string): T[] {
  const wanted = fold(typed);
  const exact = items.filter((item) => fold(nameOf(item)) === wanted);
  if (exact.length > 0 || wanted === "") return exact;
  return items.filter((item) => ` ${fold(nameOf(item))} `.includes(` ${wanted} `));
}

/** The candidate of which `typed` is most likely a typo, or undefined if none is close. */
export function nearest(typed: string, candidates: readonly string[]): string | undefined {
  const wanted = fold(typed).slice(0, NAME_LENGTH);
  const letters = (text: string): string => [...text].sort().join("");
  const typoDistance = (candidate: string): number => {
    const whole = fold(candidate);
    if (wanted.length >= 3 && whole.startsWith(wanted)) return 1;
    const to = (word: string): number => distance(wanted, word) / (letters(word) === letters(wanted) ? 2 : 1);
    return Math.min(to(whole), ...whole.split(" ").map((word) => to(word) + 0.25));
  };
  const best = minBy(candidates, typoDistance);
  return best !== undefined && typoDistance(best) < Math.min(4, 1.5 + wanted.length / 8) ? best : undefined;
}

/** A " Did you mean …?" sentence to append to a refusal, or an empty string if no candidate is close. */
export function didYouMean(typed: string, candidates: readonly string[]): string {
  const best = nearest(typed, candidates);
  return best === undefined ? "" : ` Did you mean ${best}?`;
}
