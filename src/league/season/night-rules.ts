// Rules that hold for one day alone, after which the league's own return.

import type { IsoDate } from "../../base/dates.js";
import { deleteRows, findRows, insertRow } from "../../db/rows.js";
import { nightRules } from "../../db/schema/index.js";
import { changedPlay, type Play, playOf } from "../../golf/play.js";
import { completeSettings, type Settings } from "../../settings/settings.js";
import type { League } from "../league.js";
import { nightOn } from "./nights.js";

export type NightRules = typeof nightRules.$inferSelect;

/** The days that have rules of their own, oldest first: all of them, or the one of a date. */
export function nightRulesOf({ db, id }: League, date?: IsoDate): NightRules[] {
  return findRows(db, nightRules, date === undefined ? { leagueId: id } : { leagueId: id, date }, "date");
}

/** Replaces a day's own rules. With null, the day goes back to the league's. */
export function saveNightRules({ db, id }: League, date: IsoDate, chosen: Partial<Settings> | null): void {
  deleteRows(db, nightRules, { leagueId: id, date });
  if (chosen) insertRow(db, nightRules, { leagueId: id, date, chosen });
}

/** Takes each day's own rules to the day that its golf has moved to. */
export function moveNightRules(league: League, newDays: ReadonlyMap<IsoDate, IsoDate>): void {
  const moving = nightRulesOf(league).filter(({ date }) => newDays.has(date));
  for (const { date } of moving) saveNightRules(league, date, null);
  for (const { date, chosen } of moving) saveNightRules(league, newDays.get(date) ?? date, chosen);
}

/** Whether a day's own rules set it aside from the fixture list, for other sides or for play outside the table. */
export function isSetAside({ chosen }: NightRules): boolean {
  return chosen.play?.teams !== undefined || chosen.play?.counts === false;
}

/** The league's rules of play, less those that only suit what the night replaces, with the night's own over them. */
function playForNight(
  usual: Partial<Play> | undefined,
  { play: own = {}, format }: Partial<Settings>,
): Partial<Play> {
  const isNewGame = format !== undefined || own.teams !== undefined || (own.twist ?? "none") !== "none";
  const dropped = changedPlay(usual, {
    ...(isNewGame && { contests: own.contests ?? "default", counting: "default", twist: "default" }),
    ...(own.teams && { absent: "default", noshow: "default" }),
    // The season's table is not the night's to change, and a table by points suits every format.
    table: "default",
  });
  const play = changedPlay(dropped, own);
  if (!own.contests) return play;
  const isPlayed = ({ sides }: { sides: string }): boolean =>
    playOf({ play }).contests.some((one) => one.sides === sides);
  const { sub, ...earns } = play.earns ?? {};
  return {
    ...play,
    unopposed: play.unopposed?.filter(isPlayed) ?? [],
    subbed: play.subbed?.filter(isPlayed) ?? [],
    earns: sub !== undefined && isPlayed({ sides: "singles" }) ? { ...earns, sub } : earns,
  };
}

/**
 * The league with the settings that a day is to be paired under. Use it only to pair or describe that day, and never
 * to work out a table. The day's fixtures, if it has any, decide what kind of sides play.
 */
export function leagueOn(league: League, date: IsoDate): League {
  const [rules] = nightRulesOf(league, date);
  if (!rules) return league;
  const night = nightOn(league, date);
  const teams = night ? (night.kind === "drawn" ? "drawn" : undefined) : rules.chosen.play?.teams;
  const own: Partial<Settings> = { ...rules.chosen, play: { ...rules.chosen.play, teams } };
  const { allowance, offset, format, ...others } = league.chosen;
  const kept = own.format ? others : league.chosen;
  const chosen = { ...kept, ...own, play: playForNight(league.chosen.play, own) };
  return { ...league, chosen, settings: completeSettings(chosen) };
}
