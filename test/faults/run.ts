// The long fault test: tsx test/faults/run.ts [--kills N] [--seed N]
import "../support/loopback-only.js";
import { parseArgs } from "node:util";
import { z } from "zod";
import { trial } from "./trial.js";

const { values } = parseArgs({
  options: { kills: { type: "string", default: "200" }, seed: { type: "string", default: "1" } },
});
const whole = z.coerce.number().int().min(0);
const { kills, seed } = z.object({ kills: whole, seed: whole }).parse(values);

const figures = await trial({
  kills,
  seed,
  onWeek: (sofar) => console.log(`Week ${sofar.weeks}: ${sofar.kills} kills`),
});
console.table(figures);
console.log(`Seed ${seed}: every card, tick, post, result and standing is as in a clean run.`);
