// Phrases that several views share.

import { at, groupBy } from "../base/lists.js";
import { fold } from "../base/names.js";
import { capitalise, count } from "../base/words.js";
import type { Seat } from "../golf/absences.js";
import type { TeamResult } from "../golf/competition.js";
import type { Stretch, Tee } from "../golf/course.js";
import { FORMATS } from "../golf/formats/index.js";
import { playOf } from "../golf/play.js";
import { addsRounds, type Rules } from "../golf/rules.js";
import type { Method } from "../golf/teams.js";
import { TWISTS } from "../golf/twists.js";
import { teeById } from "../league/courses/finding.js";
import type { League } from "../league/league.js";
import { sideLookup } from "../league/season/sides.js";
import type { ScoredEntry, ScoredWeek } from "../league/week/entries.js";
import type { PairedWeek, Week } from "../league/week/finding.js";
import { lineupOf } from "../league/week/tee-sheet.js";
import type { Settings } from "../settings/settings.js";

/**
 * Describes each method of forming teams in a golfer's words: `short` is a phrase, and `reason` is the
 * sentence shown under the teams.
 */
export const METHOD_WORDS: Record<Method, { short: string; reason: string }> = {
  wcs: {
    short: "putting steady players with streaky ones",
    reason:
      "The steadiest players (low spread) are with the streakiest (high spread), which evens out each team's chance of a low ball.",
  },
  wcsz: {
    short: "dealing players out from steadiest to streakiest",
    reason:
      "Players are dealt to and fro from steadiest (low spread) to streakiest (high spread), which evens out each team's chance of a low ball.",
  },
  highlow: { short: "putting low handicaps with high", reason: "The lowest indexes are with the highest." },
  zigzag: {
    short: "dealing players out from lowest handicap to highest",
    reason: "Players are dealt to and fro from the lowest index to the highest.",
  },
  stratified: {
    short: "drawing from steady and streaky players alike",
    reason:
      "Each team has a player drawn from each band, from steadiest (low spread) to streakiest (high spread).",
  },
  random: { short: "drawing at random", reason: "They were drawn at random." },
  fair: {
    short: "seeking the most equal chances",
    reason:
      "Going by everyone's past holes and this week's strokes, no teams that I found have more equal chances.",
  },
};

export const UNOFFICIAL = "Indexes here are the league's own, not official handicaps.";

/** How much of a table's width a team's names may take before they are shortened. */
const TEAM_WIDTH = 17;

export function showStretch(stretch: Stretch, tee: Tee | null): string {
  if (stretch === "both") return "18 holes";
  return tee?.pars.length === 18 ? `${stretch} nine` : "9 holes";
}

/** Names a week's course and holes, as in "Pine Hills, front nine". */
export function showVenue(league: League, week: Week): string {
  const tee = teeById(league, week.teeId);
  return `${tee.course}, ${showStretch(week.stretch, tee)}`;
}

/** Names a week's course, holes and format, as in "Pine Hills, front nine. Net best-ball." */
export function showVenueAndFormat(league: League, week: PairedWeek): string {
  return `${showVenue(league, week)}. ${showFormat(week.terms.settings, week.terms.fixtures !== undefined)}.`;
}

/** Names the format that these rules describe, as in "Net best-ball". */
export function showFormat(rules: Rules, inFixtures = false): string {
  const { label, points, quota } = FORMATS[rules.format];
  const { teams, counting } = playOf(rules);
  if (inFixtures) return FORMATS[rules.format].oneBall ? "Scramble matches" : "Match points";
  const scale = quota ? "quota" : points ? "Stableford" : "stroke play";
  const team =
    teams === "none" ? "" : counting === null ? ", rounds added up" : `, best ${count(counting, "round")}`;
  const twist = TWISTS[playOf(rules).twist]?.label;
  const game = (addsRounds(rules) ? scale + team : label) + (twist ? `, ${twist}` : "");
  return capitalise(quota ? game : `${rules.allowance === 0 ? "gross" : "net"} ${game}`);
}

/** Writes a number of points, with a half as a fraction: "9½", "½" or "2.25". */
export function showPoints(points: number): string {
  return points % 1 === 0.5 ? `${Math.floor(points) || ""}½` : String(Math.round(points * 100) / 100);
}

/** Writes the points of a match's two sides, as in "12–8". */
export function showScore(points: readonly number[]): string {
  return points.map(showPoints).join("–");
}

/** Writes a score relative to par, as "-3", "E" or "+2". */
export function showToPar(toPar: number): string {
  return toPar === 0 ? "E" : `${toPar > 0 ? "+" : ""}${toPar}`;
}

/**
 * Returns a function that writes the points in one column: as whole numbers if all are whole, or else with
 * the fewest decimals that tell them apart.
 */
export function pointsWriter(column: readonly number[]): (points: number) => string {
  const different = (digits: number): number => new Set(column.map((points) => points.toFixed(digits))).size;
  const isWhole = column.every((points) => Math.abs(points - Math.round(points)) < 1e-6);
  const digits = isWhole ? 0 : ([1, 2].find((some) => different(some) === different(5)) ?? 3);
  return (points) => points.toFixed(digits);
}

/** Says how many strokes a player receives: "gets 5", or for a plus handicap "gives back 2". */
export function showGets(strokes: number): string {
  return strokes < 0 ? `gives back ${-strokes}` : `gets ${strokes}`;
}

/** Writes a hole's par, as "4", or as "4/5" if it differs between the players' tees. */
export function showPars(pars: readonly (number | undefined)[]): string {
  return [...new Set(pars)].join("/");
}

export function showChance(chance: number): string {
  return chance < 0.0005 ? "<0.1%" : `${(chance * 100).toFixed(chance < 0.095 ? 1 : 0)}%`;
}

/**
 * Caches the names of a week's sides. A week's row is read afresh for each answer or post, so an entry lasts
 * only while one of those is rendered.
 */
const namesByWeek = new WeakMap<PairedWeek, string[]>();

/**
 * Returns a function that names a side from its team number: a fixed side by its own name, and any other as
 * "Team 3".
 */
export function sideNamer(league: League, week: PairedWeek): (team: number) => string {
  const names = namesByWeek.get(week) ?? sideNames(league, week);
  namesByWeek.set(week, names);
  return (team) => at(names, team - 1);
}

function sideNames(league: League, { terms }: PairedWeek): string[] {
  const sideOf = sideLookup(league);
  return terms.lineups.map(({ sideId }, n) => (sideId === null ? `Team ${n + 1}` : sideOf(sideId).name));
}

/**
 * Writes a division's title, as "Division East", or as "Flight A" if it is a division of individual players.
 */
export function showDivision(division: string | null, ofPlayers: boolean): string {
  const noun = ofPlayers ? "flight" : "division";
  return capitalise(
    division === null ? `no ${noun}` : fold(division).includes(noun) ? division : `${noun} ${division}`,
  );
}

/**
 * Returns a function that names a team for a table. A fixed side has its own name. A drawn team has its
 * players' full names if they fit, or else their first names where those are unique.
 */
export function teamNamer(
  league: League,
  { week, results }: ScoredWeek,
): (team: TeamResult<ScoredEntry>) => string {
  const nameOf = sideNamer(league, week);
  const first = ({ player }: ScoredEntry): string => player.name.split(" ")[0] ?? "";
  const byFirstName = groupBy(
    results.flatMap(({ members }) => members),
    first,
  );
  const short = (golfer: ScoredEntry): string =>
    byFirstName.get(first(golfer))?.length === 1 ? first(golfer) : golfer.player.name;
  return ({ number, members }) => {
    if (lineupOf(week, number).sideId !== null) return nameOf(number);
    const full = members.map(({ player }) => player.name).join("/");
    return full.length <= TEAM_WIDTH || members.length === 1 ? full : members.map(short).join("/");
  };
}

/** Names who or what plays a place: "Sam Cole (sub)", "Ann Lee (again)", "Ghost". `tags` are more words for the brackets. */
export function seatName(
  { player, absent }: Seat<ScoredEntry>,
  tags: readonly (string | false)[] = [],
): string {
  if (!player) return "Nobody";
  const role = absent === "partner" ? "again" : absent === "blind" ? "blind" : player.sub && "sub";
  const words = [role, ...tags].filter(Boolean).join(", ");
  return player.player.name + (words && ` (${words})`);
}

/** The sentence on how drawn partners change from week to week, or false if nothing is done about it. */
export function rotationRule({ rotate }: Settings): string | false {
  if (rotate === "all") return "Partners rotate, so that everyone plays with everyone before anyone repeats.";
  return rotate > 0 && `Partners of the last ${count(rotate, "week")} are avoided.`;
}
