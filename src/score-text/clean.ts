// Undoes what phone keyboards and chat formatting do to a message, without dropping anything that could be a score.

const KEYCAPS = "zero one two three four five six seven eight nine keycap_ten".split(" ");

/** Mentions pass through whole. */
export function clean(text: string): string {
  const parts = withoutQuoted(text).split(/(<@[^>\n]*>)/);
  return asHoleList(
    withHolesFirst(parts.map((part, place) => (place % 2 === 1 ? part : spaced(plain(part)))).join("")),
  );
}

/** "Par 10, bogey 11": on the back nine the numbers can only be holes. */
function withHolesFirst(text: string): string {
  return text.replace(
    /\b(par|bogey|birdie|double|triple|eagle) (1[0-8])(?=,| (?:and|par|bogey|birdie|double|triple|eagle)\b| ?\p{Extended_Pictographic}|$)/gimu,
    (pair, score, hole, place) =>
      /\d[ ,]*$/.test(text.slice(0, place)) && !/[a-z] 1\d[ ,]*$/i.test(text.slice(0, place))
        ? pair
        : `${score} on ${hole}`,
  );
}

/** A quotation is what the rest of the message is about. On its own, it is only a way of setting scores off. */
function withoutQuoted(text: string): string {
  const own = text.replace(/^ *>.*$/gm, "");
  return /[\p{L}\d]/u.test(own) ? own : text.replace(/^ *>+/gm, "");
}

function plain(text: string): string {
  return (
    text
      // What is struck out was taken back.
      .replace(/(?<![\p{L}\d~])(~~?)(?=\S)[^~\n]*[^~\s]\1(?!~)/gu, " ")
      .replace(/\ufe0f?\u20e3/g, " ")
      .replace(/🔟/gu, " 10 ")
      .replace(/:([a-z_]+):/g, (name, word: string) =>
        KEYCAPS.includes(word) ? ` ${KEYCAPS.indexOf(word)} ` : name,
      )
      .normalize("NFKC")
      .replace(/[\u200b-\u200d\u2060\ufeff]|\ufe0f|\p{Emoji_Modifier}|:skin-tone-\d:|`/gu, "")
      // Emphasis touches what it marks. A star or underscore that stands alone is a hole left blank.
      .replace(/:[\w+-]+:|(?<=[^\s*_,])[*_]+|[*_]+(?=[^\s*_,])/g, (mark) =>
        mark.startsWith(":") ? mark : "",
      )
      .replace(/[‘’]/g, "'")
      .replace(/[“”"]/g, " ")
      .replace(/[\u2010-\u2015\u2212]|^ *[•◦·*](?= )/gm, "-")
      .replace(/-+>|=>|→|➡/gu, "→")
      .replace(/×/g, "x")
      .replace(/(?<=\p{L})-(?=\p{L})|[^\S\n]+/gu, " ")
  );
}

/** Three or more scores joined by one mark, unless they could be a date. */
function spaced(text: string): string {
  return text
    .replace(/(?<![\w-])\d{3}(?:-\d{3}){2}(?:(?:-\d{3}){3})?(?![\w-])/g, (run) => run.replaceAll("-", " "))
    .replace(
      /(?<![\w./+-])(?:\d\d?|x)([-./+])(?:\d\d?|x)(?:\1(?:\d\d?|x))+(?![\w]|[-./]\d)/gi,
      (run, mark: string) => {
        const scores = run.split(mark);
        return scores.length > 3 || scores.every((score) => !(Number(score) > 12)) ? scores.join(" ") : run;
      },
    );
}

/** Pairs whose first numbers count up, as in "1-5 2-6 3-4" or a line for each hole, become "1: 5 2: 6 3: 4". */
function asHoleList(text: string): string {
  const pair =
    /(?<![\w:./-])(\d\d?)(?: ?[-/=.):] ?|(?<=^\d\d?) (?=\w+ *$))(\d\d?|[a-z]+)(?![\w:/]|[-.]\d)/gim;
  const holes = [...text.matchAll(pair)].map(([, hole]) => Number(hole));
  const countsUp = holes.every((hole, n) => hole - n === holes[0]);
  const isList =
    countsUp &&
    !/\d \d+ \d/.test(text.replace(pair, ",")) &&
    (holes.length > 2 || (holes.length === 2 && /[,\n]/.test(text)));
  return isList
    ? text.replace(pair, "$1: $2")
    : text.replace(
        /(?<![\dx],? ?|\w)\d\d?(?:,? \d\d?){3,}(?!\w|,? [\dx])|^\d\d? [a-z]+(?:,? \d\d? [a-z]+)+$/gim,
        asPairs,
      );
}

/** "13 6 14 5" is holes and scores by turns. "4 5 5 4 6 3" could be, but is far likelier six scores. */
function asPairs(row: string): string {
  const numbers = row.split(/,? /).map(Number);
  const holes = numbers.filter((_, place) => place % 2 === 0);
  const [first = 0] = holes;
  const countsUp = numbers.length % 2 === 0 && holes.every((hole, n) => hole - n === first);
  const areHoles =
    /[a-z]/i.test(row) ||
    first + holes.length > 10 ||
    (first <= 2 && holes.length > 2) ||
    /^(\d+ \d+, )+\d+ \d+$/.test(row);
  return countsUp && areHoles ? row.replace(/(\d+),? (\w+)/g, "$1: $2") : row;
}
