// A season of individual net, off the league's own handicaps in tenths, against its final table and its skins.
import { groupBy } from "../../../src/base/lists.js";
import { addCourse, cardOf, distinct, type Finding, foundLeague, golf, type Row, rowsIn } from "./support.js";

/** Plays the season with each card's handicap set as `handicapOf` writes it. */
async function playSeason(
  folder: string,
  cards: Row[],
  handicapOf: (exact: number) => string,
  ...more: string[]
) {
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
    ...more,
  );
  for (const [date, own] of groupBy(cards, (card) => card.date)) {
    await chat.type(`!at ${date}T12:00`);
    await golf(
      chat,
      `week open date:${date} nine:${own[0].nine}`,
      ...own.map(({ player }) => `in player:${player}`),
      "week pair",
      ...own.map(
        ({ player, handicap }) => `week edit player:${player} handicap:${handicapOf(Number(handicap))}`,
      ),
      ...own.map((row) => `score player:${row.player} scores:"${cardOf(row)}"`),
      "week close",
    );
  }
  return chat;
}

const roundHalfToEven = (exact: number): number =>
  Math.abs(exact % 1) === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);

/** This league plays skins off whole handicaps, which it rounds half to even. */
async function checkSkins(folder: string, cards: Row[]): Promise<Finding> {
  const chat = await playSeason(
    folder,
    cards,
    (exact) => String(roundHalfToEven(exact)),
    "game add name:Skins kind:skins stake:5",
  );
  const ours = new Map(
    (await chat.table("games")).map((row: Row) => [`${row.date} ${row.player}`, row.count]),
  );
  const right = cards.filter(({ date, player, skins }) => ours.get(`${date} ${player}`) === skins);
  return {
    name: "singles, skins",
    ok: right.length === cards.length,
    detail: `${right.length} of ${cards.length} cards`,
  };
}

export async function checkSingles(folder: string): Promise<Finding[]> {
  const cards = rowsIn(folder, "cards.csv");
  const chat = await playSeason(folder, cards, (exact) => exact.toFixed(1));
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
  return [
    { name: "singles, season averages", ok: right.length === theirs.length, detail },
    await checkSkins(folder, cards),
  ];
}
