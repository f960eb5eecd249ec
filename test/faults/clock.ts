// Preloaded into the real process, so that weeks can pass between two of its lives.
const { now } = Date;
const offset = Number(process.env.CLOCK_OFFSET_MS ?? 0);

Date.now = () => now() + offset;
