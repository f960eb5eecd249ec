// Turns a request (typed text, a slash command, a button or a form) into a command and the values given for it.

import { Refusal } from "../base/refusal.js";
import { decodeAction, type Stash } from "../chat/action-id.js";
import type { Input, Request } from "../chat/adapter.js";
import { LIMITS } from "../chat/limits.js";
import { findCommand, withoutQuotes } from "../chat/parse-text.js";
import type { Call } from "./command-call.js";
import type { Command, Visit } from "./define-command.js";
import { callMeantBy } from "./plain-words/meaning.js";

export function callOf(
  commands: readonly Command[],
  { input, attachment }: Request,
  stash: Stash,
  visit: () => Visit,
): Call {
  const { command, values, unnamed } = readInput(commands, input, stash, visit);
  for (const [name, { length }] of Object.entries(values)) {
    const limit = command.options[name]?.picker === "lines" ? LIMITS.pasted : LIMITS.input;
    if (length > limit) throw tooLong(limit);
  }
  const fileOption = Object.keys(command.options).find((name) => command.options[name]?.type === "file");
  return {
    command,
    unnamed,
    values: attachment && fileOption ? { ...values, [fileOption]: attachment.name } : values,
  };
}

/** The values that are for the command's options, and are not blank. */
export function optionValues({ command, values }: Call): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).filter(([name, value]) => Object.hasOwn(command.options, name) && value !== ""),
  );
}

function readInput(commands: readonly Command[], input: Input, stash: Stash, visit: () => Visit): Call {
  if (input.kind === "text") {
    if (input.text.length > LIMITS.pasted) throw tooLong(LIMITS.input);
    return callMeantBy(commands, input.text, visit);
  }
  const carried =
    input.kind === "options" ? { command: input.command, values: {} } : decodeAction(input.id, stash);
  // People copy examples that were written for Slack, quotes and all.
  const typed =
    input.kind === "button"
      ? []
      : Object.entries(input.values).map(([name, value]) => [name, withoutQuotes(value.trim())]);
  return {
    command: findCommand(commands, carried.command).command,
    values: { ...carried.values, ...Object.fromEntries(typed) },
  };
}

function tooLong(limit: number): Refusal {
  return new Refusal(`That is too long: the limit is ${limit} characters.`);
}
