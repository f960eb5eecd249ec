// Works out a season's standings, for players and for sides.

import type { IsoDate } from "../../base/dates.js";
import { groupBy, idsOf, joined, sum } from "../../base/lists.js";
import { giveWay, paced } from "../../base/paced.js";
import type { Segment } from "../../db/schema/index.js";
import { type Play, playOf } from "../../golf/play.js";
import type { Placing } from "../../golf/ranking.js";
import { rankSeason, type TableRules, type Tally } from "../../golf/season.js";
import { type League, today } from "../league.js";
import { everyone, type Player } from "../people/roster.js";
import { nightsOf, sidesPlaying } from "../season/nights.js";
import { type Season, scoringOf, seasonNights } from "../season/seasons.js";
import { segmentOn } from "../season/segments.js";
import { allSides, byDivision, divisionOn, flightsOf, type Side } from "../season/sides.js";
import { weekOn, weeksIn } from "../week/finding.js";
import { type Outcome, outcomesOf } from "./outcomes.js";
import { type Playoffs, playoffsOf } from "./playoffs.js";
import { belongsToSide, type PointsByHand, pointsByHandIn } from "./points-by-hand.js";
import type { WeekPoints } from "./week-points.js";

interface Row extends Placing, Tally {
  /** The team's division or the player's flight, within which the position is counted. */
  division: string | null;
  /** How many places this row has gained since the week before, or null if it was not ranked then. */
  movement: number | null;
}

export interface Standing extends Row {
  player: Player;
}

export interface SideStanding extends Row {
  side: Side;
}

export interface Standings {
  season: Season;
  /** The part of the season that these standings are for, if not the whole. */
  segment?: Segment;
  weeks: number;
  /** How many of each player's best weeks count towards their total, or null if all do. */
  best: number | null;
  play: Play;
  /** The players' table, flight by flight. Weeks played as a guest are left out. */
  rows: Standing[];
  /** The table of fixed teams, or of players who have fixtures. */
  sides: SideStanding[];
  playoffs: Playoffs | null;
}

/**
 * Works out a season's tables, or with `through` the tables as they stood after that day. The work pauses between
 * weeks, so that other commands are answered.
 */
export async function standingsOf(
  league: League,
  season: Season,
  through?: IsoDate,
  segment?: Segment,
): Promise<Standings> {
  const played: Outcome[] = [];
  await paced(
    outcomesOf(league, season, ({ date }) => date <= (through ?? date)),
    (outcome) => played.push(outcome),
  );
  const standings = standingsFrom(league, season, played, { segment, through });
  await giveWay();
  return standings;
}

/** Ranks players or sides within their divisions. Any that are level are listed in order of name. */
function tableOf<T extends { id: number; name: string; division: string | null; given: PointsByHand[] }>(
  entrants: readonly T[],
  weekPoints: readonly WeekPoints[],
  rules: TableRules,
  splitsTies: boolean,
): (Row & { entrant: T })[] {
  const ranked = (counted: readonly WeekPoints[], before?: IsoDate) => {
    const byId = groupBy(counted, ({ id }) => id);
    const all = entrants
      .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
      .map((entrant) => ({
        entrant,
        id: entrant.id,
        division: entrant.division,
        outings: byId.get(entrant.id) ?? [],
        byHand: sum(entrant.given.map(({ date, points }) => (before && date >= before ? 0 : points))),
      }))
      .filter(({ outings, byHand }) => splitsTies || outings.length > 0 || byHand !== 0);
    return byDivision(all).flatMap(([, own]) => rankSeason(own, rules, splitsTies));
  };
  const last = weekPoints.at(-1)?.date;
  const before = new Map(
    ranked(
      weekPoints.filter(({ date }) => date !== last),
      last,
    ).flatMap((row) => (row.weeks > 0 && row.qualified ? [[row.id, row.position] as const] : [])),
  );
  return ranked(weekPoints).map((row) => {
    const was = before.get(row.id);
    return { movement: was === undefined ? null : was - row.position, ...row };
  });
}

/**
 * Whether these standings are the current ones, which follow today's teams and flights. Standings for a past
 * season, a finished segment or an earlier day keep the teams and flights of that time.
 */
function isRunning(league: League, season: Season, { segment, through }: TablePart): boolean {
  if (season.scoring !== null || through !== undefined) return false;
  if (!segment) return true;
  const nextNight = seasonNights(league).find(({ date }) => date >= today(league) && !weekOn(league, date));
  const next = weeksIn(league, "open", "paired").find(({ reopenedAt }) => reopenedAt === null) ?? nextNight;
  return (segmentOn(season, next?.date ?? today(league))?.from ?? "") <= (segment.from ?? "");
}

interface TablePart {
  segment?: Segment;
  /** The last day whose results count in the standings. */
  through?: IsoDate;
  /**
   * If true, the given weeks are ranked on their own results alone, ignoring points given by hand and any
   * minimum number of weeks.
   */
  alone?: true;
}

/** Works out a season's tables from `played`, which holds its closed weeks, oldest first. */
export function standingsFrom(
  league: League,
  season: Season,
  played: readonly Outcome[],
  part: TablePart = {},
): Standings {
  const { segment } = part;
  const scoring = scoringOf(league, season);
  const [play, { best }] = [playOf(scoring), scoring];
  const isWithin = ({ due }: Pick<WeekPoints, "due">): boolean =>
    !segment || segmentOn(season, due)?.from === segment.from;
  const all = weeksInTable(
    league,
    played.filter(({ players, sides }) => !segment || players.some(isWithin) || sides.some(isWithin)),
  );
  const bySegment = play.each !== null && !segment && season.segments !== null;
  const counting = (lists: WeekPoints[][]): WeekPoints[] => {
    const within = joined(lists).filter(isWithin);
    return bySegment ? within.map((one) => ({ ...one, segment: segmentOn(season, one.due)?.name })) : within;
  };
  const ofPlayers = counting(all.map(({ players }) => players));
  const ofSides = counting(all.map(({ sides }) => sides));
  const last = all.at(-1)?.week;
  const rules: TableRules = {
    ...play,
    best,
    each: part.alone ? null : play.each,
    needed: part.alone ? null : segment ? (play.each ?? play.needed) : play.needed,
    segments: bySegment ? [...new Set([...ofPlayers, ...ofSides].flatMap((one) => one.segment ?? []))] : [],
    holes: last?.stretch === "both" ? 18 : 9,
  };

  const byHand = pointsByHandIn(league, season).filter(
    ({ date, weekId }) =>
      !part.alone && weekId === null && date <= (part.through ?? date) && isWithin({ due: date }),
  );

  const running = isRunning(league, season, part);
  const asOf = running ? undefined : (last?.date ?? "0");
  const [flights, known] = [flightsOf(league, asOf), allSides(league)];
  const players = everyone(league).map((player) => ({
    player,
    id: player.id,
    name: player.name,
    division: flights.get(player.id) ?? null,
    given: byHand.filter(({ playerId }) => playerId === player.id),
  }));
  const playedIn = new Map(
    all.flatMap(({ week }) => week.terms.lineups.map(({ sideId, division }) => [sideId, division] as const)),
  );
  const listed = new Set([
    ...idsOf(ofSides),
    ...byHand.map(({ sideId }) => sideId),
    ...(running ? sidesOfSeason(league, known) : sidesWithByes(league, all)),
  ]);
  const sides = known
    .filter(({ id }) => listed.has(id))
    .map((side) =>
      asOf
        ? {
            ...side,
            division: playedIn.has(side.id) ? (playedIn.get(side.id) ?? null) : divisionOn(side, asOf),
          }
        : side,
    )
    .map((side) => ({ given: byHand.filter((given) => belongsToSide(given, side)), ...side }));
  return {
    season,
    segment,
    weeks: new Set([...ofPlayers, ...ofSides].map(({ due }) => due)).size,
    best,
    play: { ...play, needed: rules.needed },
    rows: tableOf(players, ofPlayers, rules, false).map((row) => ({ player: row.entrant.player, ...row })),
    sides: tableOf(sides, ofSides, rules, true).map((row) => ({ side: row.entrant, ...row })),
    playoffs: segment ? null : playoffsOf(league, played),
  };
}

/** The ids of the sides that had a bye in any of these weeks, and so are in the table without having played. */
function sidesWithByes(league: League, played: readonly Outcome[]): number[] {
  const dates = new Set(played.map(({ week }) => week.date));
  return nightsOf(league)
    .filter(({ date }) => dates.has(date))
    .flatMap(({ fixtures }) => fixtures.flatMap(({ homeId, awayId }) => (awayId === null ? homeId : [])));
}

/** Returns the ids of the sides that are listed in the current standings even before they have played. */
function sidesOfSeason(league: League, known: readonly Side[]): number[] {
  const { teams } = playOf(league.settings);
  if (teams === "drawn") return [];
  const meeting = new Set(seasonNights(league).flatMap(({ fixtures }) => sidesPlaying(fixtures)));
  return known.flatMap(({ id, playerId, removed }) =>
    !removed && (teams === "fixed" ? playerId === null : playerId !== null && meeting.has(id)) ? id : [],
  );
}

/**
 * Returns the weeks that count in the standings. A drawn night does not count, and in a season of fixtures
 * neither does a week that has none.
 */
function weeksInTable(league: League, played: readonly Outcome[]): Outcome[] {
  const drawn = new Set(nightsOf(league).flatMap(({ date, kind }) => (kind === "drawn" ? date : [])));
  const byFixtures = played.some(({ week }) => week.terms.fixtures?.some(({ kind }) => kind === "regular"));
  return played.filter(
    ({ week: { date, terms } }) =>
      playOf(terms.settings).counts && !drawn.has(date) && (!byFixtures || terms.fixtures),
  );
}
