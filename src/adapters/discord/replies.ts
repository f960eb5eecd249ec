import {
  type APIInteraction,
  InteractionResponseType,
  MessageFlags,
  type RawFile,
  type REST,
  Routes,
} from "discord.js";
import type { Plan } from "../../chat/adapter.js";
import { type Page, paragraph } from "../../chat/message.js";
import { ifQuick } from "../../chat/quick-answer.js";
import { type Payload, renderPage } from "./render.js";

/** A larger upload could outlast the three seconds allowed for the first response. */
const QUICK_UPLOAD_BYTES = 100_000;

/** The first response, of which there is one. An interaction's token stands in for the bot's. */
export async function respond(
  rest: REST,
  { id, token }: APIInteraction,
  type: InteractionResponseType,
  data: object,
  files?: RawFile[],
): Promise<void> {
  await rest.post(Routes.interactionCallback(id, token), { body: { type, data }, files, auth: false });
}

export function textPage(text: string): Page {
  return { blocks: [paragraph(text)], buttons: [] };
}

export async function replyAtOnce(rest: REST, interaction: APIInteraction, page: Page): Promise<void> {
  const { body, files } = privately(page);
  await respond(rest, interaction, InteractionResponseType.ChannelMessageWithSource, body, files);
}

export async function reply(rest: REST, interaction: APIInteraction, plan: Plan): Promise<void> {
  const running = plan.run();
  const { application_id: application, token } = interaction;
  const ready = (await ifQuick(plan, running))?.pages[0];
  if (ready && (ready.file?.bytes.length ?? 0) <= QUICK_UPLOAD_BYTES) {
    await replyAtOnce(rest, interaction, ready);
  } else {
    const deferral = InteractionResponseType.DeferredChannelMessageWithSource;
    await respond(rest, interaction, deferral, { flags: MessageFlags.Ephemeral });
    const fillIn = (page: Page) =>
      rest.patch(Routes.webhookMessage(application, token), {
        auth: false,
        ...renderPage(page, { notify: false }),
      });
    await fillIn((await running).pages[0] ?? textPage("Done.")).catch(async (error: unknown) => {
      // Otherwise Discord shows the bot as thinking for a quarter of an hour.
      await fillIn(textPage("The command ran, but Discord would not take the answer."));
      throw error;
    });
  }
  for (const page of (await running).pages.slice(1)) {
    await rest.post(Routes.webhook(application, token), { ...privately(page), auth: false });
  }
}

function privately(page: Page): Payload {
  const { body, files } = renderPage(page, { notify: false });
  return { body: { flags: MessageFlags.Ephemeral, ...body }, files };
}
