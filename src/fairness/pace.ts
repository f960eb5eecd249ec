const SLICE_MS = 4;

/** Lets waiting events run, if the caller has held the process for a few milliseconds. */
export type Pause = () => Promise<void>;

/** The clock decides only when long work pauses, never how much of it is done. */
export function pacer(): Pause {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < SLICE_MS) return;
    await new Promise((resume) => setImmediate(resume));
    since = performance.now();
  };
}
