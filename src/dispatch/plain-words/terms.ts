// Reduces a word to the term by which it is compared. Typed lines and commands' declarations are reduced alike.
import { distance } from "fastest-levenshtein";
import { fold } from "../../base/names.js";

/** Each term, with the other words that golfers use for it. A word written as one may be typed as two. */
const SYNONYMS: Record<string, string> = {
  i: "im ill ive id we",
  me: "myself us",
  my: "mine our ours",
  who: "whos whose whom anyone anybody",
  what: "whats which",
  when: "whens",
  where: "wheres",
  how: "hows",
  not: "cant cannot wont dont doesnt didnt isnt arent hasnt havent aint unable never no nope longer without",
  until: "till til through thru",
  come: "bethere attend",
  always: "everyweek eachweek weekly permanently automatically",
  everyone: "everybody everyones",
  show: "see view display tell check look lookup",
  add: "new create",
  change: "set update edit fix correct amend modify switch alter wrong mistake typo",
  remove: "delete drop kick rid",
  deduct: "dock subtract penalise penalize penalty takeaway debit",
  closest: "nearest",
  answer: "reply replied respond response",
  undo: "reverse revert void oops",
  make: "making made generate build",
  open: "start begin launch kickoff",
  close: "end finish finalize finalise wrap wrapup lock done",
  cancel: "scrap abandon calloff",
  move: "postpone reschedule delay shift bump",
  swap: "exchange trade",
  merge: "combine duplicate",
  apart: "separate",
  stop: "disable mute quit",
  remind: "reminder nudge nag chase",
  mention: "notify notification tag alert",
  away: "holiday vacation absent absence travel trip gone",
  sick: "injured hurt unwell",
  sub: "substitute reserve spare replacement replace cover standin fillin alternate",
  guest: "friend buddy visitor mate brother sister wife husband son daughter dad cousin coworker colleague",
  player: "member golfer people person",
  organiser: "organizer admin commissioner coorganiser coorganizer",
  partner: "teammate",
  index: "handicap hcp hdcp hcap ghin",
  stats: "statistics",
  standings: "ranking rank",
  board: "leaderboard scoreboard",
  card: "scorecard",
  stroke: "dots",
  fixture: "matchup",
  win: "won winner",
  pay: "paid payment venmo venmoed zelle zelled",
  payout: "paidout",
  owe: "unpaid outstanding debt",
  money: "dollar buck quid pound euro",
  game: "sidegame bet",
  rain: "rainout rainedout washout washedout storm thunderstorm lightning weather",
  export: "download",
  spreadsheet: "excel csv xlsx",
  import: "upload",
  signup: "rsvp registration signedup",
  teetime: "starttime",
  teeoff: "teeingoff",
  most: "max maximum",
  give: "gave given",
  take: "took",
  keep: "kept",
  leave: "left",
  early: "earlier earliest",
  late: "later",
};

/** Words that say nothing about which command is meant. */
const FILLER = new Set(
  `a an the is are am was were be been being do does did have has had it its that thats this these those there
  theres here of at as so just please pls plz thanks thank thx sorry hey ok okay can could would will should shall
  may might you your like want wanna lets let go going gonna get got getting and or but also too now then really
  actually again still yet already currently current some any he she him her his they them their hes shes guys folks
  golf bot able about after by around pop stick s guy happy`.split(/\s+/),
);

/** Words that count when a command's declaration has them, and cost little when it has not. */
const MINOR = new Set(
  "i me my what how on off up to for from with into until show list put need all back down league week time night much next turn".split(
    " ",
  ),
);

/** Takes off the endings of plurals and verbs, so that "subs" and "subbing" are both "sub". */
function stem(word: string): string {
  return word
    .replace(/(?<=..)ies$/, "y")
    .replace(/(?<=..[^su])s$/, "")
    .replace(/(?<=[aeiouy].+)(?<!^nee|^spe|^sett)(ing|ed)$/, "")
    .replace(/(?<=...)e$/, "")
    .replace(/(?<=..)([^aeiou\d])\1$/, "$1");
}

const TERMS = new Map(
  Object.entries(SYNONYMS).flatMap(([term, words]) =>
    [term, ...words.split(" ")].map((word): [string, string] => [stem(word), stem(term)]),
  ),
);
const MINOR_TERMS = new Set([...MINOR].map(stem));

/** A word's term, or an empty string for a word that says nothing. */
export function termOf(word: string): string {
  const plain = fold(word).replace(/[ -]/g, "");
  return FILLER.has(plain) ? "" : (TERMS.get(stem(plain)) ?? stem(plain));
}

export function isMinor(term: string): boolean {
  return term === "" || MINOR_TERMS.has(term);
}

export function hasSynonyms(word: string): boolean {
  return TERMS.has(stem(word));
}

/** Joins two words that spell one, as "tee time" does. `compounds` holds the terms of such words, besides the synonyms. */
export function joinCompounds(words: readonly string[], compounds: ReadonlySet<string>): string[] {
  const joined: string[] = [];
  for (const word of words) {
    const last = joined.at(-1) ?? "";
    const both = fold(last + word);
    const isOne =
      last.length > 1 &&
      stem(both).length > last.length &&
      /^[a-z]{6,}$/.test(both) &&
      word.length > 1 &&
      (hasSynonyms(both) || (termOf(last) !== "" && compounds.has(stem(both))));
    if (isOne) joined[joined.length - 1] = `${last} ${word}`;
    else joined.push(word);
  }
  return joined;
}

/** The term of the word, among the synonyms and `known`, that was misspelt by one slip. Otherwise an empty string. */
export function termMisspelt(word: string, known: Iterable<string>): string {
  const typed = fold(word);
  const letters = (text: string): string => [...text].sort().join("");
  const meant = [...known, ...Object.values(SYNONYMS).flatMap((words) => words.split(" "))].find(
    (one) => one[0] === typed[0] && distance(typed, one) <= (letters(typed) === letters(one) ? 2 : 1),
  );
  return meant ? termOf(meant) : "";
}
