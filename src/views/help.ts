import {
  type Block,
  bold,
  button,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  type Span,
} from "../chat/message.js";
import type { CommandSpec } from "../chat/spec.js";

export interface Documented extends CommandSpec {
  examples: readonly string[];
}

const MORE = button("All commands", "help", { command: "all" });

/** A member needs three things. */
export function shortHelp(leagueName: string): Message {
  return messageWith(
    heading(leagueName),
    paragraph(bold("1. Sign up"), " with the In button on the week's post, or ", command("in")),
    paragraph(
      bold("2. Post your scores"),
      " in the thread of the teams post: 4 5 3 4 6 4 5 3 4, or 7: 5 for one hole. Or use ",
      command("score"),
    ),
    paragraph(bold("3. See how you stand"), " with ", command("standings")),
    note("Everything else: ", command("help all")),
    MORE,
  );
}

export function commandList(title: string, commands: readonly Documented[]): Block[] {
  const lines = commands.flatMap(({ name, summary }, n): Span[] => [
    n === 0 ? "" : "\n",
    bold(name),
    `: ${summary}`,
  ]);
  return commands.length > 0 ? [heading(title), paragraph(...lines.filter((span) => span !== ""))] : [];
}

export function commandHelp({ name, summary, options, examples }: Documented): Message {
  const lines = options.map(({ name, description, required, choices }) => [
    bold(name),
    `${required ? " (needed)" : ""}: ${description}${choices ? ` (${choices.join(", ")})` : ""}`,
  ]);
  return messageWith(
    heading(name),
    paragraph(`${summary}.`),
    ...examples.map((example) => paragraph(command(`${name} ${example}`.trim()))),
    lines.length > 0 && paragraph(...lines.flatMap((line, n) => (n === 0 ? line : ["\n", ...line]))),
  );
}
