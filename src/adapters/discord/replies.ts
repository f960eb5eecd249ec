import {
  type APIInteraction,
  InteractionResponseType,
  MessageFlags,
  type RawFile,
  type REST,
  Routes,
} from "discord.js";
import type { Plan } from "../../chat/adapter.js";
import { note, type Page, paragraph } from "../../chat/message.js";
import { ifQuick } from "../../chat/quick-answer.js";
import { type Payload, renderPage } from "./render.js";
import type { Spell } from "./spelling.js";

/** A larger upload could outlast the three seconds allowed for the first response. */
const QUICK_UPLOAD_BYTES = 100_000;

/** The first response, of which there is one. An interaction's token stands in for the bot's. */
export async function respond(
  rest: REST,
  { id, token }: APIInteraction,
  type: InteractionResponseType,
  data?: object,
  files?: RawFile[],
): Promise<void> {
  await rest.post(Routes.interactionCallback(id, token), { body: { type, data }, files, auth: false });
}

export function textPage(text: string): Page {
  return { blocks: [paragraph(text)], buttons: [] };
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
    const first = render(quick.pages[0]);
    if (fromPrivate && quick.replaces)
      await respond(rest, interaction, InteractionResponseType.UpdateMessage, first.body, first.files);
    else await replyAtOnce(rest, interaction, first);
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
    await sendSomehow(fromPrivate && !replaces ? followUp : fillIn, pages[0]);
  }
  for (const page of (await running).pages.slice(1)) await sendSomehow(followUp, page);
}

/** Without some answer, Discord shows the bot as thinking for a quarter of an hour. */
async function sendSomehow(send: (page?: Page) => Promise<unknown>, page: Page | undefined): Promise<void> {
  await send(page).catch(async (error: unknown) => {
    const apology = note(`Discord would not take ${page?.file?.name}.`);
    await send(
      page?.file
        ? { ...page, blocks: [...page.blocks, apology], file: undefined }
        : textPage("The command ran, but Discord would not take the answer."),
    );
    throw error;
  });
}

function privately(body: object): object {
  return { flags: MessageFlags.Ephemeral, ...body };
}
