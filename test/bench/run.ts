// npm run bench [-- chat fairness imports]. Exits 1 if a figure misses its target.
import "../support/loopback-only.js";
import { cpus } from "node:os";

const BENCHES = {
  chat: async () => (await import("./chat.js")).benchChat(),
  fairness: async () => (await import("./fairness.js")).benchFairness(),
  forward: async () => (await import("./fairness.js")).benchForward(),
  growth: async () => (await import("./growth.js")).benchGrowth(),
  money: async () => (await import("./money.js")).benchMoney(),
  memory: async () => (await import("./memory.js")).benchMemory(),
  tables: async () => (await import("./tables.js")).benchTables(),
  imports: async () => (await import("./imports.js")).benchImports(),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHES);
if (!wanted.every((name) => name in BENCHES)) {
  console.error(`The benchmarks are: ${Object.keys(BENCHES).join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const bench of wanted) {
  console.log(`\n${bench}`);
  for await (const { name, value, unit, target } of await BENCHES[bench]()) {
    const met = value <= (target?.max ?? Infinity) && value >= (target?.min ?? -Infinity);
    const goal = target
      ? ` (${target.max === undefined ? `at least ${target.min}` : `at most ${target.max}`})`
      : "";
    console.log(
      `${target ? (met ? "✓" : "✗") : " "} ${name}: ${Number(value.toPrecision(3))} ${unit}${goal}`,
    );
    if (!met) process.exitCode = 1;
  }
}
