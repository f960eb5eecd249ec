// Splits a typed line into words, and finds the players, days, times and numbers among them.

import { addDays } from "../../base/dates.js";
import { range } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { readDate } from "../../base/read-date.js";
import { today } from "../../league/league.js";
import { roster } from "../../league/people/roster.js";
import { comingDays } from "../../league/season/days-of-play.js";
import { isEnglish } from "../../score-text/english.js";
import type { Context } from "../define-command.js";
import { isDate, RELATIVE_WEEK } from "../options/days.js";
import type { Catalogue } from "./catalogue.js";
import { hasSynonyms, isMinor, joinCompounds, termMisspelt, termOf } from "./terms.js";

export interface Token {
  /** The word as it was typed, or the words of one value. */
  text: string;
  /** The word's term, or for a value its kind in braces, as in "{player}". */
  term: string;
  kind?: "player" | "day" | "time" | "number";
  /** The word is capitalised or is not English, so it may be the name of something new. */
  mayBeName?: boolean;
  /** The term is that of a known word, of which this one seems to be a misspelling. */
  isGuess?: boolean;
}

const WORD = /<@[^>]*>|["“][^"“”]+["”]|[,;&]|[.!?](?=\s|$)|[^\s,;"“”!?]*[^\s,;"“”!?.:]/g;
const NUMBER = /^[+#-]?[$£€]?\d+([./]\d+)*(%|st|nd|rd|th)?$/;
const TIME = /^\d\d?([:.]?\d\d)? ?[ap]\.?m?$|^\d\d?:\d\d$|^noon$/i;
const NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const TENS = "twenty thirty forty fifty".split(" ");
const MONTH = "january|february|march|april|may|june|july|august|september|october|november|december";
const SHORT_MONTH = `(?:${MONTH}|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)`;
const DAY = "\\d\\d?(?:st|nd|rd|th)?";
const LONGEST_VALUE = 4;

/** Other ways to write what the rest of this file looks for. */
const REWRITES: [RegExp, string][] = [
  [/\bwk(s?)\b/gi, "week$1"],
  [/\bnxt\b/gi, "next"],
  [/(?<=week) \((the )?\d.*?\)/i, ""],
  [/[()]/g, ""],
  [/\beastern (time( ?zone)?)/i, "timezone America/New_York"],
  [/\bcentral (time( ?zone)?)/i, "timezone America/Chicago"],
  [/\bmountain (time( ?zone)?)/i, "timezone America/Denver"],
  [/\bpacific (time( ?zone)?)/i, "timezone America/Los_Angeles"],
  [/\b(tmrw|tmr|tomoz)\b/gi, "tomorrow"],
  [/\btonite\b/gi, "tonight"],
  [/\b(from now on|going forward|by default)\b/i, "always"],
  [/\bevery (?=[a-z]{3,6}day\b)/i, "always "],
  [/(?<!\d )\b((?:mon|tues|wednes|thurs|fri|satur|sun)day)s(?= at\b|$)/i, "always $1"],
  [/\b(front|back) ?9\b/gi, "$1 nine"],
  [/\blast (?:few|couple of|\d+) (?=rounds|scores)/i, "recent "],
  [/\ban? (?=(?:bonus |extra )?point\b|dollar\b|buck\b)/i, "1 "],
  [/\btake (\S+ points?) (?:away|off|from)\b/i, "deduct $1"],
  [/\b(?:a )?couple(?: of)?\b/gi, "2"],
  [/\b(?:a )?fiver\b/i, "5"],
  [/\b(?:a )?tenner\b/i, "10"],
];

/** Writes numbers as digits, but for the "nine" of "back nine" and the "one" of "hole in one". */
function withDigits(text: string): string {
  return REWRITES.reduce((line, [from, to]) => line.replace(from, to), text).replace(
    /(?<!(?:front|back|in|no|which|this|that|last) )\b[a-z]+\b/gi,
    (word) => {
      const [units, tens] = [NUMBER_WORDS.indexOf(word.toLowerCase()), TENS.indexOf(word.toLowerCase())];
      return units >= 0 ? String(units) : tens >= 0 ? String(20 + 10 * tens) : word;
    },
  );
}

/** Rewrites a stretch of time, such as "the next 2 weeks", "in June" or "June 1-12", as its first and last days. */
function withSpans(text: string, { league }: Context): string {
  const next = (): string => comingDays(league)[0] ?? today(league);
  const weeksOn = (weeks: string): string => addDays(next(), 7 * Number(weeks));
  const range = "(?: ?[-–] ?| (to|until|till|through|thru|and) )(?:the )?";
  return text
    .replace(/\b(?:the )?week after next\b/i, () => weeksOn("2"))
    .replace(/\bin (\d) weeks\b/i, (_, weeks) => weeksOn(weeks))
    .replace(/\b(?:(?:the )?next|for) (\d\d?) (?:weeks|\w+days)\b/i, (_, weeks) => {
      return `${next()} until ${addDays(weeksOn(weeks), -7)}`;
    })
    .replace(/\bthis week and next\b(?! week)/i, "this week and next week")
    .replace(
      new RegExp(`\\b(${SHORT_MONTH}) (${DAY})${range}(${DAY})\\b(?![:/]| ?[ap]m| ${SHORT_MONTH})`, "i"),
      (_, month, first, joiner, last) => `${month} ${first} ${joiner ?? "until"} ${month} ${last}`,
    )
    .replace(
      new RegExp(`(?<![/\\d-]|${SHORT_MONTH} )(${DAY})${range}(${DAY}) (?:of )?(${SHORT_MONTH})\\b`, "i"),
      (_, first, joiner, last, month) => `${first} ${month} ${joiner ?? "until"} ${last} ${month}`,
    )
    .replace(/(?<=\d\/\d\d?) ?[-–] ?(?=\d\d?\/\d)|(?<=\d) ?[-–] ?(?=[a-z]{3,} \d)/i, " until ")
    .replace(
      new RegExp(`\\b(?:in|for|all|all of|(rest) of|month of) (${MONTH})\\b(?! \\d| the \\d)`, "i"),
      (_, rest, month) => {
        const last = addDays(
          `${addDays(readDate(`28 ${month}`, today(league), "future"), 4).slice(0, 8)}01`,
          -1,
        );
        const first = `${last.slice(0, 8)}01`;
        return `${rest || first < today(league) ? today(league) : first} until ${last}`;
      },
    );
}

/** Nobody plays before seven in the morning, so "5:30" is in the afternoon. */
export function asTime(text: string): string {
  return /^noon$/i.test(text) ? "12:00" : /^[1-6](:?\d\d)?$/.test(text) ? `${text}pm` : text;
}

function wordToken(text: string, isFirst: boolean, { counts, words }: Catalogue): Token {
  if (/^["“]/.test(text)) return { text: text.slice(1, -1), term: text, mayBeName: true };
  if (!/[\p{L}\d]/u.test(text) && !(isFirst && text === "?")) return { text, term: "" };
  const [term, plain] = [termOf(text), fold(text)];
  const isStrange = !isMinor(term) && !counts.has(term) && !hasSynonyms(plain) && !isEnglish(plain);
  const meant = isStrange && plain.length > 3 && (isFirst || text === plain) ? termMisspelt(text, words) : "";
  const mayBeName =
    (isStrange && plain.length > 2 && !/...(ed|ing)$/.test(plain)) ||
    (!isFirst && !isMinor(term) && /^\p{Lu}(\p{Ll}|$)/u.test(text));
  return { text, term: meant || term, mayBeName, isGuess: meant !== "" };
}

/** With no `context`, as in a channel that has no league, players and days are not looked for. */
export function tokensOf(text: string, catalogue: Catalogue, context?: Context): Token[] {
  const line = context ? withSpans(withDigits(text), context) : text;
  const words = line.match(WORD) ?? [];
  const names = context ? roster(context.league).map(({ name }) => ` ${fold(name)} `) : [];
  const isKnown = (word: string): boolean =>
    isMinor(termOf(word)) || hasSynonyms(fold(word)) || catalogue.counts.has(termOf(word));

  const isNewWord = (word: string): boolean =>
    /^\p{L}+$/u.test(word) &&
    !isKnown(word) &&
    !(context && isDate(word, context)) &&
    (!isEnglish(fold(word)) || (/^\p{Lu}/u.test(word) && word !== words[0]));

  function valueIn(span: string[], before: string, after: string): Omit<Token, "term"> | undefined {
    const whole = span.join(" ");
    const text = whole.replace(/['’]s$/i, "");
    if (TIME.test(text)) return { text: asTime(text), kind: "time" };
    const day = text.replace(/(?<=week|day|night)s$/i, "");
    const isHole = /^holes?$/i.test(before) || (/^holes?$/i.test(after) && /\d/.test(day));
    const isWhole = /^[\w/ -]+$/.test(day) && !/^(of|the \D)|\b(the|of)$/i.test(day) && !/\d \d/.test(day);
    if (context && isWhole && !isHole && (RELATIVE_WEEK.test(day) || isDate(day, context)))
      return { text: day, kind: "day" };
    if (/^<@[^>]*>$/.test(text)) return { text, kind: "player" };
    // A word that the commands know, such as "mark" or "will", is a player's name only when it is capitalised.
    const isWord = span.length === 1 && text === text.toLowerCase() && isKnown(text);
    // "Sam Jones" is somebody new, though the league has another Sam.
    const goesOn =
      /^\p{L}[\p{L}-]*$/u.test(after) &&
      !isKnown(after) &&
      (/^\p{Lu}/u.test(after) || !(isEnglish(fold(after)) || /...(ed|ing)$/.test(after)));
    const bare = text.replace(/^[@"“]|["”]$/g, "");
    const name = [bare, ...(isEnglish(fold(bare)) ? [] : [bare.replace(/s$/, "")])].find((one) => {
      const wanted = ` ${fold(one)} `;
      return names.some((known) => known.includes(wanted));
    });
    const isNextPlayer = (): boolean =>
      names.some((known) => known.startsWith(` ${fold(after)} `)) ||
      Boolean(context && isDate(after, context));
    const endsName =
      span.length === 1 && isNewWord(before) && !names.some((known) => known.includes(` ${fold(before)} `));
    if (name && !isWord && !endsName && !NUMBER.test(text) && (!goesOn || span.length > 1 || isNextPlayer()))
      return { text: name, kind: "player" };
    return NUMBER.test(whole) ? { text: whole.replace("#", ""), kind: "number" } : undefined;
  }

  const tokens: Token[] = [];
  let plain: string[] = [];
  const addPlain = (): void => {
    for (const word of joinCompounds(plain, catalogue.compounds))
      tokens.push(wordToken(word, tokens.length === 0, catalogue));
    plain = [];
  };
  for (let start = 0; start < words.length; ) {
    const found = range(start + 1, Math.min(start + LONGEST_VALUE, words.length) + 1)
      .map((end) => ({
        end,
        value: valueIn(words.slice(start, end), words[start - 1] ?? "", words[end] ?? ""),
      }))
      .findLast(({ value }) => value);
    if (found?.value) {
      addPlain();
      tokens.push({ ...found.value, term: `{${found.value.kind}}` });
    } else plain.push(words[start] ?? "");
    start = found?.end ?? start + 1;
  }
  addPlain();
  // The first word is capitalised anyway, and is taken for part of a name only before another part.
  const [first, second] = tokens;
  if (
    first &&
    second?.mayBeName &&
    !first.kind &&
    !isMinor(first.term) &&
    /^\p{Lu}/u.test(first.text) &&
    /^\p{Lu}/u.test(second.text)
  )
    first.mayBeName = true;
  return withSelf(withSigns(tokens));
}

/** "Dock Sam 2 points" gives him -2. */
function withSigns(tokens: Token[]): Token[] {
  const amount = tokens.find(({ kind, text }) => kind === "number" && !/^[+-]/.test(text));
  if (amount && tokens.some(({ term }) => term === termOf("deduct"))) amount.text = `-${amount.text}`;
  return tokens;
}

/** "Me" is a player only beside someone else, as in "me and Sam" or "Lee subs for me". */
function withSelf(tokens: Token[]): Token[] {
  if (!tokens.some(({ kind, mayBeName }) => kind === "player" || mayBeName)) return tokens;
  return tokens.map((token, place) => {
    const [before = "", after = ""] = [tokens[place - 1]?.text, tokens[place + 1]?.text];
    const isListed = /^(and|&|,|with)$/i.test(after) && tokens[place + 2]?.kind === "player";
    const isLast = /^(and|&)$/i.test(before) && tokens[place - 2]?.kind === "player";
    const isSelf = /^(me|myself|i)$/i.test(token.text) && (isListed || isLast || /^for$/i.test(before));
    return isSelf ? { text: "me", term: "{player}", kind: "player" } : token;
  });
}
