// A season of individual net, off the league's own handicaps in tenths, against its final table.
import { groupBy } from "../../../src/base/lists.js";
import { addCourse, cardOf, distinct, type Finding, foundLeague, golf, type Row, rowsIn } from "./support.js";

export async function checkSingles(folder: string): Promise<Finding[]> {
  const cards = rowsIn(folder, "cards.csv");
  const rules = [
    "rules preset name:net",
    "rules play best:5 needed:5",
    "rules handicap last:8 best:5 round:tenth",
  ];
  const chat = await foundLeague(
    cards[0].date,
    distinct(cards, "player"),
    addCourse("Links", rowsIn(folder, "courses.csv")),
    ...rules,
  );
  for (const [date, own] of groupBy(cards, (card) => card.date)) {
    await chat.type(`!at ${date}T12:00`);
    await golf(
      chat,
      `week open date:${date} nine:${own[0].nine}`,
      ...own.map(({ player }) => `in player:${player}`),
      "week pair",
      ...own.map(
        ({ player, handicap }) => `week edit player:${player} handicap:${Number(handicap).toFixed(1)}`,
      ),
      ...own.map((row) => `score player:${row.player} scores:"${cardOf(row)}"`),
      "week close",
    );
  }
  const ours = new Map<string, Row>((await chat.table("table")).map((row: Row) => [row.team, row]));
  const theirs = rowsIn(folder, "standings.csv");
  const gaps = theirs.map(({ player, best5_net }) =>
    Math.abs(Number(ours.get(player)?.net_to_par) - Number(best5_net)),
  );
  const right = theirs.filter(
    ({ player, qualified }, n) =>
      gaps[n] <= 0.05 && ours.get(player)?.qualified === String(qualified === "1"),
  );
  const detail = `${right.length} of ${theirs.length} within 0.05, the furthest by ${Math.max(...gaps).toFixed(3)}`;
  return [{ name: "singles, season averages", ok: right.length === theirs.length, detail }];
}
