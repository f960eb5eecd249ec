// Adding, changing and removing side games, from the next pairing on or for one week alone.

import { eq } from "drizzle-orm";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { list, quote } from "../../base/words.js";
import { insertAndRead, updateRows } from "../../db/rows.js";
import { games } from "../../db/schema/index.js";
import { FORMATS } from "../../golf/formats/index.js";
import {
  type Game,
  type GameTerms,
  isFromSetting,
  KINDS,
  type KindName,
  withRules,
} from "../../golf/games/index.js";
import type { GameRules } from "../../golf/games/rules.js";
import type { League } from "../league.js";
import { refresh, refreshRecentWeeks } from "../posts.js";
import { type PairedWeek, updateTerms, weeksIn } from "../week/finding.js";
import { copyStandingChoices, weekChanged } from "./choices.js";
import { fixCurrency, setChosen } from "./currency.js";
import { gameInWeek, gamesOf, type NamedGame, storedGames, termsOf } from "./games.js";

const MOST_GAMES = 12;

/** Changes to a side game. A value that is left out stays as it is, and "default" resets a rule. */
export type GameChanges = { name?: string; stake?: number } & {
  [Name in keyof GameRules]?: GameRules[Name] | "default";
};

export function rulesTakenBy(kind: KindName): string[] {
  return ["entry", ...KINDS[kind].takes, "unwon", "flights", "round", "cut"];
}

/**
 * Returns a side game with changes applied. A rule that does not apply to its kind is refused, unless it only
 * repeats what that kind does anyway.
 */
function changed(game: GameTerms, { name: _, stake = game.stake, ...changes }: GameChanges): GameTerms {
  const taken = rulesTakenBy(game.kind);
  const usual = new Map<string, unknown>(Object.entries(withRules({ ...game, chosen: {} }).rules));
  const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
  for (const [rule, value] of given) {
    if (taken.includes(rule) || [usual.get(rule), "default"].includes(value)) continue;
    const cause = `${rule} does not apply to a game of the kind ${game.kind}, which takes ${list(taken)}.`;
    throw Object.assign(new Refusal(cause), { option: rule });
  }
  const all: [string, unknown][] = Object.entries({ ...game.chosen, ...Object.fromEntries(given) });
  return {
    ...termsOf(game),
    stake,
    chosen: Object.fromEntries(all.filter(([, value]) => value !== "default")),
  };
}

/**
 * Frees a name for one of the league's own side games. A game of that name that only a setting turned on is
 * replaced by it.
 */
function makeRoomFor(league: League, name: string, own?: Game): void {
  const others = gamesOf(league).filter(({ id }) => id !== own?.id);
  const holder = others.find((game) => fold(game.name) === fold(name));
  if (holder && !isFromSetting(holder))
    throw new Refusal(
      `There is a game ${quote(holder.name)} already. Give this one another name.`,
      "game list",
    );
  if (others.length >= MOST_GAMES && !own)
    throw new Refusal(`A league has ${MOST_GAMES} games at most. Remove one first.`, "game list");
  if (holder) setChosen(league, { [holder.kind]: false });
}

function gamesChanged(league: League, stake: number): void {
  if (stake > 0) fixCurrency(league);
  for (const week of weeksIn(league, "open")) refresh(league, "signup", week);
}

/**
 * Adds a side game. If a removed game has the same name and kind, that game is restored, with any money that
 * it was carrying over.
 */
export function addGame(league: League, name: string, kind: KindName, changes: GameChanges): NamedGame {
  const { db } = league;
  if (kind === "ringer" && FORMATS[league.settings.format].oneBall)
    throw new Refusal("A ringer needs each player's own card, and a scramble has only the team's.");
  makeRoomFor(league, name);
  const former = storedGames(league).findLast((game) => game.kind === kind && fold(game.name) === fold(name));
  const { stake, chosen } = changed({ id: 0, kind, stake: 0, chosen: {} }, changes);
  const row = { leagueId: league.id, name, kind, stake, chosen, removed: false };
  gamesChanged(league, stake);
  return withRules(
    former
      ? db.update(games).set(row).where(eq(games.id, former.id)).returning().get()
      : insertAndRead(db, games, row),
  );
}

function requireStored(game: NamedGame): void {
  if (isFromSetting(game))
    throw new Refusal(
      `${game.name} comes from the setting ${game.kind}, and has no options. Add a game of the same name, which takes its place.`,
      `game add name:"${game.name}" kind:${game.kind} stake:5`,
    );
}

/** Changes a game from the next pairing on, and brings it back if it was removed. */
export function editGame(league: League, game: NamedGame, changes: GameChanges): NamedGame {
  requireStored(game);
  const { name = game.name } = changes;
  makeRoomFor(league, name, game);
  const { id, ...terms } = changed(game, changes);
  updateRows(league.db, games, { id }, { ...terms, name, removed: false });
  gamesChanged(league, terms.stake);
  if (name !== game.name) refreshRecentWeeks(league);
  return withRules({ id, name, ...terms });
}

export function removeGame(league: League, game: NamedGame): void {
  if (!gamesOf(league).some(({ id }) => id === game.id))
    throw new Refusal(`${game.name} has been removed already.`, "game list");
  if (isFromSetting(game)) setChosen(league, { [game.kind]: false });
  else updateRows(league.db, games, { id: game.id }, { removed: true });
  gamesChanged(league, 0);
}

/**
 * Changes a game for one paired week alone, which for a closed week is a correction. With no changes, the week
 * gets the game as the league now has it.
 */
export function editGameInWeek(
  league: League,
  week: PairedWeek,
  game: NamedGame,
  changes: GameChanges,
): NamedGame {
  requireStored(game);
  if (changes.name && changes.name !== game.name)
    throw new Refusal("A game has the same name in every week. Rename it without a date.");
  const had = week.terms.games ?? [];
  const own = had.find(({ id }) => id === game.id);
  const edited = changed((Object.keys(changes).length > 0 && own) || game, changes);
  if (!own) copyStandingChoices(league, week, [game]);
  if (edited.stake > 0) fixCurrency(league);
  const all = [...had.filter((one) => one !== own), edited].sort((a, b) => a.id - b.id);
  weekChanged(league, updateTerms(league, week, { games: all }));
  return withRules({ name: game.name, ...edited });
}

export function removeGameFromWeek(league: League, week: PairedWeek, game: NamedGame): void {
  gameInWeek(league, week, game);
  const { games: had, settings } = week.terms;
  const without = isFromSetting(game)
    ? { settings: { ...settings, [game.kind]: false } }
    : { games: had?.filter(({ id }) => id !== game.id) };
  weekChanged(league, updateTerms(league, week, without));
}
