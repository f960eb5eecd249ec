// The league's side games: finding them, and giving them to a week.

import { showDate } from "../../base/dates.js";
import { didYouMean, fold, named } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { list, quote } from "../../base/words.js";
import { findRows } from "../../db/rows.js";
import { games, type Terms } from "../../db/schema/index.js";
import { type Game, type GameTerms, gamesIn, KINDS, withRules } from "../../golf/games/index.js";
import type { League } from "../league.js";
import { hasTeams, type Week } from "../week/finding.js";
import { copyStandingChoices } from "./choices.js";
import { feesInForce } from "./entries.js";

export interface NamedGame extends Game {
  name: string;
}

export function storedGames({ db, id }: League): (typeof games.$inferSelect)[] {
  return findRows(db, games, { leagueId: id }, "id");
}

/**
 * Returns a function that adds its current name to a side game. Weeks do not store games' names, so a rename
 * shows in every week.
 */
export function gameNamer(league: League): (game: Game) => NamedGame {
  const names = new Map(storedGames(league).map(({ id, name }) => [id, name]));
  return (game) => ({ ...game, name: names.get(game.id) ?? KINDS[game.kind].label });
}

export const termsOf = ({ id, kind, stake, chosen }: GameTerms): GameTerms => ({ id, kind, stake, chosen });

function runningGames(league: League): GameTerms[] {
  return storedGames(league).flatMap((game) => (game.removed ? [] : termsOf(game)));
}

/**
 * Returns the side games that a week was paired with. With no week, or one not yet paired, returns the
 * league's current games.
 */
export function gamesOf(league: League, week?: Week): NamedGame[] {
  const all = gamesIn(week?.terms ?? { settings: league.settings, games: runningGames(league) });
  return all.length > 0 ? all.map(gameNamer(league)) : [];
}

/**
 * Returns the league's current side games, followed by its removed games, which past weeks may still have.
 */
export function everyGame(league: League): NamedGame[] {
  const removed = storedGames(league).filter((game) => game.removed);
  return [...gamesOf(league), ...removed.reverse().map(withRules)];
}

/**
 * Returns the league's current side games and fees, to be stored with a week that is being paired. Call this
 * in the pairing's transaction.
 */
export function gamesAndFeesFor(league: League, week: Week): Pick<Terms, "games" | "fees"> {
  const [running, fees] = [runningGames(league), feesInForce(league).map(({ id }) => id)];
  if (running.length > 0) copyStandingChoices(league, week, running);
  return { games: running.length > 0 ? running : undefined, fees: fees.length > 0 ? fees : undefined };
}

/**
 * Returns the text, such as "#3", by which a button refers to a side game. It still works after the game is
 * renamed.
 */
export function referenceToGame({ id }: Pick<Game, "id">): string {
  return `#${id}`;
}

/** Each line has the names that golfers give to one game. */
const SYNONYMS = [
  "ctp, kp, cttp, ntp, closest, nearest, greenie, closest to pin, closest to the pin, nearest the pin, nearest pin, nearest to the pin",
  "ld, long drive, longest drive",
  "lp, long putt, longest putt",
  "50/50, 50-50, draw, raffle",
].map((line) => line.split(", "));

/** The names that golfers give to the game that has this name, if it is a well-known one. */
export function synonymsOf(name: string): string[] {
  const words = ` ${fold(name).replace(/(?<=\p{L})-/gu, " ")} `;
  return SYNONYMS.find((names) => names.some((one) => words.includes(` ${one} `))) ?? [];
}

/** The games of `among` that a reference, a name, a part of a name or a kind could mean. */
export function gamesMeant(typed: string, among: readonly NamedGame[]): NamedGame[] {
  const wanted = fold(typed);
  const candidates = [
    among.filter((game) => referenceToGame(game) === typed),
    named(typed, among, ({ name }) => name),
    among.filter(({ name, kind }) => kind === wanted || synonymsOf(name).includes(wanted)),
  ];
  return candidates.find(({ length }) => length > 0) ?? [];
}

/**
 * Finds a side game by name. A removed game is found only by its whole name, or if the name fits no current
 * game.
 */
export function findGame(league: League, typed: string): NamedGame {
  const [running, all] = [gamesOf(league), everyGame(league)];
  const exact = all.find(({ name }) => fold(name) === fold(typed));
  const meant = exact ? [exact] : gamesMeant(typed, running);
  const [found, another] = meant.length > 0 ? meant : gamesMeant(typed, all).slice(0, 1);
  if (found && !another) return found;
  const names = (found ? meant : running).map(({ name }) => name);
  if (found) throw new Refusal(`Which ${quote(typed)}: ${list(names, "or")}?`);
  const hint = didYouMean(typed, names) || (names.length > 0 ? ` The league plays ${list(names)}.` : "");
  throw new Refusal(`There is no game ${quote(typed)}.${hint}`, "game list");
}

/**
 * Returns a side game with the stake and rules that it has in this week. Refuses if the week does not have
 * that game.
 */
export function gameInWeek(league: League, week: Week, game: NamedGame): NamedGame {
  const found = gamesOf(league, week).find(({ id }) => id === game.id);
  if (found) return found;
  const cause = `${game.name} is not played on ${showDate(week.date)}.`;
  if (!hasTeams(week)) throw new Refusal(cause, "game list");
  throw new Refusal(
    `${cause} An organiser can add it to that week.`,
    `game edit game:"${game.name}" date:${week.date}`,
  );
}
