// Eight seasons of totals, against the handicaps that the league's own software gave.
import { groupBy } from "../../../src/base/lists.js";
import { distinct, type Finding, foundLeague, golf, type Row, rowsIn } from "./support.js";

const WINDOW = 6;

export async function checkFours(folder: string): Promise<Finding[]> {
  const cards = rowsIn(folder, "cards.csv").filter(({ absent }) => absent === "0");
  const chat = await foundLeague(
    cards[0].date,
    distinct(cards, "player"),
    "rules handicap last:6 best:4 span:season round:down most:20",
  );
  for (const par of distinct(cards, "par"))
    await golf(
      chat,
      `course add name:"Par ${par}" tee:White rating:35/120 pars:"4 4 3 5 4 4 3 5 ${Number(par) - 32}" indexes:"1 2 3 4 5 6 7 8 9"`,
    );
  const agreed: boolean[] = [];
  for (const [season, own] of groupBy(cards, (card) => card.season)) {
    const inOrder = own.toSorted((a, b) => a.date.localeCompare(b.date));
    await chat.type(`!at ${season}-12-01T12:00`);
    await golf(
      chat,
      `season new name:${season}`,
      ...inOrder.map(
        (row) =>
          `round player:${row.player} scores:${row.adjusted_gross || row.gross} date:${row.date} course:"Par ${row.par}"`,
      ),
    );
    const after = new Map<string, string>(
      (await chat.table("rounds")).map((row: Row) => [`${row.player} ${row.date}`, row.index_after]),
    );
    for (const [player, played] of groupBy(inOrder, (card) => card.player)) {
      for (const [n, { handicap }] of played.entries())
        if (n >= WINDOW)
          agreed.push(after.get(`${player} ${played[n - 1].date}`) === Number(handicap).toFixed(1));
    }
  }
  const right = agreed.filter(Boolean).length;
  return [{ name: "fours, handicaps", ok: right === agreed.length, detail: `${right} of ${agreed.length}` }];
}
