// Pairs a week whose teams are not drawn, because the sides are fixed or each player is on their own.

import { dayNumber, showDate } from "../../base/dates.js";
import { seeded, shuffled } from "../../base/random.js";
import { Refusal } from "../../base/refusal.js";
import { playOf } from "../../golf/play.js";
import { type PlayerRecord, recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { requireWithin } from "../limits.js";
import { type Player, playerLookup } from "../people/roster.js";
import { leagueOn } from "../season/night-rules.js";
import { type NewFixture, sidesPlaying } from "../season/nights.js";
import { ADD_TEAM, fixedTeams, flightsOf, playsAlone, type Side, sideLookup } from "../season/sides.js";
import type { PairedWeek, Week } from "../week/finding.js";
import { playersWho, type Signup, signupsOf } from "../week/signups.js";
import { draftEntries } from "./draft-entries.js";
import type { PlannedSide } from "./grouping.js";
import { publishTeeSheet, requireUnplayed, settingsForWeek } from "./publishing.js";

/** The matches that a week is to play. If there are no fixtures, every side plays against the whole field. */
export interface FixturePlan {
  fixtures?: readonly NewFixture[];
  seeds?: number[];
  /** True in any round of the playoffs before the final. */
  hasLaterRound?: boolean;
}

interface Place {
  regular: Player;
  /** Who plays in this place: the regular, their sub, or null if it is empty. */
  playing: Player | null;
}

/**
 * Returns a fixed side's places for one week. If the side has more members than places, those who are
 * available are picked first, in the team's own order.
 */
export function placesOfSide(
  league: League,
  side: Side,
  answers: readonly Signup[],
  playerOf: (id: number) => Player,
): Place[] {
  const all = side.players.map((regular) => {
    const isOut = answers.some(
      ({ playerId, answer, subFor }) => playerId === regular.id && (answer === "out" || subFor !== null),
    );
    const sub = answers.find(({ subFor, answer }) => subFor === regular.id && answer === "in");
    return { regular, playing: isOut ? (sub ? playerOf(sub.playerId) : null) : regular };
  });
  const keenness = ({ regular, playing }: Place): number => (playing === regular ? 0 : playing ? 1 : 2);
  const chosen = all
    .toSorted((a, b) => keenness(a) - keenness(b))
    .slice(0, playOf(league.settings).lineup ?? undefined);
  return all.filter((place) => chosen.includes(place));
}

function sidesToPlay(league: League, week: Week, { fixtures }: FixturePlan): PlannedSide[] {
  if (!fixtures && playsAlone(league)) {
    const flights = flightsOf(league);
    const field = playersWho(league, week, "in").sort((a, b) => a.id - b.id);
    return shuffled(field, seeded(dayNumber(week.date))).map(({ id }) => ({
      sideId: null,
      division: flights.get(id) ?? null,
      places: [{ regular: null, playing: id }],
      blinds: [],
    }));
  }
  const [answers, playerOf] = [signupsOf(league, week), playerLookup(league)];
  const sides = fixtures ? sidesPlaying(fixtures).map(sideLookup(league)) : fixedTeams(league);
  return sides.map((side) => ({
    sideId: side.id,
    division: side.division,
    places: placesOfSide(league, side, answers, playerOf).map(({ regular, playing }) => ({
      regular: regular.id,
      playing: playing?.id ?? null,
    })),
    blinds: [],
  }));
}

/**
 * Makes and posts the line-ups of a week whose teams are not drawn. Call this in a transaction. `known` holds
 * players' records that were worked out beforehand, to keep the transaction short.
 */
export function lineUpSides(
  usual: League,
  week: Week,
  programme: FixturePlan,
  known: readonly PlayerRecord[] = [],
): PairedWeek {
  const league = leagueOn(usual, week.date);
  requireUnplayed(league, week);
  const sides = sidesToPlay(league, week, programme);
  const places = sides.flatMap((side) => side.places);
  requireWithin("field", places.length);
  if (places.every(({ playing }) => playing === null))
    throw new Refusal(
      `Nobody is in for ${showDate(week.date)}.`,
      sides.length > 0 || playsAlone(league) ? "in player:Sam" : ADD_TEAM,
    );

  const [playerOf, records] = [
    playerLookup(league),
    new Map(known.map((record) => [record.player.id, record])),
  ];
  const people = new Set(
    places.flatMap(({ regular, playing }) => [playing, regular]).filter((id) => id !== null),
  );
  const drafts = draftEntries(
    league,
    week,
    [...people].map((id) => records.get(id) ?? recordOf(league, playerOf(id))),
  );
  const own = week.terms?.own;
  return publishTeeSheet(league, week, {
    sides,
    drafts,
    own,
    settings: settingsForWeek(league, { teetime: own?.teetime }, drafts),
    fixtures: programme.fixtures
      ?.filter(({ awayId }) => awayId !== null)
      .map(({ kind, due }, n) => ({ home: 2 * n + 1, away: 2 * n + 2, kind, due })),
    byes: programme.fixtures?.flatMap(({ kind, homeId, awayId }) =>
      awayId === null && (kind === "regular" || kind === "position") ? homeId : [],
    ),
    seeds: programme.seeds,
    unmet: [],
  });
}
