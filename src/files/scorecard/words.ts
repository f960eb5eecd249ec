// What the words on a scorecard mean. To read another spelling, add it here, folded and without punctuation.

const SPELLINGS = [
  ["hole", "hole holes loch trou trous hoyo hoyos hal buca buraco"],
  ["par", "par pars"],
  [
    "index",
    "handicap handicaps hcp hcps hdcp hcap hdcap hc hndcp si stroke strokes index indexes indices idx vorgabe",
  ],
  ["rating", "rating ratings rated cr sss scratch"],
  ["slope", "slope sr"],
  ["men", "m men mens man male gents gent gentlemen gentlemens herren messieurs hommes heren caballeros"],
  ["women", "w l f women womens woman female ladies lady ladys damen dames damas"],
  ["nine", "nine course loop"],
  ["front", "front out"],
  ["total", "in tot total totals"],
  ["unit", "yards yard yardage yardages yds yd y metres meters metre meter mtrs mts length distance"],
  [
    "filler",
    "tee tees box name no number score scores scorecard card gross net nett adj points pts player players initials init marker markers date scorer attest signature gender bogey usga standard the of and for from to is at with a par3 golf club",
  ],
] as const;

export type Meaning = (typeof SPELLINGS)[number][0];

const MEANINGS = new Map(
  SPELLINGS.flatMap(([meaning, spellings]) => spellings.split(" ").map((word) => [word, meaning] as const)),
);

/** These words name a tee wherever they stand. Any other word names a tee only at the head of a row of lengths. */
const TEE_WORDS = new Set(
  `black blue white yellow red gold green silver orange purple bronze copper grey gray teal tan brown burgundy maroon
   platinum pink jade championship champion tournament medal member members regular middle forward senior seniors
   junior juniors combo schwarz blau weiss gelb rot noir bleu blanc jaune rouge`.split(/\s+/),
);

export function meaningOf(key: string): Meaning | undefined {
  return MEANINGS.get(key);
}

export function isTeeWord(key: string): boolean {
  return key.split("/").every((part) => TEE_WORDS.has(part));
}
