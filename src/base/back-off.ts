/** How long to wait after so many failures in a row, the first counting as 0: it doubles, up to a ceiling. */
export function backOff(failures: number, firstMs: number, longestMs: number): number {
  return Math.min(longestMs, firstMs * 2 ** failures);
}
