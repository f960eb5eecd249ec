import { showDate } from "../base/dates.js";
import { at, chunk, range, sum } from "../base/lists.js";
import { type Block, heading, type Message, note, type OutgoingFile, paragraph } from "../chat/message.js";
import { table } from "../chat/table.js";
import type { TeamResult } from "../golf/competition.js";
import { FORMATS } from "../golf/formats/index.js";
import { showMatch } from "../golf/match-play.js";
import { playOf } from "../golf/play.js";
import type { League } from "../league/league.js";
import type { ScoredEntry, ScoredWeek } from "../league/weeks/entries.js";
import { ballRows, holeColumns, parRow } from "./card-rows.js";
import { matchCardView } from "./match-card.js";
import { png } from "./pictures/canvas.js";
import type { Sheet } from "./pictures/scorecard.js";
import { scorecard } from "./pictures/scorecard.js";
import { withTeamStrokes } from "./team-strokes.js";
import { showContest, showGets, showToPar, sideNamer } from "./words.js";

function nineTable(team: TeamResult<ScoredEntry>, places: readonly number[], label: string): Block {
  const first = at(team.balls, 0);
  const teamHole = (place: number) => team.holes.find(({ number }) => number === first.holes[place]?.number);
  return table(holeColumns(first, places), [
    parRow(first, places),
    ...team.balls.flatMap((ball) => ballRows(ball, first, places)),
    [label, ...places.map((place) => String(teamHole(place)?.score ?? "-"))],
  ]);
}

/** What the bottom row of a card holds. */
function rowLabel({ week }: ScoredWeek): string {
  const { settings } = week.terms;
  const { points, quota } = FORMATS[settings.format];
  return playOf(settings).teams !== "none" ? "Team" : quota ? "+/-" : points ? "Pts" : "Net";
}

/** "Team 3", or a side's own name. */
export function teamTitle(league: League, { week }: ScoredWeek, { number }: TeamResult<ScoredEntry>): string {
  return week.terms.lineups ? sideNamer(league, week)(number) : `Team ${number}`;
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
    tagOf: (row) => (row >= team.members.length ? (team.seats ? "stand-in" : "blind") : undefined),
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
  const subtitle = showContest(league, played.week).replace(/\.$/, `${withTeamStrokes(team)}.`);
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

export async function cardView(
  league: League,
  played: ScoredWeek,
  team: TeamResult<ScoredEntry>,
): Promise<Message> {
  if (team.fixture) return matchCardView(league, played, team.fixture.result);
  const { week } = played;
  const players = team.balls.map(({ player: { player }, handicap, gross, net }) =>
    [`${player.name} ${showGets(handicap)}`, gross !== null && `${gross} gross, ${net} net`]
      .filter(Boolean)
      .join(": "),
  );
  const capped = team.balls.some(({ holes }) =>
    holes.some(({ gross, entry }) => gross !== null && gross !== entry),
  );
  return {
    blocks: [
      heading(`${teamTitle(league, played, team)}, ${showDate(week.date)}`),
      paragraph(showContest(league, week)),
      paragraph(players.join("\n")),
      ...chunk(range(0, team.balls[0]?.holes.length ?? 0), 9).map((places) =>
        nineTable(team, places, rowLabel(played)),
      ),
      note(
        "• is a stroke received on the score below it, and + one given back.",
        team.teamStrokes && !team.unranked ? ` ${teamStanding(played, team)}${withTeamStrokes(team)}.` : "",
        capped ? ` The totals keep to the league's most on a hole, ${week.terms.settings.max}.` : "",
      ),
    ],
    file: await cardPicture(league, played, team),
  };
}
