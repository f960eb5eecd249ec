import { showDate } from "../base/dates.js";
import { at, chunk, range } from "../base/lists.js";
import { type Block, heading, type Message, note, type OutgoingFile, paragraph } from "../chat/message.js";
import { table } from "../chat/table.js";
import type { Ball } from "../golf/ball.js";
import type { TeamResult } from "../golf/competition.js";
import type { League } from "../league/league.js";
import type { ScoredEntry, ScoredWeek } from "../league/weeks/entries.js";
import { png } from "./pictures/canvas.js";
import { scorecard } from "./pictures/scorecard.js";
import { showContest, showGets } from "./words.js";

function strokeMarks(strokes: number): string {
  if (Math.abs(strokes) > 2) return `${strokes}•`;
  return strokes < 0 ? "+".repeat(-strokes) : "•".repeat(strokes);
}

/** One nine. Under each name come the player's own pars if they differ, their stroke dots, and their scores. */
function nineTable(team: TeamResult<ScoredEntry>, places: readonly number[]): Block {
  const cells = (label: string, cell: (place: number) => string): string[] => [label, ...places.map(cell)];
  const parsOf = ({ holes }: Ball<ScoredEntry>): string[] =>
    cells("Par", (place) => String(holes[place]?.par));
  const first = at(team.balls, 0);
  const teamHole = (place: number) => team.holes.find(({ number }) => number === first.holes[place]?.number);
  const rows = team.balls.flatMap((ball) => {
    const dots = cells("", (place) => strokeMarks(ball.holes[place]?.strokes ?? 0));
    return [
      ball.player.player.name,
      ...(parsOf(ball).join() === parsOf(first).join() ? [] : [parsOf(ball)]),
      ...(dots.some(Boolean) ? [dots] : []),
      cells("", (place) => String(ball.holes[place]?.entry ?? "-")),
    ];
  });
  return table(
    [
      { title: "Hole", align: "left" },
      ...places.map((place) => ({ title: String(first.holes[place]?.number).padStart(2) })),
    ],
    [parsOf(first), ...rows, cells("Team", (place) => String(teamHole(place)?.score ?? "-"))],
  );
}

export async function cardPicture(
  league: League,
  played: ScoredWeek,
  team: TeamResult<ScoredEntry>,
): Promise<OutgoingFile> {
  const title = `Team ${team.number}, ${showDate(played.week.date)}`;
  const subtitle = showContest(league, played.week);
  return {
    name: "card.png",
    alt: `Scorecard of ${team.members.map(({ player }) => player.name).join(" & ")}: ${title}`,
    bytes: await png(scorecard(played, team, { title, subtitle, layout: "phone" })),
  };
}

export async function cardView(
  league: League,
  played: ScoredWeek,
  team: TeamResult<ScoredEntry>,
): Promise<Message> {
  const { week } = played;
  const players = team.balls.map(({ player: { player }, strokes, gross, net }) =>
    [`${player.name} ${showGets(strokes)}`, gross !== null && `${gross} gross, ${net} net`]
      .filter(Boolean)
      .join(": "),
  );
  const capped = team.balls.some(({ holes }) =>
    holes.some(({ gross, entry }) => gross !== null && gross !== entry),
  );
  return {
    blocks: [
      heading(`Team ${team.number}, ${showDate(week.date)}`),
      paragraph(showContest(league, week)),
      paragraph(players.join("\n")),
      ...chunk(range(0, team.balls[0]?.holes.length ?? 0), 9).map((places) => nineTable(team, places)),
      note(
        "• is a stroke received on the score below it, and + one given back.",
        capped ? ` The totals keep to the league's most on a hole, ${week.terms.settings.max}.` : "",
      ),
    ],
    file: await cardPicture(league, played, team),
  };
}
