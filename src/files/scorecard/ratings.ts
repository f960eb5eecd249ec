// Finds the ratings on a pasted scorecard, and the tee that each belongs to. They stand beside a tee's name or in a
// table of their own.
import { at, minBy } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { nameFromWords } from "./grid.js";
import { isName, isSlope, isWholeNumber, means, type Sex, sexOf, type Token } from "./tokens.js";
import { isTeeWord } from "./words.js";

export interface FoundRating {
  tee: string | undefined;
  sex: Sex | undefined;
  /** The nines that were last named before the rating, or in whose table the rating stands. */
  nines: number[];
  rating: number;
  slope: number | undefined;
}

export interface Landmarks {
  teeNames: readonly string[];
  nineNames: readonly (string | undefined)[];
  /** The nines that each table shows, by the table's first token. */
  tables: ReadonlyMap<Token, number[]>;
}

/** The ratings and slopes that follow the names of one or more tees. */
interface Entry extends Pick<FoundRating, "sex" | "nines"> {
  tees: string[];
  figures: Token[];
}

/** A whole number up to this is more likely a course's par than its slope. */
const HIGHEST_PAR = 76;

/** Returns how many tokens from `place` on spell a name, or 0 if they do not spell it. */
function lengthOfName(tokens: readonly Token[], place: number, name: string): number {
  const keys = fold(name).replaceAll("-", "/").split(" ");
  const matches = keys.every((key, n) => {
    const token = tokens[place + n];
    return token?.kind === "word" && token.key === key;
  });
  return matches ? keys.length : 0;
}

/** Returns the tee whose name begins at token `place`, if any does. */
function teeAt(tokens: readonly Token[], place: number, { teeNames }: Landmarks): string | undefined {
  const token = tokens[place];
  if (token?.kind !== "word") return undefined;
  const names = teeNames.filter((name) => lengthOfName(tokens, place, name) > 0);
  return minBy(names, (name) => -name.length) ?? (isTeeWord(token.key) ? nameFromWords([token]) : undefined);
}

/** Returns the nines that the word at `place` names, as "North" or "North/South" does. */
function ninesNamed(tokens: readonly Token[], place: number, { nineNames, teeNames }: Landmarks): number[] {
  const token = tokens[place];
  if (!isName(token)) return [];
  const isTee = teeNames.some((name) => lengthOfName(tokens, place, name) > 0);
  if (isTee && !means(tokens[place + 1], "nine")) return [];
  return token.key
    .split("/")
    .map((key) => nineNames.findIndex((name) => name && fold(name).split(" ").includes(key)))
    .filter((nine) => nine >= 0);
}

/** Says whether a word for men or women is about the figures before it, as in "70.4/128 (M)" or in a last column. */
function closesRow(tokens: readonly Token[], place: number): boolean {
  const [before, token, next] = [tokens[place - 1], at(tokens, place), tokens[place + 1]];
  if (token.kind !== "word" || before?.kind === "word" || before?.line !== token.line) return false;
  const hasColumn = tokens.some((one) => one.kind === "word" && one.key === "gender");
  return token.bracketed || next?.line !== token.line || (hasColumn && next.kind === "word");
}

function entriesIn(tokens: readonly Token[], landmarks: Landmarks): Entry[] {
  let entry: Entry = { tees: [], sex: undefined, nines: [], figures: [] };
  const entries = [entry];
  const rated = (): boolean => entry.figures.some(({ kind }) => kind === "rating");
  const begin = (changes: Partial<Entry>): void => {
    entry = { ...entry, figures: [], ...changes };
    entries.push(entry);
  };
  /** The sex that heads a list of tees, as in "Ladies: White 75.1/130, Red 70.2/121". */
  let heading: Sex | undefined;
  /** The words for men or women since the last name or figure. */
  let sexes: Token[] = [];
  /** The tees named since the last rating. */
  let unrated: string[] = [];
  let lastNamed = -Infinity;

  for (let place = 0; place < tokens.length; place++) {
    const token = at(tokens, place);
    const table = landmarks.tables.get(token);
    const nines = ninesNamed(tokens, place, landmarks);
    const tee = teeAt(tokens, place, landmarks);
    if (table) {
      [heading, sexes] = [undefined, []];
      begin({ nines: table, sex: undefined });
    } else if (nines.length > 0) {
      begin({ nines: [...new Set([...(place - lastNamed <= 2 ? entry.nines : []), ...nines])] });
      lastNamed = place;
    } else if (tee) {
      if (sexes.length > 0) heading = sexOf(sexes);
      sexes = [];
      begin({ tees: [...unrated, tee], sex: heading });
      unrated = entry.tees;
      place += Math.max(0, lengthOfName(tokens, place, tee) - 1);
    } else if (means(token, "men", "women")) {
      if (means(tokens[place + 1], "par", "index") || means(tokens[place - 1], "index")) continue;
      if (rated() && !entry.sex && closesRow(tokens, place)) {
        entry.sex = sexOf([token]);
        begin({ sex: undefined });
      } else {
        sexes.push(token);
        begin({ sex: sexOf(sexes) });
      }
    } else if (token.kind !== "word") {
      sexes = [];
      if (token.kind === "rating") unrated = [];
      if (token.kind === "rating" || (isSlope(token.value) && !means(tokens[place - 1], "par")))
        entry.figures.push(token);
    } else if (means(token, "par", "index")) sexes = [];
  }
  return entries.filter(({ figures }) => figures.some(({ kind }) => kind === "rating"));
}

/** Pairs each rating with its slope, leaving out any bogey rating. */
function pairsIn({ figures }: Entry): Pick<FoundRating, "rating" | "slope">[] {
  const ratings = figures.flatMap((token, place) => {
    if (token.kind !== "rating") return [];
    const isBogeyOf = (other: Token): boolean =>
      other.kind === "rating" && token.tenths > other.tenths * 1.18 && token.tenths < other.tenths * 1.6;
    return token.slope === undefined && figures.slice(0, place).some(isBogeyOf) ? [] : token;
  });
  const lacking = ratings.filter(({ slope }) => slope === undefined);
  const slopes = figures.filter(isWholeNumber).filter(({ value }) => value > HIGHEST_PAR);
  return ratings.map((token) => ({
    rating: token.tenths,
    slope: token.slope ?? slopes[lacking.indexOf(token)]?.value,
  }));
}

/** Moves each tee's name in front of its rating, on a card that prints every rating before the name. */
function namesFirst(tokens: readonly Token[], landmarks: Landmarks): Token[] {
  const turned = [...tokens];
  const firstName = tokens.findIndex((_, place) => teeAt(tokens, place, landmarks));
  for (const [place, token] of tokens.entries()) {
    if (token.kind !== "rating") continue;
    const next = place + (token.slope === undefined && isWholeNumber(tokens[place + 1]) ? 2 : 1);
    const tee = tokens[next]?.line === token.line && teeAt(tokens, next, landmarks);
    if (!tee || (firstName < place && !tokens.slice(0, firstName).some(({ kind }) => kind === "rating")))
      return [...tokens];
    turned.splice(place, 0, ...turned.splice(next, lengthOfName(tokens, next, tee)));
  }
  return turned;
}

/** Finds every rating on a card. `tokens` are the whole card, with the holes' own figures set to zero. */
export function ratingsIn(tokens: readonly Token[], landmarks: Landmarks): FoundRating[] {
  return entriesIn(namesFirst(tokens, landmarks), landmarks).flatMap((entry) => {
    const { tees, sex, nines } = entry;
    const pairs = pairsIn(entry);
    // The tees' names may be the headings of a table, with a rating under each.
    const heads = tees.slice(-pairs.length);
    const underEach =
      new Set(tees).size === pairs.length &&
      new Set(heads).size === pairs.length &&
      tees.length % pairs.length === 0;
    return pairs.map((pair, place) => ({ ...pair, sex, nines, tee: underEach ? heads[place] : tees.at(-1) }));
  });
}
