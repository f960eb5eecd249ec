// A fixture's expected points against those that a real league's software gave: tsx test/checks/fairness-points.ts FOLDER
// FOLDER holds cards.csv and courses.csv of a nine-hole league of pairs, who play singles for 2 a hole and 2 for the total.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { chunk, groupBy, mean, range } from "../../src/base/lists.js";
import { prospectsOf } from "../../src/fairness/prospects.js";
import { EMPTY_CARD } from "../../src/golf/card.js";
import { layoutOf, type Tee } from "../../src/golf/course.js";
import { replay } from "../../src/golf/handicap/record.js";
import type { Round } from "../../src/golf/handicap/round.js";
import { readContests } from "../../src/golf/play.js";
import { completeRules } from "../../src/golf/rules.js";
import { meanOf } from "../../src/study/estimate.js";
import { showEstimate } from "../../src/study/report.js";

type Row = Record<string, string>;

const FEWEST_EARLIER = 5;

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Usage: tsx test/checks/fairness-points.ts FOLDER");
const read = (name: string): Row[] => parse(readFileSync(join(folder, name)), { columns: true });
const courses = read("courses.csv").filter(({ tee }) => tee === "white");
const cards = read("cards.csv").filter(({ absent, h9 }) => absent === "0" && h9 !== "");

/** The cards name no tee, so each nine is taken as a course of its own, from the white tees. */
function teeOf({ nine }: Row): Tee {
  const { rating, slope, pars, stroke_indexes } = courses.find((course) => course.nine === nine);
  const [par, indexes] = [pars, stroke_indexes].map((figures) => figures.split(" ").map(Number));
  return {
    rating: Math.round(10 * +rating),
    slope: +slope,
    pars: par,
    indexes,
    front: null,
    back: null,
    women: false,
  };
}

function roundOf(row: Row): Round {
  const card = EMPTY_CARD.map((_, place) => (place < 9 ? Number(row[`h${place + 1}`]) : null));
  return { date: row.date, stretch: "front", card, total: null, tee: teeOf(row), rating: null, pcc: 0 };
}

function golferOf(row: Row, id: number) {
  const earlier = cards.filter(({ player, date }) => player === row.player && date < row.date).map(roundOf);
  const { lines, playing, form } = replay("whs", earlier, { startingIndex: null, pinnedIndex: null });
  const layout = layoutOf(teeOf(row), "front");
  const past = { index: playing?.index, spread: form?.spread, history: lines };
  return { id, layout, strokes: +row.handicap, handicap: 10 * +row.handicap, card: EMPTY_CARD, ...past };
}

const sides: { expected: number; won: number }[] = [];
for (const match of groupBy(cards, ({ match_id }) => match_id).values()) {
  if (
    match.length !== 4 ||
    match.some(({ handicap, total_points }) => handicap === "" || total_points === "")
  )
    continue;
  const rows = match.toSorted((a, b) => (a.team + a.position).localeCompare(b.team + b.position));
  const players = rows.map(golferOf);
  if (players.some(({ history }) => history.length < FEWEST_EARLIER)) continue;
  const teams = chunk(players, 2).map((members) => ({
    members,
    blinds: [],
    seats: members.map((player, place) => ({ place, player, absent: null, handicap: place })),
  }));
  const contests = readContests("singles hole 2, singles total 2");
  const play = { teams: "fixed", contests, perhole: rows[0].season === "2022" ? null : 1 } as const;
  const competition = {
    teams,
    fixtures: [{ home: 1, away: 2 }],
    rules: { ...completeRules({ play }), play },
    baseline: { par: players[0].layout.par, rating: players[0].layout.rating, offset: 0 },
    counted: null,
    final: false,
  };
  const prospects = await prospectsOf(
    { players, size: 2, format: "bestball", seed: 1 },
    competition,
    players,
  );
  for (const side of range(0, 2)) {
    sides.push({
      expected: prospects[side].total,
      won: +rows[2 * side].total_points + +rows[2 * side + 1].total_points,
    });
  }
}

console.log(`${sides.length / 2} matches of 40 points, in thirds by the points expected`);
sides.sort((a, b) => a.expected - b.expected);
for (const third of chunk(sides, Math.ceil(sides.length / 3))) {
  const [expected, won] = [mean(third.map((side) => side.expected)), meanOf(third.map((side) => side.won))];
  console.log(`expected ${expected.toFixed(1)}, won ${showEstimate(won, 1)}`);
  if (Math.abs(expected - won.value) > 3 * won.error) process.exitCode = 1;
}
