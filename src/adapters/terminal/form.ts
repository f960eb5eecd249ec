// A form in the terminal: its fields are listed, and one line of names and values answers it.

import { named } from "../../base/names.js";
import type { Option } from "../../chat/option.js";
import { parseOptions } from "../../chat/parse-text.js";
import type { Field, Form } from "../../chat/spec.js";
import { printable } from "./render.js";

export function renderForm({ title, fields }: Form): string {
  const lineOf = ({ name, label, type, choices, required, value, hint }: Field): string => {
    const notes = [
      required && "needed",
      type === "file" && "type !attach FILE first",
      choices?.map((choice) => choice.label).join(", "),
      value ? `now ${value}` : hint && `such as ${hint}`,
    ].filter(Boolean);
    return `  ${name}: ${label}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`;
  };
  return printable(
    [
      `Form: ${title}`,
      ...fields.map(lineOf),
      "Send it with !fill, and name:value for each field that you fill in.",
    ].join("\n"),
  );
}

/** The values that a platform would send for the form. A field that is not named keeps what it started with. */
export function formValues({ fields }: Form, typed: string): Record<string, string> {
  const typable = fields.filter(({ type }) => type !== "file");
  const options = Object.fromEntries(
    typable.map(({ name, label }): [string, Option<string>] => [
      name,
      { description: label, type: "text", required: false, freeform: true, read: String },
    ]),
  );
  const { values } = parseOptions({ name: "The form", options }, typed);
  return Object.fromEntries(
    typable.flatMap(({ name, choices, value }) => {
      const given = values[name];
      const [chosen] = given === undefined ? [] : named(given, choices ?? [], ({ label }) => label);
      const sent = chosen?.value ?? given ?? value;
      return sent === undefined ? [] : [[name, sent]];
    }),
  );
}
