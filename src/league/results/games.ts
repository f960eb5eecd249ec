// Who is in each of a week's side games, and who has won. The money follows from this, in league/money.

import { and, eq, notInArray } from "drizzle-orm";
import { groupBy } from "../../base/lists.js";
import { findRows, insertOrUpdate, updateRows } from "../../db/rows.js";
import { claims, entries, gameChoices } from "../../db/schema/index.js";
import { hasScores } from "../../golf/ball.js";
import type { TeamResult } from "../../golf/competition.js";
import { FORMATS } from "../../golf/formats/index.js";
import { gameCards, holesOfGame } from "../../golf/games/cards.js";
import type { Field, Win } from "../../golf/games/game.js";
import { type Game, gamesIn, isFromSetting, KINDS } from "../../golf/games/index.js";
import { bandOf } from "../../golf/games/rules.js";
import type { League } from "../league.js";
import { byDivision, flightsOf } from "../season/sides.js";
import type { ScoredEntry, ScoredWeek } from "../week/entries.js";
import { type Entry, entriesOf, scoreWeek } from "../week/entries.js";
import type { PairedWeek, Week } from "../week/finding.js";
import { hasTeams, weeksIn } from "../week/finding.js";
import { handicapIn } from "../week/stand-ins.js";
import { lineupOf } from "../week/tee-sheet.js";

type Claim = typeof claims.$inferSelect;
type GameChoice = typeof gameChoices.$inferSelect;

/** One pot of a game in one week. A game has a single pot, or one for each flight. */
export interface PlayedPot {
  /**
   * The flight that this pot is for. It is null in a game without flights, and "" for the pot of players who
   * are in no flight.
   */
  flight: string | null;
  field: Field;
  /** Who won this pot. The list is empty for a season-long game, which no single week decides. */
  wins: Win[];
}

export interface PlayedGame {
  game: Game;
  /** The game's pots this week. The list is empty if nobody entered. */
  pots: PlayedPot[];
}

/** Every claim of a week, oldest first, whether or not it still stands. */
export function claimsOf({ db }: League, week: Pick<Week, "id">): Claim[] {
  return findRows(db, claims, { weekId: week.id }, "at", "id");
}

export function choicesOf({ db }: League, week: Pick<Week, "id">): GameChoice[] {
  return findRows(db, gameChoices, { weekId: week.id }, "gameId", "playerId");
}

/** Whether a player is in a game, given what they chose, if anything. */
export function isEntered(game: Game, { guest }: { guest: boolean }, chosen: boolean | undefined): boolean {
  return isFromSetting(game) || (chosen ?? (game.rules.entry === "all" && !guest));
}

/**
 * Returns the holes that a side game is played on in this week. If there are none, the game is not played.
 */
export function holesIn({ terms, state, counted }: PairedWeek, game: Game): number[] {
  const [layout] = Object.values(terms.layouts).sort((a, b) => a.par - b.par);
  return layout ? holesOfGame(layout, state === "closed" ? counted : null, game.rules) : [];
}

/**
 * Returns the entries of the players who really played, in the order of the tee sheet. Once the week is
 * closed, only players with a score count.
 */
function playersIn({ week, competition }: ScoredWeek): ScoredEntry[] {
  const { oneBall } = FORMATS[week.terms.settings.format];
  return competition.teams.flatMap(({ members }) =>
    !competition.final || (oneBall && members.some(hasScores)) ? members : members.filter(hasScores),
  );
}

/**
 * Returns a function that gives a player's flight in a week: their own flight, or else their team's division.
 */
function flightFinder(league: League, week: PairedWeek): (entry: Entry) => string {
  const flights = flightsOf(league, week.date);
  return ({ playerId, team, flight }) =>
    flight ?? flights.get(playerId) ?? lineupOf(week, team).division ?? "";
}

/**
 * Freezes who was in which pot when a week closes, so that no later change of flights or merge can alter it.
 * It stores the players' flights, and deletes the game choices of anyone who did not play.
 */
export function fixEntrants(league: League, week: PairedWeek): void {
  const { db } = league;
  if (!week.terms.games) return;
  const field = entriesOf(league, week);
  const playing = field.map(({ playerId }) => playerId);
  db.delete(gameChoices)
    .where(and(eq(gameChoices.weekId, week.id), notInArray(gameChoices.playerId, playing)))
    .run();
  for (const { id: gameId, rules } of gamesIn(week.terms))
    for (const playerId of rules.rest > 0 ? repeatWinners(league, week, rules.rest) : [])
      if (playing.includes(playerId))
        insertOrUpdate(db, gameChoices, { weekId: week.id, gameId, playerId, isIn: false });
  if (!week.terms.games.some(({ chosen }) => chosen.flights)) return;
  const flightOf = flightFinder(league, week);
  for (const entry of field.filter(({ flight }) => flight === null))
    updateRows(db, entries, { id: entry.id }, { flight: flightOf(entry) });
}

/** The latest claim for each hole. A claim that names no hole stands only while no claim names one. */
function standingClaims(made: readonly Claim[], holes: readonly number[], game: Game): Field["claims"] {
  const latest = new Map(made.map(({ hole, playerId }) => [hole, playerId]));
  const standingOn = (some: readonly (number | null)[]): Field["claims"] =>
    some.flatMap((hole) => {
      const player = latest.get(hole);
      return player ? { hole, player } : [];
    });
  const byHole = standingOn(holes);
  return byHole.length > 0 || game.rules.holes ? byHole : standingOn([null]);
}

/**
 * Returns the figure by which a side is ranked for a prize, lowest first. Sides that did not all play each
 * other are compared by their points or scores.
 */
function keyOf(
  { fixture, match, total, toPar, placing }: TeamResult<ScoredEntry>,
  inOneDivision: boolean,
): number {
  if (fixture) return -total;
  return inOneDivision || match ? (placing?.position ?? 0) : toPar;
}

export function inOrderOfFlight(pots: readonly PlayedPot[]): PlayedPot[] {
  return byDivision(pots.map((pot) => ({ pot, division: pot.flight || null }))).flatMap(([, own]) =>
    own.map(({ pot }) => pot),
  );
}

/**
 * Works out the entrants and winners of each of a week's side games, from the final scores or from those so
 * far.
 */
export function playGames(league: League, played: ScoredWeek): PlayedGame[] {
  const { week, competition, results } = played;
  const games = gamesIn(week.terms);
  if (games.length === 0) return [];
  const { format, tiebreak } = week.terms.settings;
  const { oneBall } = FORMATS[format];
  const [playing, allClaims] = [playersIn(played), claimsOf(league, week)];
  const choices = groupBy(choicesOf(league, week), ({ gameId }) => gameId);

  return games.map((game) => {
    const { id, kind, rules } = game;
    const holes = holesIn(week, game);
    if (holes.length === 0 || (oneBall && kind === "ringer")) return { game, pots: [] };
    const chosen = new Map(choices.get(id)?.map(({ playerId, isIn }) => [playerId, isIn]));
    // A sub has no place in the season's standings, and so is left out of a game that pays by them.
    const entered = playing.filter(
      (entry) => isEntered(game, entry, chosen.get(entry.playerId)) && !(kind === "season" && entry.sub),
    );
    const cards =
      kind !== "claim" && KINDS[kind].takes.includes("holes") ? gameCards(competition, rules, holes) : [];
    const ownFlight = rules.flights && flightFinder(league, week);
    const flightOf = (entry: ScoredEntry): string | null => {
      if (rules.bands) return bandOf(rules.bands, handicapIn(week, entry));
      if (!ownFlight) return null;
      const { sideId, division } = lineupOf(week, entry.team);
      const isByTeam =
        kind === "season" ? sideId !== null : kind === "result" || (oneBall && kind !== "claim");
      return isByTeam ? (division ?? "") : ownFlight(entry);
    };

    const pots = [...groupBy(entered, flightOf)].map(([flight, own]): PlayedPot => {
      const ids = new Set(own.map(({ playerId }) => playerId));
      const amongEntrants = <T extends { players: number[] }>(all: readonly T[]): T[] =>
        all
          .map((one) => ({ ...one, players: one.players.filter((player) => ids.has(player)) }))
          .filter(({ players }) => players.length > 0);
      const sides = amongEntrants(
        results
          .filter(({ placing }) => placing)
          .map((side) => ({ side, players: side.members.map(({ playerId }) => playerId) })),
      );
      const inOneDivision = new Set(sides.map(({ side }) => side.division)).size === 1;
      const made = allClaims.filter(
        ({ gameId, playerId }) => gameId === id && (playerId === null || ids.has(playerId)),
      );
      const field: Field = {
        entrants: [...ids],
        holes,
        cards: amongEntrants(cards),
        sides: sides.map(({ side, players }) => ({ players, key: [keyOf(side, inOneDivision)] })),
        claims: standingClaims(made, holes, game),
        tiebreak,
      };
      return { flight, field, wins: KINDS[kind].seasonLong ? [] : KINDS[kind].winsOf(field, rules) };
    });
    return { game, pots: inOrderOfFlight(pots) };
  });
}

/** What the league's books need to know about one week: its side games' results, and who played. */
export interface WeekGames {
  games: PlayedGame[];
  /**
   * The players who played, each with whether they were a sub or a guest, and the fixed side that they played
   * for.
   */
  players: { id: number; sub: boolean; guest: boolean; sideId: number | null }[];
}

/**
 * Returns a week's side games and players for the books. This is cached for every closed week, so cards that
 * are no longer needed are dropped to save memory.
 */
export function weekGamesOf(league: League, played: ScoredWeek): WeekGames {
  const { week } = played;
  const games = playGames(league, played);
  for (const { game, pots } of games)
    for (const { field } of pots)
      Object.assign(field, { sides: [] }, !KINDS[game.kind].seasonLong && { cards: [] });
  const players = games.length > 0 || week.terms.fees ? playersIn(played) : [];
  return {
    games,
    players: players.map(({ playerId, sub, guest, team }) => ({
      id: playerId,
      sub,
      guest,
      sideId: lineupOf(week, team).sideId,
    })),
  };
}

/** The ids of the players who won a prize, in any game that rests its winners, in each of the `running` weeks before this one. */
function repeatWinners(league: League, { seasonId, date }: Week, running: number): number[] {
  const winners = weeksIn(league, "closed")
    .filter(hasTeams)
    .filter((week) => week.seasonId === seasonId && week.date < date)
    .slice(-running)
    .map((week) =>
      playGames(league, scoreWeek(league, week))
        .filter(({ game }) => game.rules.rest > 0)
        .flatMap(({ pots }) => pots.flatMap(({ wins }) => wins.flatMap(({ players }) => players))),
    );
  return winners.length < running
    ? []
    : [...new Set(winners[0])].filter((id) => winners.every((week) => week.includes(id)));
}
