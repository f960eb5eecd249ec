// Playing fixtures on another day: one match, a rained-off night, or the rest of the season a week later.

import type { IsoDate } from "../../base/dates.js";
import { addDays, showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { weekdayOf } from "../../base/times.js";
import { transact } from "../../db/db.js";
import { deleteRows } from "../../db/rows.js";
import { signups } from "../../db/schema/index.js";
import { removeEntry } from "../attendance/entering.js";
import { expectPlayers } from "../attendance/expected.js";
import { lineUp } from "../fixtures/pairing.js";
import type { League } from "../league.js";
import { today } from "../league.js";
import { notify, refresh, refreshSeason, refreshTeams } from "../posts.js";
import { freeWeekAfter } from "../season/days-of-play.js";
import type { NewNight, Night } from "../season/nights.js";
import { involves, nightOn, removeNight, saveNight, sidesPlaying } from "../season/nights.js";
import { rearmClose, scheduleOf } from "../season/schedule.js";
import { seasonNights } from "../season/seasons.js";
import type { Side } from "../season/sides.js";
import { sideLookup } from "../season/sides.js";
import { hasStarted } from "../week/cards.js";
import { fieldOf } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { hasTeams, updateWeek, weekOn } from "../week/finding.js";
import { moveNight, moveWeek } from "./moving.js";
import { addWeek, comingNights } from "./opening.js";

export function requireNight(league: League, date: IsoDate): Night {
  const night = nightOn(league, date);
  if (!night) throw new Refusal(`There are no fixtures on ${showDate(date)}.`, "fixtures show");
  return night;
}

/** Make-ups have no sign-up: their line-ups are posted as soon as they are within a week. */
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
    rearmClose(league);
  }
}

/** Takes a match that has no scores out of a week that has its line-ups. */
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

/** The night of the side's match that is most likely meant: the latest that is under way or unplayed, else its next. */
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

export function moveMatch(league: League, side: Side, from: IsoDate, to: IsoDate): void {
  transact(league.db, () => {
    const night = requireNight(league, from);
    const fixture = night.fixtures.find((one) => involves(one, side) && one.awayId !== null);
    if (!fixture) throw new Refusal(`${side.name} has no match on ${showDate(from)}.`, "fixtures show");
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

    const week = weekOn(league, from);
    if (week && hasTeams(week)) dropFromWeek(league, week, side);
    const rest = night.fixtures.filter((one) => one !== fixture);
    if (rest.length > 0) saveNight(league, night, rest);
    else removeNight(league, from);
    const others = (target?.fixtures ?? []).filter((one) => !pair.some((mover) => involves(one, mover)));
    const makeup: NewNight = { date: to, kind: "makeup", stretch: week?.stretch ?? night.stretch };
    saveNight(league, target ?? makeup, [...others, { ...fixture, due: fixture.due ?? from }]);
    notify(league, {
      text: `${pair.map(({ name }) => name).join(" v ")} moves from ${showDate(from)} to ${showDate(to)}.`,
      to: pair.flatMap(({ players }) => players.map(({ id }) => id)),
    });
    expectPlayers(league);
    if (there?.state === "paired") lineUp(league, there);
    else if (!target && (to < today(league) || there)) lineUp(league, addWeek(league, { date: to }));
    postMakeups(league);
  });
}

/** A week that is under way moves too. One that was cancelled stays so, and its fixtures are played afresh. */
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

/** The week after the last night of the list. Undefined if playoffs follow `from`, since those must come last. */
export function endOfSeason(league: League, from: IsoDate): IsoDate | undefined {
  const all = seasonNights(league);
  if (all.some(({ kind, date }) => kind === "playoff" && date > from)) return undefined;
  const last = all.findLast(({ kind }) => kind !== "makeup");
  return last && freeWeekAfter(league, last.date);
}
