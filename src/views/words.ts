// Phrases that several views share.
import { capitalise } from "../base/words.js";
import type { TeamResult } from "../golf/competition.js";
import type { Stretch, Tee } from "../golf/course.js";
import { FORMATS } from "../golf/formats/index.js";
import type { Rules } from "../golf/rules.js";
import { teeById } from "../league/courses/finding.js";
import type { League } from "../league/league.js";
import type { ScoredEntry } from "../league/weeks/entries.js";
import type { PairedWeek, Week } from "../league/weeks/finding.js";

export const UNOFFICIAL = "Indexes here are the league's own, not official handicaps.";

/** How much of a table's width a team's names may take before they are shortened. */
const TEAM_WIDTH = 17;

export function showStretch(stretch: Stretch, tee: Tee | null): string {
  if (stretch === "both") return "18 holes";
  return tee?.pars.length === 18 ? `${stretch} nine` : "9 holes";
}

/** "Pine Hills, front nine". */
export function showVenue(league: League, week: Week): string {
  const tee = teeById(league, week.teeId);
  return `${tee.course}, ${showStretch(week.stretch, tee)}`;
}

/** "Pine Hills, front nine. Net best-ball." */
export function showContest(league: League, week: PairedWeek): string {
  return `${showVenue(league, week)}. ${showFormat(week.terms.settings)}.`;
}

/** "Net best-ball". */
export function showFormat({ format, allowance }: Rules): string {
  return capitalise(`${allowance === 0 ? "gross" : "net"} ${FORMATS[format].label}`);
}

/** "-3", "E", "+2". */
export function showToPar(toPar: number): string {
  return toPar === 0 ? "E" : `${toPar > 0 ? "+" : ""}${toPar}`;
}

/** Writes a column of points: whole numbers, or all to a tenth if any needs it. */
export function pointsWriter(column: readonly number[]): (points: number) => string {
  const whole = column.every((points) => Math.round(points * 10) % 10 === 0);
  return (points) => points.toFixed(whole ? 0 : 1);
}

/** "gets 5", or for a plus handicap "gives back 2". */
export function showGets(strokes: number): string {
  return strokes < 0 ? `gives back ${-strokes}` : `gets ${strokes}`;
}

/** "4", or "4/5" for players on tees that differ. */
export function showPars(pars: readonly (number | undefined)[]): string {
  return [...new Set(pars)].join("/");
}

export function showChance(chance: number): string {
  return chance < 0.0005 ? "<0.1%" : `${(chance * 100).toFixed(chance < 0.095 ? 1 : 0)}%`;
}

/** Names teams by their members: in full if that fits, else by first names where those are unique. */
export function teamNamer(
  results: readonly TeamResult<ScoredEntry>[],
): (team: TeamResult<ScoredEntry>) => string {
  const first = ({ player }: ScoredEntry): string => player.name.split(" ")[0] ?? "";
  const firsts = results.flatMap(({ members }) => members.map(first));
  const short = (golfer: ScoredEntry): string =>
    firsts.indexOf(first(golfer)) === firsts.lastIndexOf(first(golfer)) ? first(golfer) : golfer.player.name;
  return ({ members }) => {
    const full = members.map(({ player }) => player.name).join("/");
    return full.length <= TEAM_WIDTH ? full : members.map(short).join("/");
  };
}
