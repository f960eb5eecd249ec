import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOption,
  type APIApplicationCommandSubcommandOption,
  InteractionContextType,
  ApplicationCommandOptionType as OptionType,
  type REST,
  type RESTPutAPIApplicationCommandsJSONBody,
  Routes,
} from "discord.js";
import { at, groupBy } from "../../base/lists.js";
import { capitalise, shorten } from "../../base/words.js";
import type { CommandSpec, OptionSpec } from "../../chat/spec.js";

export const SLASH_COMMAND = "golf";
const DESCRIPTION_LENGTH = 100;

/** Replaces all the app's global commands, so it is safe at every start. */
export async function registerCommands(
  rest: REST,
  applicationId: string,
  commands: readonly CommandSpec[],
): Promise<void> {
  const byFirstWord = groupBy(commands, ({ name }) => at(name.split(" "), 0));
  const body: RESTPutAPIApplicationCommandsJSONBody = [
    {
      name: SLASH_COMMAND,
      description: "Your golf league",
      contexts: [InteractionContextType.Guild],
      options: [...byFirstWord].map(([word, members]) => entry(word, members)),
    },
  ];
  await rest.put(Routes.applicationCommands(applicationId), { body });
}

function entry(word: string, members: CommandSpec[]): APIApplicationCommandOption {
  const options = members.map(subcommand);
  if (members.every(({ name }) => name === word)) return at(options, 0);
  const description = `${capitalise(word)}: ${options.map(({ name }) => name).join(", ")}`;
  return {
    type: OptionType.SubcommandGroup,
    name: word,
    description: shorten(description, DESCRIPTION_LENGTH),
    options,
  };
}

function subcommand({ name, summary, options }: CommandSpec): APIApplicationCommandSubcommandOption {
  return {
    type: OptionType.Subcommand,
    name: name.slice(name.indexOf(" ") + 1),
    description: shorten(summary, DESCRIPTION_LENGTH),
    options: options.toSorted((a, b) => Number(b.required) - Number(a.required)).map(option),
  };
}

function option(spec: OptionSpec): APIApplicationCommandBasicOption {
  const { name, required, choices, suggests, type } = spec;
  const common = { name, required, description: shorten(spec.description, DESCRIPTION_LENGTH) };
  // The core reads every value as typed text, so listed and suggested values need no other type.
  if (choices) {
    return { ...common, type: OptionType.String, choices: choices.map((value) => ({ name: value, value })) };
  }
  if (suggests) return { ...common, type: OptionType.String, autocomplete: true };
  switch (type) {
    case "text":
      return { ...common, type: OptionType.String };
    case "integer":
      return { ...common, type: OptionType.Integer };
    case "boolean":
      return { ...common, type: OptionType.Boolean };
    case "user":
      return { ...common, type: OptionType.User };
    case "file":
      return { ...common, type: OptionType.Attachment };
  }
}
