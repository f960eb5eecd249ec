// Commands as Slack and the terminal give them: `round 84 course:"Pine Hills"`.
import { didYouMean, nearest } from "../base/names.js";
import { Refusal } from "../base/refusal.js";
import { list, quote } from "../base/words.js";
import { missingOptions, type Options } from "./option.js";

export interface Parsable {
  name: string;
  options: Options<never>;
}

/** The command whose name is the first word or the first two, in any letter case. */
export function commandNamed<C extends Parsable>(
  commands: readonly C[],
  words: readonly string[],
): C | undefined {
  const [first, second] = words.map((word) => word.toLowerCase());
  return commands.find(({ name }) => name === first || name === `${first} ${second}`);
}

/** Finds the command that the text starts with. Empty text asks for help. */
export function findCommand<C extends Parsable>(
  commands: readonly C[],
  text: string,
): { command: C; rest: string } {
  const line = text.trim() || "help";
  const [first = "", second = ""] = line.toLowerCase().split(/\s+/, 2);
  const command = commandNamed(commands, [first, second]);
  if (command) return { command, rest: line.replace(command.name.includes(" ") ? /^\S+\s+\S+/ : /^\S+/, "") };

  const names = commands.map(({ name }) => name);
  const group = names.filter((name) => name.startsWith(`${first} `));
  if (group.length > 0) {
    const words = group.map((name) => name.slice(first.length + 1));
    const meant = second === "" ? undefined : nearest(second, words);
    const closest = commands.find(({ name }) => name === `${first} ${meant}`);
    const worksAlone = closest && missingOptions(closest.options, {}).length === 0;
    throw new Refusal(
      `After ${first} comes ${list(words, "or")}.`,
      worksAlone ? closest.name : `help ${closest?.name ?? first}`,
    );
  }
  const meant =
    nearest(
      first,
      names.filter((name) => !name.includes(" ")),
    ) ??
    nearest(`${first} ${second}`, names) ??
    nearest(first, names);
  throw new Refusal(
    `There is no command ${quote(first)}.${meant ? ` Did you mean ${meant}?` : ""}`,
    meant ? `help ${meant}` : "help",
  );
}

/** A quoted value, a mention, or an option's name. An apostrophe is never a quote. */
const TOKEN = /(?<=^|[\s:,])["“”„][^"“”]*["“”]|<@[^>]*>|(?<=^|\s)([a-z]+):/gi;

export interface Parsed {
  values: Record<string, string>;
  /** The name of the option that took the words at the start, which came with no name and no quotes. */
  unnamed?: string;
}

/** Other words for an option's name. */
export const ALSO_CALLED: Record<string, string> = {
  handicap: "index",
  hcp: "index",
  score: "scores",
  total: "scores",
  day: "date",
  when: "date",
  time: "teetime",
  tees: "tee",
  who: "player",
};

/** The first option may go without its name. A value runs up to the next option, so quotes are seldom needed. */
export function parseOptions({ name: command, options }: Parsable, text: string): Parsed {
  const names = Object.keys(options);
  const offered = names.filter((name) => !options[name]?.hidden);
  const values: Record<string, string> = {};
  let current = offered[0];
  let from = 0;
  let unnamed: string | undefined;

  // Whether a word with a colon is a mistyped option. "Dave: 4 5 3" is a player's name, however like "date" it is.
  const isSlip = (name: string, index: number, token: string): boolean =>
    index > from + 1 && /\S/.test(text.charAt(index + token.length)) && nearest(name, offered) !== undefined;

  const finish = (to: number): void => {
    const value = unquote(text.slice(from, to).trim());
    if (from === 0 && value === "") return;
    if (current === undefined) throw new Refusal(`${command} takes nothing after it.`, command);
    if (from === 0 && value === text.slice(0, to).trim()) unnamed = current;
    if (current in values) throw new Refusal(`${current} is given twice.`);
    if (value === "") throw new Refusal(`${current}: needs a value after it.`);
    values[current] = value;
  };

  for (const { 0: token, 1: word, index } of text.matchAll(TOKEN)) {
    if (word === undefined) continue;
    const typed = word.toLowerCase();
    const other = current && options[current]?.freeform ? undefined : ALSO_CALLED[typed];
    const name = other && !names.includes(typed) && offered.includes(other) ? other : typed;
    if (names.includes(name)) {
      finish(index);
      current = name;
      from = index + token.length;
    } else if (!(current && options[current]?.freeform) || isSlip(name, index, token)) {
      const known = offered.length > 0 ? ` It takes ${list(offered)}.` : "";
      throw new Refusal(`${command} has no option ${quote(name)}.${didYouMean(name, offered) || known}`);
    }
  }
  finish(text.length);
  return { values, unnamed };
}

/** Takes off quotes that enclose the whole of a value. */
export function withoutQuotes(value: string): string {
  const inside = /^["“”„](.*)["“”]$/s.exec(value)?.[1];
  // Several quoted names in one value keep their quotes, for the option to split them by.
  return inside !== undefined && !/["“”][\s,]+["“”]/.test(inside) ? inside.trim() : value;
}

function unquote(value: string): string {
  if (/^["“„][^"“”]*$/.test(value))
    throw new Refusal(`The quote before ${quote(value.slice(1))} is never closed.`);
  return withoutQuotes(value);
}
