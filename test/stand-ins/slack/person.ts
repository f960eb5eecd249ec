// What a person can ask of the bot: commands, presses and forms, as Slack's client would send them.
import type { Shown } from "../watch.js";
import { addFile, listFile } from "./files.js";
import { escapeTyped } from "./shown.js";
import { locate, TEAM, type Workspace } from "./workspace.js";

export function createPerson(workspace: Workspace, { begin, exchanges }, faults, command: string) {
  const personOf = ({ id }) => {
    const { handle, team } = workspace.users.get(id);
    return {
      team: { id: TEAM, domain: "stand-in" },
      user: { id, username: handle, name: handle, team_id: team },
    };
  };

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

    async command(user, channelId: string, name: string, values = {}, { file = undefined } = {}) {
      const quoted = (value) => (String(value).includes('"') ? `“${value}”` : `"${value}"`);
      const options = Object.entries(values).map(
        ([key, value]) => `${key}:${quoted(value.id ? `<@${value.id}>` : value)}`,
      );
      const answer = await driver.type(user, channelId, [name, ...options].join(" "));
      return file && answer.form ? driver.submit(user, answer.form, {}, { file }) : answer;
    },

    async press(user, shown: Shown, label: string) {
      const { channel, message = workspace.ephemerals.get(shown.id) } = locate(workspace, shown.id);
      const button =
        shown.buttons.includes(label) && message?.buttons.find(({ text }) => text.text === label);
      if (!button) throw new Error(`No button "${label}" among: ${shown.buttons.join(", ")}`);
      const { ts, ephemeral = false } = message;
      const thread_ts = message.thread_ts ?? (message.hasReplies ? ts : undefined);
      const payloadOf = (response_url) => ({
        ...{ type: "block_actions", response_url, ...personOf(user) },
        channel: { id: channel.id, name: channel.name },
        container: {
          type: "message",
          channel_id: channel.id,
          message_ts: ts,
          thread_ts,
          is_ephemeral: ephemeral,
        },
        message: ephemeral ? undefined : { type: "message", ts, thread_ts, text: message.text },
        actions: [{ ...button, block_id: "actions", action_ts: workspace.nextTs() }],
      });
      return begin(user, channel, "interactive", payloadOf, message).done;
    },

    /** Fields left out of `values` keep what they started with. */
    async submit(user, form, values = {}, { file = undefined } = {}) {
      const unknown = Object.keys(values).find((key) => !form.fields.some(({ name }) => name === key));
      if (unknown) throw new Error(`The form has no field "${unknown}"`);
      const state = {};
      for (const { block_id, element, optional } of form.view.blocks.filter(({ type }) => type === "input")) {
        const { type, action_id, initial_value, max_length = 3000 } = element;
        const isFile = type === "file_input";
        const value = isFile ? file : String(values[action_id] ?? initial_value ?? "");
        if (!value && !optional) throw new Error(`Slack will not submit the form without "${action_id}"`);
        if (!isFile && value.length > max_length) throw new Error(`"${action_id}" is too long for the form`);
        const files = isFile && file ? [listFile(workspace, faults, addFile(workspace, file))] : [];
        const listed = file?.stub ? files.map(({ id }) => ({ id, file_access: "check_file_info" })) : files;
        state[block_id] = { [action_id]: isFile ? { type, files: listed } : { type, value: value || null } };
      }
      const view = { ...form.view, team_id: TEAM, state: { values: state } };
      const payloadOf = () => ({ type: "view_submission", view, response_urls: [], ...personOf(user) });
      const opener = exchanges.get(form.triggerId);
      const { exchange, done } = begin(user, opener.channel, "interactive", payloadOf);
      opener.sequel = exchange;
      return done;
    },
  };

  return driver;
}
