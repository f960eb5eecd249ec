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
  /** The only values there are. Never set together with `suggests`. */
  choices?: readonly string[];
  /** Whether the host can complete what is being typed. */
  suggests: boolean;
}

export interface CommandSpec {
  /** One word, or a group and a word: "week open". */
  name: string;
  summary: string;
  options: OptionSpec[];
}

export interface Field {
  name: string;
  label: string;
  /** A sample value to show in the empty field. */
  hint?: string;
  type: "text" | "file";
  required: boolean;
  /** What the field starts with. */
  value?: string;
}

export interface Form {
  /** Comes back as it is with the submitted values. */
  id: string;
  title: string;
  fields: Field[];
}
