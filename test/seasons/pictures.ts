// Turning a picture into pixels costs more than all the rest of a step, and no invariant looks at pixels. So most
// seasons paint on a canvas that discards what it is given. The bot's own drawing code still runs in full.
import { createRequire } from "node:module";

const library = createRequire(import.meta.url)("@napi-rs/canvas");
const { createCanvas } = library;
let discarding = false;

const ignore = () => {};
const context = new Proxy(
  { measureText: (text) => ({ width: text.length * 7 }) },
  { get: (known, name) => known[name] ?? ignore, set: () => true },
);
const onePixel = createCanvas(1, 1).encodeSync("png");

// A canvas of one pixel is what the bot measures its fonts on, so that one is always real.
library.createCanvas = (width, height) =>
  discarding && width > 1
    ? { getContext: () => context, encode: async () => onePixel }
    : createCanvas(width, height);

export function discardPixels(discard) {
  discarding = discard;
}
