// Answers in a modal that is updated in place. A message would be pushed out of sight by the scores of others.
import type { types } from "@slack/bolt";
import type { Reply } from "../../chat/adapter.js";
import type { Page } from "../../chat/message.js";
import { deliveryError } from "./errors.js";
import { plain, render } from "./render.js";
import { type ReturnAddress, withFileNote } from "./replies.js";
import type { Session } from "./session.js";

const MOST_BLOCKS = 100;

/** @param metadata Comes back with each press of the modal's buttons. */
export function renderWindow(session: Session, pages: readonly Page[], metadata: string): types.ModalView {
  return {
    type: "modal",
    title: plain(pages.at(-1)?.window ?? "Fairway"),
    close: plain("Close"),
    private_metadata: metadata,
    blocks: pages.flatMap((page) => render(withFileNote(page), session).blocks).slice(-MOST_BLOCKS),
  };
}

/**
 * Shows an answer that asks for a window, or that was asked for from one. Gives false if it is not shown.
 * @param triggerId Lets a modal be opened, or put on top of another, for three seconds.
 */
export async function showInWindow(
  session: Session,
  to: ReturnAddress,
  triggerId: string | undefined,
  { pages, replaces }: Reply,
): Promise<boolean> {
  const { viewId } = to;
  if (!viewId && !(triggerId && pages.at(-1)?.window)) return false;
  const { views } = session.web;
  const view = renderWindow(session, pages, JSON.stringify(to));
  const ways: (() => Promise<unknown>)[] = [];
  if (triggerId && !(viewId && replaces))
    ways.push(() => views[viewId ? "push" : "open"]({ trigger_id: triggerId, view }));
  // Slack stacks only three modals, so an answer that cannot go on top takes the place of the last.
  if (viewId) ways.push(() => views.update({ view_id: viewId, view }));
  for (const way of ways) {
    try {
      await way();
      return true;
    } catch (error) {
      session.log.warn({}, `Could not show a Slack modal. ${deliveryError(error).message}`);
    }
  }
  return false;
}
