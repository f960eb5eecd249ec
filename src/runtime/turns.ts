// Commands must be acknowledged within seconds, and nothing else has a deadline. So posts and jobs queue here
// and go a few to each turn of the event loop, with new events heard in between.
const AT_ONCE = 3;

const waiting: (() => void)[] = [];

function release(): void {
  for (const resume of waiting.splice(0, AT_ONCE)) resume();
  if (waiting.length > 0) setImmediate(release);
}

/** Resolves when it is the caller's turn. Callers go on in the order in which they came. */
export function takeTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(release);
  });
}
