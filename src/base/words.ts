// Helpers for wording messages in English.

/** Writes a number with its noun, such as "1 round" or "2,208 rounds". */
export function count(n: number, noun: string, plural = `${noun}s`): string {
  return `${n.toLocaleString("en")} ${n === 1 ? noun : plural}`;
}

/** Joins items as in a sentence: "Ann, Sam and José". */
export function list(items: readonly string[], joiner: "and" | "or" = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;
}

/** Cuts text to `width` characters with an ellipsis, never splitting a Unicode code point. */
export function shorten(text: string, width: number): string {
  const characters = [...text];
  return characters.length <= width ? text : `${characters.slice(0, width - 1).join("")}…`;
}

/** Puts what someone typed in quotation marks, on one line and shortened, for a refusal to repeat. */
export function quote(text: string): string {
  return `"${shorten(text.replace(/\s+/g, " "), 40)}"`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Joins the sentences that apply, so that one can be written as `condition && "Sentence."`. */
export function sentences(...all: (string | false | null | undefined)[]): string {
  return all.filter(Boolean).join(" ");
}
