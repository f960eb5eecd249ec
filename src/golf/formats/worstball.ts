import type { Format } from "./format.js";

export const worstball: Format = {
  label: "worst-ball",
  sizes: [2, 4],
  allowance: () => 100,
  counting: (balls) => balls.slice(-1),
};
