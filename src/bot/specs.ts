// What adapters are told of the commands, derived from their declarations.
import { shorten } from "../base/words.js";
import { encodeAction, type Stash } from "../chat/action-id.js";
import { LIMITS } from "../chat/limits.js";
import type { Button, Invocation } from "../chat/message.js";
import { missingOptions } from "../chat/option.js";
import type { CommandSpec, Field, Form } from "../chat/spec.js";
import type { Command, FormSpec } from "./define-command.js";

/** In a button's values: open the form, filled in with the rest, rather than run the command. */
const OPEN_FORM = "_form";

export function specOf({ name, summary, options }: Command): CommandSpec {
  const offered = Object.entries(options).filter(([, option]) => !option.hidden);
  return {
    name,
    summary,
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

export function formButton(label: string, { command, values }: Invocation): Button {
  return { label, command, values: { ...values, [OPEN_FORM]: "1" } };
}

export function wantsForm({ form, options }: Command, values: Record<string, string>): boolean {
  return (
    form !== undefined &&
    (OPEN_FORM in values || (form.when?.(values) ?? missingOptions(options, values).length > 0))
  );
}

/** The values that are the command's own. */
export function ownValues({ options }: Command, values: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).filter(([name, value]) => Object.hasOwn(options, name) && value !== ""),
  );
}

/** What was given already fills its field, or else rides in the form's id. */
export function formOf(
  command: Command,
  { title, fields }: FormSpec,
  given: Record<string, string>,
  stash: Stash,
): Form {
  const values = ownValues(command, given);
  const carried = Object.fromEntries(Object.entries(values).filter(([name]) => !(name in fields)));
  return {
    id: encodeAction({ command: command.name, values: carried }, stash),
    title,
    fields: Object.entries(fields).map(([name, label = name]): Field => {
      const { type, required = false, sample } = command.options[name] ?? {};
      if (type === "file") return { name, label, type, required: true };
      return {
        name,
        label,
        type: "text",
        required,
        hint: sample && shorten(sample, LIMITS.fieldHint),
        value: values[name],
      };
    }),
  };
}
