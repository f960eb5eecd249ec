// What a person can do to the bot. Whatever Discord's app would not let them send is an error of the test's.
import { InteractionType } from "discord.js";
import { chunk } from "../../../src/base/lists.js";
import type { Shown } from "../watch.js";
import type { Exchanges, Form } from "./exchanges.js";
import { attachmentJson, memberJson, userJson } from "./payloads.js";
import { mentionedIds, mentionedRoles } from "./reading.js";
import { COMPONENT, OPTION } from "./rules.js";
import { entriesTo, known, type World } from "./world.js";

function insist(holds, fault: string) {
  if (!holds) throw new Error(`Discord would not send this: ${fault}`);
}

export function createActions(world: World, exchanges: Exchanges) {
  function send(type: InteractionType, user, channelId: string, parts) {
    const channel = known(world.channels, channelId);
    insist(!channel.archived, "the thread is archived");
    return exchanges.send(type, known(world.users, user.id), channel, parts);
  }

  /** Without its slash command, a name is picked from the first that has it, as Discord's picker offers them all. */
  function pathTo(name: string) {
    const spellings = name.startsWith("/")
      ? [name.slice(1)]
      : world.commands.map((root) => `${root.name} ${name}`);
    const path = spellings.map((spelling) => entriesTo(world.commands, spelling)).find(Boolean);
    insist(path, `/golf ${name} is not registered`);
    return path;
  }

  /** A whole line, pasted into the message box. Each value runs to the next option's name, quotes and all. */
  function paste(user, channelId: string, line: string) {
    const words = line.slice(1).split(" ");
    const length = [3, 2].find((n) => entriesTo(world.commands, words.slice(0, n).join(" ")));
    insist(length, `${line} is not registered`);
    const path = entriesTo(world.commands, words.slice(0, length).join(" "));
    const names = (path.at(-1).options ?? []).map(({ name }) => name);
    const [stray, ...pairs] = words
      .slice(length)
      .join(" ")
      .split(new RegExp(`(?:^| )(${names.join("|")}):`));
    insist(stray === "", `"${stray}" is in no option`);
    const values = Object.fromEntries(chunk(pairs, 2));
    return command(user, channelId, `/${words.slice(0, length).join(" ")}`, values);
  }

  function commandData([{ id, name }, ...nested], given, resolved?) {
    const options = nested.reduceRight((inner, { type, name }) => [{ type, name, options: inner }], given);
    return { data: { id, name, type: 1, options, resolved } };
  }

  function typed(specs, name: string, given) {
    const spec = specs.find((candidate) => candidate.name === name);
    insist(spec, `there is no option ${name}`);
    const { type, choices } = spec;
    const text = given.id ? `<@${given.id}>` : String(given);
    insist(
      !choices || choices.some(({ value }) => String(value) === text),
      `${text} is no choice of ${name}`,
    );
    const [pattern, value] = {
      [OPTION.string]: [/\S/, text.trim()],
      [OPTION.integer]: [/^[-+]?\d+$/, Number(text)],
      [OPTION.boolean]: [/^(true|false)$/, text === "true"],
      [OPTION.user]: [/^<@\d+>$/, mentionedIds(text)[0]],
    }[type] ?? [/(?!)/];
    insist(pattern.test(text), `"${text}" does not suit ${name}`);
    return { option: { type, name, value }, userIds: mentionedIds(text) };
  }

  async function command(user, channelId: string, name: string, values = {}, { file, threadId } = {}) {
    const path = pathTo(name);
    const specs = path.at(-1).options ?? [];
    const resolved = { users: {}, members: {}, roles: {}, attachments: {} };
    const options = Object.entries(values).map(([key, given]) => {
      const { option, userIds } = typed(specs, key, given);
      for (const person of userIds.flatMap((id) => world.users.get(id) ?? [])) {
        resolved.users[person.id] = userJson(person);
        resolved.members[person.id] = memberJson(world, person);
      }
      for (const id of mentionedRoles(String(option.value))) resolved.roles[id] = world.roles.get(id);
      return option;
    });
    if (file) {
      const spec = specs.find(({ type }) => type === OPTION.attachment);
      insist(spec, `/golf ${name} takes no file`);
      options.push({ type: spec.type, name: spec.name, value: attach(resolved, file) });
    }
    for (const spec of specs.filter(({ required }) => required)) {
      insist(
        options.some((option) => option.name === spec.name),
        `${spec.name} is required`,
      );
    }
    const data = commandData(path, options, resolved);
    return send(InteractionType.ApplicationCommand, user, threadId ?? channelId, data);
  }

  /** Gives the choices that the bot suggests. */
  async function autocomplete(user, channelId: string, name: string, option: string, value: string) {
    const path = pathTo(name);
    const spec = path.at(-1).options?.find((candidate) => candidate.name === option);
    insist(spec?.autocomplete, `${option} has no autocomplete`);
    const data = commandData(path, [{ type: spec.type, name: option, value, focused: true }]);
    return (await send(InteractionType.ApplicationCommandAutocomplete, user, channelId, data)).choices;
  }

  async function press(user, shown: Shown, label: string) {
    const message = known(world.messages, shown.id);
    const button = message.components.flatMap((row) => row.components).find((each) => each.label === label);
    insist(button, `the message has no button ${label}`);
    return send(InteractionType.MessageComponent, user, message.channel.id, {
      source: message,
      data: { component_type: COMPONENT.button, custom_id: button.custom_id },
    });
  }

  async function choose(user, shown: Shown, label: string) {
    const message = known(world.messages, shown.id);
    const select = message.components.flatMap((row) => row.components).find(({ options }) => options);
    const option = select?.options.find((each) => each.label === label);
    insist(option, `the message has no choice ${label}`);
    return send(InteractionType.MessageComponent, user, message.channel.id, {
      source: message,
      data: { component_type: COMPONENT.select, custom_id: select.custom_id, values: [option.value] },
    });
  }

  /** A select's value is given by its label, or as it is. */
  async function submit(user, form: Form, values = {}, { file } = {}) {
    const names = form.fields.map(({ name }) => name);
    for (const name of Object.keys(values)) insist(names.includes(name), `the form has no field ${name}`);
    insist(!file || form.fields.some(({ type }) => type === "file"), "the form takes no file");
    const resolved = { attachments: {} };
    const components = form.fields.map(({ name, type, required, options, value: initial = "" }) => {
      const value = String(values[name] ?? initial);
      insist(!required || (type === "file" ? file : value), `${name} is required`);
      insist(type === "lines" || !value.includes("\n"), `${name} takes one line`);
      const chosen = options?.filter((option) => option.label === value || option.value === value);
      insist(!options || !value || chosen.length > 0, `${value} is no choice of ${name}`);
      const picked = chosen?.map((option) => option.value);
      const input = {
        file: { type: COMPONENT.fileUpload, values: type === "file" && file ? [attach(resolved, file)] : [] },
        choice: { type: COMPONENT.select, values: picked },
        radio: { type: COMPONENT.radio, value: picked?.[0] ?? null },
      }[type] ?? { type: COMPONENT.textInput, value };
      return { type: COMPONENT.label, component: { ...input, custom_id: name } };
    });
    const data = { custom_id: form.id, components, resolved };
    return send(InteractionType.ModalSubmit, user, form.channelId, { data, source: form.source });
  }

  function attach(resolved, file) {
    const attachment = attachmentJson(world, file);
    resolved.attachments[attachment.id] = attachment;
    return attachment.id;
  }

  return { command, paste, autocomplete, press, choose, submit };
}
