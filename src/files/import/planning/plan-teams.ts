// Plans the fixed teams of a roster and the fixtures of a schedule. Teams and fixtures that the league has are never
// changed.
import type { IsoDate } from "../../../base/dates.js";
import { at, groupBy, minBy } from "../../../base/lists.js";
import { didYouMean, fold } from "../../../base/names.js";
import { paced } from "../../../base/paced.js";
import { Refusal } from "../../../base/refusal.js";
import { quote } from "../../../base/words.js";
import type { Stretch } from "../../../golf/course.js";
import { LARGEST_TEAM, playOf } from "../../../golf/play.js";
import { requireNameFree } from "../../../league/fixed-teams/editing.js";
import { hasLineups } from "../../../league/fixtures/setting.js";
import type { League } from "../../../league/league.js";
import type { Player } from "../../../league/people/roster.js";
import { nightsOf } from "../../../league/season/nights.js";
import { fixedTeams, playsAlone, sideLookup } from "../../../league/season/sides.js";
import { tooMany } from "../../sheets/limits.js";
import type { Ask } from "../reading/answers.js";
import { teamName } from "../reading/layouts/roster-and-schedule.js";
import { type Fault, refusalOf, type SourceFixture, type SourcePlayer } from "../reading/source.js";

/**
 * The most teams and nights that one file may hold. They are limited because all of them are written in one
 * transaction.
 */
const MOST = { teams: 200, nights: 200 };

export interface PlannedTeam {
  name: string;
  players: Player[];
  division?: string | null;
}

/** One night's matches. A side is given by its name, which is a team's or, in individual play, a player's. */
export interface PlannedNight {
  date: IsoDate;
  stretch: Stretch | undefined;
  matches: [home: string, away: string | null][];
}

export interface SidesPlan {
  teams: PlannedTeam[];
  nights: PlannedNight[];
  /** How many of the file's teams and nights the league already has. */
  held: { teams: number; nights: number };
  /** The nights for which the league already has different fixtures. */
  differing: IsoDate[];
  faults: Fault[];
  warnings: string[];
  asks: Ask[];
}

type Listed = readonly (readonly [SourcePlayer, Player])[];

const keyOfTeam = (name: string): string => fold(teamName(name) ?? name).replace(/\.$/, "");

function checkTeam(league: League, { name, players }: PlannedTeam, others: readonly PlannedTeam[]): void {
  if (players.length > LARGEST_TEAM)
    throw new Refusal(`It has ${players.length} players, and a team has ${LARGEST_TEAM} at most.`);
  if (others.some((other) => keyOfTeam(other.name) === keyOfTeam(name)))
    throw new Refusal("The league has a team of that name, with other players.");
  requireNameFree(league, name);
  for (const player of players) {
    const other = others.find((team) => team.players.some(({ id }) => id === player.id));
    if (other) throw new Refusal(`${player.name} is in ${other.name} already.`);
  }
}

function planTeams(league: League, listed: Listed, plan: SidesPlan): void {
  const named = listed.filter(([row, player]) => row.team && !player.removed);
  const groups = [...groupBy(named, ([row]) => keyOfTeam(row.team ?? "")).values()];
  if (groups.every(({ length }) => length < 2)) return;
  if (playsAlone(league)) {
    plan.warnings.push("Everyone here plays for themselves, so the file's teams are not made.");
    return;
  }
  if (groups.length > MOST.teams) throw tooMany(MOST.teams, "team");
  const ours = fixedTeams(league);
  const idsOf = ({ players }: PlannedTeam): string => String(players.map(({ id }) => id).sort());
  for (const group of groups) {
    const [{ team: name = "", division }] = minBy(group, ([row]) => row.team?.length ?? 0) ?? at(group, 0);
    const team = { name, division, players: [...new Set(group.map(([, player]) => player))] };
    const refusal = refusalOf(() => checkTeam(league, team, [...ours, ...plan.teams]));
    if (ours.some((own) => idsOf(own) === idsOf(team))) plan.held.teams++;
    else if (refusal) plan.warnings.push(`${name} is not made a team. ${refusal.message}`);
    else plan.teams.push(team);
  }
  if (plan.teams.length === 0 || playOf(league.settings).teams !== "drawn") return;
  const answers = Object.fromEntries(named.map(([{ teamKey = "" }]) => [teamKey, "none"]));
  plan.asks.push({
    question: "The roster has teams, so teams here become fixed, and are no longer drawn each week.",
    choices: [{ label: "Keep drawing teams", answers }],
    assumed: true,
  });
}

/**
 * Makes a function that returns the name of the side that a schedule means. A team may be written as one of its
 * players.
 */
function sideNamer(
  league: League,
  teams: readonly PlannedTeam[],
  players: readonly Player[],
): (written: string) => string {
  const sides = playsAlone(league)
    ? players.map((player) => ({ name: player.name, players: [player] }))
    : teams;
  const byPlayer = new Map(
    sides.flatMap((side) => side.players.map(({ name }) => [fold(name), side.name] as const)),
  );
  const byName = new Map(sides.map(({ name }) => [keyOfTeam(name), name]));
  const isPlayer = new Set(players.map(({ name }) => fold(name)));
  return (written) => {
    const name = byName.get(keyOfTeam(written)) ?? byPlayer.get(fold(written));
    if (name) return name;
    if (playsAlone(league))
      throw new Refusal(`There is no player ${quote(written)}. Import the roster first.`);
    const advice = "set rules play teams:none.";
    if (isPlayer.has(fold(written)))
      throw new Refusal(`${written} is in no team. For matches between players, first ${advice}`);
    const hint = didYouMean(written, [...byName.values()].slice(0, 100));
    const first = ` First import a roster that has a Team column, or for matches between players, ${advice}`;
    throw new Refusal(`There is no team ${quote(written)}.${hint || first}`);
  };
}

/** Makes a key that is the same whichever side comes first, since a schedule may list each match from both sides. */
const keyOfMatch = (match: readonly (string | null)[]): string => match.toSorted().join("\n");

async function planNights(
  league: League,
  rows: readonly SourceFixture[],
  nameOf: (written: string) => string,
  plan: SidesPlan,
) {
  const days = groupBy(rows, ({ date }) => date);
  if (days.size > MOST.nights) throw tooMany(MOST.nights, "night");
  const sideOf = sideLookup(league);
  const held = new Map(nightsOf(league).map((night) => [night.date, night]));
  for (const [date, own] of days) {
    const matches = new Map<string, PlannedNight["matches"][number]>();
    const playing = new Set<string | null>();
    const faults = plan.faults.length;
    await paced(own, ({ sheet, line, home, away }) => {
      const refusal = refusalOf(() => {
        const match: [string, string | null] = [nameOf(home), away && nameOf(away)];
        if (matches.has(keyOfMatch(match))) return;
        const twice = match.find((side, n) => side && (playing.has(side) || match.indexOf(side) < n));
        if (twice) throw new Refusal(`${twice} cannot play twice on one day.`);
        if (!held.has(date) && hasLineups(league, date))
          throw new Refusal("That week has its line-ups already.");
        matches.set(keyOfMatch(match), match);
        for (const side of match) playing.add(side);
      });
      if (refusal) plan.faults.push({ sheet, line, cause: `${refusal.message} Its night is left out.` });
    });
    // A night with a faulty match is left out entirely, since importing part of it would stop the whole night
    // being imported once the file is fixed.
    if (plan.faults.length > faults) continue;
    const ours = held
      .get(date)
      ?.fixtures.map(({ homeId, awayId }) =>
        keyOfMatch([homeId, awayId].map((id) => (id ? sideOf(id).name : null))),
      );
    const stretches = new Set(own.map(({ stretch }) => stretch));
    const stretch = stretches.size === 1 ? (at(own, 0).stretch ?? undefined) : undefined;
    if (!ours) plan.nights.push({ date, stretch, matches: [...matches.values()] });
    else if ([...matches.keys()].every((key) => ours.includes(key))) plan.held.nights++;
    else plan.differing.push(date);
  }
}

/** Plans a file's teams and fixtures. `players` are everyone who will be on the roster after the import. */
export async function planSides(
  league: League,
  listed: Listed,
  rows: readonly SourceFixture[],
  players: readonly Player[],
): Promise<SidesPlan> {
  const lists = { teams: [], nights: [], differing: [], faults: [], warnings: [], asks: [] };
  const plan: SidesPlan = { ...lists, held: { teams: 0, nights: 0 } };
  planTeams(league, listed, plan);
  if (rows.length > 0)
    await planNights(league, rows, sideNamer(league, [...fixedTeams(league), ...plan.teams], players), plan);
  return plan;
}
