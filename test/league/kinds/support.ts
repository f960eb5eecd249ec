// Leagues of other kinds than drawn teams, on the front nine of the usual course. Everyone is invented.
import { INDEXES, PARS, startLeague } from "../../support/club.js";

export const DAY = "2026-05-07";
const FRONT = PARS.slice(0, 9);
/** Each hole's place from the hardest, from 0. */
const HARDNESS = INDEXES.slice(0, 9).map((index) => (index - 1) / 2);

/** So many over par, hardest holes first: a player of that handicap has a net par on every hole. */
export function over(strokes: number): string {
  return FRONT.map((par, hole) => par + Math.floor((strokes + 8 - HARDNESS[hole]) / 9)).join(" ");
}

/** `players` maps names to handicaps over nine holes, which stand until they have a card. */
export async function leagueOf(players: Record<string, number | null>, ...lines: string[]) {
  const club = await startLeague({ players });
  const run = async (...some: string[]) => {
    const replies = [];
    for (const line of some) replies.push(await club.organiser.run(line));
    return replies[replies.length - 1];
  };
  await run("rules handicap holes:9", ...lines);
  const begin = (date = DAY) => run(`week open date:${date} nine:front`, "week pair");
  const post = (cards: Record<string, string | number>) =>
    run(
      ...Object.entries(cards).map(
        ([name, card]) => `score player:${name} scores:"${typeof card === "number" ? over(card) : card}"`,
      ),
    );
  return {
    ...club,
    run,
    begin,
    /** A number is that many over par. */
    enter: post,
    /** A whole week. Where there are no fixed places, those with cards sign up. */
    async play(cards: Record<string, string | number>, date = DAY) {
      await run(
        `week open date:${date} nine:front`,
        ...Object.keys(cards).map((name) => `in player:${name}`),
        "week pair",
      );
      await post(cards);
      await run("week close");
    },
    /** One column of an export, by another. */
    async column(what: string, key: string, value: string): Promise<Record<string, string>> {
      const rows: Record<string, string>[] = await club.organiser.table(what);
      return Object.fromEntries(rows.map((row) => [row[key], row[value]]));
    },
  };
}

export const FOUR = { Ann: 2, Bob: 10, Cat: 13, Dan: 14 };
export const TWO_PAIRS = [
  'team add name:Hackers players:"Ann, Bob"',
  'team add name:Shanks players:"Cat, Dan"',
];
export const MEETING = `fixtures set date:${DAY} matches:"Hackers v Shanks"`;
