// Every pot that the league has played for. Nothing here is stored: it is worked out from the closed weeks in order
// of date, so a correction reaches its own week's winnings and every later carry.

import { and, eq } from "drizzle-orm";
import type { IsoDate } from "../../base/dates.js";
import { at, sum } from "../../base/lists.js";
import { divideBy } from "../../base/money.js";
import { cachedIn } from "../../base/once.js";
import { giveWay } from "../../base/paced.js";
import { weeks } from "../../db/schema/index.js";
import type { Win } from "../../golf/games/game.js";
import { type Game, gamesIn, KINDS } from "../../golf/games/index.js";
import { payOut, type Settlement, settlementBeforePrizes } from "../../golf/games/pot.js";
import type { League } from "../league.js";
import { type PlayedPot, type WeekGames, weekGamesOf } from "../results/games.js";
import { type Outcome, outcomeOf } from "../results/outcomes.js";
import { type Season, seasonsOf } from "../season/seasons.js";
import type { ScoredWeek } from "../week/entries.js";
import { hasTeams, isMakeup, type PairedWeek, weekById } from "../week/finding.js";
import { currencyIn } from "./currency.js";
import { gameNamer, type NamedGame, storedGames } from "./games.js";
import { seasonPots } from "./season-games.js";

export interface Pot extends Settlement {
  flight: string | null;
  /**
   * The ids of the players in this pot. The list is empty if carried money only passes through the week
   * without being played for.
   */
  entrants: readonly number[];
  /** The entrants who paid the stake in this week. */
  payers: readonly number[];
  wins: readonly Win[];
}

/** The settled pots of one side game in one week, or of a season-long game when its season ends. */
export interface Settled {
  date: IsoDate;
  seasonId: number;
  /** The id of the week that was settled, or null for a game settled at the end of a season. */
  weekId: number | null;
  game: NamedGame;
  pots: Pot[];
}

/** The money that a side game is carrying over to its next week, by flight. */
type Carries = Map<string | null, number>;

/**
 * Removes from `carries`, and returns, the carried-over money for each of these pots. A flight that is not
 * playing keeps its own, and money carried from before the game had flights is shared equally.
 */
function takeCarries(carries: Carries, pots: readonly PlayedPot[]): number[] {
  const take = (flight: string | null): number => {
    const amount = carries.get(flight) ?? 0;
    carries.delete(flight);
    return amount;
  };
  if (pots.length === 0) return [];
  if (at(pots, 0).flight === null) return [sum([...carries.keys()].map(take))];
  const shared = divideBy(
    take(null),
    pots.map(() => 1),
  );
  return pots.map(({ flight }, n) => take(flight) + at(shared, n));
}

/** Settles weeks one after another, and keeps what each game carries from one to the next. */
function bookkeeper(league: League) {
  const [named, { unit }] = [gameNamer(league), currencyIn(league)];
  const carriesByGame = new Map<number, Carries>();
  /** What each entrant has put into a season's game, by the season and the game. */
  const stakesBySeason = new Map<string, Map<number, number>>();

  function stakedIn(seasonId: number, game: Game): Map<number, number> {
    return cachedIn(stakesBySeason, `${seasonId} ${game.id}`, () => new Map());
  }

  function withCarries(
    game: Game,
    played: readonly PlayedPot[],
    playsForCarry: boolean,
    settle: (pot: PlayedPot, carriedIn: number) => Settlement & Pick<Pot, "payers">,
  ): Pot[] {
    const carries = cachedIn(carriesByGame, game.id, (): Carries => new Map());
    const taken = playsForCarry ? takeCarries(carries, played) : [];
    const pots = played.map((pot, n) => ({
      flight: pot.flight,
      entrants: pot.field.entrants,
      wins: pot.wins,
      ...settle(pot, taken[n] ?? 0),
    }));
    const passing = [...carries].map(([flight, amount]) => ({
      flight,
      entrants: [],
      payers: [],
      wins: [],
      ...settlementBeforePrizes(0, amount),
    }));
    for (const { flight, carriedOut } of pots)
      if (carriedOut > 0) carries.set(flight, (carries.get(flight) ?? 0) + carriedOut);
    return [...pots, ...passing];
  }

  function settleWeek(week: PairedWeek, { games }: WeekGames): Settled[] {
    const { id: weekId, date, seasonId } = week;
    return games.map(({ game, pots: played }) => {
      const { stake, rules } = game;
      const staked = KINDS[game.kind].seasonLong && stakedIn(seasonId, game);
      // A make-up week has only a few players, so they do not play for the money that the whole league has
      // carried over.
      const playsForCarry = staked !== undefined || !isMakeup(week);
      const pots = withCarries(game, played, playsForCarry, ({ field: { entrants }, wins }, carriedIn) => {
        const payers =
          staked && rules.every === "season" ? entrants.filter((id) => !staked.get(id)) : entrants;
        const held = settlementBeforePrizes(stake * payers.length, carriedIn, rules.cut);
        const equalStakes = () => new Map(entrants.map((id) => [id, stake]));
        if (!staked) return { payers, ...payOut(held, wins, equalStakes, rules, unit) };
        for (const id of payers) staked.set(id, (staked.get(id) ?? 0) + stake);
        return { payers, ...held };
      });
      return { date, seasonId, weekId, game: named(game), pots };
    });
  }

  function settleSeason(season: Season, played: readonly Outcome[]): Settled[] {
    const last = at(played, played.length - 1).week.date;
    const date = season.endedOn && season.endedOn > last ? season.endedOn : last;
    return seasonPots(league, season, played).map(({ game, pots: decided }) => {
      const staked = stakedIn(season.id, game);
      const pots = withCarries(game, decided, true, ({ field, wins }, carriedIn) => {
        const stakes = () => new Map(field.entrants.map((id) => [id, staked.get(id) ?? 0]));
        return {
          payers: [],
          ...payOut(settlementBeforePrizes(0, carriedIn), wins, stakes, game.rules, unit),
        };
      });
      return { date, seasonId: season.id, weekId: null, game: named(game), pots };
    });
  }

  return { settleWeek, settleSeason };
}

export interface History {
  /** Every side game that has been settled, oldest first. */
  settled: Settled[];
  /** The closed weeks that charge fees, each with those who played in it. */
  feeWeeks: { date: IsoDate; feeIds: number[]; players: WeekGames["players"] }[];
}

interface Extent {
  /** The last week to settle. If it is not closed, it is settled on the scores so far. */
  upTo?: ScoredWeek;
  /** A season whose season-long games are settled on the results so far, even though it has not ended. */
  ending?: Season;
}

/**
 * Settles every side game that the league has played, week by week. It pauses between weeks, so that other
 * commands are answered.
 */
export async function historyOf(league: League, { upTo, ending }: Extent = {}): Promise<History> {
  const { settleWeek, settleSeason } = bookkeeper(league);
  const history: History = { settled: [], feeWeeks: [] };
  const closed = league.db
    .select({ id: weeks.id, date: weeks.date, seasonId: weeks.seasonId })
    .from(weeks)
    .where(and(eq(weeks.leagueId, league.id), eq(weeks.state, "closed")))
    .orderBy(weeks.date, weeks.id)
    .all();
  const seasons = seasonsOf(league);
  const lastWeekOf = new Map(closed.map(({ id, seasonId }) => [seasonId, id]));
  const outcomes = new Map<number, Outcome[]>();
  for (const { id, date, seasonId } of closed) {
    // The low net and skins that settings turn on carry no money over, so a week with only those games needs
    // no earlier week settled.
    if (upTo && (date >= upTo.week.date || !upTo.week.terms.games)) break;
    const [week, season] = [weekById(league, id), seasons.find((one) => one.id === seasonId)];
    if (!season || !hasTeams(week)) continue;
    const outcome = outcomeOf(league, season, week);
    const played = cachedIn(outcomes, seasonId, (): Outcome[] => []);
    played.push(outcome);
    history.settled.push(...settleWeek(week, outcome.games));
    if (week.terms.fees)
      history.feeWeeks.push({ date, feeIds: week.terms.fees, players: outcome.games.players });
    await giveWay();
    const isOver = season.endedOn !== null || season !== seasons.at(-1) || season.id === ending?.id;
    if (isOver && lastWeekOf.get(seasonId) === id) history.settled.push(...settleSeason(season, played));
  }
  if (upTo) history.settled.push(...settleWeek(upTo.week, weekGamesOf(league, upTo)));
  return history;
}

/** A week's games with their money: as they were settled, or as they would be if the week closed now. */
export async function settledIn(league: League, played: ScoredWeek): Promise<Settled[]> {
  if (gamesIn(played.week.terms).length === 0) return [];
  const { settled } = await historyOf(league, { upTo: played });
  return settled.filter(({ weekId }) => weekId === played.week.id);
}

/** A season's games as they were paid, or as they would be if the season ended now. */
export async function settledAtEndOf(league: League, season: Season): Promise<Settled[]> {
  if (!storedGames(league).some(({ kind }) => KINDS[kind].seasonLong)) return [];
  const { settled } = await historyOf(league, { ending: season });
  return settled.filter(({ weekId, seasonId }) => weekId === null && seasonId === season.id);
}

export type Figure = Exclude<keyof Settlement, "prizes" | "refunds">;

/** Adds up one figure, such as the stakes or the amount won, over all of a side game's pots. */
export function totalOf({ pots }: Settled, figure: Figure): number {
  return sum(pots.map((pot) => pot[figure]));
}

/** Returns the money that each side game is carrying over after these settlements, by the game's id. */
export function carriesAfter(settled: readonly Settled[]): Map<number, number> {
  const latest = new Map(settled.map((one) => [one.game.id, one]));
  return new Map([...latest].map(([id, one]) => [id, totalOf(one, "carriedOut")]));
}
