// Measures fairness on real scores, played forward: tsx test/checks/fairness.ts FOLDER... [CHECK...]
// Each FOLDER holds rounds.csv and courses.csv. Each check prints its figures, and exits 1 if they miss their bound.
import { existsSync } from "node:fs";
import { chances, claims } from "./fairness/chances.js";
import { cards, floor, heldOut, methods, rotate, thin, wider } from "./fairness/methods.js";
import { note, padding } from "./fairness/padding.js";
import { readSet } from "./fairness/sets.js";

const CHECKS = {
  methods,
  floor,
  "held-out": heldOut,
  wider,
  thin,
  cards,
  rotate,
  chances,
  claims,
  padding,
  note,
};

const words = process.argv.slice(2);
const asked = words.filter((word) => word in CHECKS);
const folders = words.filter((word) => !(word in CHECKS));
if (folders.length === 0 || !folders.every((folder) => existsSync(folder))) {
  console.error(
    `Name one or more folders of scores, and any of these checks: ${Object.keys(CHECKS).join(", ")}`,
  );
  process.exit(2);
}

const sets = await Promise.all(folders.map(readSet));
for (const name of asked.length > 0 ? asked : Object.keys(CHECKS)) {
  console.log(`\n${name}`);
  await CHECKS[name](sets);
}
