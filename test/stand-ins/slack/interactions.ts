// An interaction's life, and everything by which a bot may answer one.
import type { Shown } from "../watch.js";
import { checkContent, checkHome, checkModal } from "./blocks.js";
import { newMessage } from "./messages.js";
import { buttonsOf, show } from "./shown.js";
import { BOT, idOf, Refused, type Workspace } from "./workspace.js";

const FIELD_TYPES = {
  file_input: "file",
  static_select: "choice",
  radio_buttons: "radio",
  datepicker: "date",
  timepicker: "time",
};
const MOST_STACKED_MODALS = 3;
const ANSWER_MS = 30_000;
const RESPONSE_URL = { uses: 5, ms: 30 * 60_000 };
/** Older interactions are forgotten, so that a long benchmark does not measure the stand-in's memory. */
const REMEMBERED = 5000;

export function createInteractions(workspace: Workspace, { sockets, messages, faults }) {
  /** By trigger id, which also names the response_url. */
  const exchanges = new Map();

  /** Resolves once the bot has both acknowledged and answered, and rejects if it goes away first. */
  function begin(user, channel, type, payloadOf, source?) {
    const id = workspace.nextId("trigger-");
    const started = performance.now();
    const answer = {
      messages: [] as Shown[],
      get text() {
        return this.messages.flatMap(({ text }) => text || []).join("\n");
      },
      get files() {
        return this.messages.flatMap(({ files }) => files);
      },
      form: undefined,
      /** By field, when the form stays open. */
      errors: undefined,
      ackMs: undefined,
      answerMs: undefined,
    };
    const exchange = { user, channel, source, answer, issuedAt: Date.now(), uses: 0, answered: () => {} };
    exchanges.set(id, exchange);
    if (exchanges.size > REMEMBERED) exchanges.delete(exchanges.keys().next().value);

    const done = new Promise<typeof answer>((resolve, reject) => {
      const end = (error?) => {
        clearTimeout(timer);
        sockets.whenAlone.delete(gone);
        if (error) reject(error);
        else resolve(answer);
      };
      const gone = () => end(new Error("The bot went away before it answered"));
      const timer = setTimeout(() => end(new Error("The bot never answered")), ANSWER_MS);
      sockets.whenAlone.add(gone);
      exchange.answered = () => {
        answer.answerMs ??= performance.now() - started;
        if (answer.ackMs !== undefined) end();
        workspace.changed();
      };
      const common = { api_app_id: BOT.app, trigger_id: id };
      sockets
        .send(type, { ...common, ...payloadOf(`${workspace.origin}/respond/${id}`) })
        .then((ack) => {
          if (!ack) throw new Error("The bot did not acknowledge");
          answer.ackMs = performance.now() - started;
          // Slack ignores a message in any other acknowledgement.
          if (type === "slash_commands" && (ack.text || ack.blocks)) replyInAck(exchange, ack);
          else if (ack.response_action === "errors") showErrors(exchange, ack.errors);
          else if (answer.answerMs !== undefined) end();
        })
        .catch((error) => {
          if (error instanceof Refused) workspace.violations.push(`ack: ${error.code}: ${error.violation}`);
          end(error);
        });
    });
    return { exchange, done };
  }

  /** The bot is never told that the message in an acknowledgement was refused. */
  function replyInAck(exchange, ack) {
    if (ack.blocks?.some(({ type }) => type === faults.refusedBlock))
      throw new Refused("invalid_blocks", "the person is left with no answer");
    reply(exchange, ack);
  }

  function showErrors(exchange, errors) {
    const inputs = exchange.view?.blocks.map(({ block_id }) => block_id) ?? [];
    if (!Object.keys(errors).every((id) => inputs.includes(id)))
      throw new Refused("invalid_blocks", "an error is on no input");
    exchange.answer.errors = errors;
    exchange.answered();
  }

  function reply(exchange, body, replaced?) {
    const { channel, answer } = exchange;
    const content = checkContent(body, faults.refusedBlock);
    if (replaced) {
      Object.assign(replaced, content, { buttons: buttonsOf(content), edits: replaced.edits + 1 });
      answer.messages.push(show(workspace, channel, replaced));
      return exchange.answered();
    }
    const fields = { ...content, thread_ts: body.thread_ts };
    const message =
      body.response_type === "in_channel"
        ? messages.add(channel, fields)
        : newMessage(workspace, { ...fields, ephemeral: true });
    workspace.ephemerals.set(idOf(channel, message.ts), message);
    if (workspace.ephemerals.size > REMEMBERED)
      workspace.ephemerals.delete(workspace.ephemerals.keys().next().value);
    answer.messages.push(show(workspace, channel, message));
    exchange.answered();
  }

  /** A modal with no inputs is read and pressed as a private message is. */
  function showModal(exchange, modal, view) {
    Object.assign(modal, { view, blocks: view.blocks, buttons: buttonsOf(view) });
    exchange.answer.messages.push(show(workspace, undefined, modal));
    exchange.answered();
  }

  const latest = (userId, wanted) =>
    [...exchanges.values()].findLast((exchange) => exchange.user.id === userId && wanted(exchange));

  return {
    begin,
    exchanges,

    openModal({ trigger_id, view: given }, isPushed: boolean) {
      const exchange = exchanges.get(trigger_id);
      if (!exchange) throw new Refused("invalid_trigger_id", "an unknown trigger");
      if (exchange.triggerUsed) throw new Refused("exchanged_trigger_id", "a trigger works once");
      if (Date.now() - exchange.issuedAt > sockets.ackMs)
        throw new Refused("expired_trigger_id", "after 3 s");
      if (isPushed !== Boolean(exchange.modal))
        throw new Refused("invalid_trigger_id", "a modal is pushed from a modal, and opened from elsewhere");
      const depth = (exchange.modal?.depth ?? 0) + 1;
      if (depth > MOST_STACKED_MODALS) throw new Refused("push_limit_reached");
      const view = { ...checkModal(given), id: workspace.nextId("V") };
      exchange.triggerUsed = true;
      if (!view.submit) {
        const { user, channel } = exchange;
        const modal = {
          ...newMessage(workspace, { ephemeral: true }),
          ts: view.id,
          depth,
          owner: user,
          channel,
        };
        workspace.ephemerals.set(view.id, modal);
        showModal(exchange, modal, view);
        return { view };
      }
      const fields = view.blocks
        .filter(({ type }) => type === "input")
        .map(({ label, optional, element }) => ({
          ...{
            name: element.action_id,
            label: label.text,
            required: !optional,
            value:
              element.initial_value ??
              element.initial_option?.value ??
              element.initial_date ??
              element.initial_time,
          },
          type: FIELD_TYPES[element.type] ?? (element.multiline ? "lines" : "text"),
          options: element.options?.map(({ text, value }) => ({ label: text.text, value })),
        }));
      if (fields.some(({ type }) => type === "file") && !faults.scopes.has("files:read")) {
        throw new Refused("missing_scope", undefined, { needed: "files:read" });
      }
      exchange.answer.form = { title: view.title.text, fields, view, triggerId: trigger_id };
      exchange.answered();
      return { view };
    },

    updateModal({ view_id, view: given }) {
      const modal = workspace.ephemerals.get(view_id);
      if (!modal) throw new Refused("not_found");
      const view = { ...checkModal(given), id: view_id };
      showModal(
        latest(modal.owner.id, (exchange) => exchange.modal === modal),
        modal,
        view,
      );
      return { view };
    },

    respond(id, body) {
      const exchange = exchanges.get(id);
      if (!exchange || Date.now() - exchange.issuedAt > RESPONSE_URL.ms)
        throw new Refused("expired_url", "after 30 min");
      if (++exchange.uses > RESPONSE_URL.uses) throw new Refused("used_url", "a sixth use");
      if (exchange.source && !exchange.source.ephemeral && body.replace_original !== false) {
        messages.edit(exchange.channel, exchange.source, checkContent(body));
        workspace.violations.push("response_url: the answer overwrote the post that held the button");
      }
      const replaces = exchange.source?.ephemeral && body.replace_original !== false;
      // Slack documents thread_ts here only for public answers, so a private one lands in the channel.
      const thread_ts = body.response_type === "in_channel" ? body.thread_ts : undefined;
      let answered = exchange;
      while (answered.sequel) answered = answered.sequel;
      reply(answered, { ...body, thread_ts }, replaces ? exchange.source : undefined);
    },

    publishHome({ user_id, view }) {
      if (!faults.homeTab) throw new Refused("not_enabled");
      const home = newMessage(workspace, { ...checkHome(view), ephemeral: true, home: true });
      workspace.ephemerals.set(home.ts, home);
      workspace.homes.set(user_id, show(workspace, undefined, home));
      const exchange = latest(user_id, ({ channel, answer }) => !channel && answer.answerMs === undefined);
      exchange?.answer.messages.push(workspace.homes.get(user_id));
      exchange?.answered();
    },

    postEphemeral(channel, body) {
      const exchange = latest(body.user, (candidate) => candidate.channel === channel);
      if (exchange) reply(exchange, body);
      else checkContent(body, faults.refusedBlock);
      const note = newMessage(workspace, {
        ...checkContent(body),
        thread_ts: body.thread_ts,
        ephemeral: true,
      });
      workspace.ephemerals.set(idOf(channel, note.ts), note);
      workspace.users.get(body.user).lastNote = show(workspace, channel, note);
    },

    /** A file by direct message belongs to the answer that named it, or else to the person's last. */
    sentDirectly(channel, message) {
      const shown = show(workspace, channel, message);
      const { name } = shown.files[0];
      const promised = ({ answer }) =>
        answer.text.includes(name) && answer.files.every((file) => file.name !== name);
      const exchange = latest(channel.with, promised) ?? latest(channel.with, () => true);
      exchange?.answer.messages.push(shown);
      exchange?.answered();
    },
  };
}
