import { setImmediate } from "node:timers/promises";

const TURN_MS = 4;

/** Shared, because many short loops in a row hold up the event loop as much as a long one. */
let turnEnds = 0;

/** A `for` loop that lets other commands be answered every few milliseconds. */
export async function paced<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
  for (const item of items) {
    visit(item);
    const overrun = performance.now() - turnEnds;
    if (overrun < 0) continue;
    await setImmediate();
    // A command takes one turn to be heard and one to run. After a long step, it should not wait for another between.
    if (overrun > TURN_MS) await setImmediate();
    turnEnds = performance.now() + TURN_MS;
  }
}
