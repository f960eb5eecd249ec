// Proposes fixed teams for a season, balanced in the same way as a weekly draw.

import { range } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { seeded } from "../../base/random.js";
import { Refusal } from "../../base/refusal.js";
import { count } from "../../base/words.js";
import { transact } from "../../db/db.js";
import { deleteRows } from "../../db/rows.js";
import { members } from "../../db/schema/index.js";
import { drawTeams } from "../../fairness/draw.js";
import { wholeCourse } from "../../golf/course.js";
import { FORMATS } from "../../golf/formats/index.js";
import { strokeRules } from "../../golf/rules.js";
import { baselineOf } from "../../golf/strokes.js";
import { formTeams } from "../../golf/teams.js";
import { completeSettings } from "../../settings/settings.js";
import { ADD_COURSE, coursesOf } from "../courses/finding.js";
import { type PlayerRecord, recordsOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { draftEntries, modelWeekOf } from "../pairing/draft-entries.js";
import { partnerWishes } from "../pairing/draw.js";
import type { Player } from "../people/roster.js";
import { fixedTeams } from "../season/sides.js";
import { regularPlayers } from "../season/sub-list.js";
import { latestWeek } from "../week/finding.js";
import { addTeam, editTeam, removeTeam } from "./editing.js";

export const SEASON_METHODS = ["wcs", "fair"] as const;

/** Proposes balanced teams from all the players who are neither guests nor subs. Nothing is stored. */
export async function proposeTeams(
  league: League,
  size: number,
  method: (typeof SEASON_METHODS)[number],
): Promise<PlayerRecord[][]> {
  const players = regularPlayers(league);
  if (players.length <= size)
    throw new Refusal(
      `${count(players.length, "player")} cannot make two teams of ${size}.`,
      "help player add",
    );
  const [tee] = coursesOf(league)[0] ?? [];
  const venue = latestWeek(league) ?? (tee && { teeId: tee.id, stretch: wholeCourse(tee) });
  if (!venue)
    throw new Refusal("Balancing teams needs a course. Add one from its scorecard first.", ADD_COURSE);
  const isUsual = size === 2 || size === 4;
  if (method === "fair" && !isUsual)
    throw new Refusal("fair balances teams of 2 or 4. Other sizes go by wcs.", "team draw size:3 method:wcs");

  const records = await recordsOf(league, players);
  const drafts = draftEntries(league, venue, records);
  const { format } = league.settings;
  const settings = completeSettings({
    ...league.chosen,
    ...(isUsual && { size, format: FORMATS[format].sizes.includes(size) ? format : "bestball" }),
  });
  const model = modelWeekOf(drafts, settings, baselineOf(strokeRules(settings), drafts), 1);
  const teams = isUsual
    ? (
        await drawTeams(model, method, {
          ...partnerWishes(league),
          recent: [],
        })
      ).teams
    : formTeams("wcs", model.players, size, seeded(1));
  const indexOf = ({ playing }: PlayerRecord): number => playing?.index ?? Number.MAX_SAFE_INTEGER;
  return teams.map(({ members }) =>
    records
      .filter(({ player }) => members.some(({ id }) => id === player.id))
      .sort((a, b) => indexOf(a) - indexOf(b)),
  );
}

/**
 * Makes the proposed teams the league's fixed teams. Existing teams take the new players in order, and so
 * keep their names and fixtures. Teams that are left over are removed.
 */
export function acceptTeams(league: League, proposed: readonly (readonly Player[])[]): void {
  transact(league.db, () => {
    const before = fixedTeams(league);
    for (const team of before.slice(proposed.length)) removeTeam(league, team);
    for (const { id } of before) deleteRows(league.db, members, { sideId: id });
    for (const [n, players] of proposed.entries()) {
      const team = before[n];
      const taken = new Set(fixedTeams(league).map(({ name }) => fold(name)));
      const name = range(n + 1, n + 2 + taken.size)
        .map((number) => `Team ${number}`)
        .find((one) => !taken.has(fold(one)));
      if (team) editTeam(league, team, { players });
      else addTeam(league, { name: name ?? "Team", players });
    }
  });
}
