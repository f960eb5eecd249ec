// Matches the names in a file to the league's players. Only an identical name matches, and a nearly identical
// one is pointed out to the organiser.
import { distance } from "fastest-levenshtein";
import { groupBy, namesOf } from "../../../base/lists.js";
import { fold } from "../../../base/names.js";
import { paced } from "../../../base/paced.js";
import { Refusal } from "../../../base/refusal.js";
import { list } from "../../../base/words.js";
import type { Replaced } from "../../../db/schema/index.js";
import type { League } from "../../../league/league.js";
import type { Player } from "../../../league/people/roster.js";
import { FILE_LIMITS, tooMany } from "../../sheets/limits.js";
import { cached } from "../../sheets/sheet.js";
import type { SourcePlayer } from "../reading/source.js";
import { formerNames } from "./former-names.js";

export type Filled = NonNullable<Replaced["filled"]>[number];

/**
 * Only this many new players are checked for having nearly the same name as someone else, since each check
 * compares with every player.
 */
const MOST_COMPARED = 300;

/**
 * Makes a function that finds a player by name, or else creates a new player, whose id is negative until the
 * import is written.
 */
export function playerMatcher(
  league: League,
  known: readonly Player[],
  notes: Set<string>,
): (name: string) => Player {
  // A player on the roster is preferred to a removed player of the same name.
  const byName = new Map(
    known.toSorted((a, b) => Number(b.removed) - Number(a.removed)).map((one) => [fold(one.name), one]),
  );
  const formerly = formerNames(league, known);
  const namesakes = groupBy(
    known.filter(({ name, removed }) => !removed && / \(\d+\)$/.test(name)),
    ({ name }) => fold(name.replace(/ \(\d+\)$/, "")),
  );
  return cached((name: string): Player => {
    const key = fold(name);
    const found = byName.get(key);
    const alike = namesakes.get(key) ?? [];
    if (alike.length > 1 && (!found || found.removed)) {
      const names = namesOf(alike);
      throw new Refusal(`Several players are called ${name}. Write ${list(names, "or")}.`);
    }
    if (found) return found;
    const renamed = formerly(name);
    if (renamed) {
      notes.add(`${name} is taken to be ${renamed.name}, who was first imported under that name.`);
      return renamed;
    }
    const blank = { tee: null, startingIndex: null, pinnedIndex: null, importId: null };
    const flags = { guest: false, regular: false, teeoff: "any" as const, removed: false };
    const newcomer = { ...blank, ...flags, id: -byName.size - 1, leagueId: league.id, name };
    byName.set(key, newcomer);
    return newcomer;
  });
}

export function isNew({ id }: { id: number }): boolean {
  return id < 0;
}

export function checkNewcomers(added: readonly unknown[], noun: string): void {
  if (added.length > FILE_LIMITS.names) throw tooMany(FILE_LIMITS.names, noun);
}

/**
 * Gives a player the index and tee from a roster's row where they have none. `differs` is true if the league has
 * other values.
 */
export function fillBlankDetails(
  player: Player,
  row: SourcePlayer,
): { filled: Filled | null; differs: boolean } {
  const details: Omit<Filled, "id"> = {};
  if (player.startingIndex === null && row.index !== null) details.startingIndex = row.index;
  if (player.pinnedIndex === null && row.pinnedIndex !== null) details.pinnedIndex = row.pinnedIndex;
  if (player.tee === null && row.tee !== null) details.tee = row.tee;
  Object.assign(player, details, isNew(player) && { guest: row.guest });
  return {
    filled: !isNew(player) && Object.keys(details).length > 0 ? { ...details, id: player.id } : null,
    differs:
      (row.index !== null && row.index !== player.startingIndex) ||
      (row.pinnedIndex !== null && row.pinnedIndex !== player.pinnedIndex) ||
      (row.tee !== null && fold(row.tee) !== fold(player.tee ?? "")) ||
      (row.guest && !player.guest),
  };
}

interface Spelling {
  name: string;
  key: string;
  words: string[];
  digits: string;
}

function spellingOf({ name }: Player): Spelling {
  const key = fold(name).replaceAll(".", "");
  return { name, key, words: key.split(" "), digits: key.replace(/\D/g, "") };
}

/** Says whether one name is a short form of another, as "Ann" and "A Lee" are of "Ann Lee". */
function isWithin(short: Spelling, long: Spelling): boolean {
  return (
    short.words.length <= long.words.length &&
    short.words.some((word) => word.length > 1 && long.words.includes(word)) &&
    short.words.every((word) => long.words.some((other) => other.startsWith(word)))
  );
}

/** Matches the initial or suffix that tells namesakes apart, as in "John C" and "John M". */
const MARK = /^(\p{L}|jn?r|sn?r)$/u;

function areAlike(a: Spelling, b: Spelling): boolean {
  const marks = [a, b].map(({ words }) => words.findLast((word, n) => n > 0 && MARK.test(word)));
  if (a.digits !== b.digits || (marks[0] && marks[1] && marks[0] !== marks[1])) return false;
  const slips = Math.min(2, Math.floor(Math.max(a.key.length, b.key.length) / 4));
  return distance(a.key, b.key) <= slips || isWithin(a, b) || isWithin(b, a);
}

/** Lists each new player whose name is nearly that of a player on the roster, or of an earlier new player. */
export async function nearMisses(
  newcomers: readonly Player[],
  roster: readonly Player[],
): Promise<{ name: string; like: string }[]> {
  const others = roster.map(spellingOf);
  const found: { name: string; like: string }[] = [];
  await paced(newcomers.slice(0, MOST_COMPARED).map(spellingOf), (newcomer) => {
    const like = others.find((other) => areAlike(newcomer, other));
    if (like) found.push({ name: newcomer.name, like: like.name });
    others.push(newcomer);
  });
  return found;
}
