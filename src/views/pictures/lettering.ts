// Text that the host's fonts may not cover. The canvas falls back on them by itself, and draws a box where none will do.
import type { SKRSContext2D } from "@napi-rs/canvas";
import anyAscii from "any-ascii";
import { isolated } from "../../base/direction.js";

export interface Lettering {
  canDraw(character: string): boolean;
  /** The text as it can be drawn: a word that no font has goes in Latin letters, and such an emoji is left out. */
  drawable(text: string): string;
}

/** No font has this character. */
const NOTHING = "\u{10ffff}";

const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]/u;

const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

/** `context` has the font set, and is used for nothing else. */
export function letteringOf(context: SKRSContext2D): Lettering {
  const shapeOf = (character: string): string => {
    const { width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent } =
      context.measureText(character);
    return [width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent].join();
  };
  const box = shapeOf(NOTHING);
  const known = new Map<string, boolean>();

  function canDraw(character: string): boolean {
    const found = known.get(character) ?? shapeOf(character) !== box;
    known.set(character, found);
    return found;
  }

  const isWhole = (text: string): boolean => [...text].every(canDraw);
  const inLatin = (word: string): string => anyAscii(word) || "?";

  function drawable(text: string): string {
    if (/^[ -~]*$/.test(text)) return text;
    if (isWhole(text)) return isolated(text);
    const parts = [...graphemes.segment(text)].map(({ segment }) => segment);
    const worded = parts.filter((part) => isWhole(part) || !EMOJI.test(part)).join("");
    const spelt = (worded.trim() ? worded : text).replace(/[^ /&,]+/gu, (word) =>
      isWhole(word) ? word : inLatin(word),
    );
    return isolated(spelt.replace(/ {2,}/g, " ").trim());
  }

  return { canDraw, drawable };
}
