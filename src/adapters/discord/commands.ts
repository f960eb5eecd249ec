// Registers the commands with Discord, within its limits on entries, options, choices and characters.
import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOption,
  type APIApplicationCommandSubcommandOption,
  InteractionContextType,
  ApplicationCommandOptionType as OptionType,
  type REST,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
} from "discord.js";
import { z } from "zod";
import { at, groupBy, sum } from "../../base/lists.js";
import { capitalise, shorten } from "../../base/words.js";
import { LIMITS } from "../../chat/limits.js";
import type { OfferedCommand, OptionSpec } from "../../chat/spec.js";
import {
  firstWordOf,
  SLASH_COMMANDS,
  type SlashCommand,
  slashCommandOf,
  slashCommandsOf,
} from "./slash-commands.js";

const MOST_CHARACTERS = 8000;
const MOST_OPTIONS = 25;
const DESCRIPTION_LENGTH = 100;
/** The options of an older spelling are described at the first of these lengths that lets the slash command fit. */
const OLDER_DESCRIPTION_LENGTHS = [DESCRIPTION_LENGTH, 60, 45, 30, 20, 10, 2];

/** A command with too many options takes the last of them in this one, typed as `name:value`. */
export const OTHER_OPTIONS = "others";
/** The released options of `setup` and `settings`, which keep fields of their own however many are added. */
const RELEASED_SETTINGS =
  `name timezone dates system size method format allowance offset tiebreak pickup max rotate
  limit cutoff teetime interval shotgun lownet skins teamstrokes best points`.split(/\s+/);

const Registered = z.array(z.object({ id: z.string(), name: z.string() }));

/** Replaces all the app's global commands, so it is safe at every start. Gives each slash command's id, by name. */
export async function registerCommands(
  rest: REST,
  applicationId: string,
  commands: readonly OfferedCommand[],
): Promise<Map<string, string>> {
  const body = [...new Set(commands.flatMap(slashCommandsOf))].map((slash) => {
    const own = commands.filter((command) => slashCommandsOf(command).includes(slash));
    const versions = OLDER_DESCRIPTION_LENGTHS.map((length) => registrationOf(slash, own, length));
    return versions.find((version) => charactersIn(version) <= MOST_CHARACTERS) ?? versions.at(-1);
  });
  const registered = Registered.parse(await rest.put(Routes.applicationCommands(applicationId), { body }));
  return new Map(registered.map(({ name, id }) => [name, id]));
}

/** The names of the options for which Discord has no room, and which are typed into OTHER_OPTIONS. */
export function overflowOf({ options }: OfferedCommand): string[] {
  if (options.length <= MOST_OPTIONS) return [];
  const movable = options.filter(({ name, type }) => !RELEASED_SETTINGS.includes(name) && type !== "file");
  return movable.slice(MOST_OPTIONS - 1 - options.length).map(({ name }) => name);
}

function registrationOf(
  slash: SlashCommand,
  commands: readonly OfferedCommand[],
  olderLength: number,
): RESTPostAPIChatInputApplicationCommandsJSONBody {
  const entries = [...groupBy(commands, firstWordOf)].map(([word, members]): APIApplicationCommandOption => {
    const options = members.map((command) => {
      const home = slashCommandOf(command);
      return home === slash
        ? subcommandOf(command, command.summary, DESCRIPTION_LENGTH)
        : subcommandOf(command, `Now under /${home}`, olderLength);
    });
    if (members.every(({ name }) => name === word)) return at(options, 0);
    return { type: OptionType.SubcommandGroup, name: word, description: capitalise(word), options };
  });
  const contexts = [InteractionContextType.Guild];
  return { name: slash, description: SLASH_COMMANDS[slash], contexts, options: entries };
}

function subcommandOf(
  command: OfferedCommand,
  summary: string,
  descriptionLength: number,
): APIApplicationCommandSubcommandOption {
  const overflow = overflowOf(command);
  const options = command.options.filter(({ name }) => !overflow.includes(name));
  if (overflow.length > 0) {
    const description = `As name:value, any of ${overflow.join(", ")}`;
    options.push({ name: OTHER_OPTIONS, description, type: "text", required: false, suggests: false });
  }
  return {
    type: OptionType.Subcommand,
    name: command.name.slice(command.name.indexOf(" ") + 1),
    description: shorten(summary, DESCRIPTION_LENGTH),
    options: options
      .toSorted((a, b) => Number(b.required) - Number(a.required))
      .map((spec) =>
        optionOf({
          ...spec,
          description: shorten(spec.description, descriptionLength),
          required: spec.required && !command.hasForm,
        }),
      ),
  };
}

function optionOf(spec: OptionSpec): APIApplicationCommandBasicOption {
  const { name, description, required, choices, suggests, type } = spec;
  const common = { name, description, required };
  // The core reads every value as typed text, so listed and suggested values need no other type.
  if (choices && choices.length <= LIMITS.choices) {
    return { ...common, type: OptionType.String, choices: choices.map((value) => ({ name: value, value })) };
  }
  if (suggests || choices) return { ...common, type: OptionType.String, autocomplete: true };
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

interface Counted {
  name: string;
  description?: string;
  value?: string | number;
  options?: readonly Counted[];
  choices?: readonly Counted[];
}

function charactersIn({ name, description = "", value = "", options = [], choices = [] }: Counted): number {
  return `${name}${description}${value}`.length + sum([...options, ...choices].map(charactersIn));
}
