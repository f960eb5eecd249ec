// Plans a night that is played under special rules.

import { type IsoDate, showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { checkRules } from "../../golf/rule-check.js";
import type { Settings } from "../../settings/settings.js";
import { syncSignupWithSides } from "../attendance/expected.js";
import { type League, today } from "../league.js";
import { leagueOn, nightRulesOf, saveNightRules } from "../season/night-rules.js";
import { nightOn } from "../season/nights.js";
import { hasStarted } from "../week/cards.js";
import { weekOn } from "../week/finding.js";

/** Adds to a day's special rules, or with null removes them all. Call this in a transaction. */
export function planNight(league: League, date: IsoDate, changes: Partial<Settings> | null): void {
  const week = weekOn(league, date);
  if (
    week && week.state !== "cancelled"
      ? week.state === "closed" || hasStarted(league, week)
      : date < today(league)
  )
    throw new Refusal(`${showDate(date)} is over or has scores, so its rules stay as they are.`);
  const before = nightRulesOf(league, date)[0]?.chosen;
  if (!changes && !before) throw new Refusal(`${showDate(date)} has no rules of its own.`, "rules show");
  if (changes?.play?.teams && nightOn(league, date))
    throw new Refusal(
      `${showDate(date)} is in the fixture list, which says who plays. Take it out first.`,
      "help fixtures set",
    );
  saveNightRules(
    league,
    date,
    changes && { ...before, ...changes, play: { ...before?.play, ...changes.play } },
  );
  checkRules(leagueOn(league, date).settings);
  syncSignupWithSides(league);
}
