// Moves fixtures to another day, whether one match or a whole night that was rained off.

import { addDays, type IsoDate, showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { weekdayOf } from "../../base/times.js";
import { transact } from "../../db/db.js";
import { deleteRows } from "../../db/rows.js";
import { signups } from "../../db/schema/index.js";
import { removeEntry } from "../attendance/entering.js";
import { syncSignupWithSides } from "../attendance/expected.js";
import { lineUp } from "../fixtures/pairing.js";
import { type League, today } from "../league.js";
import { notify, refresh, refreshSeason, refreshTeams } from "../posts.js";
import { nextFreeDateAfter } from "../season/days-of-play.js";
import { nightRulesOf, saveNightRules } from "../season/night-rules.js";
import {
  involves,
  type NewFixture,
  type Night,
  nightOn,
  removeNight,
  saveNight,
  sidesPlaying,
} from "../season/nights.js";
import { addPostponed, type PostponedMatch, postponedMatches, removePostponed } from "../season/postponed.js";
import { rescheduleClose, scheduleOf } from "../season/schedule.js";
import { seasonNights } from "../season/seasons.js";
import { type Side, sideLookup } from "../season/sides.js";
import { hasStarted } from "../week/cards.js";
import { fieldOf } from "../week/entries.js";
import { hasTeams, type PairedWeek, updateWeek, weekOn } from "../week/finding.js";
import { cancelWeek, moveNight, moveWeek } from "./moving.js";
import { addWeek, comingNights } from "./opening.js";

export function requireNight(league: League, date: IsoDate): Night {
  const night = nightOn(league, date);
  if (!night) throw new Refusal(`There are no fixtures on ${showDate(date)}.`, "fixtures show");
  return night;
}

/**
 * Posts the line-ups of every make-up night that is less than a week away. Make-ups have no sign-up to wait
 * for.
 */
export function postMakeups(league: League): void {
  const playDay = scheduleOf(league).get("play")?.weekday;
  for (const { date, kind, fixtures } of comingNights(league)) {
    const isOffDay = kind === "regular" && playDay !== undefined && weekdayOf(date) !== playDay;
    if (
      (kind !== "makeup" && !isOffDay) ||
      date >= addDays(today(league), 7) ||
      sidesPlaying(fixtures).length === 0
    )
      continue;
    lineUp(league, addWeek(league, { date }));
    rescheduleClose(league);
  }
}

/** Takes a side's match, which must have no scores, out of a week that is already paired. */
function dropFromWeek(league: League, week: PairedWeek, side: Side): void {
  const { lineups, fixtures = [] } = week.terms;
  const own = fixtures.find(({ home, away }) =>
    [home, away].some((team) => lineups[team - 1]?.sideId === side.id),
  );
  if (!own) return;
  for (const { player, team } of fieldOf(league, week)) {
    if (team !== own.home && team !== own.away) continue;
    removeEntry(league, week, player);
    deleteRows(league.db, signups, { weekId: week.id, playerId: player.id });
  }
  const rest = fixtures.filter((fixture) => fixture !== own);
  updateWeek(league, week, {
    terms: { ...week.terms, fixtures: rest },
    ...(rest.length === 0 && { state: "cancelled" }),
  });
  refresh(league, "signup", week);
  refreshTeams(league, week);
  refreshSeason(league, week.seasonId, week.date);
}

/**
 * Guesses which night to move when none was named: the earliest of the side's nights that is not closed and
 * is either still to come or began within the last six days.
 */
export function nightToMove(league: League, side: Side | undefined): IsoDate {
  const own = seasonNights(league).filter(
    ({ fixtures }) => !side || sidesPlaying(fixtures).includes(side.id),
  );
  const stateOf = ({ date }: Night) => weekOn(league, date)?.state;
  const night = own.find(
    (one) => stateOf(one) !== "closed" && one.date >= addDays(today(league), stateOf(one) ? -6 : 0),
  );
  if (!night) throw new Refusal("Say which night the fixtures move from.", "help fixtures move");
  return night.date;
}

/** Takes a side's match off a night, and out of that week's line-ups. */
function takeOffNight(league: League, side: Side, from: IsoDate): NewFixture {
  const night = requireNight(league, from);
  const fixture = night.fixtures.find((one) => involves(one, side) && one.awayId !== null);
  if (!fixture) throw new Refusal(`${side.name} has no match on ${showDate(from)}.`, "fixtures show");
  const week = weekOn(league, from);
  if (week && hasTeams(week)) dropFromWeek(league, week, side);
  const rest = night.fixtures.filter((one) => one !== fixture);
  if (rest.length > 0) saveNight(league, night, rest);
  else removeNight(league, from);
  return { ...fixture, due: fixture.due ?? from };
}

function tellSides(league: League, fixture: NewFixture, news: string): void {
  const pair = sidesPlaying([fixture]).map(sideLookup(league));
  notify(league, {
    text: `${pair.map(({ name }) => name).join(" v ")} ${news}.`,
    to: pair.flatMap(({ players }) => players.map(({ id }) => id)),
  });
  syncSignupWithSides(league);
}

/**
 * Returns the side's oldest postponed match, or with `from`, the postponed match that was due on that date.
 */
export function postponedMatchOf(league: League, side: Side, from?: IsoDate): PostponedMatch | undefined {
  return postponedMatches(league).find((match) => involves(match, side) && match.due === (from ?? match.due));
}

/**
 * Removes and returns the side's match of `from`, whether it is still on that night or has been postponed.
 */
function takeMatch(league: League, side: Side, from: IsoDate): NewFixture {
  const waiting = postponedMatchOf(league, side, from);
  if (waiting) removePostponed(league, waiting);
  return waiting ?? takeOffNight(league, side, from);
}

/**
 * Moves a side's match to another day. If that creates a make-up night, the night copies the holes and any
 * special rules of the original one.
 */
export function moveMatch(league: League, side: Side, from: IsoDate, to: IsoDate): void {
  transact(league.db, () => {
    const stretch = weekOn(league, from)?.stretch ?? nightOn(league, from)?.stretch;
    const fixture = takeMatch(league, side, from);
    const target = nightOn(league, to);
    const pair = sidesPlaying([fixture]).map(sideLookup(league));
    const busy = pair.find(({ id }) => sidesPlaying(target?.fixtures ?? []).includes(id));
    if (busy) throw new Refusal(`${busy.name} has a match on ${showDate(to)} already.`);
    const there = weekOn(league, to);
    const isOpen = !there || there.state === "cancelled" || !hasStarted(league, there);
    if (
      !isOpen ||
      (target ? !["makeup", "regular"].includes(target.kind) : there && there.state !== "cancelled")
    )
      throw new Refusal(`${showDate(to)} cannot take another match. Choose a free day.`);

    const others = (target?.fixtures ?? []).filter((one) => !pair.some((mover) => involves(one, mover)));
    saveNight(league, target ?? { date: to, kind: "makeup", stretch }, [...others, fixture]);
    const [ownRules] = nightRulesOf(league, from);
    if (ownRules && !target) saveNightRules(league, to, ownRules.chosen);
    tellSides(league, fixture, `moves from ${showDate(from)} to ${showDate(to)}`);
    if (there?.state === "paired") lineUp(league, there);
    else if (!target && (to < today(league) || there)) lineUp(league, addWeek(league, { date: to }));
    postMakeups(league);
  });
}

/**
 * Takes one side's match off its night or, if no side is given, every match of that night. With "later" the
 * matches are postponed to a day not yet known, and with "never" they are dropped.
 */
export function putOffMatches(
  league: League,
  side: Side | undefined,
  from: IsoDate,
  until: "later" | "never",
): void {
  transact(league.db, () => {
    const sideOf = sideLookup(league);
    const homes = side
      ? [side]
      : requireNight(league, from).fixtures.flatMap(({ homeId, awayId }) =>
          awayId === null ? [] : sideOf(homeId),
        );
    if (homes.length === 0)
      throw new Refusal(`The matches of ${showDate(from)} are not known yet.`, "fixtures show");
    for (const home of homes) {
      const fixture = takeMatch(league, home, from);
      if (fixture.kind === "playoff")
        throw new Refusal(
          "The playoffs cannot go on without this match, so it needs a day.",
          "help fixtures move",
        );
      if (until === "later") addPostponed(league, fixture, from);
      const fate =
        until === "later" ? "is put off, to a day that is still to be arranged" : "will not be played";
      tellSides(league, fixture, `of ${showDate(from)} ${fate}`);
    }
    if (side) return;
    removeNight(league, from);
    const week = weekOn(league, from);
    if (week?.state === "open") cancelWeek(league, week);
  });
}

/**
 * Moves a night's fixtures to a free day. A week that is under way moves with them. A cancelled week stays
 * where it is, and its fixtures are played afresh.
 */
export function moveWholeNight(league: League, from: IsoDate, to: IsoDate): void {
  transact(league.db, () => {
    requireNight(league, from);
    const week = weekOn(league, from);
    if (week && week.state !== "cancelled") return void moveWeek(league, week, { date: to });
    if (weekOn(league, to)) throw new Refusal(`There is a week on ${showDate(to, true)} already.`);
    moveNight(league, from, to);
    notify(league, { text: `The fixtures of ${showDate(from)} move to ${showDate(to)}.` });
    postMakeups(league);
  });
}

/**
 * Returns the first free date after the last night of the fixture list, or undefined if there are playoffs
 * after `from`, since playoffs must come last.
 */
export function endOfSeason(league: League, from: IsoDate): IsoDate | undefined {
  const all = seasonNights(league);
  if (all.some(({ kind, date }) => kind === "playoff" && date > from)) return undefined;
  const last = all.findLast(({ kind }) => kind !== "makeup");
  return last && nextFreeDateAfter(league, last.date);
}
