// Describes the commands to the platform adapters, and parses typed lines for them.
import { unlessRefused } from "../base/refusal.js";
import type { Invocation } from "../chat/message.js";
import { findCommand, parseOptions } from "../chat/parse-text.js";
import type { CommandSpec } from "../chat/spec.js";
import type { Command } from "./define-command.js";

export function specOf({ name, summary, options, form }: Command): CommandSpec {
  const offered = Object.entries(options).filter(([, option]) => !option.hidden);
  return {
    name,
    summary,
    hasForm: form !== undefined,
    options: offered.map(([name, { description, type, required, choices, suggest }]) => ({
      name,
      description,
      type,
      required,
      choices,
      suggests: suggest !== undefined,
    })),
  };
}

export function parseLine(commands: readonly Command[], line: string): Invocation | undefined {
  return unlessRefused(() => {
    const { command, rest } = findCommand(commands, line);
    return { command: command.name, values: parseOptions(command, rest).values };
  });
}
