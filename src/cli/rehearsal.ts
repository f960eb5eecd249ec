// Does in a real channel everything that a league's night needs, one step at a time, and leaves nothing behind.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../base/refusal.js";
import { DeliveryError, failedAs, type Sending } from "../chat/adapter.js";
import type { Finding, Stage } from "../chat/doctor.js";
import { type OutgoingFile, type Page, type Place, paragraph } from "../chat/message.js";
import { BANNER, banner, png } from "../views/pictures/canvas.js";

const MOST_WAITS = 5;
const LONGEST_WAIT_MS = 30_000;

const pageOf = (text: string, file?: OutgoingFile): Page => ({
  blocks: [paragraph(text)],
  buttons: [],
  file,
});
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

async function picture(): Promise<OutgoingFile> {
  const drawing = { width: 240, height: BANNER };
  const bytes = await png({
    ...drawing,
    paint: (pen) => banner(pen, drawing.width, "Fairway", "A rehearsal"),
  });
  return { name: "rehearsal.png", alt: "A rehearsal", bytes };
}

export async function rehearse(stage: Stage): Promise<Finding[]> {
  const findings: Finding[] = [];
  const since = Date.now();
  const channel: Place = { channelId: stage.channelId };
  /** Newest first. */
  const posted: [Place, string][] = [];
  let thread: Required<Place> | undefined;

  /** @param lost What a league goes without if this step fails. */
  async function step(name: string, lost: string, work: () => Promise<unknown>): Promise<boolean> {
    try {
      await patiently(work);
      findings.push({ ok: true, text: `The bot can ${name}.` });
      return true;
    } catch (error) {
      const advice = failedAs(error, "barred")
        ? ""
        : " Run it again; if it fails alike, report it as a fault of Fairway's.";
      findings.push({
        ok: false,
        text: `The bot cannot ${name}, so ${lost}.`,
        fix: messageOf(error) + advice,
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
    await step("react", "scores get no tick", () => stage.tick(place, id, true));
    const edited = pageOf("4 5 4");
    const changed = await step("edit its posts", "the sign-up and the board stand still", () =>
      stage.edit(place, id, edited),
    );
    await step("read a thread back", "scores posted while it is off are missed", async () => {
      await stage.history(place);
      await requireFound(place, changed ? edited : pageOf("4 5 3"), sending, id);
    });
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
  await step("upload a picture", "results go without theirs", async () =>
    post(channel, pageOf("A picture.", await picture())),
  );

  let left: string | undefined;
  await step("clean up", "its test messages are yours to delete", async () => {
    for (const [place, id] of posted) await stage.remove(place, id);
    left = await stage.clearUp(thread);
  });
  return left ? [...findings, { ok: true, text: left }] : findings;
}
