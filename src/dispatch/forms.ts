// A command's form, derived from its options, and what is said when it cannot be shown or is refused.
import { Question, type Refusal } from "../base/refusal.js";
import { capitalise, list, shorten } from "../base/words.js";
import { encodeAction, formButton, HOW, type Stash } from "../chat/action-id.js";
import type { Reply } from "../chat/adapter.js";
import { LIMITS } from "../chat/limits.js";
import { typedLine } from "../chat/message.js";
import { missingOptions } from "../chat/option.js";
import type { Field, Form } from "../chat/spec.js";
import { optionValues } from "./calls.js";
import type { Call } from "./command-call.js";
import { exampleOf, type FormSpec, type Visit } from "./define-command.js";

/**
 * The values that each kind of picker can start with. Any other value is offered in a text field, so that it is
 * not lost.
 */
const PICKABLE = { date: /^\d{4}-\d\d-\d\d$/, time: /^\d\d:\d\d$/, lines: /^/, list: /^/ };

/** The longest error that is shown under a form's field, since longer text does not read well there. */
const LONGEST_FORM_ERROR = 300;

export function wantsForm({ command: { form, options }, values }: Call): boolean {
  return (
    form !== undefined &&
    (HOW.form in values || (form.when?.(values) ?? missingOptions(options, values).length > 0))
  );
}

/**
 * Builds a command's form. A value that was already given fills its field, or is carried in the form's id if it
 * has no field.
 */
export function formOf(call: Call, usual: FormSpec, visit: Visit, stash: Stash): Form {
  const { command } = call;
  const values = optionValues(call);
  if (usual.make)
    return { id: encodeAction({ command: command.name, values }, stash), ...usual.make(values, visit) };
  const { title, fields, needs = [] } = usual.instead?.(values) ?? usual;
  const carried = Object.fromEntries(Object.entries(values).filter(([name]) => !(name in fields)));

  function fieldOf([name, label = name]: [string, string | undefined]): Field {
    const { type, required = false, sample, picker, choices: listed } = command.options[name] ?? {};
    if (type === "file") return { name, label, type, required: true };
    const value = values[name];
    const choices =
      picker === "list"
        ? command.suggest(name, "", visit)
        : listed?.map((one) => ({ label: capitalise(one), value: one }));
    const fits =
      choices?.length &&
      choices.length <= LIMITS.choices &&
      choices.some((one) => one.value === (value ?? one.value));
    return {
      name,
      label,
      value,
      type:
        picker && picker !== "list" && (value === undefined || PICKABLE[picker].test(value))
          ? picker
          : "text",
      choices: fits ? choices : undefined,
      required: required || needs.includes(name),
      hint: sample && shorten(sample, LIMITS.fieldHint),
    };
  }

  return {
    id: encodeAction({ command: command.name, values: carried }, stash),
    title,
    fields: Object.entries(fields).map(fieldOf),
  };
}

/**
 * A field's value for a typed example. A field may start as lines to complete, such as "Elm Park:", which are
 * completed with the sample and joined into one line.
 */
function exampleValue(start: string | undefined, sample: string): string {
  return start?.replace(/: ?$/gm, `: ${sample}`).replaceAll("\n", "; ") ?? sample;
}

/**
 * The refusal for a command that needs its form or more values. If a form was offered and the command still got
 * here, the platform cannot show forms, so no button offers it again.
 */
export function incompleteCallRefusal(call: Call, formOffered: boolean): Refusal {
  const { command } = call;
  const values = optionValues(call);
  const buttons =
    command.form && !formOffered ? [formButton("Fill it in", { command: command.name, values })] : [];
  const missing = missingOptions(command.options, values);
  const [only, another] = missing.map((name) => command.options[name]?.description);
  const meaning = only && !another && Object.keys(values).length > 0 ? ` ${only}.` : "";
  if (missing.length > 0)
    return new Question(`${command.name} needs ${list(missing)}.${meaning}`, buttons, exampleOf(command));
  const other = command.form?.instead?.(values);
  if (other) {
    const asked = Object.keys(other.fields);
    const kept = Object.entries(values).filter(([name]) => !other.openedBy.includes(name));
    const samples = asked.map((name) => [
      name,
      exampleValue(values[name], command.options[name]?.sample ?? ""),
    ]);
    const line = typedLine({ command: command.name, values: Object.fromEntries([...kept, ...samples]) });
    return new Question(`Type it with the right ${list(asked)}.`, buttons, line);
  }
  const takesFile = Object.values(command.options).some(({ type }) => type === "file");
  const cause = takesFile ? `${command.name} needs a file attached.` : "Type it with your changes.";
  const typable = Object.entries(values).filter(([name]) => !command.options[name]?.hidden);
  const line = typedLine({ command: command.name, values: Object.fromEntries(typable) });
  return new Question(cause, buttons, typable.length > 0 ? line : exampleOf(command));
}

/** A refusal of a submitted form, as an error under the field at fault, or else under the first. */
export function formErrorOf({ command, values }: Call, refusal: Refusal): Reply["formError"] {
  const names = Object.keys((command.form?.instead?.(values) ?? command.form)?.fields ?? {});
  const field = names.find((name) => name === refusal.option) ?? names[0];
  const hasAnswers = refusal instanceof Question && refusal.answers.length > 0;
  return field && !hasAnswers && refusal.message.length <= LONGEST_FORM_ERROR
    ? { field, text: refusal.message }
    : undefined;
}
