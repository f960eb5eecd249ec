import {
  type APIInteraction,
  InteractionResponseType,
  MessageFlags,
  type RawFile,
  type REST,
  Routes,
} from "discord.js";
import type { Log } from "../../base/log.js";
import { messageOf } from "../../base/refusal.js";
import type { Plan } from "../../chat/adapter.js";
import { type Page, textPage } from "../../chat/message.js";
import { asPlainWords } from "../../chat/pages.js";
import { ifQuick } from "../../chat/quick-answer.js";
import { isSpentInteraction } from "./errors.js";
import { type Payload, renderPage } from "./render.js";
import type { Spell } from "./spelling.js";

/** A larger upload could outlast the three seconds allowed for the first response. */
const QUICK_UPLOAD_BYTES = 100_000;

/** Sends an interaction's first response, which can be sent only once. The interaction's token stands in for the bot's. */
export async function respond(
  rest: REST,
  { id, token }: APIInteraction,
  type: InteractionResponseType,
  data?: object,
  files?: RawFile[],
): Promise<void> {
  await rest.post(Routes.interactionCallback(id, token), { body: { type, data }, files, auth: false });
}

export async function replyAtOnce(
  rest: REST,
  interaction: APIInteraction,
  { body, files }: Payload,
): Promise<void> {
  await respond(rest, interaction, InteractionResponseType.ChannelMessageWithSource, privately(body), files);
}

export async function reply(
  rest: REST,
  interaction: APIInteraction,
  plan: Plan,
  spell: Spell,
  log: Log,
): Promise<void> {
  const running = plan.run();
  const { application_id: application, token, message: source } = interaction;
  const fromPrivate = ((source?.flags ?? 0) & MessageFlags.Ephemeral) !== 0;
  const render = (page = textPage("Done.")): Payload => renderPage(page, spell);
  const fillIn = (page?: Page) =>
    rest.patch(Routes.webhookMessage(application, token), { auth: false, ...render(page) });
  const followUp = (page?: Page) => {
    const { body, files } = render(page);
    return rest.post(Routes.webhook(application, token), { auth: false, body: privately(body), files });
  };

  const quick = await ifQuick(plan, running);
  if (quick && (quick.pages[0]?.file?.bytes.length ?? 0) <= QUICK_UPLOAD_BYTES) {
    const update = ({ body, files }: Payload) =>
      respond(rest, interaction, InteractionResponseType.UpdateMessage, body, files);
    const answer = (page?: Page) =>
      fromPrivate && quick.replaces ? update(render(page)) : replyAtOnce(rest, interaction, render(page));
    await sendOrSimplify(answer, quick.pages[0], log);
  } else {
    // After this deferral the answer can still either replace the message or follow it.
    if (fromPrivate) await respond(rest, interaction, InteractionResponseType.DeferredMessageUpdate);
    else
      await respond(
        rest,
        interaction,
        InteractionResponseType.DeferredChannelMessageWithSource,
        privately({}),
      );
    const { pages, replaces } = await running;
    await sendOrSimplify(fromPrivate && !replaces ? followUp : fillIn, pages[0], log);
  }
  for (const page of (await running).pages.slice(1)) await sendOrSimplify(followUp, page, log);
}

/**
 * Sends a page, or else a plainer version of it. Without any answer, Discord shows a failure, or shows the bot as
 * thinking for 15 minutes.
 */
async function sendOrSimplify(
  send: (page?: Page) => Promise<unknown>,
  page: Page | undefined,
  log: Log,
): Promise<void> {
  const plainer = [
    ...(page?.file
      ? [{ ...page, ...asPlainWords(page, "Discord"), buttons: page.buttons, file: undefined }]
      : []),
    ...(page ? [asPlainWords(page, "Discord")] : []),
  ];
  for (const version of [page, ...plainer]) {
    try {
      return void (await send(version));
    } catch (error) {
      if (isSpentInteraction(error)) throw error;
      log.warn({ cause: messageOf(error) }, "Could not answer on Discord");
    }
  }
  await send(textPage("The command ran, but Discord would not take the answer."));
}

function privately(body: object): object {
  return { flags: MessageFlags.Ephemeral, ...body };
}
