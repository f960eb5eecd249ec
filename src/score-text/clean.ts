// Undoes what phone keyboards and chat formatting do to a message, without dropping anything that could be a score.
import { VOCABULARY } from "./vocabulary.js";

/** Mentions, such as <@123>, are left as they are. */
export function clean(text: string): string {
  return withoutQuotations(text)
    .split(/(<@[^>\n]*>)/)
    .map((part, place) => (place % 2 === 1 ? part : withRowsSpaced(withoutFormatting(part))))
    .join("");
}

/** Quoted lines are somebody else's words, unless the message has nothing else: then they only set its scores off. */
function withoutQuotations(text: string): string {
  const own = text.replace(/^ *>.*$/gm, "");
  return /[\p{L}\d]/u.test(own) ? own : text.replace(/^ *>+/gm, "");
}

function withoutFormatting(text: string): string {
  return (
    text
      // Text that is struck out was taken back.
      .replace(/(?<![\p{L}\d~])(~~?)(?=\S)[^~\n]*[^~\s]\1(?!~)/gu, " ")
      .replace(/\ufe0f?\u20e3/g, " ")
      .replace(/🔟|:keycap_ten:/gu, " 10 ")
      // Slack writes the emoji of a digit as :five:.
      .replace(/:([a-z]{3,5}):/g, (emoji, word) =>
        VOCABULARY.get(word)?.roles.includes("number") ? ` ${word} ` : emoji,
      )
      .normalize("NFKC")
      .replace(/[\u200b-\u200d\u2060\ufeff]|\ufe0f|\p{Emoji_Modifier}|:skin-tone-\d:|`/gu, "")
      // Emphasis touches the text that it marks. A star or underscore that stands alone is a hole left blank.
      .replace(/(:[\w+-]+:)|(?<=[^\s*_,])[*_]+|[*_]+(?=[^\s*_,])/g, "$1")
      .replace(/[‘’]/g, "'")
      .replace(/[“”"]/g, " ")
      .replace(/^ *[•◦·*](?= )/gm, "")
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/-+>|=>|→|➡/gu, "→")
      .replace(/×/g, "x")
      .replace(/(?<=\p{L})-(?=\p{L})|[^\S\n]+/gu, " ")
  );
}

/** Puts spaces between three or more scores that one mark joins, as in 4-5-3, unless they could be a date. */
function withRowsSpaced(text: string): string {
  return text
    .replace(/(?<![\w-])\d{3}(?:-\d{3}){2}(?:(?:-\d{3}){3})?(?![\w-])/g, (row) => row.replaceAll("-", " "))
    .replace(
      /(?<![\w./+-])(?:\d\d?|x)([-./+])(?:\d\d?|x)(?:\1(?:\d\d?|x))+(?![\w]|[-./]\d)/gi,
      (row, mark: string) => {
        const scores = row.split(mark);
        return scores.length > 3 || scores.every((score) => !(Number(score) > 12)) ? scores.join(" ") : row;
      },
    );
}
