import { setImmediate } from "node:timers/promises";

const TURN_MS = 4;

/** Shared, because many short loops in a row hold up the event loop as much as a long one. */
let turnEnds = 0;

/** A `for` loop that lets other commands be answered every few milliseconds. */
export async function paced<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
  for (const item of items) {
    visit(item);
    if (performance.now() < turnEnds) continue;
    await setImmediate();
    turnEnds = performance.now() + TURN_MS;
  }
}
