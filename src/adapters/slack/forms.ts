// Forms as Slack's modals, and what comes back from them.
import type { types, ViewOutput, ViewStateValue } from "@slack/bolt";
import type { Request } from "../../chat/adapter.js";
import { LIMITS } from "../../chat/limits.js";
import type { Field, Form } from "../../chat/spec.js";
import type { Client } from "./client.js";
import { attachmentOf } from "./files.js";
import { plain } from "./render.js";

/** @param metadata Comes back with the submitted values. */
export function renderForm(form: Form, metadata: string): types.ModalView {
  return {
    type: "modal",
    callback_id: form.id,
    private_metadata: metadata,
    title: plain(form.title),
    submit: plain("Send"),
    blocks: form.fields.map((field) => ({
      type: "input",
      block_id: field.name,
      label: plain(field.label),
      optional: !field.required,
      element: renderField(field),
    })),
  };
}

function renderField({ type, name: action_id, hint, choices, value }: Field): types.InputBlockElement {
  if (type === "file") return { type: "file_input", action_id, max_files: 1 };
  if (type === "date") return { type: "datepicker", action_id, initial_date: value };
  if (type === "time") return { type: "timepicker", action_id, initial_time: value };
  if (choices) {
    const options = choices.map((choice) => ({ text: plain(choice.label), value: choice.value }));
    const common = { action_id, options, initial_option: options.find((one) => one.value === value) };
    return type === "radio" ? { type: "radio_buttons", ...common } : { type: "static_select", ...common };
  }
  return {
    type: "plain_text_input",
    action_id,
    multiline: type === "lines",
    max_length: type === "lines" ? LIMITS.pasted : LIMITS.input,
    placeholder: hint ? plain(hint) : undefined,
    initial_value: value || undefined,
  };
}

/** Reads a submitted form. Slack does not escape what is typed into one, so there is no markup to undo. */
export function readForm(client: Client, view: ViewOutput): Pick<Request, "input" | "attachment"> {
  const fields = Object.values(view.state.values).flatMap((block) => Object.entries(block));
  const values = fields.flatMap(([name, state]) => {
    const value = valueIn(state);
    return value ? [[name, value]] : [];
  });
  const [file] = fields.flatMap(([, { files }]) => files ?? []);
  return {
    input: { kind: "form", id: view.callback_id, values: Object.fromEntries(values) },
    attachment: file && attachmentOf(client, file),
  };
}

function valueIn(state: ViewStateValue): string | null | undefined {
  return state.value ?? state.selected_option?.value ?? state.selected_date ?? state.selected_time;
}
