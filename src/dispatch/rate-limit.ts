/** How many requests one user may make at once, which is enough for an organiser to enter a whole field. */
const BURST = 300;
const PER_SECOND = 1;

/** Returns a function that counts one request against a user's limit, and returns false when they are over it. */
export function createRateLimit(): (user: string) => boolean {
  // Each user has a token bucket, stored as the time at which it will be full again.
  const fullAt = new Map<string, number>();
  return (user) => {
    const now = performance.now() / 1000;
    const next = Math.max(now, fullAt.get(user) ?? 0) + 1 / PER_SECOND;
    if (next - now > BURST / PER_SECOND) return false;
    fullAt.delete(user);
    fullAt.set(user, next);
    // Full buckets are dropped, since a user with no bucket counts as having a full one. The map has the least
    // recently used first.
    for (const [oldest, time] of fullAt) {
      if (time > now) break;
      fullAt.delete(oldest);
    }
    return true;
  };
}
