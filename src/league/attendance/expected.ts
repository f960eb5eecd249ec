// Members of a side that is due to play are signed in automatically. This file works out who they are.

import type { IsoDate } from "../../base/dates.js";
import { idsOf } from "../../base/lists.js";
import { deleteRows } from "../../db/rows.js";
import { signups } from "../../db/schema/index.js";
import { playOf } from "../../golf/play.js";
import type { League } from "../league.js";
import { refresh } from "../posts.js";
import { leagueOn } from "../season/night-rules.js";
import { nightOn, sidesPlaying } from "../season/nights.js";
import { fixedTeams, type Side, sideLookup } from "../season/sides.js";
import { weeksIn } from "../week/finding.js";
import { setAnswer, signupsOf } from "../week/signups.js";

/**
 * Returns the sides that are due to play on a day, or undefined if that day is played by whoever signs up.
 */
export function sidesDue(league: League, date: IsoDate): Side[] | undefined {
  const { teams } = playOf(leagueOn(league, date).settings);
  if (teams === "drawn") return undefined;
  const night = nightOn(league, date);
  if (night && night.kind !== "drawn") return sidesPlaying(night.fixtures).map(sideLookup(league));
  return teams === "fixed" && !night ? fixedTeams(league) : undefined;
}

/**
 * Updates the open week's sign-up to match the current teams and fixtures. A player who has said "out" stays
 * out.
 */
export function syncSignupWithSides(league: League): void {
  for (const week of weeksIn(league, "open")) {
    const due = sidesDue(league, week.date);
    const drawnNight = playOf(league.settings).teams === "fixed" && !due;
    if (!due && !drawnNight) continue;
    const expected = new Set((due ?? fixedTeams(league)).flatMap(({ players }) => idsOf(players)));
    const answers = signupsOf(league, week);
    for (const { id, playerId, answer, subFor } of due ? answers : []) {
      const fits =
        subFor === null ? answer === (expected.has(playerId) ? "in" : "waiting") : expected.has(subFor);
      if (answer !== "out" && !fits) deleteRows(league.db, signups, { id });
    }
    const answered = new Set(signupsOf(league, week).map(({ playerId }) => playerId));
    for (const id of expected) if (!answered.has(id)) setAnswer(league, week, { id }, "in");
    refresh(league, "signup", week);
  }
}
