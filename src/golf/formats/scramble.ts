import { bestball } from "./bestball.js";
import type { Format } from "./format.js";

export const scramble: Format = { ...bestball, label: "scramble", allowance: () => 0, oneBall: true };
