/**
 * How long to wait before a retry. The wait is `firstMs` when `failures` is 0, and doubles with each failure, up
 * to `longestMs`.
 */
export function backOff(failures: number, firstMs: number, longestMs: number): number {
  return Math.min(longestMs, firstMs * 2 ** failures);
}
