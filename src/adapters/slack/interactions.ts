import { setTimeout as sleep } from "node:timers/promises";
import type { App, BlockAction, SlashCommand, ViewOutput, ViewSubmitAction } from "@slack/bolt";
import { messageOf } from "../../base/refusal.js";
import type { Host, Plan, Reply, Request } from "../../chat/adapter.js";
import { type Page, textPage } from "../../chat/message.js";
import { ifQuick } from "../../chat/quick-answer.js";
import type { Form } from "../../chat/spec.js";
import { obstaclesIn } from "./doctor.js";
import { deliveryError } from "./errors.js";
import { readForm, renderForm } from "./forms.js";
import { channelOfBlock, publishHome } from "./home.js";
import { channelIdOf, messageIdOf } from "./ids.js";
import {
  ephemeral,
  fitsAcknowledgement,
  type ReturnAddress,
  sendFiles,
  sendPages,
  withFileNote,
} from "./replies.js";
import type { Session } from "./session.js";
import { rolesIn, textIn } from "./text-in.js";
import { showInWindow } from "./windows.js";

/** A command, a button press or a submitted form. */
interface Interaction extends Pick<Request, "input" | "attachment" | "roles"> {
  triggerId: string;
  userId: string;
  handle: string;
  to: ReturnAddress;
}

const ANYTHING = /^/;
/** The longest that an acknowledgement waits for anything, out of the three seconds that Slack allows. */
const LONGEST_WAIT_MS = 1500;

const WRONG_PLACE: Page = textPage(
  "A league lives in a channel, not in a direct message. Try again in your league's channel.",
);

export function listenToInteractions(app: App, session: Session, host: Host): void {
  const returnAddress = (responseUrl: string, channel: string, threadTs?: string): ReturnAddress => {
    const channelId = channelIdOf(session.identity.team, channel);
    const place = threadTs ? { channelId, threadId: messageIdOf(channelId, threadTs) } : { channelId };
    return { place, responseUrl, issuedAt: Date.now() };
  };

  // Slack sends only this app's commands, so any name is answered, in case it was changed in the app's settings.
  app.command(ANYTHING, async ({ command, ack }) => {
    if (isDirect(command)) return ack(ephemeral(session, WRONG_PLACE));
    const text = textIn(command.text);
    const interaction: Interaction = {
      triggerId: command.trigger_id,
      userId: command.user_id,
      handle: command.user_name,
      to: returnAddress(command.response_url, command.channel_id),
      input: { kind: "text", text: text.includes("<@") ? await withRealNames(session, text) : text },
      roles: rolesIn(command.text),
    };
    const plan = planFor(session, host, interaction);
    // A known person's command runs at once, so that its answer can ride in the acknowledgement. Anyone else must be
    // looked up afterwards.
    const early = session.people.cached(command.user_id) && !plan.form ? plan.run() : undefined;
    const quick = early && (await ifQuick(plan, early))?.pages[0];
    const first = quick && fitsAcknowledgement(quick) ? quick : undefined;
    const acknowledged = await acknowledge(session, () => ack(first && ephemeral(session, first)));
    if (plan.form && (await openForm(session, interaction, plan.form))) return;
    await send(session, host, interaction, await (early ?? plan.run()), first && acknowledged ? 1 : 0);
  });

  app.action<BlockAction>(ANYTHING, async ({ body, action, ack }) => {
    const { channel_id, message_ts, thread_ts = body.message?.thread_ts, is_ephemeral } = body.container;
    // A thread's first message has a thread_ts too, but is read in the channel.
    const threadTs = thread_ts === message_ts ? undefined : thread_ts;
    const interaction: Interaction = {
      triggerId: body.trigger_id,
      userId: body.user.id,
      handle: body.user.username,
      to: body.view
        ? addressOfView(body.view, action.block_id)
        : { fromPrivate: is_ephemeral, ...returnAddress(body.response_url, channel_id, threadTs) },
      input: {
        kind: "button",
        id: action.type === "static_select" ? action.selected_option.value : action.action_id,
      },
    };
    const plan = planFor(session, host, interaction);
    await acknowledge(session, ack);
    if (plan.form && (await openForm(session, interaction, plan.form))) return;
    await send(session, host, interaction, await plan.run());
  });

  app.view<ViewSubmitAction>(ANYTHING, async ({ body, view, ack }) => {
    const interaction: Interaction = {
      triggerId: body.trigger_id,
      userId: body.user.id,
      handle: body.user.name,
      to: JSON.parse(view.private_metadata),
      ...readForm(session, view),
    };
    const plan = planFor(session, host, interaction);
    const running = plan.run();
    // An acknowledgement with errors keeps the form open, with what was typed in it.
    const fault = (await ifQuick(plan, running, LONGEST_WAIT_MS))?.formError;
    const errors = fault && { [fault.field]: fault.text };
    const acknowledged = await acknowledge(session, () =>
      errors ? ack({ response_action: "errors", errors }) : ack(),
    );
    if (!(errors && acknowledged)) await send(session, host, interaction, await running);
  });
}

/** A modal carries the address of whatever opened it. The Home tab's buttons each carry their league's channel. */
function addressOfView({ type, id, private_metadata }: ViewOutput, blockId: string): ReturnAddress {
  return type === "home"
    ? { place: { channelId: channelOfBlock(blockId) }, issuedAt: Date.now() }
    : { ...JSON.parse(private_metadata), viewId: id };
}

function isDirect({ channel_id, channel_name }: SlashCommand): boolean {
  return channel_id.startsWith("D") || channel_name?.startsWith("mpdm-");
}

/** Puts real names in a text's mentions. Slack labels a mention with a log-in name such as "sam.lee", or not at all. */
async function withRealNames({ people }: Session, text: string): Promise<string> {
  const mention = /<@(\w+)(?:\|[^<>]*)?>/g;
  const names = [...text.matchAll(mention)].map(([, id = ""]) => people.nameOf(id));
  await Promise.race([Promise.all(names), sleep(LONGEST_WAIT_MS, undefined, { ref: false })]);
  return text.replace(mention, (_, id: string) => {
    const name = people.knownName(id);
    return name ? `<@${id}|${name.replace(/[<>|"“”]/g, "")}>` : `<@${id}>`;
  });
}

function planFor(session: Session, host: Host, interaction: Interaction): Plan {
  const { triggerId, userId, handle, to, input, attachment, roles } = interaction;
  const { people, identity } = session;
  const known = people.cached(userId);
  return host.receive({
    id: triggerId,
    place: to.place,
    user: known ?? people.guess(userId, handle),
    lookUp: known ? undefined : () => people.lookUp(userId, handle),
    input,
    attachment,
    roles,
    obstacles: () => obstaclesIn(session, identity, to.place.channelId),
  });
}

/**
 * Answers in a modal, in the Home tab or by private messages.
 * @param alreadySent How many pages went with the acknowledgement.
 */
async function send(
  session: Session,
  host: Host,
  interaction: Interaction,
  reply: Reply,
  alreadySent = 0,
): Promise<void> {
  const { to, userId, triggerId, input } = interaction;
  const { pages, replaces } = reply;
  // A submitted form has closed, so nothing can be opened on top of it.
  const trigger = input.kind === "form" ? undefined : triggerId;
  if (await showInWindow(session, to, trigger, reply)) return sendFiles(session, to, userId, pages);
  if (to.responseUrl || to.viewId) return sendPages(session, to, userId, pages, { replaces, alreadySent });
  const sections = pages.map((page) => ({ channelId: to.place.channelId, page: withFileNote(page) }));
  await publishHome(session, host, userId, sections);
  await sendFiles(session, to, userId, pages);
}

/** Acknowledges an interaction. False if the socket has closed meanwhile, in which case the response_url still works. */
async function acknowledge({ log }: Session, ack: () => Promise<void>): Promise<boolean> {
  try {
    await ack();
    return true;
  } catch (error) {
    log.warn({}, `Could not acknowledge a Slack interaction: ${messageOf(error)}`);
    return false;
  }
}

async function openForm({ web, log }: Session, { triggerId, to }: Interaction, form: Form): Promise<boolean> {
  try {
    const view = renderForm(form, JSON.stringify(to));
    await web.views[to.viewId ? "push" : "open"]({ trigger_id: triggerId, view });
    return true;
  } catch (error) {
    log.warn({ form: form.title }, `Could not open a Slack form. ${deliveryError(error).message}`);
    return false;
  }
}
