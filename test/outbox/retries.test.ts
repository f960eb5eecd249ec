import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { range } from "../../src/base/lists.js";
import { DeliveryError } from "../../src/chat/adapter.js";
import { createWaits } from "../../src/outbox/retries.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const unsure = new DeliveryError("unsure", "500");
const dueOf = (waits, ...ids) => waits.due(ids.map((id) => ({ id }))).due.map(({ id }) => id);

test("the back-off doubles up to five minutes, and a rate limit does not add to it", () => {
  const waits = createWaits();
  expect(waits.failed(1, new DeliveryError("busy", "429", 7000)).delayMs).toBe(7000);
  const delays = range(0, 13).map(() => waits.failed(1, unsure).delayMs);
  expect([...delays.slice(0, 3), ...delays.slice(-2)]).toEqual([200, 400, 800, 300_000, 300_000]);
});

test("a new post passes one that keeps failing, but a backlog is tried in its order", () => {
  const waits = createWaits();
  for (const _ of range(0, 10)) waits.failed(1, unsure);
  expect(dueOf(waits, 1, 2)).toEqual([2]);
  waits.failed(2, unsure);
  expect(waits.due([{ id: 1 }, { id: 2 }])).toEqual({ due: [], inMs: 200 });
  vi.advanceTimersByTime(200);
  expect(dueOf(waits, 1, 2)).toEqual([1, 2]);
});

test("hastening ends a back-off, but not the gap between two edits", () => {
  const waits = createWaits();
  waits.failed(1, new DeliveryError("barred", "Invite me"));
  waits.clear(2, 2000);
  for (const id of [1, 2]) waits.hasten(id);
  expect(dueOf(waits, 1, 2)).toEqual([1]);
  vi.advanceTimersByTime(3000);
  expect(dueOf(waits, 2)).toEqual([2]);
});
