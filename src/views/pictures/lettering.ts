// Rewrites text that the host's fonts cannot draw. The canvas tries the host's other fonts by itself, and draws
// a box for a character that none of them has.
import type { SKRSContext2D } from "@napi-rs/canvas";
import anyAscii from "any-ascii";
import { isolateRightToLeft } from "../../base/direction.js";
import { cachedIn } from "../../base/once.js";

export interface Lettering {
  canDraw(character: string): boolean;
  /**
   * Rewrites text so that it can be drawn: a word that no font has is spelt in Latin letters, and an emoji that
   * no font has is left out.
   */
  drawable(text: string): string;
}

/** A character that no font has, so its shape is that of the box drawn for any missing character. */
const MISSING_CHARACTER = "\u{10ffff}";

const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]/u;

const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

/**
 * Finds what a font can draw by measuring characters. `context` must have the font set, and be used for nothing
 * else.
 */
export function letteringOf(context: SKRSContext2D): Lettering {
  const shapeOf = (character: string): string => {
    const { width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent } =
      context.measureText(character);
    return [width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent].join();
  };
  const box = shapeOf(MISSING_CHARACTER);
  const known = new Map<string, boolean>();

  const canDraw = (character: string): boolean =>
    cachedIn(known, character, () => shapeOf(character) !== box);

  const canDrawAll = (text: string): boolean => [...text].every(canDraw);
  const inLatin = (word: string): string => anyAscii(word) || "?";

  function drawable(text: string): string {
    if (/^[ -~]*$/.test(text)) return text;
    if (canDrawAll(text)) return isolateRightToLeft(text);
    const parts = [...graphemes.segment(text)].map(({ segment }) => segment);
    const worded = parts.filter((part) => canDrawAll(part) || !EMOJI.test(part)).join("");
    const spelt = (worded.trim() ? worded : text).replace(/[^ /&,]+/gu, (word) =>
      canDrawAll(word) ? word : inLatin(word),
    );
    return isolateRightToLeft(spelt.replace(/ {2,}/g, " ").trim());
  }

  return { canDraw, drawable };
}
