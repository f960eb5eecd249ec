import type { Command } from "./define-command.js";

/** A command, with the values that a request gives for it. */
export interface Call {
  command: Command;
  /** The values as they were typed, by option name. A button may add values that are not options of the command. */
  values: Record<string, string>;
  /** The option that received the text typed without an option name. That text may hold other options' values too. */
  unnamed?: string;
}
