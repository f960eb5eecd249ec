// Works out team strokes, the extra strokes that even out a week's teams. They count in the result, so they
// are stored in the same transaction as the teams.

import { at, groupBy, idsOf, median } from "../../base/lists.js";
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
import { type Entry, entriesOf, scoreWeek, teamsOf } from "../week/entries.js";
import { type PairedWeek, pairedWeekById, updateWeek, type Week } from "../week/finding.js";
import { modelOfField } from "./draft-entries.js";

interface Known {
  /** Players' records that the caller has already worked out, which saves doing so again. */
  records?: readonly PlayerRecord[];
  /**
   * The teams as they were before a late change. Once play has begun, teams that did not change keep their
   * strokes.
   */
  before?: readonly Team<Entry>[];
}

/**
 * Works out and stores a week's team strokes. Call this whenever the week's teams, holes or handicaps are set
 * or changed.
 */
export function updateTeamStrokes(
  league: League,
  { id }: Week,
  { records = [], before }: Known = {},
): PairedWeek {
  const week = pairedWeekById(league, id);
  const { settings, fixtures, teamStrokes: old = [] } = week.terms;
  if (fixtures || !hasTeamStrokes(settings)) return week;
  let teamStrokes = freshStrokes(league, week, records);
  if (before && hasStarted(league, week)) {
    const keyOf = ({ members, blinds }: Team<Entry>): string => idsOf([...members, ...blinds]).join();
    const had = new Map(before.map((team, n) => [keyOf(team), old[n]]));
    const kept = teamsOf(league, week, entriesOf(league, week)).map((team) => had.get(keyOf(team)));
    teamStrokes = onScaleOfKept(teamStrokes, kept);
  }
  return updateWeek(league, week, { terms: { ...week.terms, teamStrokes, chances: null } });
}

/** Updates the team strokes after a change to the players of one team alone. */
export function updateTeamStrokesOf(league: League, week: PairedWeek, team: number): void {
  const before = teamsOf(league, week, entriesOf(league, week)).with(team - 1, { members: [], blinds: [] });
  updateTeamStrokes(league, week, { before });
}

/**
 * Returns each team's strokes: its value in `kept` if it has one, or else its fresh value shifted to the same
 * scale. The shift is needed because strokes are counted from the best team, which may have changed.
 */
function onScaleOfKept(fresh: readonly number[], kept: readonly (number | undefined)[]): number[] {
  const moves = kept.flatMap((strokes, n) => (strokes === undefined ? [] : strokes - at(fresh, n)));
  const move = moves.length > 0 ? Math.round(2 * median(moves)) / 2 : 0;
  return fresh.map((strokes, n) => kept[n] ?? Math.max(0, strokes + move));
}

function freshStrokes(league: League, week: PairedWeek, known: readonly PlayerRecord[]): number[] {
  const { settings } = week.terms;
  const { teams } = scoreWeek(league, { ...week, state: "paired" }).competition;
  const field = teams.flatMap(({ members }) => members).sort((a, b) => a.id - b.id);
  const records = field.map(
    ({ player }) => known.find((one) => one.player.id === player.id) ?? recordOf(league, player),
  );
  const { model, modelled } = modelOfField(week, field, records);
  const roundsCounted = addsRounds(settings) ? (playOf(settings).counting ?? LARGEST_TEAM) : undefined;
  const strokesOf = guardedStrokes(league, week, { ...model, roundsCounted }, records);

  // A blind is a real player's card, so it can be modelled. A place filled by any other kind of stand-in is
  // modelled as empty.
  const sides = teams.map(({ members, blinds, division }, n) => ({
    n,
    division,
    members: modelled(members),
    blinds: modelled(playOf(settings).absent === "blind" ? blinds : []),
  }));
  const size = teams[0]?.seats?.length ?? 0;
  const strokes = sides.map(() => 0);
  const playing = sides.filter(({ members }) => members.length > 0);
  for (const rivals of groupBy(playing, ({ division }) => division).values()) {
    for (const [place, given] of strokesOf(rivals, size).entries()) strokes[at(rivals, place).n] = given;
  }
  return strokes;
}

/**
 * Returns a function that gives teams their strokes. Each player is judged only on rounds before this week
 * that the league can vouch for. `records` must be in the order of `model.players`.
 */
export function guardedStrokes(
  league: League,
  week: Week,
  model: ModelWeek,
  records: readonly PlayerRecord[],
): TeamStrokes {
  return teamStrokesFor(
    model,
    model.players.map((player, n) => abilityBefore(league, week, player, at(records, n))),
  );
}

function abilityBefore(
  league: League,
  week: Week,
  held: ModelGolfer,
  { player, lines }: PlayerRecord,
): Ability {
  const origins = originsOf(league, player);
  const trusted = lines.filter(({ round }) => round.date < week.date && origins.get(round.id) !== "outside");
  return guardedAbility(
    held,
    trusted.map(({ round }) => round),
  );
}
