// What Discord refuses and discord.js lets through.

import { tooWideForPhone } from "../watch.js";

export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: number,
    message: string,
    /** The call was malformed or late, rather than unlucky. */
    readonly violation = false,
  ) {
    super(message);
  }
}

export const FILE_BYTES = 10 * 2 ** 20;
export const OPTION = { subcommand: 1, group: 2, string: 3, integer: 4, boolean: 5, user: 6, attachment: 11 };
export const COMPONENT = { row: 1, button: 2, select: 3, textInput: 4, label: 18, fileUpload: 19, radio: 21 };

export function demand(holds, rule: string) {
  if (!holds) throw new ApiError(400, 50035, `Invalid Form Body: ${rule}`, true);
}

export function sized(text, least: number, most: number, what: string) {
  const length = typeof text === "string" ? [...text].length : -1;
  demand(length >= least && length <= most, `${what} must be ${least} to ${most} characters`);
}

function counted(items, least: number, most: number, what: string) {
  demand(
    Array.isArray(items) && items.length >= least && items.length <= most,
    `there must be ${least} to ${most} ${what}`,
  );
}

function distinct(values, what: string) {
  demand(new Set(values).size === values.length, `${what} must be unique`);
}

/** @param message What the message would become. */
export function checkMessage(message, body) {
  const { content, components, files } = message;
  if (!content.trim() && components.length === 0 && files.length === 0) {
    throw new ApiError(400, 50006, "Cannot send an empty message", true);
  }
  sized(content, 0, 2000, "content");
  demand(!body.embeds?.length, "the stand-in takes no embeds");
  counted(components, 0, 5, "rows");
  for (const row of components) {
    demand(row.type === COMPONENT.row, "components go in rows");
    const hasSelect = row.components.some(({ type }) => type === COMPONENT.select);
    counted(row.components, 1, hasSelect ? 1 : 5, "components in a row");
  }
  for (const [, table] of content.matchAll(/```\n([\s\S]*?)\n```/g))
    demand(tooWideForPhone(table).length === 0, `a phone wraps ${tooWideForPhone(table)[0]}`);
  const buttons = components.flatMap((row) => row.components);
  buttons.filter(({ type }) => type === COMPONENT.select).forEach(checkSelect);
  for (const button of buttons.filter(({ type }) => type !== COMPONENT.select)) {
    demand(button.type === COMPONENT.button && [1, 2, 3, 4].includes(button.style), "not a button");
    sized(button.label, 1, 80, "a button's label");
    sized(button.custom_id, 1, 100, "custom_id");
  }
  distinct(
    buttons.map((button) => button.custom_id),
    "custom_id",
  );
  if (body.nonce !== undefined) sized(String(body.nonce), 1, 25, "nonce");
  const { parse = [], users = [] } = body.allowed_mentions ?? {};
  counted(users, 0, 100, "allowed users");
  demand(
    users.every((id) => /^\d+$/.test(id)),
    "allowed users are snowflakes",
  );
  demand(!(parse.includes("users") && users.length > 0), "users cannot be both parsed and listed");
  for (const { id, description } of body.attachments ?? []) {
    demand(typeof id === "string", "an attachment's id is a string");
    sized(description ?? "", 0, 1024, "a description");
  }
  if (files.some(({ bytes }) => bytes.length > FILE_BYTES)) {
    throw new ApiError(413, 40005, "Request entity too large", true);
  }
}

function checkSelect({ custom_id, options, placeholder = "", required, min_values }) {
  sized(custom_id, 1, 100, "custom_id");
  sized(placeholder, 0, 150, "placeholder");
  counted(options, 1, 25, "options in a select");
  checkChoices(options.map(({ label, value }) => ({ name: label, value })));
  distinct(
    options.map(({ value }) => value),
    "a select's values",
  );
  counted(
    options.filter((option) => option.default),
    0,
    1,
    "options chosen to begin with",
  );
  demand(!(min_values === 0 && required !== false), "a required select needs min_values of 1");
}

export function checkModal({ custom_id, title, components }) {
  sized(custom_id, 1, 100, "custom_id");
  sized(title, 1, 45, "title");
  counted(components, 1, 5, "components in a modal");
  for (const { type, label, component } of components) {
    demand(type === COMPONENT.label, "a modal's inputs go in labels");
    sized(label, 1, 45, "label");
    demand(
      [COMPONENT.textInput, COMPONENT.fileUpload, COMPONENT.select, COMPONENT.radio].includes(
        component?.type,
      ),
      "not an input",
    );
    if (component.options) checkSelect(component);
    if (component.type === COMPONENT.radio) counted(component.options, 2, 10, "options in a radio group");
    demand(component.type !== COMPONENT.textInput || [1, 2].includes(component.style), "style is required");
    sized(component.custom_id, 1, 100, "custom_id");
    sized(component.placeholder ?? "", 0, 100, "placeholder");
    if (component.value !== undefined) sized(component.value, 1, 4000, "value");
  }
  distinct(
    components.map(({ component }) => component.custom_id),
    "custom_id",
  );
}

export function checkChoices(choices) {
  counted(choices, 0, 25, "choices");
  for (const { name, value } of choices) {
    sized(name, 1, 100, "a choice's name");
    sized(String(value), 1, 100, "a choice's value");
  }
}

export function checkCommands(commands) {
  counted(commands, 0, 100, "commands");
  for (const command of commands) {
    checkEntry(command, [OPTION.group, OPTION.subcommand]);
    demand(characters(command) <= 8000, `/${command.name} has ${characters(command)} characters, over 8000`);
  }
}

/** @param nestable The kinds of entry that may stand under this one. */
function checkEntry({ name, description, options = [], choices, autocomplete }, nestable: number[]) {
  demand(/^[-_\p{Ll}\p{N}]{1,32}$/u.test(name ?? ""), `${name} must be 1 to 32 lower-case characters`);
  sized(description, 1, 100, `the description of ${name}`);
  counted(options, 0, 25, `options under ${name}`);
  distinct(
    options.map((option) => option.name),
    `names under ${name}`,
  );
  if (choices) checkChoices(choices);
  demand(!(choices && autocomplete), `${name} cannot have both choices and autocomplete`);
  const nested = options.filter(({ type }) => type <= OPTION.group);
  demand(
    nested.every(({ type }) => nestable.includes(type)),
    `${name} nests too deeply`,
  );
  demand([0, options.length].includes(nested.length), `${name} mixes subcommands and options`);
  options.forEach((option, n) => {
    demand(!option.required || n === 0 || options[n - 1].required, `required options of ${name} go first`);
    checkEntry(option, option.type === OPTION.group ? [OPTION.subcommand] : []);
  });
}

function characters({ name, description = "", value = "", options = [], choices = [] }) {
  const own = `${name}${description}${value}`.length;
  return [...options, ...choices].reduce((total, part) => total + characters(part), own);
}
