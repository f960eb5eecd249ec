/** Enough for an organiser to enter a whole field at once. */
const BURST = 300;
const PER_SECOND = 1;

/** Gives a check that spends one of a user's turns, and is false when they have none left. */
export function createRateLimit(): (user: string) => boolean {
  // A token bucket, kept as the time at which it will be full again.
  const fullAt = new Map<string, number>();
  return (user) => {
    const now = performance.now() / 1000;
    const next = Math.max(now, fullAt.get(user) ?? 0) + 1 / PER_SECOND;
    if (next - now > BURST / PER_SECOND) return false;
    fullAt.delete(user);
    fullAt.set(user, next);
    // The map is in order of use, and a full bucket is the same as none.
    for (const [oldest, time] of fullAt) {
      if (time > now) break;
      fullAt.delete(oldest);
    }
    return true;
  };
}
