// Creates a league, and changes its settings.

import { isDeepStrictEqual } from "node:util";
import { count } from "drizzle-orm";
import { shorten } from "../../base/words.js";
import { type Db, transact } from "../../db/db.js";
import { insertAndRead, insertRow, updateRows } from "../../db/rows.js";
import { channels, leagues, seasons } from "../../db/schema/index.js";
import { LONGEST_SETTING_CHANGE } from "../../db/schema/record-events.js";
import { FORMULA_RULES, type Formula } from "../../golf/handicap/formula.js";
import { checkRules } from "../../golf/rule-check.js";
import { formulaOf } from "../../golf/rules.js";
import { shownValues } from "../../golf/setting.js";
import { completeSettings, type Settings, seasonScoringOf } from "../../settings/settings.js";
import { syncSignupWithSides } from "../attendance/expected.js";
import { fillFromWaitlist } from "../attendance/in-and-out.js";
import { findTeeName } from "../courses/finding.js";
import { hasRounds } from "../handicaps/records.js";
import { type League, loadLeague, today } from "../league.js";
import { requireWithin } from "../limits.js";
import { applyCurrencyChange } from "../money/currency.js";
import { makeOrganiser, type Person } from "../people/accounts.js";
import { noteChange } from "../people/history.js";
import { refresh, refreshSeason } from "../posts.js";
import { rearm } from "../season/schedule.js";
import { currentSeason } from "../season/seasons.js";
import { weeksIn } from "../week/finding.js";

/** Changes to a league's settings. A setting that is left out stays as it is, and "default" resets it. */
export type SettingChanges = { [Name in keyof Settings]?: Settings[Name] | "default" } & { name?: string };

/** Makes a channel a league, with its founder as organiser. */
export function foundLeague(
  db: Db,
  now: number,
  channelId: string,
  founder: Person,
  changes: SettingChanges,
): League {
  return transact(db, () => {
    requireWithin("leagues", (db.select({ n: count() }).from(leagues).get()?.n ?? 0) + 1);
    const { id } = insertAndRead(db, leagues, { name: "Golf league", chosen: {} });
    insertRow(db, channels, { leagueId: id, platform: founder.platform, externalId: channelId });
    const league = saveSettings(loadLeague(db, id, now), changes);
    insertRow(db, seasons, { leagueId: id, name: today(league).slice(0, 4) });
    makeOrganiser(league, founder);
    return league;
  });
}

/**
 * Changes the league's settings, and returns the updated league. Weeks that are already paired keep the
 * settings that they were paired with.
 */
export function changeSettings(before: League, changes: SettingChanges): League {
  return transact(before.db, () => {
    if (changes.tees && changes.tees !== "default") findTeeName(before, changes.tees);
    const league = saveSettings(before, changes);
    applyCurrencyChange(before, league);
    noteHandicapSettings(before, league);
    if (league.settings.timezone !== before.settings.timezone) rearm(league);
    if (!isDeepStrictEqual(seasonScoringOf(league.settings), seasonScoringOf(before.settings)))
      refreshSeason(league, currentSeason(league).id);
    syncSignupWithSides(league);
    for (const week of weeksIn(league, "open", "paired")) {
      fillFromWaitlist(league, week);
      refresh(league, "signup", week);
    }
    return league;
  });
}

/**
 * Notes a change of handicap system or formula in the history of the records, since it moves every player's
 * index at once.
 */
function noteHandicapSettings({ settings: was }: League, league: League): void {
  const now = league.settings;
  const [old, formula] = [formulaOf(was), formulaOf(now)];
  const written = (one: Formula, other: Formula): string => {
    const others = shownValues(FORMULA_RULES, other);
    const differing = shownValues(FORMULA_RULES, one).filter((shown) => !others.includes(shown));
    // A long list of cuts would not fit in the league's file.
    return shorten(differing.join(" "), LONGEST_SETTING_CHANGE);
  };
  const change =
    old && formula
      ? { name: "formula", from: written(old, formula), to: written(formula, old) }
      : { name: "system", from: was.system, to: now.system };
  if (change.from !== change.to && hasRounds(league))
    noteChange(league, { event: { kind: "setting", ...change } });
}

function saveSettings(league: League, { name = league.name, ...changes }: SettingChanges): League {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const kept = Object.entries({ ...league.chosen, ...Object.fromEntries(given) });
  const chosen: Partial<Settings> = Object.fromEntries(kept.filter(([, value]) => value !== "default"));
  checkRules(completeSettings(chosen));
  updateRows(league.db, leagues, { id: league.id }, { name, chosen });
  return loadLeague(league.db, league.id, league.now, league.actor);
}
