// Lets long computations share the event loop, so that commands are still answered while they run.
import { setImmediate } from "node:timers/promises";

const TURN_MS = 4;

/**
 * When the current turn of work must pause. All loops share this time, because many short loops in a row hold up
 * the event loop as much as a long one.
 */
let turnEnds = 0;

/**
 * The end of the queue of paused loops. They resume one after another, so that together they hold up the event
 * loop no longer than one loop does.
 */
let lastInLine = Promise.resolve();

function nextTurn(): Promise<void> {
  lastInLine = lastInLine.then(async () => {
    // Waiting twice lets a waiting command through: it takes one round of the event loop to be received, and one
    // to run.
    await setImmediate();
    await setImmediate();
    turnEnds = performance.now() + TURN_MS;
  });
  return lastInLine;
}

/**
 * Pauses if the current turn of work is used up. Await it between two long steps, so that other commands can be
 * answered.
 */
export async function giveWay(): Promise<void> {
  if (performance.now() >= turnEnds) await nextTurn();
}

/** A `for` loop that lets other commands be answered every few milliseconds. */
export async function paced<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
  for (const item of items) {
    visit(item);
    if (performance.now() >= turnEnds) await nextTurn();
  }
}

/** A `map` that lets other commands be answered every few milliseconds. */
export async function pacedMap<T, R>(items: Iterable<T>, transform: (item: T) => R): Promise<R[]> {
  const results: R[] = [];
  await paced(items, (item) => results.push(transform(item)));
  return results;
}
