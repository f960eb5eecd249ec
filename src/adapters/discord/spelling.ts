// Commands as a Discord user enters them: under the right slash command, with every option named and no quotes.
import type { Host } from "../../chat/adapter.js";
import { slashCommandOf } from "./commands.js";

/** `id` is set for a command that is whole without options, which Discord can show as something to tap. */
export type Spell = (line: string) => { text: string; id?: string };

/** Until the commands are registered. */
export const spellPlainly: Spell = (line) => ({ text: `/${slashCommandOf(undefined)} ${line}` });

/** @param ids Of the slash commands, by name. */
export function createSpeller(host: Host, ids: ReadonlyMap<string, string>): Spell {
  return (line) => {
    const parsed = host.parse(line);
    if (!parsed) return spellPlainly(line);
    const root = slashCommandOf(host.commands.find(({ name }) => name === parsed.command));
    const options = Object.entries(parsed.values).map(
      ([name, value]) => `${name}:${value.replace(/\s+/g, " ")}`,
    );
    return {
      text: [`/${root}`, parsed.command, ...options].join(" "),
      id: options.length === 0 ? ids.get(root) : undefined,
    };
  };
}
