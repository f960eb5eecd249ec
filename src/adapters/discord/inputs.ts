import {
  type APIApplicationCommandInteractionDataOption,
  type APIAttachment,
  type APIInteractionDataResolved,
  type APIModalSubmission,
  ComponentType,
  ApplicationCommandOptionType as OptionType,
} from "discord.js";
import type { Input, Request } from "../../chat/adapter.js";
import { typedLine } from "../../chat/message.js";
import { OTHER_OPTIONS } from "./commands.js";
import { toAttachment } from "./files.js";
import { fieldText, nameOf, roleIdsIn, userToken } from "./text-in.js";

export type Asked = Pick<Request, "input" | "attachment" | "roles">;
type Option = APIApplicationCommandInteractionDataOption;

/** Gives the command's name and its own options, which Discord nests under a group and a subcommand. */
export function unnest(options: Option[] = [], words: string[] = []): { command: string; options: Option[] } {
  const [first] = options;
  return first?.type === OptionType.SubcommandGroup || first?.type === OptionType.Subcommand
    ? unnest(first.options, [...words, first.name])
    : { command: words.join(" "), options };
}

export function readCommand(data: { options?: Option[]; resolved?: APIInteractionDataResolved }): Asked {
  const { command, options } = unnest(data.options);
  const { users, members, roles: named, attachments } = data.resolved ?? {};
  const lookUpName = (id: string) => users?.[id] && nameOf(users[id], members?.[id]?.nick);
  const values: Record<string, string> = {};
  let file: APIAttachment | undefined;
  for (const option of options) {
    if (option.type === OptionType.Attachment) {
      file = attachments?.[option.value];
    } else if (option.type === OptionType.User) {
      values[option.name] = userToken(option.value, lookUpName(option.value));
    } else if ("value" in option) {
      values[option.name] = fieldText(String(option.value), lookUpName);
    }
  }
  const roles = options
    .flatMap((option) => (option.type === OptionType.String ? roleIdsIn(option.value) : []))
    .map((id) => ({ id, name: named?.[id]?.name ?? "the role" }));
  return { input: inputOf(command, values), attachment: file && toAttachment(file), roles };
}

/** Options that were typed together in one field go to the core as a line, for it to part them or say why not. */
function inputOf(command: string, { [OTHER_OPTIONS]: others, ...values }: Record<string, string>): Input {
  if (others === undefined) return { kind: "options", command, values };
  // A value without its option's name would be taken for the command's first option.
  const named = /^[a-z]+:/i.test(others) ? others : `${OTHER_OPTIONS}:${others}`;
  return { kind: "text", text: typedLine({ command: `${command} ${named}`, values }) };
}

/** Reads a submitted form. An empty field is left out of the values, like an option that was not given. */
export function readForm({ custom_id: id, components, resolved }: APIModalSubmission): Asked {
  const values: Record<string, string> = {};
  let file: APIAttachment | undefined;
  for (const field of components.flatMap((row) => (row.type === ComponentType.Label ? row.component : []))) {
    if (field.type === ComponentType.TextInput && field.value) {
      values[field.custom_id] = fieldText(field.value, () => undefined);
    } else if (field.type === ComponentType.StringSelect && field.values[0]) {
      values[field.custom_id] = field.values[0];
    } else if (field.type === ComponentType.RadioGroup && field.value) {
      values[field.custom_id] = field.value;
    } else if (field.type === ComponentType.FileUpload && field.values[0]) {
      file = resolved?.attachments?.[field.values[0]];
    }
  }
  return { input: { kind: "form", id, values }, attachment: file && toAttachment(file) };
}
