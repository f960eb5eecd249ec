// A fixture's card: each game with its stroke dots, and every point traced to its holes.

import { showDate } from "../../base/dates.js";
import { at, chunk, range, sum } from "../../base/lists.js";
import { capitalise } from "../../base/words.js";
import { type Block, bold, heading, type Message, note, paragraph } from "../../chat/message.js";
import { table } from "../../chat/table.js";
import type { BallHole } from "../../golf/ball.js";
import { showHoles } from "../../golf/card.js";
import { type Both, both, type Duel } from "../../golf/duel.js";
import type { FixtureResult } from "../../golf/fixture.js";
import { playOf } from "../../golf/play.js";
import { showStrokes } from "../../golf/tenths.js";
import type { League } from "../../league/league.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import { png } from "../pictures/canvas.js";
import { type Sheet, scorecard } from "../pictures/scorecard.js";
import { seatName, showPoints, showScore, showVenue, showVenueAndFormat, sideNamer } from "../words.js";
import { ballRows, holeColumns, parRow } from "./card-rows.js";
import { adjustmentLines, SIDES_NAMES, showContests } from "./matches.js";

type Match = FixtureResult<ScoredEntry>;

/** One game of a match (a singles, or a contest between the teams), with the names that it is shown under. */
interface Game {
  title: string;
  duel: Duel<ScoredEntry>;
  /** The names of the game's two players, or of its two teams. */
  names: Both<string>;
}

function gamesOf({ duels, seats, teams }: Match, nameOf: (team: number) => string): Game[] {
  return duels.map((duel, rank) => {
    const isSingle = duel.sides === "singles";
    const names = both((side) => (isSingle ? seatName(at(seats[side], rank)) : nameOf(teams[side])));
    return { duel, names, title: isSingle ? names.join(" v ") : capitalise(SIDES_NAMES[duel.sides]) };
  });
}

/** What a side won on a hole: its points or, where single holes earn none, W, L or H for won, lost or halved. */
function holeCell({ decided, holes }: Duel<ScoredEntry>, side: 0 | 1, number: number): string {
  const won = decided.find(({ contest, holes }) => contest.span === "hole" && holes[0] === number);
  if (won) return showPoints(won.points[side]);
  const result = holes.find((hole) => hole.number === number)?.result ?? null;
  const byHoles = decided.length === 0 || decided.some(({ contest }) => contest.span === "match");
  return result === null || !byHoles ? "" : result === 0 ? "H" : result > 0 === (side === 0) ? "W" : "L";
}

/** A line for each way that a game's points were won, such as "Holes 1-3, net 13 v 14: 2–0". */
function pointLines({ decided }: Duel<ScoredEntry>): string[] {
  const byHole = decided.filter(({ contest }) => contest.span === "hole");
  const others = decided.flatMap(({ contest: { span }, holes, figures, points }) => {
    if (span === "hole") return [];
    if (span === "free") return `Without play: ${showScore(points)}`;
    const what =
      span === "threes"
        ? `Holes ${showHoles(holes)}, net`
        : span === "match"
          ? "Holes won"
          : "Net total, off full handicaps,";
    return `${what} ${figures.map((figure) => figure ?? "none").join(" v ")}: ${showScore(points)}`;
  });
  const holePoints = both((side) => sum(byHole.map(({ points }) => points[side])));
  return [...(byHole.length > 0 ? [`Hole by hole: ${showScore(holePoints)}`] : []), ...others];
}

function gameBlocks({ title, duel, names }: Game): Block[] {
  const lead = bold(`${title}: ${showScore(duel.points)}`);
  if (duel.forfeited) return [paragraph(lead, " by forfeit")];
  const first = at(duel.balls[0], 0);
  const tables = chunk(range(0, first.holes.length), 9).map((places) => {
    const cells = (label: string, cell: (hole: BallHole) => string): string[] => [
      label,
      ...places.map((place) => cell(at(first.holes, place))),
    ];
    const rows = ([0, 1] as const).flatMap((side) => [
      ...duel.balls[side].flatMap((ball) => ballRows(ball, first, places)),
      ...(duel.sides === "singles"
        ? []
        : [
            names[side],
            cells("Net", ({ number }) =>
              String(duel.holes.find((hole) => hole.number === number)?.scores[side] ?? "-"),
            ),
          ]),
      ...[cells("Pts", ({ number }) => holeCell(duel, side, number))].filter((row) =>
        row.slice(1).some(Boolean),
      ),
    ]);
    return table(holeColumns(first, places), [parRow(first, places), ...rows]);
  });
  const totalsOnly = duel.balls.flat().every(({ byTotal }) => byTotal);
  return [paragraph(lead, ...pointLines(duel).map((line) => `\n${line}`)), ...(totalsOnly ? [] : tables)];
}

/** Returns a scorecard grid to draw for each game of the match that was not forfeited. */
export function matchScoreGrids(league: League, { week }: ScoredWeek, match: Match): Sheet[] {
  return gamesOf(match, sideNamer(league, week))
    .filter(({ duel }) => !duel.forfeited)
    .map(({ duel, names }) => {
      const balls = duel.balls.flat();
      const sideOf = (row: number): 0 | 1 => (row < duel.balls[0].length ? 0 : 1);
      return {
        balls,
        tagOf: (row) => (duel.sides === "singles" ? undefined : names[sideOf(row)]),
        isMarked(row, number) {
          const { result, scores } = duel.holes.find((hole) => hole.number === number) ?? {};
          const net = at(balls, row).holes.find((hole) => hole.number === number)?.net;
          return (
            result === (sideOf(row) === 0 ? 1 : -1) && (duel.sides === "sum" || net === scores?.[sideOf(row)])
          );
        },
        totals: both((side) => ({
          label: `Pts: ${names[side]}`,
          cell: (number) => holeCell(duel, side, number),
          total: (numbers) => {
            const won = duel.decided.filter(
              ({ contest, holes }) => contest.span === "hole" && numbers.includes(at(holes, 0)),
            );
            return won.length > 0 ? showPoints(sum(won.map(({ points }) => points[side]))) : "";
          },
        })),
        notes: pointLines(duel),
      };
    });
}

export async function matchCardView(league: League, played: ScoredWeek, match: Match): Promise<Message> {
  const { week } = played;
  const nameOf = sideNamer(league, week);
  const title = `${match.teams.map(nameOf).join(" v ")}, ${showDate(week.date)}`;
  const subtitle = showVenueAndFormat(league, week);
  const players = match.seats
    .flat()
    .flatMap((seat) =>
      seat.ball && !seat.absent
        ? `${seatName(seat)} is off ${showStrokes(seat.ball.handicap)}${seat.ball.gross === null ? "" : `: ${seat.ball.gross} gross, ${seat.ball.net} net`}`
        : [],
    );
  const sheets = matchScoreGrids(league, played, match);
  const standing = match.points.some(Boolean) ? showScore(match.points) : "";
  const drawing =
    sheets.length > 0 &&
    scorecard(sheets, { title, subtitle, standing, marks: "won the hole", layout: "phone" });
  return {
    blocks: [
      heading(standing ? `${title}: ${standing}` : title),
      paragraph(`${showVenue(league, week)}. Points: ${showContests(playOf(week.terms.settings))}.`),
      paragraph(players.join("\n") || "Nobody is playing."),
      ...gamesOf(match, nameOf).flatMap(gameBlocks),
      ...adjustmentLines(match, nameOf).map((line) => paragraph(line)),
      note("• is a stroke received on the score below it, and + one given back."),
    ],
    file: drawing ? { name: "card.png", alt: `Scorecard of ${title}`, bytes: await png(drawing) } : undefined,
  };
}
