import { bestball } from "./bestball.js";
import type { Format } from "./format.js";

export const match: Format = {
  ...bestball,
  label: "best-ball match play",
  allowance: (system) => (system === "usga2016" ? 100 : 90),
  headToHead: true,
};
