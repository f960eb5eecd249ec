// Commands as a Discord user enters them: under the right slash command, with every option named and no quotes.
import type { Host } from "../../chat/adapter.js";
import { OTHER_OPTIONS, overflowOf } from "./commands.js";
import { slashCommandOf } from "./slash-commands.js";

/** `id` is set for a command that is whole without options, which Discord can show as something to tap. */
export type Spell = (line: string) => { text: string; id?: string };

/** The spelling to use until the commands are registered. */
export const spellPlainly: Spell = (line) => ({ text: `/golf ${line}` });

/** @param ids The slash commands' ids, by name. */
export function createSpeller(host: Host, ids: ReadonlyMap<string, string>): Spell {
  return (line) => {
    const parsed = host.parse(line);
    const command = host.commands.find(({ name }) => name === parsed?.command);
    if (!parsed || !command) return spellPlainly(line);
    const slash = slashCommandOf(command);
    const overflow = overflowOf(command);
    const pairs = (overflowing: boolean): string[] =>
      Object.entries(parsed.values)
        .filter(([name]) => overflow.includes(name) === overflowing)
        .map(([name, value]) => `${name}:${value.replace(/\s+/g, " ")}`);
    const others = pairs(true).join(" ");
    const options = [...pairs(false), ...(others ? [`${OTHER_OPTIONS}:${others}`] : [])];
    return {
      text: [`/${slash}`, command.name, ...options].join(" "),
      id: options.length === 0 ? ids.get(slash) : undefined,
    };
  };
}
