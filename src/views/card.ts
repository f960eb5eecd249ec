import { showDate } from "../base/dates.js";
import { chunk, range } from "../base/lists.js";
import { shorten } from "../base/words.js";
import { type Block, heading, type Message, note, paragraph } from "../chat/message.js";
import { table } from "../chat/table.js";
import type { TeamResult } from "../golf/competition.js";
import type { Golfer, Played } from "../league/field.js";
import type { League } from "../league/league.js";
import { png } from "./pictures/canvas.js";
import { scorecard } from "./pictures/scorecard.js";
import { showContest, showGets, showPars } from "./words.js";

function strokeMarks(strokes: number): string {
  return strokes < 0 ? "+".repeat(-strokes) : "•".repeat(strokes);
}

/** One nine. Each player has a line of scores with a line of stroke dots above it, if they get any. */
function nineTable(team: TeamResult<Golfer>, places: readonly number[]): Block {
  const cells = (label: string, cell: (place: number) => string): string[] => [label, ...places.map(cell)];
  const holes = team.balls[0]?.holes ?? [];
  const teamHole = (place: number) => team.holes.find(({ number }) => number === holes[place]?.number);
  const rows = team.balls.flatMap((ball) => {
    const dots = cells("", (place) => {
      const strokes = ball.holes[place]?.strokes ?? 0;
      return Math.abs(strokes) > 2 ? `${strokes}•` : strokeMarks(strokes);
    });
    const scores = cells(shorten(ball.player.player.name, 10), (place) =>
      String(ball.holes[place]?.entry ?? "-"),
    );
    return dots.some(Boolean) ? [dots, scores] : [scores];
  });
  return table(
    [
      { title: "Hole", align: "wide" },
      ...places.map((place) => ({ title: String(holes[place]?.number).padStart(2) })),
    ],
    [
      cells("Par", (place) => showPars(team.balls.map((ball) => ball.holes[place]?.par))),
      ...rows,
      cells("Team", (place) => String(teamHole(place)?.score ?? "-")),
    ],
  );
}

export async function cardView(league: League, played: Played, team: TeamResult<Golfer>): Promise<Message> {
  const { week } = played;
  const title = `Team ${team.number}, ${showDate(week.date)}`;
  const subtitle = showContest(league, week);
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
      heading(title),
      paragraph(subtitle),
      paragraph(players.join("\n")),
      ...chunk(range(0, team.balls[0]?.holes.length ?? 0), 9).map((places) => nineTable(team, places)),
      note(
        "• is a stroke received on the score below it, and + one given back.",
        capped ? ` The totals keep to the league's most on a hole, ${week.terms.settings.max}.` : "",
      ),
    ],
    file: {
      name: "card.png",
      alt: `Scorecard of ${title}`,
      bytes: await png(scorecard(played, team, { title, subtitle, layout: "phone" })),
    },
  };
}
