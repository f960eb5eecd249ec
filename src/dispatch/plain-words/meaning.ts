// Finds the command that a line means: by its name, else by a phrase, else by asking.

import { fold, nearest } from "../../base/names.js";
import { type Answer, Question, Refusal } from "../../base/refusal.js";
import { capitalise, quote } from "../../base/words.js";
import { missingOptions } from "../../chat/option.js";
import { findCommand } from "../../chat/parse-text.js";
import { isEnglish } from "../../score-text/english.js";
import type { Command } from "../define-command.js";
import { DOUBTFUL, LEAD_IN, PHRASES, POSTING } from "./phrases.js";

const MOST_OFFERED = 4;

/** Longest first, so that "tee times" is not taken for a tee called Times. */
const KNOWN = PHRASES.flatMap(([line, phrases]) =>
  phrases
    .split(", ")
    .map((phrase) => ({ line, words: phrase.replace(" …", "").split(" "), takesMore: phrase.endsWith("…") })),
).sort((a, b) => b.words.length - a.words.length);

const plain = (word: string): string => fold(word).replace(/(?<=.)[?!.,]+$|-/g, "");

function isCommand(commands: readonly Command[], words: readonly string[]): boolean {
  const [first, second] = words.map((word) => word.toLowerCase());
  return commands.some(({ name }) => name === first || name === `${first} ${second}`);
}

/** The line as it should have been typed, if it is known. A command's own name always comes first. */
function rephrased(commands: readonly Command[], words: readonly string[]): string | undefined {
  const text = words.join(" ");
  if (isCommand(commands, words)) return text;
  const posted = POSTING.exec(text);
  if (posted) {
    const scores = text.slice(posted[0].length);
    return `${/^([2-9]\d|1\d\d)(?!\d|[ ,]+\d\d?[ ,]+\d)/.test(scores) ? "round" : "score"} ${scores}`;
  }
  const said = words.map(plain);
  const known = KNOWN.find(
    ({ words: own, takesMore }) =>
      own.every((word, n) => word === said[n]) && (takesMore || own.length === said.length),
  );
  if (known) {
    const rest = words
      .slice(known.words.length)
      .join(" ")
      .replace(/[?!]+$/, "");
    // "Handicap 12.4" gives one, and "handicap Sam" asks for one.
    if (known.line === "stats …" && /^(is )?\+?\d/.test(rest))
      return `join index:${rest.replace(/^is /, "")}`;
    const value = known.line.includes(":…") ? rest.replace(/^(to|is|the) | tees?$/gi, "") : rest;
    return value === "" && known.line.includes(":…") ? undefined : known.line.replace("…", () => value);
  }
  const leadIn = LEAD_IN.exec(`${said.join(" ")} `)?.[1];
  const rest = leadIn ? words.slice(leadIn.split(" ").length) : [];
  if (rest.length > 0) return rephrased(commands, rest);
  return isCommand(commands, said) ? [said[0], ...words.slice(1)].join(" ") : undefined;
}

/** The commands that any of its words bring to mind, if they can be run as they are, and help on them otherwise. */
function nearestMeanings(commands: readonly Command[], words: readonly string[]): Answer[] {
  const lines = new Map([
    ...commands.map(({ name }): [string, string] => [name.replace(/^\S+ /, ""), name]).reverse(),
    ...KNOWN.filter((known) => known.words.length === 1).map(({ words, line }): [string, string] => [
      words.join(),
      line,
    ]),
    ...commands.map(({ name }): [string, string] => [name, name]),
  ]);
  const meant = words.map(plain).flatMap((word) => {
    const slip = word.length < 4 || isEnglish(word) ? undefined : nearest(word, [...lines.keys()]);
    const line = /^(in|out|me|yes)$/.test(word) ? undefined : lines.get(slip ?? word);
    return line === undefined ? [] : findCommand(commands, line).command;
  });
  return [...new Set(meant)]
    .slice(0, MOST_OFFERED)
    .map(
      ({ name, options, form, access }): Answer =>
        access !== "organiser" && (form || missingOptions(options, {}).length === 0)
          ? { label: capitalise(name), command: name, values: {} }
          : { label: `About ${name}`, command: "help", values: { command: name } },
    );
}

export function meantBy(commands: readonly Command[], text: string): { command: Command; rest: string } {
  const words = text.trim().split(/\s+/);
  if (text.trim() === "" || isCommand(commands, words)) return findCommand(commands, text);
  const line = rephrased(commands, words);
  if (line !== undefined) return findCommand(commands, line);
  const [, meanings] = DOUBTFUL.find(([phrase]) => phrase.test(fold(text))) ?? [];
  if (meanings) throw new Question(`What does ${quote(text.trim())} mean here?`, meanings);
  try {
    return findCommand(commands, text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const answers = [
      ...nearestMeanings(commands, words),
      { label: "All commands", command: "help", values: { command: "all" } },
    ];
    throw new Question(error.message, answers, error.example);
  }
}

/** "Help scores" is about the score command, though "scores" alone shows the board. */
export function helpTopic(commands: readonly Command[], topic: string): Command {
  return (
    commands.find(({ name }) => `${name}s` === topic && !commands.some((other) => other.name === topic)) ??
    meantBy(commands, topic).command
  );
}
