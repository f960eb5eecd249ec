import { fold } from "../../../base/names.js";

const GENERIC_WORDS = /\b(the|golf|course|club|country|links|and|g\.?c|c\.?c|g&cc)\b|[^\p{L}\d]/gu;

/** Makes a key for comparing courses' names, under which "Pine Hills G.C." is the same as "Pine Hills". */
export function courseKey(name: string): string {
  return fold(name).replace(GENERIC_WORDS, "") || fold(name);
}
