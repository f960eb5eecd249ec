// A season's champion, its other winners and its awards, all worked out from its closed weeks.

import { at, groupBy, mean, sum } from "../../base/lists.js";
import { pacedMap } from "../../base/paced.js";
import { type Ball, hasScores } from "../../golf/ball.js";
import { individualBalls } from "../../golf/games/cards.js";
import type { Play } from "../../golf/play.js";
import { formulaOf } from "../../golf/rules.js";
import { tableFigure } from "../../golf/season.js";
import { recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { everyone, type Player } from "../people/roster.js";
import type { Season } from "../season/seasons.js";
import { byDivision } from "../season/sides.js";
import { eachPlayedWeek, type ScoredEntry } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { playoffChampion } from "./playoffs.js";
import { type SideStanding, type Standing, type Standings, standingsOf } from "./standings.js";

export interface Award {
  /**
   * The award's name as it appears in an export, such as "champion", "flight A", "segment 1" or "most
   * improved".
   */
  award: string;
  winners: Winner[];
  /** What the figure counts, such as "points" or "for nine holes". */
  unit: string;
}

/** A team or a player, with the figure that they won by. */
interface Winner {
  name: string;
  players: Player[];
  figure: number | null;
}

/** One player's part in one closed week. */
interface Appearance {
  golfer: ScoredEntry;
  /**
   * The player's own scores for the week. Undefined in a scramble, where nobody plays a ball of their own.
   */
  ball: Ball<ScoredEntry> | undefined;
}

const TABLE_UNITS: Record<Play["table"], string> = {
  points: "points",
  net: "net to par on average",
  score: "points scored",
  average: "points on average",
};

/**
 * A player needs this many cards to win the award for steadiest, since fewer say little about their spread.
 */
const CARDS_FOR_STEADIEST = 3;

/** The items with the lowest score, all of them if several are level. */
function best<T>(items: readonly T[], score: (item: T) => number): T[] {
  const lowestScore = Math.min(...items.map(score));
  return items.filter((item) => score(item) < lowestScore + 1e-9);
}

export async function awardsOf(league: League, season: Season): Promise<Award[]> {
  const weeks: PairedWeek[] = [];
  const appearances: Appearance[] = [];
  await eachPlayedWeek(
    league,
    ({ seasonId }) => seasonId === season.id,
    ({ week, competition }) => {
      weeks.push(week);
      const balls = new Map(individualBalls(competition).map((ball) => [ball.player, ball]));
      for (const { members } of competition.teams.filter((team) => team.members.some(hasScores)))
        for (const golfer of members) {
          const ball = balls.get(golfer);
          if (!golfer.guest && (!ball || hasScores(golfer))) appearances.push({ golfer, ball });
        }
    },
  );
  const nameIn = (own: readonly Appearance[]): string => at(own, 0).golfer.player.name;
  const byPlayer = [...groupBy(appearances, ({ golfer }) => golfer.playerId).values()].sort((a, b) =>
    nameIn(a).localeCompare(nameIn(b), "en"),
  );
  const all = [
    ...(await tableWinners(league, season, weeks)),
    await mostImproved(league, weeks, byPlayer),
    ...cardAwards(byPlayer),
  ];
  return all.filter(({ winners }) => winners.length > 0);
}

async function tableWinners(league: League, season: Season, weeks: readonly PairedWeek[]): Promise<Award[]> {
  const whole = await standingsOf(league, season);
  const { table, lineup } = whole.play;
  const people = new Map(everyone(league).map((player) => [player.id, player]));

  /**
   * Names the winner of a table. A team's winners are the players of its last line-up, or of all its line-ups
   * if only part of the squad plays each week.
   */
  function winnerFrom(row: Standing | SideStanding): Winner {
    const figure = table === "points" ? row.points : table === "net" ? row.netToPar : row.score;
    if ("player" in row) return { name: row.player.name, players: [row.player], figure };
    const lineups = weeks.flatMap(({ terms }) =>
      terms.lineups.filter(({ sideId }) => sideId === row.side.id),
    );
    const ids = lineups
      .slice(lineup === null ? -1 : 0)
      .flatMap(({ places }) => places.map(({ playerId }) => playerId));
    return { name: row.side.name, players: [...new Set(ids)].flatMap((id) => people.get(id) ?? []), figure };
  }
  const leadersIn = (rows: readonly (Standing | SideStanding)[]) =>
    rows.filter(({ position, qualified, weeks }) => position === 1 && qualified && weeks > 0);
  const mainRows = ({ sides, rows }: Standings) => (sides.length > 0 ? sides : rows);
  const overall = (standings: Standings) =>
    best(leadersIn(mainRows(standings)), (row) => tableFigure(row, table) ?? Infinity);
  const award = (name: string, rows: readonly (Standing | SideStanding)[]): Award => ({
    award: name,
    winners: rows.map(winnerFrom),
    unit: TABLE_UNITS[table],
  });
  const byDivisions = (noun: string, rows: readonly (Standing | SideStanding)[]): Award[] =>
    byDivision(rows).flatMap(([division, own], _, all) =>
      all.length > 1 && division !== null ? award(`${noun} ${division}`, leadersIn(own)) : [],
    );

  const final = whole.playoffs && playoffChampion(whole.playoffs);
  const hasTeams = whole.sides.some(({ side }) => side.playerId === null);
  const awards = [
    final
      ? {
          ...award(
            "champion",
            whole.sides.filter(({ side }) => side.id === final),
          ),
          unit: `${TABLE_UNITS[table]}, and the playoffs`,
        }
      : award("champion", overall(whole)),
    ...(hasTeams ? byDivisions("division", whole.sides) : []),
    ...byDivisions("flight", hasTeams ? whole.rows : mainRows(whole)),
  ];
  for (const segment of season.segments ?? [])
    awards.push(
      award(`segment ${segment.name}`, overall(await standingsOf(league, season, undefined, segment))),
    );
  return awards;
}

/**
 * Finds the most improved player by the USGA's factor: (index at the start + 12) / (index at the end + 12),
 * with 6 in place of 12 for nine-hole handicaps. A player whose index was only a guess in their first week is
 * left out.
 */
async function mostImproved(
  league: League,
  weeks: readonly PairedWeek[],
  byPlayer: readonly Appearance[][],
): Promise<Award> {
  const last = weeks.at(-1);
  const offset = last && formulaOf(last.terms.settings)?.holes === 9 ? 60 : 120;
  const established = byPlayer.filter((own) =>
    ["calculated", "pinned", "starting"].includes(at(own, 0).golfer.source),
  );
  const winners = await pacedMap(established, (own): Winner[] => {
    const [{ player, index }, latest] = [at(own, 0).golfer, at(own, own.length - 1).golfer];
    const { lines } = recordOf(last ? { ...league, settings: last.terms.settings } : league, player);
    const end =
      latest.source === "pinned"
        ? latest.index
        : lines.findLast(({ round }) => round.date <= (last?.date ?? ""))?.indexAfter;
    if (end == null || end >= index || end + offset <= 0) return [];
    return [
      {
        name: player.name,
        players: [player],
        figure: Math.round((1000 * (index + offset)) / (end + offset)) / 1000,
      },
    ];
  });
  return {
    award: "most improved",
    unit: "improvement factor",
    winners: best(winners.flat(), ({ figure }) => -(figure ?? 0)),
  };
}

function cardAwards(byPlayer: readonly Appearance[][]): Award[] {
  /**
   * Makes an award for the lowest figure, or for the highest if `sign` is −1. `figureOf` returns null for a
   * player who is not eligible.
   */
  function award(
    name: string,
    unit: string,
    sign: 1 | -1,
    figureOf: (own: readonly Appearance[]) => number | null,
  ): Award {
    const all = byPlayer.flatMap((own) => {
      const [{ player }, figure] = [at(own, 0).golfer, figureOf(own)];
      return figure === null ? [] : { name: player.name, players: [player], figure };
    });
    return { award: name, unit, winners: best(all, ({ figure }) => sign * figure) };
  }
  const wholeCards = (own: readonly Appearance[], holes: number): Ball<ScoredEntry>[] =>
    own.flatMap(({ ball }) =>
      ball?.gross != null && ball.holes.length === holes && ball.player.layout.holes.length === holes
        ? ball
        : [],
    );
  const lengths = [9, 18].filter((holes) => byPlayer.some((own) => wholeCards(own, holes).length > 0));
  const forEachLength = (
    name: string,
    unit: string,
    figureOf: (cards: readonly Ball<ScoredEntry>[]) => number | null,
  ): Award[] =>
    lengths.map((holes) =>
      award(name, `${unit}for ${holes} holes`, 1, (own) =>
        wholeCards(own, holes).length > 0 ? figureOf(wholeCards(own, holes)) : null,
      ),
    );
  const birdiesOf = (own: readonly Appearance[]): number =>
    own.flatMap(({ ball }) => ball?.holes ?? []).filter(({ gross, par }) => gross !== null && gross < par)
      .length;
  function spreadOf(cards: readonly Ball<ScoredEntry>[]): number | null {
    if (cards.length < CARDS_FOR_STEADIEST) return null;
    const overPar = cards.map(({ gross, player }) => (gross ?? 0) - player.layout.par);
    const variance = sum(overPar.map((score) => (score - mean(overPar)) ** 2)) / (cards.length - 1);
    return Math.round(100 * Math.sqrt(variance)) / 100;
  }
  return [
    ...forEachLength("low gross", "", (cards) => Math.min(...cards.map(({ gross }) => gross ?? Infinity))),
    ...forEachLength("low net", "", (cards) => Math.min(...cards.map(({ net }) => net ?? Infinity))),
    award("most birdies", "", -1, (own) => birdiesOf(own) || null),
    ...forEachLength("steadiest", "strokes of spread ", spreadOf),
    award("most weeks", "", -1, ({ length }) => length),
  ];
}
