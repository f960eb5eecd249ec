import type { Format } from "./format.js";

export const rounds: Format = {
  label: "rounds added up",
  sizes: [2, 4],
  allowance: (system) => (system === "whs" ? 95 : 100),
  counting: (balls) => [...balls],
  wholeRounds: true,
};
