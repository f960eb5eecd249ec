// Commands must be acknowledged within seconds, and nothing else has a deadline. So posts and jobs queue here
// and go one to each turn of the event loop, and a command that arrives meanwhile is never far from the front.
const waiting: (() => void)[] = [];

function release(): void {
  waiting.shift()?.();
  if (waiting.length > 0) setImmediate(release);
}

/** Callers go on in the order in which they came. */
export function takeTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(release);
  });
}
