// What an adapter is told about commands and forms, so that it can register and draw them.

export interface Choice {
  label: string;
  value: string;
}

export interface OptionSpec {
  name: string;
  description: string;
  type: "text" | "integer" | "boolean" | "user" | "file";
  required: boolean;
  /** The only values that the option takes. It is never set together with `suggests`. */
  choices?: readonly string[];
  /** Whether the host can complete what is being typed. */
  suggests: boolean;
}

export interface CommandSpec {
  /** One word, or a group and a word: "week open". */
  name: string;
  summary: string;
  options: OptionSpec[];
  /**
   * Whether the command opens a form when a required option is missing. If so, the platform must let it be sent without
   * that option.
   */
  hasForm: boolean;
}

/** A command as an adapter gets it, with who may use it. */
export interface OfferedCommand extends CommandSpec {
  access: "anyone" | "founder" | "member" | "organiser";
}

export interface Field {
  name: string;
  label: string;
  /** A sample value to show in the empty field. */
  hint?: string;
  /** A platform with no picker for a `date` or `time` takes text. A `radio` shows its 2 to 10 choices at once. */
  type: "text" | "lines" | "date" | "time" | "file" | "radio";
  /** The values to pick from, for a field that is not typed in. */
  choices?: Choice[];
  required: boolean;
  /** What the field starts with: one of its choices, an ISO date, a time as 17:30, or any text, as its type has it. */
  value?: string;
}

export interface Form {
  /** The form's id, which comes back unchanged with the submitted values. */
  id: string;
  title: string;
  fields: Field[];
}
