// Reads values that are typed without their options' names, in any order: `round 84 at Pine Hills yesterday`.
import { range } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { Question } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { button, type Invocation } from "../../chat/message.js";
import type { Option, Options } from "../../chat/option.js";
import { ALSO_CALLED } from "../../chat/parse-text.js";
import { isEnglish } from "../../score-text/english.js";

/** Words that only join values together, and are ignored when no option takes them. */
const FILLER = new Set(
  `a an the at on in to till through from for of off with and is as my i im me us it up please pls thanks now
  net gross league golf club group played shot holes nine course`.split(/\s+/),
);
const MOST_WORDS = 30;

type Values = Record<string, string>;

/**
 * Gives each part of the text that was typed without option names to the option that it fits. The values are
 * returned unchanged unless every word is accounted for.
 */
export function assignUnnamedValues<C>(
  options: Options<C>,
  { command, values }: Invocation,
  unnamed: string,
  context: C,
): Values {
  const { [unnamed]: text = "", ...named } = values;
  const first = options[unnamed];
  // Two words that spell an option's name are joined, so that "tee time" means the option teetime.
  const joined = text.replace(/^(\w+) (\w+)/, (both, a, b) => (Object.hasOwn(options, a + b) ? a + b : both));
  const words: string[] = joined.match(/<@[^>]*>|[^\s=]+/g) ?? [];
  if (!first || words.length > MOST_WORDS || first.fits?.(text, context) || (first.freeform && !first.fits))
    return values;

  const found: Values = {};
  const free = (): [string, Option<unknown, C>][] =>
    Object.entries(options).filter(
      ([name, option]) => !option.hidden && !(name in named) && !(name in found),
    );
  const optionCalled = (word: string | undefined): string | undefined =>
    free().find(([name]) =>
      [word?.toLowerCase(), ALSO_CALLED[word?.toLowerCase() ?? ""]].includes(name),
    )?.[0];

  /** The option that the words from `start` on are for, its value, and how many words that takes. */
  function take(start: number): [name: string, value: string, count: number] | undefined {
    const [own, next] = [optionCalled(words[start]), optionCalled(words[start + 1])];
    const isFlag = (name: string): boolean => options[name]?.type === "boolean";
    if (own && isFlag(own) && !/^(true|false|on|off|yes|no)$/i.test(words[start + 1] ?? ""))
      return [own, "true", 1];
    for (let count = words.length - start; count > 0; count--) {
      const span = words
        .slice(start, start + count)
        .join(" ")
        .replace(/,$/, "");
      const [name] = (span !== "in" && free().find(([, option]) => option.fits?.(span, context))) || [];
      // An option's name straight after its value is taken with it, as in "white tees".
      if (name) return [name, span, count + (optionCalled(words[start + count]) === name ? 1 : 0)];
    }
    // An option's name beside a word says whose value the word is, as in "size 4" or "red tees".
    const value = words[start + 1];
    if (own && value && !options[own]?.fits && !options[own]?.takesRest) return [own, value, 2];
    if (next === "tee" && words[start + 2] === undefined) return [next, words[start] ?? "", 2];
    return own && options[own]?.choices && value ? [own, value, 2] : undefined;
  }

  // A value after its option's name is placed first, so that "Kim for Sam" does not give Kim to the option `for`.
  for (let place = words.length - 2; place > 0; place--) {
    const name = free().find(([own]) => own === words[place]?.toLowerCase())?.[0];
    const ends = range(place + 2, words.length + 1).reverse();
    const end =
      name && ends.find((to) => options[name]?.fits?.(words.slice(place + 1, to).join(" "), context));
    if (end)
      found[name] = words
        .splice(place, end - place, "and")
        .slice(1)
        .join(" ");
  }

  const leftovers: string[][] = [[]];
  for (let place = 0; place < words.length; ) {
    const taken = take(place);
    if (taken) {
      found[taken[0]] = taken[1];
      leftovers.push([]);
    } else leftovers.at(-1)?.push(words[place] ?? "");
    place += taken?.[2] ?? 1;
  }

  const isFiller = (word: string): boolean =>
    FILLER.has(fold(word)) || Object.hasOwn(ALSO_CALLED, word) || Object.hasOwn(options, word);
  const [rest, more] = leftovers
    .map((leftover) => withoutFiller(leftover, isFiller))
    .filter(({ length }) => length > 0);
  if (!rest) return { ...named, ...found };
  if (first.takesRest === "title")
    return areEverydayWords(words) ? askIfName(text, { command, values }) : values;
  const [name, taker] = free().find(([, option]) => option.takesRest) ?? [];
  const isPlace = taker?.takesRest === "place" && ("rating" in found || / at /i.test(` ${text}`));
  if (more || !name || !(isPlace || taker?.takesRest === "person")) return values;
  const value = rest.join(" ").replace(/,$/, "");
  // "Player 12" is a whole name, and not someone called Player with a handicap of 12.
  if (/^(player|guest|sub|ghost)$/i.test(value)) return values;
  const sorted = { ...named, ...found, [name]: value };
  const without = taker?.required ? undefined : { ...named, ...found };
  return !isPlace && areEverydayWords(rest) ? askIfName(value, { command, values: sorted }, without) : sorted;
}

function areEverydayWords(words: readonly string[]): boolean {
  return words.every((word) => word === word.toLowerCase() && isEnglish(word));
}

function askIfName(typed: string, yes: Invocation, no?: Values): never {
  throw new Question(`Is ${quote(typed)} a name?`, [
    { label: "Yes, use it as the name", ...yes },
    ...(no ? [button("No, go on without it", yes.command, no)] : []),
  ]);
}

/**
 * Removes filler words from both ends. A capitalised filler word beside other words is kept as part of a name,
 * as in "Amy An" or "The Grove".
 */
function withoutFiller(words: readonly string[], isFiller: (word: string) => boolean): string[] {
  if (words.every(isFiller)) return [];
  const isKept = (word: string): boolean => !isFiller(word) || /^\p{Lu}/u.test(word);
  return words.slice(words.findIndex(isKept), words.findLastIndex(isKept) + 1);
}
