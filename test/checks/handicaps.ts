// The handicap rules against worked examples, and against a federation's own figures.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { parse } from "csv-parse/sync";
import { groupBy, range } from "../../src/base/lists.js";
import { applyStrokes } from "../../src/golf/ball.js";
import { layoutOf } from "../../src/golf/course.js";
import { postingOf, slopedDifferential } from "../../src/golf/handicap/round.js";
import { whs, whsRecord } from "../../src/golf/handicap/whs.js";
import { divideRounding } from "../../src/golf/tenths.js";
import { answerTo } from "../golf/rule-examples.js";
import { tee, tenths } from "../golf/support.js";

export const readRows = (...path) => parse(readFileSync(join(...path)), { columns: true, bom: true });
export const holesOf = (row, prefix) =>
  range(1, 19).map((hole) => (row[prefix + hole] === "" ? null : Number(row[prefix + hole])));

function share(name, hits, total, least) {
  return {
    name,
    ok: total > 0 && hits / total >= least,
    detail: `${hits} of ${total} (${((100 * hits) / total).toFixed(2)}%)`,
  };
}

/** From each player's 41st score, on the last score of each day, with every differential as it stands. */
function replayHistory(dataDir) {
  let [hits, days] = [0, 0];
  for (const scores of groupBy(
    readRows(dataDir, "club-18/index-history.csv"),
    ({ player }) => player,
  ).values()) {
    const record = whsRecord();
    let calculated = null;
    for (const [position, { date, differential, index_after }] of scores.entries()) {
      if (date !== scores[position - 1]?.date) calculated = record.working()?.index ?? null;
      record.add({ date, position, holes: 18, unrounded: tenths(differential), calculated });
      if (position < 40 || date === scores[position + 1]?.date) continue;
      days++;
      if (record.working().index === tenths(index_after)) hits++;
    }
  }
  return share("club-18: days on which the replayed index is the official one", hits, days, 0.955);
}

function officialCards(dataDir) {
  const tees = new Map(
    readRows(dataDir, "club-18/courses.csv").map((row) => [
      `${row.course} ${row.tee}`,
      tee({
        rating: tenths(row.rating),
        slope: Number(row.slope),
        pars: holesOf(row, "par"),
        indexes: holesOf(row, "si"),
      }),
    ]),
  );
  const official = readRows(dataDir, "club-18/official.csv");
  return readRows(dataDir, "club-18/rounds.csv").map((row, n) => ({
    round: {
      date: row.date,
      stretch: "both",
      card: holesOf(row, "h"),
      total: null,
      tee: tees.get(`${row.course} ${row.tee}`),
      rating: null,
      pcc: Number(row.pcc),
    },
    official: official[n],
  }));
}

export function checkHandicaps(dataDir) {
  const examples = JSON.parse(readFileSync(join(dataDir, "rule-examples.json"), "utf8"));
  const cards = officialCards(dataDir);
  const withNets = cards.filter(({ official }) => official.playing_handicap !== "" && official.net1 !== "");
  const netsMatch = ({ round, official }) => {
    const player = { index: 0, layout: layoutOf(round.tee, "both"), card: round.card };
    const { holes } = applyStrokes(player, Number(official.playing_handicap), "none", null);
    return isDeepStrictEqual(
      holes.map(({ net }) => net),
      holesOf(official, "net"),
    );
  };
  const rated = cards.filter(
    ({ round, official }) =>
      round.date >= "2021" && official.index_before !== "" && official.differential !== "",
  );
  const differentialMatches = ({ round, official }) => {
    const posting = postingOf(whs, round, tenths(official.index_before));
    return (
      divideRounding(slopedDifferential(posting, round.pcc), posting.slope) === tenths(official.differential)
    );
  };
  return [
    share(
      "worked examples",
      examples.filter((example) => isDeepStrictEqual(answerTo(example), example.expected)).length,
      examples.length,
      1,
    ),
    replayHistory(dataDir),
    share(
      "club-18: differentials since 2021 that are the official ones",
      rated.filter(differentialMatches).length,
      rated.length,
      0.995,
    ),
    share(
      "club-18: cards whose net scores are the official ones",
      withNets.filter(netsMatch).length,
      withNets.length,
      1,
    ),
  ];
}
