// Shows one team's scorecard for a week, as text and as a picture.

import { showDate } from "../../base/dates.js";
import { at, chunk, range, sum } from "../../base/lists.js";
import { count } from "../../base/words.js";
import { type Block, heading, type Message, note, type OutgoingFile, paragraph } from "../../chat/message.js";
import { table } from "../../chat/table.js";
import type { Ball } from "../../golf/ball.js";
import type { TeamResult } from "../../golf/competition.js";
import { FORMATS } from "../../golf/formats/index.js";
import { QUOTA_A_HOLE, quotaPoints } from "../../golf/formats/quota.js";
import { showMatch } from "../../golf/match-play.js";
import { playOf } from "../../golf/play.js";
import { weeklySideSize } from "../../golf/rules.js";
import type { League } from "../../league/league.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import { lineupOf } from "../../league/week/tee-sheet.js";
import { png } from "../pictures/canvas.js";
import { type Sheet, scorecard } from "../pictures/scorecard.js";
import { showGets, showToPar, showVenueAndFormat, sideNamer } from "../words.js";
import { ballRows, holeColumns, parRow } from "./card-rows.js";
import { matchCardView } from "./match-card.js";
import { withTeamStrokes } from "./team-strokes.js";

function nineTable(team: TeamResult<ScoredEntry>, places: readonly number[], label: string): Block {
  const first = at(team.balls, 0);
  const teamHole = (place: number) => team.holes.find(({ number }) => number === first.holes[place]?.number);
  return table(holeColumns(first, places), [
    parRow(first, places),
    ...team.balls.flatMap((ball) => ballRows(ball, first, places)),
    [label, ...places.map((place) => String(teamHole(place)?.score ?? "-"))],
  ]);
}

/**
 * Returns the label of a scorecard's bottom row, which holds the team's score, or a lone player's net score
 * or points.
 */
function rowLabel({ week }: ScoredWeek): string {
  const { settings } = week.terms;
  const { points, quota } = FORMATS[settings.format];
  return playOf(settings).teams !== "none" ? "Team" : quota ? "+/-" : points ? "Pts" : "Net";
}

/** Returns a side's title: "Team 3", a fixed team's name, or in individual play the player's name. */
export function teamTitle(
  league: League,
  { week }: ScoredWeek,
  { number, members }: TeamResult<ScoredEntry>,
): string {
  const isAlone = weeklySideSize(week.terms.settings) === 1 && lineupOf(week, number).sideId === null;
  return isAlone ? at(members, 0).player.name : sideNamer(league, week)(number);
}

export function teamSheet(played: ScoredWeek, team: TeamResult<ScoredEntry>): Sheet {
  const holeOf = (number: number) =>
    team.unranked === "no scores" ? undefined : team.holes.find((hole) => hole.number === number);
  const cell = (number: number): string => {
    const hole = holeOf(number);
    return hole ? `${hole.score}${hole.filled ? "*" : ""}` : "";
  };
  const total = (numbers: readonly number[]): string =>
    numbers.every(holeOf) ? String(sum(numbers.map((number) => holeOf(number)?.score ?? 0))) : "";
  return {
    balls: team.balls,
    tagOf: (row) =>
      row < team.members.length
        ? undefined
        : playOf(played.week.terms.settings).absent === "blind"
          ? "blind"
          : "stand-in",
    isMarked: (row, number) =>
      team.holes.some((hole) => hole.number === number && hole.counted.includes(row)),
    totals: [{ label: rowLabel(played), cell, total }],
  };
}

export function teamStanding(
  played: ScoredWeek,
  { unranked, match, total, toPar }: TeamResult<ScoredEntry>,
): string {
  const { points, quota } = FORMATS[played.week.terms.settings.format];
  if (unranked) return "";
  if (match) return showMatch(match);
  return quota
    ? `${showToPar(total)} to quota`
    : points
      ? `${total} points`
      : `${rowLabel(played)} ${total} (${showToPar(toPar)})`;
}

export async function cardPicture(
  league: League,
  played: ScoredWeek,
  team: TeamResult<ScoredEntry>,
): Promise<OutgoingFile> {
  const title = `${teamTitle(league, played, team)}, ${showDate(played.week.date)}`;
  const subtitle = showVenueAndFormat(league, played.week).replace(/\.$/, `${withTeamStrokes(team)}.`);
  return {
    name: "card.png",
    alt: `Scorecard of ${team.members.map(({ player }) => player.name).join(" & ")}: ${title}`,
    bytes: await png(
      scorecard([teamSheet(played, team)], {
        title,
        subtitle,
        standing: teamStanding(played, team),
        marks: team.balls.length > 1 ? "the ball that counted" : undefined,
        layout: "phone",
      }),
    ),
  };
}

/** Sums up a player's round in the quota format, as in "quota 13, 15 points, 39 gross". */
function showQuota({ holes, gross }: Ball<ScoredEntry>): string {
  const quota = sum(holes.map(({ strokes }) => QUOTA_A_HOLE - strokes));
  const points = sum(holes.map((hole) => (hole.gross === null ? 0 : quotaPoints(hole.gross - hole.par))));
  return `quota ${quota}, ${count(points, "point")}${gross === null ? "" : `, ${gross} gross`}`;
}

export async function cardView(
  league: League,
  played: ScoredWeek,
  team: TeamResult<ScoredEntry>,
): Promise<Message> {
  if (team.fixture) return matchCardView(league, played, team.fixture.result);
  const { week } = played;
  const { quota } = FORMATS[week.terms.settings.format];
  const players = team.balls.map((ball) => {
    const { player, handicap, gross, net } = ball;
    const figures = quota ? showQuota(ball) : gross !== null && `${gross} gross, ${net} net`;
    return [`${player.player.name} ${showGets(handicap)}`, figures].filter(Boolean).join(": ");
  });
  const capped = team.balls.some(({ holes }) =>
    holes.some(({ gross, entry }) => gross !== null && gross !== entry),
  );
  return {
    blocks: [
      heading(`${teamTitle(league, played, team)}, ${showDate(week.date)}`),
      paragraph(showVenueAndFormat(league, week)),
      paragraph(players.join("\n")),
      ...chunk(range(0, team.balls[0]?.holes.length ?? 0), 9).map((places) =>
        nineTable(team, places, rowLabel(played)),
      ),
      note(
        "• is a stroke received on the score below it, and + one given back.",
        quota
          ? ` A hole's share of the quota is ${QUOTA_A_HOLE} less its strokes, and the last row has the points over or under that.`
          : "",
        team.teamStrokes && !team.unranked ? ` ${teamStanding(played, team)}${withTeamStrokes(team)}.` : "",
        capped ? ` The totals keep to the league's most on a hole, ${week.terms.settings.max}.` : "",
      ),
    ],
    file: await cardPicture(league, played, team),
  };
}
