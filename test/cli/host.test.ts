// What differs from one host to another: its time zone, and its build of Node.
import { expect, onTestFinished, test, vi } from "vitest";
import { checkSqliteBuild } from "../../src/cli/sqlite-build.js";
import { startTicking } from "../../src/cli/ticks.js";
import { openDatabase } from "../../src/db/open.js";

test("the ticks go on through the hour that repeats when the host's clocks go back", async () => {
  vi.stubEnv("TZ", "America/Chicago");
  vi.useFakeTimers({ now: Date.parse("2026-11-01T06:59:01Z") });
  expect(new Date().getHours()).toBe(1);
  const db = openDatabase(":memory:");
  const tick = vi.fn();
  const stop = startTicking({
    tick,
    runtime: { db, now: Date.now, log: { debug() {}, info() {}, error() {} } },
  });
  onTestFinished(() => {
    stop();
    db.$client.close();
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });
  await vi.advanceTimersByTimeAsync(3 * 60_000);
  expect(tick).toHaveBeenCalledTimes(36);
});

test.each([
  ["24.19.0", "_ZN4node28RemoveEnvironmentCleanupHookEPN2v87IsolateEPFvPvES3_", false],
  ["24.19.0", "_ZN4node25AddEnvironmentCleanupHookEPN2v87IsolateEPFvPvES3_", true],
  ["26.10.0", "_ZN4node28RemoveEnvironmentCleanupHookEPN2v87IsolateEPFvPvES3_", true],
])("on Node %s, a binding that calls %s is sound: %s", (version, symbol, ok) => {
  expect(checkSqliteBuild(version, () => Buffer.from(`\0${symbol}\0`))).toMatchObject({ ok });
});
