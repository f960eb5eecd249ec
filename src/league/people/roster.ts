// Lists the league's players, and finds them by name or mention.
import { count, eq, sql } from "drizzle-orm";
import { groupBy, lookupBy, namesOf } from "../../base/lists.js";
import { didYouMean, fold, lookAlikeKey, named } from "../../base/names.js";
import { Question, Refusal } from "../../base/refusal.js";
import { list, quote } from "../../base/words.js";
import { button } from "../../chat/message.js";
import { perDatabase } from "../../db/db.js";
import { jsonRows } from "../../db/json-rows.js";
import { findRow } from "../../db/rows.js";
import { accounts, players } from "../../db/schema/index.js";
import type { League, Platform } from "../league.js";

export type Player = typeof players.$inferSelect;

const MOST_NAMED = 6;

/** The name under which an erased player appears in past results. No other player may take this name. */
export const ERASED_NAME = "Former player";

export function isErased({ name, removed }: Player): boolean {
  return removed && unnumbered(name) === ERASED_NAME;
}

/** A name without the number that tells namesakes apart. */
export function unnumbered(name: string): string {
  return name.replace(/ \(\d+\)$/, "");
}

const playersQuery = perDatabase((db) =>
  db
    .select({ all: jsonRows(players) })
    .from(players)
    .where(eq(players.leagueId, sql.placeholder("league")))
    .prepare(),
);

/** The league's players in the order in which they joined. */
function stored({ db, id }: League): Player[] {
  return (playersQuery(db).get({ league: id })?.all ?? []).sort((a, b) => a.id - b.id);
}

/** Every player, removed ones too. Players who share a name are numbered, "Sam (1)" and "Sam (2)", wherever they are shown. */
export function everyone(league: League): Player[] {
  const all = stored(league);
  const namesakes = groupBy(all, ({ name, removed }) => `${removed} ${fold(name)}`);
  const numbered = new Map(
    [...namesakes.values()]
      .filter((group) => group.length > 1)
      .flatMap((group) =>
        group.map((player, n): [number, string] => [player.id, `${player.name} (${n + 1})`]),
      ),
  );
  for (const player of all) player.name = numbered.get(player.id) ?? player.name;
  return all;
}

export function countPlayers({ db, id }: League): number {
  return db.select({ n: count() }).from(players).where(eq(players.leagueId, id)).get()?.n ?? 0;
}

export function roster(league: League): Player[] {
  return everyone(league).filter(({ removed }) => !removed);
}

/**
 * Returns the players on the roster who have exactly this name, ignoring case and the number that tells
 * namesakes apart.
 */
export function rosterNamed(league: League, name: string): Player[] {
  const wanted = fold(name);
  return stored(league).filter((player) => !player.removed && fold(player.name) === wanted);
}

/** The players who are off the roster and have not been erased. */
export function removedPlayers(league: League): Player[] {
  return everyone(league).filter((player) => player.removed && !isErased(player));
}

/** Returns the removed players whose names look the same as `name`. */
export function removedNamed(league: League, name: string): Player[] {
  return removedPlayers(league).filter(
    (player) => lookAlikeKey(unnumbered(player.name)) === lookAlikeKey(name),
  );
}

/**
 * Returns a player's name, with "(removed)" after it if they are off the roster. That label can be typed to
 * tell them from a current player of the same name.
 */
export function labelOf({ name, removed }: Player): string {
  return removed ? `${name} (removed)` : name;
}

/**
 * Returns the refusal to throw when a command that needs a current player is given a removed or erased one.
 */
export function removedPlayerRefusal(player: Player): Refusal {
  if (isErased(player)) return new Refusal("That player has been erased.", "players");
  return new Question(
    `${player.name} has been removed from the league. An organiser can bring them back, with their record.`,
    [button("Bring back", "player edit", { player: referenceTo(player), removed: false })],
  );
}

/** Returns a function that finds a player by id. The id must come from one of this league's own rows. */
export function playerLookup(league: League): (id: number) => Player {
  return lookupBy(everyone(league), ({ id }) => id);
}

/**
 * Returns the text, such as "#12", by which a button or suggestion refers to a player. It still works after
 * the player is renamed.
 */
export function referenceTo({ id }: Pick<Player, "id">): string {
  return `#${id}`;
}

export function readMention(typed: string): { id: string; name?: string } | undefined {
  const [, id, name] = /^<@([^>|]+)(?:\|([^>]*))?>$/.exec(typed.trim()) ?? [];
  return id === undefined ? undefined : { id, name };
}

/** Text with its mentions spelt out as names. */
export function withoutMentions(typed: string): string {
  return typed.replace(/<@[^>|]+\|([^>]*)>/g, "@$1");
}

/** The players of `among` whom a mention or a name could mean. */
export function playersMeant(
  league: League,
  platform: Platform,
  typed: string,
  among: readonly Player[],
): Player[] {
  const mention = readMention(typed);
  if (!mention) {
    const text = withoutMentions(typed);
    const found = named(text, among, ({ name }) => name);
    return found.length > 0 || !text.startsWith("@")
      ? found
      : named(text.slice(1), among, ({ name }) => name);
  }
  const account = findRow(league.db, accounts, { leagueId: league.id, platform, userId: mention.id });
  if (account?.playerId) return among.filter(({ id }) => id === account.playerId);
  return named(mention.name ?? "", among, ({ name }) => name);
}

/**
 * Returns the only player in `meant`, and refuses if there is none or several. `where` completes the refusal
 * "There is no Zed …", as in "in this league".
 */
export function onlyPlayer(
  typed: string,
  meant: readonly Player[],
  among: readonly Player[],
  where: string,
): Player {
  const [player, another] = meant;
  if (player && !another) return player;
  const mention = readMention(typed);
  if (mention && !mention.name) throw new Refusal(`That person is not a player ${where}.`);
  const name = mention?.name ?? typed;
  if (player) {
    const names = namesOf(meant.slice(0, MOST_NAMED));
    throw new Refusal(
      `Which ${quote(name)}: ${list(meant.length > MOST_NAMED ? [...names, "another"] : names, "or")}?`,
    );
  }
  const hint = didYouMean(name, namesOf(among));
  throw new Refusal(`There is no ${quote(name)} ${where}.${hint}`);
}

/** The removed players whom a mention, a name or a label could mean. */
export function removedMeant(league: League, platform: Platform, typed: string): Player[] {
  return playersMeant(league, platform, typed.replace(/ \(removed\)$/i, ""), removedPlayers(league));
}

/** Finds a player by name, mention or reference. A name means a removed player only if it fits nobody on the roster. */
export function findPlayer(league: League, platform: Platform, typed: string): Player {
  const all = everyone(league);
  const referred = all.find((player) => referenceTo(player) === typed);
  if (referred) return referred;
  const current = all.filter(({ removed }) => !removed);
  const meant = playersMeant(league, platform, typed, current);
  return onlyPlayer(
    typed,
    meant.length > 0 ? meant : removedMeant(league, platform, typed),
    current,
    "in this league",
  );
}

/**
 * Finds each player in a typed list. Names can be separated by commas or "and", or by spaces alone where that
 * leaves no doubt.
 */
export function findPlayers(
  league: League,
  platform: Platform,
  typed: string,
  self: Player | null,
): Player[] {
  const current = roster(league);
  const isName = (words: string[]): boolean =>
    playersMeant(league, platform, words.join(" "), current).length > 0;
  const words: string[] = typed.match(/["“”][^"“”]*["“”]|<@[^>]*>|[^\s,;]+|[,;]/g) ?? [];
  const found: Player[] = [];
  while (words.length > 0) {
    const end = words.findIndex((word) => /^[,;]$/.test(word));
    const piece = words.slice(0, Math.min(end < 0 ? words.length : end, MOST_NAMED));
    const length = piece.findLastIndex((_, last) => isName(piece.slice(0, last + 1))) + 1;
    const name = words.splice(0, length || 1).join(" ");
    if (length === 0 && /^([,;&]|and|with|for|vs?)$/i.test(name)) continue;
    if (length === 0 && self && /^me$/i.test(name)) found.push(self);
    else {
      const player = findPlayer(league, platform, name.replace(/^["“”]|["“”]$/g, ""));
      if (player.removed && name !== referenceTo(player)) throw removedPlayerRefusal(player);
      found.push(player);
    }
  }
  const twice = found.find((player, n) => found.findIndex(({ id }) => id === player.id) < n);
  if (twice) throw new Refusal(`${twice.name} is named twice.`);
  return found;
}
