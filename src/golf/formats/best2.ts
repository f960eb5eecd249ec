import type { Format } from "./format.js";

export const best2: Format = {
  label: "best two balls",
  sizes: [4],
  allowance: (system) => (system === "usga2016" ? 90 : 85),
  counting: (balls) => balls.slice(0, 2),
};
