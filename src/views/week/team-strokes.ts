// How team strokes, and what a side can expect of its week, are put.

import { at } from "../../base/lists.js";
import { count } from "../../base/words.js";
import { type Block, note } from "../../chat/message.js";
import type { TeamResult } from "../../golf/competition.js";
import { FORMATS } from "../../golf/formats/index.js";
import { playOf } from "../../golf/play.js";
import { hasTeamStrokes } from "../../golf/rules.js";
import type { League } from "../../league/league.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import type { PairedWeek } from "../../league/week/finding.js";
import type { Settings } from "../../settings/settings.js";
import { showChance, teamNamer } from "../words.js";

type Result = TeamResult<ScoredEntry>;

function effectIn({ format }: Settings): string {
  const { points, quota } = FORMATS[format];
  return points || quota ? "are added to a team's points" : "come off a team's total";
}

/** The one line that explains them. */
export function teamStrokesRule(settings: Settings): string | false {
  return (
    hasTeamStrokes(settings) &&
    `Team strokes ${effectIn(settings)}, and bring what each is expected to score, from its players' league cards, level with the best team.`
  );
}

/** For whoever has just turned them on, or changed the format while they are. */
export function teamStrokesSet(before: Settings, after: Settings): Block[] {
  if (!after.teamstrokes || (before.teamstrokes && hasTeamStrokes(before) === hasTeamStrokes(after)))
    return [];
  const rule = teamStrokesRule(after);
  if (!rule)
    return [
      note(
        "Team strokes are not used in match play, a scramble or individual play, so they will do nothing here.",
      ),
    ];
  return [note(rule, playOf(after).teams === "fixed" ? " They are not used in fixtures." : "")];
}

/** " Your team also gets 1.5 team strokes." */
export function ownTeamStrokes({ teamStrokes }: Result): string {
  return teamStrokes ? ` Your team also gets ${count(teamStrokes, "team stroke")}.` : "";
}

/** ", with 1.5 team strokes". */
export function withTeamStrokes({ teamStrokes }: Result): string {
  return teamStrokes ? `, with ${count(teamStrokes, "team stroke")}` : "";
}

/** Under a board or a result, whose figures would otherwise not match the cards. */
export function teamStrokesNote(league: League, played: ScoredWeek): Block[] {
  const nameOf = teamNamer(league, played);
  const given = played.results.flatMap((team) =>
    team.teamStrokes && !team.unranked ? `${nameOf(team)} ${team.teamStrokes}` : [],
  );
  return given.length > 0 ? [note(`These include team strokes: ${given.join(", ")}.`)] : [];
}

/** After a side's line-up: its chance against the field, or once a fixture's second side is listed, the points of both. */
export function prospectRow({ terms }: PairedWeek, { number, fixture, members }: Result): string[] {
  const { chances, expected, lineups = [] } = terms;
  if (!chances) return [];
  if (!fixture)
    return lineups.length > 1 && members.length > 0 ? [`${showChance(chances[number - 1] ?? 0)} to win`] : [];
  if (!expected || fixture.side === 0) return [];
  const points = fixture.result.teams.map((team) => expected[team - 1] ?? 0);
  const digits = at(points, 0) + at(points, 1) > 19.5 ? 0 : 1;
  return [`Expected points: ${points.map((own) => own.toFixed(digits)).join(" to ")}`];
}
