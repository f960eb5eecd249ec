import type { Format } from "./format.js";

export const bestball: Format = {
  label: "best-ball",
  sizes: [2, 4],
  allowance: (system, size) => (system === "usga2016" ? 90 : size === 2 ? 85 : 75),
  counting: (balls) => balls.slice(0, 1),
};
