import {
  type Block,
  bold,
  button,
  command,
  heading,
  type Message,
  messageWith,
  paragraph,
  type Span,
} from "../chat/message.js";
import type { CommandSpec } from "../chat/spec.js";

export interface Documented extends CommandSpec {
  examples: readonly string[];
}

function taskMenu(tasks: readonly string[]): Pick<Message, "menu"> {
  return {
    menu: {
      prompt: "What else can I do?",
      choices: tasks.map((task) => button(task, "help", { command: `task ${task}` })),
    },
  };
}

/** A member needs three things, and they fit on one phone screen. */
export function memberHelp(leagueName: string, tasks: readonly string[]): Message {
  return messageWith(
    heading(leagueName),
    paragraph(bold("1. Sign up"), " with the In button on the week's post."),
    paragraph(
      bold("2. Post your scores"),
      " in the thread of the teams post: 4 5 3 4 6 4 5 3 4, or 7: 5 for one hole.",
    ),
    paragraph(bold("3. See how you stand"), " with ", command("standings")),
    button("My team", "teams"),
    button("Standings", "standings"),
    button("My handicap", "stats"),
    button("Coming dates", "calendar"),
    taskMenu(tasks),
  );
}

/** An organiser's help goes by task. Their next step follows it. */
export function organiserHelp(leagueName: string, tasks: readonly string[]): Message {
  return messageWith(
    heading(leagueName),
    paragraph(
      "Members tap In on the sign-up, and post their scores in the thread of the teams post. For anything else, choose a task from the menu.",
    ),
    taskMenu(tasks),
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
