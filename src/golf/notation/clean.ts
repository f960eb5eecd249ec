/** Undoes what phone keyboards and chat formatting do to a line of scores. Mentions pass through whole. */
export function clean(text: string): string {
  return withoutLayout(text)
    .split(/(<@[^>\n]*>)/)
    .map((part, place) => (place % 2 === 1 ? part : cleanWords(part)))
    .join("");
}

const KEYCAPS = [
  "zero",
  "one",
  "two",
  "three",
  "four",
  "five",
  "six",
  "seven",
  "eight",
  "nine",
  "keycap_ten",
];

/** Strike-through, lists, quotes and the emoji that stand for a score, as either platform writes them. */
function withoutLayout(text: string): string {
  return text
    .replace(/(?<!\S)(~~?)(?=\S)[^~\n]*\S\1(?!\S)/g, " ")
    .replace(/:x:|:heavy_multiplication_x:|❌|✖/gu, " x ")
    .replace(/:([a-z_]+):/g, (name, word: string) =>
      KEYCAPS.includes(word) ? ` ${KEYCAPS.indexOf(word)} ` : name,
    )
    .replace(/^ *>+ ?/gm, "")
    .replace(/^ *• (?=[\dx]+(?: +[\dx]+){7} *$)/gim, "x ")
    .replace(/^ *[•◦] /gm, "")
    .replace(/^ *(1?\d)\. +(?=\S+ *$)/gm, "$1: ");
}

function cleanWords(text: string): string {
  return (
    text
      .replace(/\ufe0f?\u20e3/g, " ")
      .normalize("NFKC")
      .replace(/[\u200b-\u200d\u2060\ufeff]|\ufe0f|[*_`~]/g, "")
      .replace(/[‘’]/g, "'")
      .replace(/[“”]/g, '"')
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/×/g, "x")
      // Emoji, also as Slack spells them.
      .replace(/:[a-z][a-z0-9+-]*:|:[+-]1:|\p{Extended_Pictographic}|\p{Emoji_Modifier}/gu, " ")
      .replace(/[^\S\n]+/g, " ")
      .replace(/(?<![\w-])\d{3}(?:-\d{3}){2}(?:(?:-\d{3}){3})?(?![\w-])/g, (run) => run.replaceAll("-", " "))
      // A dash in every gap is no pick-up.
      .replace(/^ ?(\d{1,2}) - (\d{1,2}) ?$/gm, "$1 $2")
      .replace(/(?<![\dx] |\w|[\dx] - )1?\d(?: - (?:1?\d|x)){2,}(?!\w| [\dx]\b)/gi, (run) =>
        run.replaceAll(" - ", " "),
      )
      // Three joined by hyphens are scores. Dots and slashes need more, to be no date or decimal.
      .replace(/(?<![\w./-])(?:1?\d|x)(?:-(?:1?\d|x)){2,}(?![\w./-]?\d|\w)/gi, (run) =>
        run.replaceAll("-", " "),
      )
      .replace(/(?<![\w./])(?:1?\d|x)(?:[./](?:1?\d|x)){5,}(?!\w)/gi, (run) => run.replace(/[./]/g, " "))
  );
}
