// Stores special rules that apply on one day only, in place of the league's usual rules.

import type { IsoDate } from "../../base/dates.js";
import { deleteRows, findRows, insertRow } from "../../db/rows.js";
import { nightRules } from "../../db/schema/index.js";
import { changedPlay, type Play, playOf } from "../../golf/play.js";
import { completeSettings, type Settings } from "../../settings/settings.js";
import type { League } from "../league.js";
import { nightOn } from "./nights.js";

export type NightRules = typeof nightRules.$inferSelect;

/**
 * Returns the special rules of every day that has any, oldest first, or only those of `date` if it is given.
 */
export function nightRulesOf({ db, id }: League, date?: IsoDate): NightRules[] {
  return findRows(db, nightRules, date === undefined ? { leagueId: id } : { leagueId: id, date }, "date");
}

/** Replaces a day's special rules. With null, the day goes back to the league's usual rules. */
export function saveNightRules({ db, id }: League, date: IsoDate, chosen: Partial<Settings> | null): void {
  deleteRows(db, nightRules, { leagueId: id, date });
  if (chosen) insertRow(db, nightRules, { leagueId: id, date, chosen });
}

/** Moves special rules to new dates when their nights move. `newDays` maps each old date to its new one. */
export function moveNightRules(league: League, newDays: ReadonlyMap<IsoDate, IsoDate>): void {
  const moving = nightRulesOf(league).filter(({ date }) => newDays.has(date));
  for (const { date } of moving) saveNightRules(league, date, null);
  for (const { date, chosen } of moving) saveNightRules(league, newDays.get(date) ?? date, chosen);
}

/**
 * Whether a day's special rules keep it out of the fixture list, because it has other kinds of side or does
 * not count in the standings.
 */
export function isSetAside({ chosen }: NightRules): boolean {
  return chosen.play?.teams !== undefined || chosen.play?.counts === false;
}

/**
 * Combines the league's rules of play with one night's special rules. Usual rules that suit only the format
 * or sides that the night replaces are dropped.
 */
function playForNight(
  usual: Partial<Play> | undefined,
  { play: own = {}, format }: Partial<Settings>,
): Partial<Play> {
  const isNewGame = format !== undefined || own.teams !== undefined || (own.twist ?? "none") !== "none";
  const dropped = changedPlay(usual, {
    ...(isNewGame && { contests: own.contests ?? "default", counting: "default", twist: "default" }),
    ...(own.teams && { absent: "default", noshow: "default" }),
    // The way the standings are ranked is reset to points, which suits every format. This affects only the
    // night's own copy of the rules.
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
