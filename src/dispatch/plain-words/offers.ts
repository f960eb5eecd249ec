// The buttons that offer a reading of plain words, each saying what it will do.
import { showDate } from "../../base/dates.js";
import { Question, Refusal } from "../../base/refusal.js";
import { capitalise, list } from "../../base/words.js";
import { formButton } from "../../chat/action-id.js";
import { LIMITS } from "../../chat/limits.js";
import type { Button } from "../../chat/message.js";
import { missingOptions } from "../../chat/option.js";
import { Forbidden } from "../../league/people/rights.js";
import type { Command, Visit } from "../define-command.js";
import type { Reading } from "./ranking.js";

const PLACEHOLDER = /\{(\w+)(?:\|([^}]*)|=(\w+))?\}/g;

/** The day that an option's value stands for, if it is a day or a week. */
function dayOf(value: unknown): string | undefined {
  const day = value instanceof Object && "date" in value ? value.date : value;
  return typeof day === "string" && /^\d{4}-\d\d-\d\d$/.test(day) ? day : undefined;
}

/** Shows the day or the name that a value was read as, so that a misreading is seen before the tap. */
function shown(value: unknown): string | undefined {
  if (Array.isArray(value))
    return value.every(shown) ? list(value.flatMap((one) => shown(one) ?? [])) : undefined;
  const day = dayOf(value);
  if (day) return showDate(day);
  const isNamed =
    value instanceof Object && !(value instanceof Refusal) && "name" in value && !("course" in value);
  return isNamed ? String(value.name) : undefined;
}

function labelOf(command: Command, values: Record<string, string>, visit: Visit): string {
  const show = (name: string): string =>
    shown(command.tryRead(name, values[name] ?? "", visit)) ?? values[name] ?? "";
  const isComplete = (template: string): boolean =>
    [...template.matchAll(PLACEHOLDER)].every(([, name = "", otherwise, wanted]) =>
      wanted ? values[name] === wanted : name in values || otherwise !== undefined,
    );
  const template = [command.spoken?.offer ?? []].flat().find(isComplete) ?? capitalise(command.name);
  const text = template.replace(PLACEHOLDER, (_, name, otherwise, wanted) =>
    wanted ? "" : name in values ? show(name) : otherwise,
  );
  const placed = [...template.matchAll(PLACEHOLDER)].map(([, name]) => name);
  const others = Object.keys(values)
    .filter((name) => !placed.includes(name))
    .map((name) => {
      if (command.options[name]?.type === "boolean")
        return `${name} ${values[name] === "true" ? "on" : "off"}`;
      return /^(date|players?|note|game)$/.test(name) ? show(name) : `${name} ${show(name)}`;
    });
  return others.length > 0 ? `${text}: ${others.join(", ")}` : text;
}

/** A reading's button, or one for each of its repeated values that the caller may give. */
function buttonsOf({ command, values, repeats, lacksValue }: Reading, visit: Visit): Button[] {
  const each = [values, ...(repeats?.[1].map((value) => ({ ...values, [repeats[0]]: value })) ?? [])];
  return each.flatMap((typed): Button[] => {
    const read = Object.entries(typed).map(([name, text]) => ({
      name,
      text,
      value: command.tryRead(name, text, visit),
    }));
    if (read.some(({ value }) => value instanceof Forbidden)) return [];
    // A button holds the day itself, so that "tomorrow" means the same whenever it is pressed.
    const fixed = Object.fromEntries(read.map(({ name, text, value }) => [name, dayOf(value) ?? text]));
    const [label, invocation] = [labelOf(command, typed, visit), { command: command.name, values: fixed }];
    const needsForm = command.form && (lacksValue || missingOptions(command.options, typed).length > 0);
    return [
      {
        ...(needsForm ? formButton(`${label}…`, invocation) : { label, ...invocation }),
        ...(repeats && { aside: true }),
      },
    ];
  });
}

/** Asks which reading is meant. A label that is too long for its button is written out in the question. */
export function offer(readings: readonly Reading[], visit: Visit): Question {
  const buttons = readings.flatMap((reading) => buttonsOf(reading, visit));
  const isCut = buttons.some(({ label }) => label.length > LIMITS.buttonLabel);
  const [only, other] = buttons;
  const repeated = readings[0]?.repeats;
  const refused = repeated?.[1]
    .map((value) => readings[0]?.command.tryRead(repeated[0], value, visit))
    .find((value) => value instanceof Forbidden);
  const lines = [
    only && !other
      ? `${only.label.replace(/…$/, "")}?`
      : repeated
        ? "Tap each that you mean."
        : "Which do you mean?",
    ...(isCut && other ? buttons.map(({ label }) => `• ${label}`) : []),
    ...(refused ? [refused.message] : []),
  ];
  return new Question(lines.join("\n"), buttons);
}
