// The app's Home tab: a person's week in each of their leagues. Its buttons are answered in the tab itself.
import type { App, types } from "@slack/bolt";
import type { Host } from "../../chat/adapter.js";
import { command, type Page, textPage } from "../../chat/message.js";
import { deliveryError } from "./errors.js";
import { render } from "./render.js";
import type { Session } from "./session.js";

interface Section {
  channelId: string;
  page: Page;
}

const MOST_BLOCKS = 100;

const NO_LEAGUE: Page = textPage(
  "Your week shows here once you are in a league. In its channel, tap In on the sign-up, or type ",
  command("join"),
);

export function listenToHome(app: App, session: Session, host: Host): void {
  app.event("app_home_opened", async ({ event }) => {
    if (event.tab === "home") await publishHome(session, host, event.user);
  });
}

/** The tab is in no channel, so each row of buttons has its league's channel in its block id. */
export function channelOfBlock(blockId: string): string {
  return blockId.slice(blockId.indexOf(" ") + 1);
}

/** Draws a person's Home tab, and never rejects. `answer` goes at the top until the tab is next opened. */
export async function publishHome(
  session: Session,
  host: Host,
  userId: string,
  answer: Section[] = [],
): Promise<void> {
  const sections = [...answer, ...host.home(await session.people.lookUp(userId))];
  const blocks = sections.flatMap(({ channelId, page }, n): types.KnownBlock[] => [
    ...render(page, session).blocks.map((block, row) =>
      block.type === "actions" ? { ...block, block_id: `${n}.${row} ${channelId}` } : block,
    ),
    { type: "divider" },
  ]);
  const shown =
    sections.length > 0 ? blocks.slice(0, -1).slice(0, MOST_BLOCKS) : render(NO_LEAGUE, session).blocks;
  const publish = () => session.web.views.publish({ user_id: userId, view: { type: "home", blocks: shown } });
  // The tab may stay blank until it is published, and publishing twice does no harm.
  await publish()
    .catch(publish)
    .catch((error: unknown) =>
      session.log.warn({ user: userId }, `Could not show a Slack Home tab. ${deliveryError(error).message}`),
    );
}
