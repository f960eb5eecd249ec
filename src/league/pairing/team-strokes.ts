// A week's team strokes. They count in its result, so they are stored in the transaction that sets its teams.
import { at, groupBy, median } from "../../base/lists.js";
import type { Ability } from "../../fairness/ability.js";
import type { ModelGolfer, ModelWeek } from "../../fairness/field.js";
import { guardedAbility } from "../../fairness/guards.js";
import { type TeamStrokes, teamStrokesFor } from "../../fairness/team-strokes.js";
import type { Team } from "../../golf/blinds.js";
import { LARGEST_TEAM, playOf } from "../../golf/play.js";
import { addsRounds, hasTeamStrokes } from "../../golf/rules.js";
import { originsOf } from "../handicaps/origins.js";
import { type PlayerRecord, recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { hasStarted } from "../week/cards.js";
import { type Entry, entriesOf, fieldOf, type ScoredEntry, teamsOf } from "../week/entries.js";
import { type PairedWeek, pairedWeekById, updateWeek, type Week } from "../week/finding.js";
import { handicapIn, seatedTeams } from "../week/seats.js";
import { modelWeekOf } from "./draft-entries.js";

interface Known {
  /** Records that were worked out beforehand. */
  records?: readonly PlayerRecord[];
  /** The teams before a late change. Once play has begun, those that it left alone keep their strokes. */
  before?: readonly Team<Entry>[];
}

/** Call it whenever a week's teams, or the holes or handicaps that they play, have been set or changed. */
export function settleTeamStrokes(
  league: League,
  { id }: Week,
  { records = [], before }: Known = {},
): PairedWeek {
  const week = pairedWeekById(league, id);
  const { settings, fixtures, teamStrokes: old = [] } = week.terms;
  if (fixtures || !hasTeamStrokes(settings)) return week;
  let teamStrokes = freshStrokes(league, week, records);
  if (before && hasStarted(league, week)) {
    const keyOf = ({ members, blinds }: Team<Entry>): string =>
      [...members, ...blinds].map(({ id }) => id).join();
    const had = new Map(before.map((team, n) => [keyOf(team), old[n]]));
    const kept = teamsOf(league, week, entriesOf(league, week)).map((team) => had.get(keyOf(team)));
    teamStrokes = besideKept(teamStrokes, kept);
  }
  return updateWeek(league, week, { terms: { ...week.terms, teamStrokes, chances: null } });
}

/** The same, after a change to one team's line-up. */
export function settleTeamStrokesOf(league: League, week: Week, team: number): void {
  const before = teamsOf(league, week, entriesOf(league, week)).with(team - 1, { members: [], blinds: [] });
  settleTeamStrokes(league, week, { before });
}

/** The best team may be another now, so fresh strokes are moved on to the scale of those that stay. */
function besideKept(fresh: readonly number[], kept: readonly (number | undefined)[]): number[] {
  const moves = kept.flatMap((strokes, n) => (strokes === undefined ? [] : strokes - at(fresh, n)));
  const move = moves.length > 0 ? Math.round(2 * median(moves)) / 2 : 0;
  return fresh.map((strokes, n) => kept[n] ?? Math.max(0, strokes + move));
}

function freshStrokes(league: League, week: PairedWeek, known: readonly PlayerRecord[]): number[] {
  const { settings, datum, lineups } = week.terms;
  const field = fieldOf(league, week);
  const records = field.map(
    ({ player }) => known.find((one) => one.player.id === player.id) ?? recordOf(league, player),
  );
  const plain = modelWeekOf(
    field.map((golfer, n) => ({ ...golfer, record: at(records, n) })),
    settings,
    datum,
    1,
  );
  const players = plain.players.map((player, n) => ({
    oddTenths: 10 * (handicapIn(week, at(field, n)) - player.strokes),
    ...player,
  }));
  const roundsCounted = addsRounds(settings) ? (playOf(settings).counting ?? LARGEST_TEAM) : undefined;
  const strokesOf = guardedStrokes(league, week, { ...plain, players, roundsCounted }, records);

  const modelled = (golfers: readonly ScoredEntry[]): ModelGolfer[] =>
    golfers.map((one) => at(players, field.indexOf(one)));
  // A blind is somebody's real card. Any other stand-in leaves the place empty here.
  const sides = (
    lineups ? seatedTeams({ ...week, state: "paired" }, field) : teamsOf(league, week, field)
  ).map(({ members, blinds }, n) => ({
    n,
    members: modelled(members),
    blinds: modelled(lineups && playOf(settings).absent !== "blind" ? [] : blinds),
    size: lineups?.[n]?.places.length ?? members.length + blinds.length,
  }));
  const size = Math.max(0, ...sides.map((side) => side.size));
  const strokes = sides.map(() => 0);
  const playing = sides.filter(({ members }) => members.length > 0);
  for (const division of groupBy(playing, ({ n }) => lineups?.[n]?.division).values()) {
    for (const [place, given] of strokesOf(division, size).entries()) strokes[at(division, place).n] = given;
  }
  return strokes;
}

/** Judges each player on the rounds from before the week that the league can vouch for. `records` follow the model week's order. */
export function guardedStrokes(
  league: League,
  week: Week,
  modelWeek: ModelWeek,
  records: readonly PlayerRecord[],
): TeamStrokes {
  return teamStrokesFor(
    modelWeek,
    modelWeek.players.map((player, n) => judged(league, week, player, at(records, n))),
  );
}

function judged(league: League, week: Week, held: ModelGolfer, { player, lines }: PlayerRecord): Ability {
  const origins = originsOf(league, player);
  const trusted = lines.filter(({ round }) => round.date < week.date && origins.get(round.id) !== "outside");
  return guardedAbility(
    held,
    trusted.map(({ round }) => round),
  );
}
