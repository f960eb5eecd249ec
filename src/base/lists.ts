// Small helpers for arrays.

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (at(sorted, Math.floor(middle)) + at(sorted, Math.ceil(middle))) / 2;
}

/** The whole numbers from `from` up to, and not including, `to`. */
export function range(from: number, to: number): number[] {
  // Array.from is many times slower than this loop, and most inner loops call `range`.
  const numbers: number[] = [];
  for (let n = from; n + 1 <= to; n++) numbers.push(n);
  return numbers;
}

/** The item at a position that must exist. A missing item is a bug, so it throws a RangeError. */
export function at<T>(items: ArrayLike<T>, position: number): T {
  const item = items[position];
  if (item === undefined) throw new RangeError(`No item ${position} among ${items.length}`);
  return item;
}

/** The first of the items with the lowest score. */
export function minBy<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((low, value) => Math.min(low, value), Infinity))];
}

/**
 * The `count` items of lowest score, lowest first, with ties in their given order. For a small `count` this is
 * far quicker than a sort.
 */
export function lowest<T>(items: readonly T[], count: number, score: (item: T) => number): T[] {
  const kept: T[] = [];
  for (const item of items) {
    const own = score(item);
    let place = kept.length;
    for (; place > 0 && score(at(kept, place - 1)) > own; place--) {
      if (place < count) kept[place] = at(kept, place - 1);
    }
    if (place < count) kept[place] = item;
  }
  return kept;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function chunk<T>(items: readonly T[], size: number): T[][] {
  return range(0, Math.ceil(items.length / size)).map((n) => items.slice(n * size, (n + 1) * size));
}

/** Concatenates lists. `Array.prototype.flat` does the same, but takes many times as long over long lists. */
export function joined<T>(lists: readonly (readonly T[])[]): T[] {
  const all: T[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

/** Finds items by a key that one of them must have: a missing key is a fault of ours. */
export function lookupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): (key: K) => T {
  const byKey = new Map(items.map((item) => [keyOf(item), item]));
  return (key) => {
    const item = byKey.get(key);
    if (item === undefined) throw new RangeError(`Nothing has the key ${key}`);
    return item;
  };
}

export function idsOf<Id>(items: readonly { id: Id }[]): Id[] {
  return items.map(({ id }) => id);
}

export function namesOf(items: readonly { name: string }[]): string[] {
  return items.map(({ name }) => name);
}
