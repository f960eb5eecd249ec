import { fold } from "../../base/names.js";

/** In the terminal a name is its own account. */
export function accountId(name: string): string {
  return encodeURIComponent(fold(name));
}

function mention(name: string): string {
  return `<@${accountId(name)}|${name.replaceAll(">", "")}>`;
}

/** A line pasted from a phone may have had its digits made into a link. */
export function withoutLinks(line: string): string {
  return line.replace(/<tel:[^|>]*\|([^>]*)>/g, "$1");
}

/** Turns `@Name` into a mention. The name is one word, or the whole name of an earlier speaker. Quoted text stays text. */
export function withMentions(line: string, speakers: readonly string[]): string {
  const escaped = speakers
    .toSorted((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  const name = [...escaped, "[\\p{L}\\p{N}][\\p{L}\\p{N}'’._-]*"].join("|");
  const pattern = new RegExp(
    `(?<=account:)["“]@([^"“”]+)["”]|["“][^"“”]*["”]|(?<=^|[\\s:,])@(?!(?:channel|here|everyone)\\b)(${name})(?![\\p{L}\\p{N}])`,
    "giu",
  );
  return line.replace(pattern, (whole, quoted?: string, bare?: string) =>
    quoted || bare ? mention(quoted ?? bare ?? "") : whole,
  );
}
