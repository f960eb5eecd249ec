import { count } from "../base/words.js";
import { heading, type Message, note, paragraph, say } from "../chat/message.js";
import { table } from "../chat/table.js";
import { showPosition } from "../golf/ranking.js";
import type { League } from "../league/league.js";
import type { Standings } from "../league/results/standings.js";
import type { Ranking } from "./board.js";
import { rankingPicture } from "./pictures/ranking.js";
import { pointsWriter } from "./words.js";

export function standingsRanking({ rows }: Standings): Ranking {
  const showPoints = pointsWriter(rows.map(({ points }) => points));
  return {
    columns: [
      { title: "" },
      { title: "", align: "left" },
      { title: "Player", align: "wide" },
      { title: "Pts" },
      { title: "Wk" },
      { title: "Avg" },
    ],
    rows: rows.map((row) => [
      showPosition(row),
      row.movement ? `${row.movement > 0 ? "▲" : "▼"}${Math.abs(row.movement)}` : "",
      row.player.name,
      showPoints(row.points),
      String(row.weeks),
      row.netAverage?.toFixed(1) ?? "",
    ]),
  };
}

export async function standingsView(league: League, standings: Standings): Promise<Message> {
  const { season, weeks, best } = standings;
  if (standings.rows.length === 0)
    return say(`Season ${season.name} has no standings yet. They begin when a week closes.`);
  const title = `Standings: ${league.name}`;
  const subtitle = `Season ${season.name}, after ${count(weeks, "week")}.${best ? ` Each player's best ${best} count.` : ""}`;
  const ranking = standingsRanking(standings);
  const moved = standings.rows.some(({ movement }) => movement)
    ? " ▲ and ▼ are places gained and lost in the last week."
    : "";
  return {
    blocks: [
      heading(title),
      paragraph(subtitle),
      table(ranking.columns, ranking.rows),
      note(`Wk is weeks played, and Avg the average net score.${moved}`),
    ],
    file: await rankingPicture("standings.png", title, subtitle, ranking),
  };
}
