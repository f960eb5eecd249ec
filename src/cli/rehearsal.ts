// Does in a real channel everything that a league's night needs, one step at a time, and leaves nothing behind.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../base/refusal.js";
import { DeliveryError, failedAs, type Sending } from "../chat/adapter.js";
import { type Finding, fine, type Stage } from "../chat/doctor.js";
import { type Page, type Place, textPage } from "../chat/message.js";
import {
  BUTTONS,
  CROWDS,
  FORM,
  MENU,
  picture,
  SPREADSHEET,
  TABLE,
  textOfEveryKind,
} from "./rehearsal-samples.js";

const MOST_WAITS = 5;
const LONGEST_WAIT_MS = 30_000;

const pageOf = (text: string, rest: Partial<Page> = {}): Page => ({ ...textPage(text), ...rest });
const newSending = (): Sending => ({ key: randomUUID().slice(0, 23) });

/** Waits out rate limits, and a picture that is being processed, as the outbox would. */
async function patiently<T>(call: () => Promise<T>, waits = 0): Promise<T> {
  try {
    return await call();
  } catch (error) {
    if (!(error instanceof DeliveryError && error.failure === "busy") || waits === MOST_WAITS) throw error;
    await sleep(Math.min(error.retryAfterMs || 1000, LONGEST_WAIT_MS));
    return patiently(call, waits + 1);
  }
}

export async function rehearse(stage: Stage): Promise<Finding[]> {
  const findings: Finding[] = [];
  const since = Date.now();
  const channel: Place = { channelId: stage.channelId };
  /** The messages to delete afterwards, newest first. */
  const posted: [Place, string][] = [];
  let thread: Required<Place> | undefined;

  /**
   * @param lost What a league goes without if this step fails.
   * @param advisory Set when a league runs well enough without it.
   */
  async function step(
    name: string,
    lost: string,
    work: () => Promise<unknown>,
    advisory?: true,
  ): Promise<boolean> {
    try {
      await patiently(work);
      findings.push(fine(`The bot can ${name}.`));
      return true;
    } catch (error) {
      const advice = failedAs(error, "barred")
        ? ""
        : " Run it again; if it fails alike, report it as a fault of Fairway's.";
      findings.push({
        ok: false,
        text: `The bot cannot ${name}, so ${lost}.`,
        fix: messageOf(error) + advice,
        advisory,
      });
      return false;
    }
  }

  async function post(place: Place, page: Page, sending = newSending()): Promise<string> {
    const id = await stage.post(place, page, sending);
    posted.unshift([place, id]);
    return id;
  }

  async function requireFound(place: Place, page: Page, sending: Sending, id: string): Promise<void> {
    if ((await stage.find(place, page, sending, since)) !== id)
      throw new Error("The platform's history does not show the message as it was sent.");
  }

  async function inThread(starterId: string): Promise<void> {
    const place = { channelId: stage.channelId, threadId: starterId };
    const sending = newSending();
    let id = "";
    const opened = await step("open a thread and post in it", "there is nowhere to type scores", async () => {
      await stage.openThread(stage.channelId, starterId, "Fairway rehearsal");
      thread = place;
      id = await post(place, pageOf("4 5 3"), sending);
    });
    if (!opened) return;
    await step("react", "scores get no tick", async () => {
      await stage.tick(place, id, true);
      await stage.tick(place, id, false);
    });
    await step("reply to a message", "its questions about scores go unasked", () =>
      post(place, pageOf("A reply."), { ...newSending(), replyTo: id }),
    );
    const edited = pageOf("4 5 4");
    const changed = await step("edit its posts", "the sign-up and the board stand still", () =>
      stage.edit(place, id, edited),
    );
    await step("read a thread back", "scores posted while it is off are missed", async () => {
      await stage.history(place);
      await requireFound(place, changed ? edited : pageOf("4 5 3"), sending, id);
    });
  }

  /** Each kind of content goes in a message of its own, so that a refusal says which kind it is. */
  async function sendEverything(starterId: string): Promise<void> {
    const mention = { [stage.platform]: await stage.ownId() };
    const blocks = textOfEveryKind(mention, { channelId: stage.channelId, threadId: starterId });
    await step("send headings, mentions, times and links", "most posts are lost", () =>
      post(channel, { blocks, buttons: [] }),
    );
    // An edit notifies nobody.
    await step("mention the channel", "a sign-up that notifies it is lost", () =>
      stage.edit(channel, starterId, CROWDS),
    );
    await step("send buttons", "nothing works by taps", () =>
      post(channel, pageOf("Buttons.", { buttons: BUTTONS })),
    );
    await step("send a menu", "posts that offer a long list are lost", () =>
      post(channel, pageOf("A menu.", { menu: MENU })),
    );
    await step("send a table", "teams, boards and standings are lost", () =>
      post(channel, { blocks: [TABLE], buttons: [] }),
    );
    if (stage.refusedTable?.())
      findings.push({
        ok: false,
        advisory: true,
        text: "A table was refused, so tables go as fixed-width text.",
      });
    await step("upload a picture", "results go without theirs", async () =>
      post(channel, pageOf("A picture.", { file: await picture() })),
    );
    await step("attach a file", "exports and calendars are lost", () =>
      post(channel, pageOf("A file.", { file: SPREADSHEET })),
    );
    const { pin, checkWindows } = stage;
    if (pin) await step("pin a post", "the board is not pinned", () => pin(channel, starterId), true);
    if (checkWindows)
      await step(
        "have its forms checked",
        "try Enter scores and Score pad yourself",
        () => checkWindows(FORM, { blocks, buttons: BUTTONS }),
        true,
      );
  }

  const first = {
    page: pageOf("Fairway is checking what it can do here. This will go in a moment."),
    sending: newSending(),
    id: "",
  };
  const began = await step("post", "a league cannot be run here", async () => {
    first.id = await post(channel, first.page, first.sending);
  });
  if (!began) return findings;
  await step("find its own post", "a crash may double one", () =>
    requireFound(channel, first.page, first.sending, first.id),
  );
  await inThread(first.id);
  await sendEverything(first.id);

  let left: string | undefined;
  await step("clean up", "its test messages are yours to delete", async () => {
    for (const [place, id] of posted) await stage.remove(place, id);
    left = await stage.clearUp(thread);
  });
  return left ? [...findings, fine(left)] : findings;
}
