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
import { z } from "zod";
import { at, groupBy } from "../../base/lists.js";
import { capitalise, shorten } from "../../base/words.js";
import type { CommandSpec, OptionSpec } from "../../chat/spec.js";

/** Discord allows 25 entries and 8,000 characters in one. Typing /golf offers the subcommands of both. */
const SLASH_COMMANDS = { first: "golf", second: "golf-more" };
const UNDER_SECOND = [
  "sub",
  "pad",
  "questions",
  "table",
  "changes",
  "mentions",
  "rules show",
  "rules preset",
  "rules play",
  "rules handicap",
  "ping",
  "course paste",
  "course rerate",
  "player compare",
  "team add",
  "team edit",
  "team remove",
  "team list",
  "team draw",
  "team flight",
  "fixtures make",
  "fixtures set",
  "fixtures move",
  "fixtures show",
  "fixtures segment",
];
const Registered = z.array(z.object({ id: z.string(), name: z.string() }));
const DESCRIPTION_LENGTH = 100;

export function slashCommandOf(spec: CommandSpec | undefined): string {
  return spec && UNDER_SECOND.includes(spec.name) ? SLASH_COMMANDS.second : SLASH_COMMANDS.first;
}

/** Replaces all the app's global commands, so it is safe at every start. Gives each slash command's id, by name. */
export async function registerCommands(
  rest: REST,
  applicationId: string,
  commands: readonly CommandSpec[],
): Promise<Map<string, string>> {
  const body: RESTPutAPIApplicationCommandsJSONBody = [...groupBy(commands, slashCommandOf)].map(
    ([name, own]) => ({
      name,
      description: "Your golf league",
      contexts: [InteractionContextType.Guild],
      options: [...groupBy(own, (spec) => at(spec.name.split(" "), 0))].map(([word, members]) =>
        entry(word, members),
      ),
    }),
  );
  const registered = Registered.parse(await rest.put(Routes.applicationCommands(applicationId), { body }));
  return new Map(registered.map(({ name, id }) => [name, id]));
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

function subcommand({ name, summary, options, hasForm }: CommandSpec): APIApplicationCommandSubcommandOption {
  return {
    type: OptionType.Subcommand,
    name: name.slice(name.indexOf(" ") + 1),
    description: shorten(summary, DESCRIPTION_LENGTH),
    options: options
      .toSorted((a, b) => Number(b.required) - Number(a.required))
      .map((spec) => option({ ...spec, required: spec.required && !hasForm })),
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
