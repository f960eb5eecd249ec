// Finds the command that a line means: by its name, else by a phrase, else by asking.

import { fold, nearest } from "../../base/names.js";
import { type Answer, orRefusal, Question, Refusal } from "../../base/refusal.js";
import { capitalise, quote } from "../../base/words.js";
import { button } from "../../chat/message.js";
import { missingOptions } from "../../chat/option.js";
import { commandNamed, findCommand } from "../../chat/parse-text.js";
import { isEnglish } from "../../score-text/english.js";
import type { Command } from "../define-command.js";
import { AMBIGUOUS_PHRASES, BEFORE_SCORES, LEAD_IN, PHRASES } from "./phrases.js";

const MOST_SUGGESTIONS = 4;

/**
 * Every known phrase with the command line that it means. The longest come first, so that "tee times" is not
 * taken for a tee called Times.
 */
const KNOWN_PHRASES = PHRASES.flatMap(([line, phrases]) =>
  phrases
    .split(", ")
    .map((phrase) => ({ line, words: phrase.replace(" …", "").split(" "), takesMore: phrase.endsWith("…") })),
).sort((a, b) => b.words.length - a.words.length);

const normalised = (word: string): string => fold(word).replace(/(?<=.)[?!.,]+$|-/g, "");

/**
 * Rewrites plain words as a command line, or returns undefined if they match no phrase. A command's own name
 * wins over any phrase.
 */
function rephrased(commands: readonly Command[], words: readonly string[]): string | undefined {
  const text = words.join(" ");
  if (commandNamed(commands, words)) return text;
  const posted = BEFORE_SCORES.exec(text);
  if (posted) {
    const scores = text.slice(posted[0].length);
    return `${/^([2-9]\d|1\d\d)(?!\d|[ ,]+\d\d?[ ,]+\d)/.test(scores) ? "round" : "score"} ${scores}`;
  }
  const said = words.map(normalised);
  const known = KNOWN_PHRASES.find(
    ({ words: own, takesMore }) =>
      own.every((word, n) => word === said[n]) && (takesMore || own.length === said.length),
  );
  if (known) {
    const rest = words
      .slice(known.words.length)
      .join(" ")
      .replace(/[?!]+$/, "");
    // "Handicap 12.4" sets the caller's index, whereas "handicap Sam" asks for Sam's.
    if (known.line === "stats …" && /^(is )?\+?\d/.test(rest))
      return `join index:${rest.replace(/^is /, "")}`;
    const value = known.line.includes(":…") ? rest.replace(/^(to|is|the) | tees?$/gi, "") : rest;
    return value === "" && known.line.includes(":…") ? undefined : known.line.replace("…", () => value);
  }
  const leadIn = LEAD_IN.exec(`${said.join(" ")} `)?.[1];
  const rest = leadIn ? words.slice(leadIn.split(" ").length) : [];
  if (rest.length > 0) return rephrased(commands, rest);
  return commandNamed(commands, said) ? [said[0], ...words.slice(1)].join(" ") : undefined;
}

/**
 * Buttons for the commands that the typed words resemble. A button runs the command if any member can run it
 * without typing more, and otherwise shows its help.
 */
function nearestMeanings(commands: readonly Command[], words: readonly string[]): Answer[] {
  const lines = new Map([
    ...commands.map(({ name }): [string, string] => [name.replace(/^\S+ /, ""), name]).reverse(),
    ...KNOWN_PHRASES.filter((known) => known.words.length === 1).map(({ words, line }): [string, string] => [
      words.join(),
      line,
    ]),
    ...commands.map(({ name }): [string, string] => [name, name]),
  ]);
  const meant = words.map(normalised).flatMap((word) => {
    const corrected = word.length < 4 || isEnglish(word) ? undefined : nearest(word, [...lines.keys()]);
    const line = /^(in|out|me|yes)$/.test(word) ? undefined : lines.get(corrected ?? word);
    return line === undefined ? [] : findCommand(commands, line).command;
  });
  return [...new Set(meant)]
    .slice(0, MOST_SUGGESTIONS)
    .map(
      ({ name, options, form, access }): Answer =>
        access !== "organiser" && (form || missingOptions(options, {}).length === 0)
          ? button(capitalise(name), name)
          : button(`About ${name}`, "help", { command: name }),
    );
}

export function commandMeantBy(
  commands: readonly Command[],
  text: string,
): { command: Command; rest: string } {
  const words = text.trim().split(/\s+/);
  if (text.trim() === "" || commandNamed(commands, words)) return findCommand(commands, text);
  const line = rephrased(commands, words);
  if (line !== undefined) return findCommand(commands, line);
  const [, meanings] = AMBIGUOUS_PHRASES.find(([phrase]) => phrase.test(fold(text))) ?? [];
  if (meanings) throw new Question(`What does ${quote(text.trim())} mean here?`, meanings);
  const found = orRefusal(() => findCommand(commands, text));
  if (!(found instanceof Refusal)) return found;
  const answers = [...nearestMeanings(commands, words), button("All commands", "help", { command: "all" })];
  throw new Question(found.message, answers, found.example);
}

/**
 * The command that a help topic means. "Help scores" is about the score command, though "scores" alone shows the
 * board.
 */
export function helpTopic(commands: readonly Command[], topic: string): Command {
  return (
    commands.find(({ name }) => `${name}s` === topic && !commands.some((other) => other.name === topic)) ??
    commandMeantBy(commands, topic).command
  );
}
