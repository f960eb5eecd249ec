import type { App, BlockAction, RespondArguments, ViewOutput, ViewSubmitAction } from "@slack/bolt";
import { messageOf } from "../../base/refusal.js";
import type { Attachment, Host, Input } from "../../chat/adapter.js";
import { ifQuick } from "../../chat/quick-answer.js";
import type { Form } from "../../chat/spec.js";
import { obstaclesIn } from "./doctor.js";
import { deliveryError } from "./errors.js";
import { attachmentOf } from "./files.js";
import { channelIdOf, messageIdOf } from "./ids.js";
import { renderForm } from "./render.js";
import { ephemeral, type ReturnAddress, sendFiles, sendPage } from "./replies.js";
import type { Session } from "./session.js";
import { textIn } from "./text-in.js";

/** A command, a button press or a submitted form. */
interface Interaction {
  triggerId: string;
  userId: string;
  handle: string;
  to: ReturnAddress;
  input: Input;
  attachment?: Attachment;
  ack(answer?: RespondArguments): Promise<void>;
}

const ANYTHING = /^/;

export function listenToInteractions(app: App, session: Session, host: Host): void {
  const returnAddress = (responseUrl: string, channel: string, threadTs?: string): ReturnAddress => {
    const channelId = channelIdOf(session.identity.team, channel);
    const place = threadTs ? { channelId, threadId: messageIdOf(channelId, threadTs) } : { channelId };
    return { place, responseUrl, issuedAt: Date.now() };
  };

  // Slack sends only this app's commands, so one is answered even if it was renamed in the app's settings.
  app.command(ANYTHING, ({ command, ack }) =>
    answer(session, host, {
      triggerId: command.trigger_id,
      userId: command.user_id,
      handle: command.user_name,
      to: returnAddress(command.response_url, command.channel_id),
      input: { kind: "text", text: withRealNames(session, textIn(command.text)) },
      ack,
    }),
  );

  app.action<BlockAction>(ANYTHING, ({ body, action, ack }) => {
    const { channel_id, message_ts, thread_ts = body.message?.thread_ts } = body.container;
    return answer(session, host, {
      triggerId: body.trigger_id,
      userId: body.user.id,
      handle: body.user.username,
      // A thread's first message has a thread_ts too, but is read in the channel.
      to: returnAddress(body.response_url, channel_id, thread_ts === message_ts ? undefined : thread_ts),
      input: { kind: "button", id: action.action_id },
      ack: () => ack(),
    });
  });

  app.view<ViewSubmitAction>(ANYTHING, ({ body, view, ack }) =>
    answer(session, host, {
      triggerId: body.trigger_id,
      userId: body.user.id,
      handle: body.user.name,
      to: JSON.parse(view.private_metadata),
      ...readForm(session, view),
      ack: () => ack(),
    }),
  );
}

/** Slack labels a mention with a log-in name such as "sam.lee", which is a poor name for a new player. */
function withRealNames({ people }: Session, text: string): string {
  return text.replace(
    /<@(\w+)\|([^<>]+)>/g,
    (_, id: string, handle: string) => `<@${id}|${people.guess(id, handle).name.replace(/[<>|"“”]/g, "")}>`,
  );
}

/** Slack does not escape what is typed into a form. */
function readForm(session: Session, view: ViewOutput): Pick<Interaction, "input" | "attachment"> {
  const fields = Object.values(view.state.values).flatMap((block) => Object.entries(block));
  const values = Object.fromEntries(fields.flatMap(([name, { value }]) => (value ? [[name, value]] : [])));
  const [file] = fields.flatMap(([, { files }]) => files ?? []);
  return {
    input: { kind: "form", id: view.callback_id, values },
    attachment: file && attachmentOf(session, file),
  };
}

async function answer(session: Session, host: Host, interaction: Interaction): Promise<void> {
  const { triggerId, userId, handle, to, input, attachment } = interaction;
  const { people, identity } = session;
  const known = people.cached(userId);
  const plan = host.receive({
    id: triggerId,
    place: to.place,
    user: known ?? people.guess(userId, handle),
    lookUp: known ? undefined : () => people.lookUp(userId, handle),
    input,
    attachment,
    obstacles: () => obstaclesIn(session, identity, to.place.channelId),
  });
  // Only a command's acknowledgement can carry an answer, and a look-up may not come before it.
  const mayAnswerInAck = input.kind === "text" && known && !plan.form;
  const early = mayAnswerInAck ? plan.run() : undefined;
  const first = early && (await ifQuick(plan, early))?.pages[0];
  const acknowledged = await acknowledge(session, interaction, first && ephemeral(session, first));
  if (plan.form && (await openForm(session, interaction, plan.form))) return;

  const { pages } = await (early ?? plan.run());
  for (const page of pages.slice(first && acknowledged ? 1 : 0)) await sendPage(session, to, userId, page);
  await sendFiles(session, to, userId, pages);
}

/** False when the socket has closed meanwhile, which leaves the response_url to answer by. */
async function acknowledge(
  { log }: Session,
  { ack }: Interaction,
  body?: RespondArguments,
): Promise<boolean> {
  try {
    await ack(body);
    return true;
  } catch (error) {
    log.warn({}, `Could not acknowledge a Slack interaction: ${messageOf(error)}`);
    return false;
  }
}

async function openForm({ web, log }: Session, { triggerId, to }: Interaction, form: Form): Promise<boolean> {
  try {
    await web.views.open({ trigger_id: triggerId, view: renderForm(form, JSON.stringify(to)) });
    return true;
  } catch (error) {
    log.warn({ form: form.title }, `Could not open a Slack form. ${deliveryError(error).message}`);
    return false;
  }
}
