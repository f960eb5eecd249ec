// What a person can ask of the bot: commands, presses and forms, as Slack's client would send them.
import type { Shown } from "../watch.js";
import { addFile, listFile } from "./files.js";
import { escapeTyped } from "./shown.js";
import { locate, TEAM, type Workspace } from "./workspace.js";

/** What an input holds. A select's value is given by its label, or as it is. */
function stateOf({ type, action_id, options, multiline }, value: string) {
  const selected = options?.find((option) => option.text.text === value || option.value === value);
  const [key, fits, held = value] = {
    plain_text_input: ["value", multiline || !value.includes("\n")],
    static_select: ["selected_option", selected, selected],
    radio_buttons: ["selected_option", selected, selected],
    datepicker: ["selected_date", /^\d{4}-\d\d-\d\d$/.test(value)],
    timepicker: ["selected_time", /^\d\d:\d\d$/.test(value)],
  }[type];
  if (value && !fits) throw new Error(`"${action_id}" cannot hold ${value}`);
  return { type, [key]: held || null };
}

export function createPerson(workspace: Workspace, { begin, exchanges }, faults, command: string) {
  const personOf = ({ id }) => {
    const { handle, team } = workspace.users.get(id);
    return {
      team: { id: TEAM, domain: "stand-in" },
      user: { id, username: handle, name: handle, team_id: team },
    };
  };

  function act(user, { id }: Shown, pick) {
    const { home, view: modalView } = workspace.ephemerals.get(id) ?? {};
    const { channel, message = workspace.ephemerals.get(id) } =
      home || modalView ? {} : locate(workspace, id);
    const actions = [{ ...pick(message.buttons), action_ts: workspace.nextTs() }];
    const common = { type: "block_actions", actions, ...personOf(user) };
    // The Home tab and a modal are in no channel, and give no response_url.
    if (home || modalView) {
      const view = modalView ?? { id: "V0000000", type: "home" };
      const { exchange, done } = begin(user, message.channel, "interactive", () => ({
        ...common,
        view,
        container: { type: "view", view_id: view.id },
      }));
      if (modalView) exchange.modal = message;
      return done;
    }
    const { ts, ephemeral = false } = message;
    const thread_ts = message.thread_ts ?? (message.hasReplies ? ts : undefined);
    const payloadOf = (response_url) => ({
      ...{ ...common, response_url },
      channel: { id: channel.id, name: channel.name },
      container: {
        type: "message",
        channel_id: channel.id,
        message_ts: ts,
        thread_ts,
        is_ephemeral: ephemeral,
      },
      message: ephemeral ? undefined : { type: "message", ts, thread_ts, text: message.text },
    });
    return begin(user, channel, "interactive", payloadOf, message).done;
  }

  const driver = {
    /** `rawText` is what follows the slash command. */
    async type(user, channelId: string, rawText: string) {
      const { channel, ts } = locate(workspace, channelId);
      if (ts) throw new Error("Slack offers no slash commands in a thread");
      const withHandle = (whole, id) =>
        workspace.users.has(id) ? `<@${id}|${workspace.users.get(id).handle}>` : whole;
      const text = escapeTyped(rawText).replace(/<@(\w+)>/g, withHandle);
      const place = { team_id: TEAM, channel_id: channel.id, channel_name: channel.name };
      const person = { user_id: user.id, user_name: personOf(user).user.name };
      const payloadOf = (response_url) => ({ command, text, response_url, ...place, ...person });
      return begin(user, channel, "slash_commands", payloadOf).done;
    },

    /** A whole line, pasted into the message box. */
    paste(user, channelId: string, line: string) {
      if (!line.startsWith(`${command} `)) throw new Error(`Slack knows no command ${line}`);
      return driver.type(user, channelId, line.slice(command.length + 1));
    },

    async command(user, channelId: string, name: string, values = {}, { file = undefined } = {}) {
      const quoted = (value) => (String(value).includes('"') ? `“${value}”` : `"${value}"`);
      const options = Object.entries(values).map(
        ([key, value]) => `${key}:${quoted(value.id ? `<@${value.id}>` : value)}`,
      );
      const answer = await driver.type(user, channelId, [name, ...options].join(" "));
      return file && answer.form ? driver.submit(user, answer.form, {}, { file }) : answer;
    },

    async press(user, shown: Shown, label: string) {
      if (!shown.buttons.includes(label))
        throw new Error(`No button "${label}" among: ${shown.buttons.join(", ")}`);
      return act(user, shown, (elements) => elements.find(({ text }) => text?.text === label));
    },

    async choose(user, shown: Shown, label: string) {
      if (!shown.choices.includes(label))
        throw new Error(`No choice "${label}" among: ${shown.choices.join(", ")}`);
      return act(user, shown, (elements) => {
        const { options, ...menu } = elements.find((element) => element.options);
        return { ...menu, selected_option: options.find(({ text }) => text.text === label) };
      });
    },

    /** Fields left out of `values` keep what they started with. */
    async submit(user, form, values = {}, { file = undefined } = {}) {
      const unknown = Object.keys(values).find((key) => !form.fields.some(({ name }) => name === key));
      if (unknown) throw new Error(`The form has no field "${unknown}"`);
      const state = {};
      for (const { block_id, element, optional } of form.view.blocks.filter(({ type }) => type === "input")) {
        const { type, action_id, max_length = 3000 } = element;
        const initial_value = form.fields.find(({ name }) => name === action_id).value;
        const isFile = type === "file_input";
        const value = isFile ? file : String(values[action_id] ?? initial_value ?? "");
        if (!value && !optional) throw new Error(`Slack will not submit the form without "${action_id}"`);
        if (!isFile && value.length > max_length) throw new Error(`"${action_id}" is too long for the form`);
        const files = isFile && file ? [listFile(workspace, faults, addFile(workspace, file))] : [];
        const listed = file?.stub ? files.map(({ id }) => ({ id, file_access: "check_file_info" })) : files;
        state[block_id] = { [action_id]: isFile ? { type, files: listed } : stateOf(element, value) };
      }
      const view = { ...form.view, team_id: TEAM, state: { values: state } };
      const payloadOf = () => ({ type: "view_submission", view, response_urls: [], ...personOf(user) });
      const opener = exchanges.get(form.triggerId);
      const { exchange, done } = begin(user, opener.channel, "interactive", payloadOf);
      opener.sequel = exchange;
      Object.assign(exchange, { view: form.view, modal: opener.modal });
      return done;
    },
  };

  return driver;
}
