// While much is being allocated, V8 lets its heap grow to several times what is in use before it collects. A large
// file would then take twice the memory that it needs, so for as long as such work lasts, V8 is told to collect sooner.
import { setFlagsFromString } from "node:v8";

const GROWTH_PERCENT = 20;

let running = 0;

export async function withSmallHeap<T>(work: () => Promise<T>): Promise<T> {
  if (running++ === 0) setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
  try {
    return await work();
  } finally {
    // A value of zero lets V8 choose the heap's growth again.
    if (--running === 0) setFlagsFromString("--heap-growing-percent=0");
  }
}
