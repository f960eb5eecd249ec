// Writes the sentences that explain team strokes, the extra strokes that even out a week's teams.

import { count } from "../../base/words.js";
import { type Block, note } from "../../chat/message.js";
import type { TeamResult } from "../../golf/competition.js";
import { FORMATS } from "../../golf/formats/index.js";
import { playOf } from "../../golf/play.js";
import { hasTeamStrokes } from "../../golf/rules.js";
import type { League } from "../../league/league.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import type { Settings } from "../../settings/settings.js";
import { teamNamer } from "../words.js";

type Result = TeamResult<ScoredEntry>;

function effectIn({ format }: Settings): string {
  const { points, quota } = FORMATS[format];
  return points || quota ? "are added to a team's points" : "come off a team's total";
}

/** The sentence that explains team strokes, or false if the league has none. */
export function teamStrokesRule(settings: Settings): string | false {
  return (
    hasTeamStrokes(settings) &&
    `Team strokes ${effectIn(settings)}, and bring what each is expected to score, from its players' league cards, level with the best team.`
  );
}

/** A note for the organiser who has just turned team strokes on, or changed the format while they are on. */
export function teamStrokesSettingNote(before: Settings, after: Settings): Block[] {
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

/**
 * Returns a sentence to append, such as " Your team also gets 1.5 team strokes.", or "" if the team gets
 * none.
 */
export function ownTeamStrokes({ teamStrokes }: Result): string {
  return teamStrokes ? ` Your team also gets ${count(teamStrokes, "team stroke")}.` : "";
}

/** Returns a clause to append, such as ", with 1.5 team strokes", or "" if the team gets none. */
export function withTeamStrokes({ teamStrokes }: Result): string {
  return teamStrokes ? `, with ${count(teamStrokes, "team stroke")}` : "";
}

/** Lists the team strokes under a board or a result, whose figures would otherwise not match the cards. */
export function teamStrokesNote(league: League, played: ScoredWeek): Block[] {
  const nameOf = teamNamer(league, played);
  const given = played.results.flatMap((team) =>
    team.teamStrokes && !team.unranked ? `${nameOf(team)} ${team.teamStrokes}` : [],
  );
  return given.length > 0 ? [note(`These include team strokes: ${given.join(", ")}.`)] : [];
}
