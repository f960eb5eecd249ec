// Ends a season, which names its champion and stops the schedule from opening weeks until the next season
// starts.

import { showDate } from "../../base/dates.js";
import { Question, Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { seasonScoringOf } from "../../settings/settings.js";
import { type League, today } from "../league.js";
import { announce, refreshSeason } from "../posts.js";
import { currentSeason, type Season, updateSeason } from "../season/seasons.js";
import { hasStarted } from "../week/cards.js";
import { weeksIn } from "../week/finding.js";

/**
 * Ends the season and posts its awards. The rules for the standings are frozen from now on, though a
 * corrected score still updates the awards.
 */
export function endSeason(league: League): Season {
  return transact(league.db, () => {
    const season = currentSeason(league);
    const [underWay] = weeksIn(league, "paired", "open");
    if (underWay) {
      const [day, values] = [showDate(underWay.date), { date: underWay.date }];
      throw new Question(`${day} is still under way. Close it or call it off first.`, [
        ...(hasStarted(league, underWay) ? [{ label: `Close ${day}`, command: "week close", values }] : []),
        { label: `Call off ${day}`, command: "week cancel", values },
      ]);
    }
    const last = weeksIn(league, "closed").at(-1);
    if (last?.seasonId !== season.id)
      throw new Refusal(`Season ${season.name} has no results yet.`, "week open");
    if (season.endedOn) return season;
    announce(league, "awards", last);
    return updateSeason(league, season, {
      endedOn: today(league),
      scoring: seasonScoringOf(league.settings),
    });
  });
}

/** Takes back the end of the season, and its awards post. */
export function resumeSeason(league: League): Season {
  const season = currentSeason(league);
  if (!season.endedOn) throw new Refusal(`Season ${season.name} is still running.`);
  refreshSeason(league, season.id);
  return updateSeason(league, season, { endedOn: null, scoring: null });
}
