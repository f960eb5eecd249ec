// Filling in a position round or a playoff night from the results before it.

import type { IsoDate } from "../../base/dates.js";
import { addDays } from "../../base/dates.js";
import { at, chunk } from "../../base/lists.js";
import type { FixtureKind } from "../../db/schema/index.js";
import type { Placing } from "../../golf/ranking.js";
import type { Tally } from "../../golf/season.js";
import { tableFigure } from "../../golf/season.js";
import { expectPlayers } from "../attendance/expected.js";
import type { League } from "../league.js";
import type { Programme } from "../pairing/lineups.js";
import type { NewFixture, Night } from "../season/nights.js";
import { nightOn, nightsOf, saveNight, sidesPlaying } from "../season/nights.js";
import { currentSeason, seasonNights } from "../season/seasons.js";
import { segmentOn } from "../season/segments.js";
import { byDivision, playsAlone, sideOfOne } from "../season/sides.js";
import { hasTeams, type Week, weekOn, weeksIn } from "../week/finding.js";
import { type Outcome, outcomesOf } from "./outcomes.js";
import { playoffsOf } from "./playoffs.js";
import type { Standings } from "./standings.js";
import { standingsFrom } from "./standings.js";

/** Unless an organiser says otherwise, playoffs have at least semi-finals. */
const SMALLEST_FIELD = 4;

export function playoffNights(league: League): Night[] {
  return seasonNights(league).filter(
    ({ kind, date }) => kind === "playoff" && weekOn(league, date)?.state !== "cancelled",
  );
}

/** How many of so many sides make the playoffs. */
export function playoffField(league: League, sides: number): number {
  const all = playoffNights(league);
  const chosen = all.findLast(({ field }) => field !== null)?.field;
  return Math.min(sides, chosen ?? Math.max(SMALLEST_FIELD, 2 ** all.length));
}

/** Leaders first. Players who meet only in a position round or playoff come from the players' table. */
function contenders(
  league: League,
  { sides, rows }: Standings,
): (Tally & Placing & { id: number; division: string | null })[] {
  if (sides.length > 0 || !playsAlone(league))
    return sides.flatMap((row) => (row.side.removed ? [] : { ...row, id: row.side.id }));
  return rows.flatMap((row) => (row.player.removed ? [] : { ...row, id: sideOfOne(league, row.player).id }));
}

const fixtureOf = (kind: FixtureKind, homeId: number, awayId: number | null): NewFixture => ({
  kind,
  homeId,
  awayId,
  due: null,
});

/** By the table of its own segment, unless it is that segment's first night. */
function positionRound(league: League, { date }: Night, played: readonly Outcome[]): NewFixture[] {
  const season = currentSeason(league);
  const ofSegment = standingsFrom(league, season, played, segmentOn(season, date));
  const table = contenders(league, ofSegment.weeks > 0 ? ofSegment : standingsFrom(league, season, played));
  return byDivision(table).flatMap(([, own]) =>
    chunk(own, 2).map((pair) => fixtureOf("position", at(pair, 0).id, pair[1]?.id ?? null)),
  );
}

/** Every division's winner comes before any runner-up. */
function seedsFrom(league: League, played: readonly Outcome[]): number[] {
  const standings = standingsFrom(league, currentSeason(league), played);
  const table = contenders(league, standings);
  const ranked = byDivision(table).flatMap(([, own]) => own.map((row, place) => ({ place, ...row })));
  const figure = (row: Tally): number => tableFigure(row, standings.play.table) ?? Number.MAX_SAFE_INTEGER;
  ranked.sort((a, b) => a.place - b.place || figure(a) - figure(b) || (a.netToPar ?? 0) - (b.netToPar ?? 0));
  return ranked.slice(0, playoffField(league, table.length)).map(({ id }) => id);
}

/** The seeds that the playoffs began with, which a later correction does not move. */
function seedsBefore(league: League, date: IsoDate): number[] | undefined {
  const { id } = currentSeason(league);
  return weeksIn(league, "paired", "closed").find(
    (week) => week.seasonId === id && week.date < date && week.terms?.seeds,
  )?.terms?.seeds;
}

/** What the night of a date is to play, as things stand. `waitsFor` is a playoff week that must close first. */
export function programmeFor(
  league: League,
  night: Night,
): Programme & { fixtures: readonly NewFixture[]; waitsFor?: IsoDate } {
  const { date, kind, fixtures } = night;
  const isMoved = fixtures.some(({ due }) => due !== null);
  if ((kind !== "position" && kind !== "playoff") || isMoved)
    return {
      fixtures,
      seeds: fixtures.some((one) => one.kind === "playoff")
        ? seedsBefore(league, addDays(date, 1))
        : undefined,
    };
  const season = currentSeason(league);
  const earlier = weeksIn(league, "paired", "closed")
    .filter(hasTeams)
    .filter((week) => week.seasonId === season.id && week.date < date);
  const played = [...outcomesOf(league, season, (week) => week.date < date)];
  const elsewhere = new Set(
    nightsOf(league).flatMap((other) => sidesPlaying(other.fixtures.filter(({ due }) => due === date))),
  );
  const isHere = ({ homeId }: NewFixture): boolean => !elsewhere.has(homeId);
  if (kind === "position") return { fixtures: positionRound(league, night, played).filter(isHere) };

  const seeds = seedsBefore(league, date) ?? seedsFrom(league, played);
  const waitsFor = earlier.find(
    ({ state, terms }) => state === "paired" && terms.fixtures?.some((one) => one.kind === "playoff"),
  )?.date;
  const ties = waitsFor ? [] : (playoffsOf(played, seeds)?.rounds.at(-1) ?? []);
  const toPlay = ties.filter(({ winner, sides }) => winner === undefined || sides[1] === null);
  return {
    fixtures: toPlay.map(({ sides }) => fixtureOf("playoff", ...sides)).filter(isHere),
    seeds,
    waitsFor,
  };
}

/** Stores the fixtures of the next night, if they follow from the table, so that everyone can see them. */
export function fillNextNight(league: League): void {
  const last =
    weeksIn(league, "paired", "closed").findLast(({ date }) => nightOn(league, date)?.kind !== "makeup")
      ?.date ?? "";
  const next = seasonNights(league).find(
    ({ date, kind }) => date > last && kind !== "makeup" && weekOn(league, date)?.state !== "cancelled",
  );
  if (next) fillNight(league, next);
}

export function fillNight(league: League, night: Night): void {
  if (night.kind !== "position" && night.kind !== "playoff") return;
  saveNight(league, night, programmeFor(league, night).fixtures);
  expectPlayers(league);
}

/** Call it after a closed week has changed. It fills the next night in again, and gives any `outdatedPlayoff`. */
export function followCorrection(league: League): Week | undefined {
  fillNextNight(league);
  return outdatedPlayoff(league);
}

/** A later round of the playoffs whose line-ups are out for a side that is no longer in it. */
export function outdatedPlayoff(league: League): Week | undefined {
  return playoffNights(league)
    .map((night) => ({ night, week: weekOn(league, night.date) }))
    .find(({ night, week }) => {
      if (!week?.terms?.fixtures || !seedsBefore(league, night.date)) return false;
      const { fixtures, waitsFor } = programmeFor(league, night);
      const due = sidesPlaying(fixtures);
      return !waitsFor && sidesPlaying(night.fixtures).some((id) => !due.includes(id));
    })?.week;
}
