// A week's points, and the season's table.
import type { IsoDate } from "../../base/dates.js";
import { at, groupBy, mean, sum } from "../../base/lists.js";
import { paced } from "../../base/paced.js";
import type { TeamResult } from "../../golf/competition.js";
import { type Placing, pointsFor, rank } from "../../golf/ranking.js";
import { individualBalls } from "../../golf/side-games.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { type ScoredEntry, type ScoredWeek, scoreWeek } from "../weeks/entries.js";
import { hasTeams, weeksIn } from "../weeks/finding.js";
import { type Season, scoringOf, seasonOf } from "../weeks/seasons.js";

export interface Standing extends Placing {
  player: Player;
  points: number;
  weeks: number;
  /** Of complete cards at the individual allowance, scaled to the latest week's number of holes. */
  netAverage: number | null;
  /** Places gained since the week before; null for someone who had none. */
  movement: number | null;
}

export interface Standings {
  season: Season;
  weeks: number;
  /** How many of a player's weeks count. */
  best: number | null;
  rows: Standing[];
}

interface Earning {
  player: Player;
  date: IsoDate;
  points: number;
  netPerHole: number | null;
}

/** What each member of a team earns for a week. */
export function pointsOf(
  league: League,
  { week, results }: ScoredWeek,
): (result: TeamResult<ScoredEntry>) => number {
  const table = scoringOf(league, seasonOf(league, week)).points;
  const ranked = results.filter(({ placing }) => placing).length;
  return ({ placing }) => (placing ? pointsFor(placing, ranked, table) : 0);
}

/** The season's closed weeks, oldest first. Other commands are answered between weeks. */
export async function playedWeeks(
  league: League,
  wanted: (week: ScoredWeek["week"]) => boolean,
): Promise<ScoredWeek[]> {
  const played: ScoredWeek[] = [];
  await paced(weeksIn(league, "closed").filter(hasTeams).filter(wanted), (week) =>
    played.push(scoreWeek(league, week)),
  );
  return played;
}

/** Guests stay out. `through` gives the standings as they were after that day. */
export async function standingsOf(league: League, season: Season, through?: IsoDate): Promise<Standings> {
  const played = await playedWeeks(
    league,
    ({ seasonId, date }) => seasonId === season.id && date <= (through ?? date),
  );
  const earnings = played.flatMap((week) => earningsOf(league, week));
  const { best } = scoringOf(league, season);
  const last = played.at(-1)?.week;
  const holes = last?.stretch === "both" ? 18 : 9;

  const table = (counted: readonly Earning[]) =>
    rank(
      [...groupBy(counted, ({ player }) => player.id).values()]
        .map((own) => ({ player: at(own, 0).player, own }))
        .sort((a, b) => a.player.name.localeCompare(b.player.name, "en"))
        .map(({ player, own }) => {
          const points = own.map((earning) => earning.points).sort((a, b) => b - a);
          const nets = own.flatMap(({ netPerHole }) => netPerHole ?? []);
          const netAverage = nets.length > 0 ? mean(nets) * holes : null;
          return { player, points: sum(points.slice(0, best ?? undefined)), weeks: own.length, netAverage };
        }),
      // Thirds and ninths of a point must not split a tie by rounding.
      ({ points }) => [-Math.round(points * 1e6)],
    );
  const before = new Map(
    table(earnings.filter(({ date }) => date !== last?.date)).map((row) => [row.player.id, row.position]),
  );
  const rows = table(earnings).map((row) => {
    const was = before.get(row.player.id);
    return { ...row, movement: was === undefined ? null : was - row.position };
  });
  return { season, weeks: played.length, best, rows };
}

function earningsOf(league: League, played: ScoredWeek): Earning[] {
  const points = pointsOf(league, played);
  const balls = new Map(individualBalls(played.competition).map((ball) => [ball.player.id, ball]));
  return played.results
    .filter(({ unranked }) => unranked !== "no scores")
    .flatMap((result) =>
      result.members
        .filter(({ player }) => !player.guest)
        .map(({ id, player }) => {
          const ball = balls.get(id);
          const whole = ball?.net != null && played.week.counted === null;
          const netPerHole = whole ? (ball.net ?? 0) / ball.holes.length : null;
          return { player, date: played.week.date, points: points(result), netPerHole };
        }),
    );
}
