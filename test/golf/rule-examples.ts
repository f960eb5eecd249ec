// Runs one worked example through the rules. The tests and the data checks share it.
import { dayNumber } from "../../src/base/dates.js";
import { range, sum } from "../../src/base/lists.js";
import { scoreCompetition } from "../../src/golf/competition.js";
import { layoutOf } from "../../src/golf/course.js";
import { replay, SYSTEM_RULES } from "../../src/golf/handicap/record.js";
import { postingOf, slopedDifferential, stretchPosted } from "../../src/golf/handicap/round.js";
import { WEIGHTS } from "../../src/golf/handicap/spread-weights.js";
import { usgaIndex, usgaWorking } from "../../src/golf/handicap/usga2016.js";
import {
  applyCaps,
  eighteenFromNine,
  exceptionalReduction,
  lowIndex,
  whsWorking,
} from "../../src/golf/handicap/whs.js";
import { rank, tiebreakKey } from "../../src/golf/ranking.js";
import { completeRules } from "../../src/golf/rules.js";
import {
  baselineOf,
  courseHandicap,
  matchStrokes,
  playingHandicap,
  strokesOnHole,
  teeAdjustment,
} from "../../src/golf/strokes.js";
import { divideRounding } from "../../src/golf/tenths.js";
import { card, NO_INDEXES, round, roundOf, tee, tenths } from "./support.js";

const units = (value) => (value === null || value === undefined ? null : value / 10);
const scores = (values) =>
  values.map((value, n) => ({ rounds: [n], differential: tenths(value), reduction: 0 }));
const totals = (rounds) =>
  rounds.map(({ ags, rating, slope }, n) =>
    round(n, { total: ags, tee: null, rating: { rating: tenths(rating), slope } }),
  );

function entrant({ index, slope = 113, rating = 72, par = 72, holes = 18 }) {
  return { index: tenths(index), layout: { slope, rating: tenths(rating), par, holes: range(0, holes) } };
}

/** On a tee of slope 1, the rating alone sets the course handicap, to any precision. */
const offHandicap = (handicap) => ({
  index: 0,
  layout: { slope: 1, rating: 720 + handicap * 10, par: 72, holes: range(0, 18) },
});

function strokes(system, entrants, allowance, offset = false) {
  const rules = { system, allowance, offset, ownPar: false };
  return entrants.map((one) => playingHandicap(rules, one, baselineOf(rules, entrants)));
}

const KINDS = {
  differential: (input, system) => units(replay(system, totals([input]), NO_INDEXES).lines[0].differential),
  differentials_used({ scores: count }, system) {
    const window = scores(range(0, count));
    if (system === "usga2016") return usgaWorking(window, 364)?.used.length ?? 0;
    const { used, adjustment } = whsWorking(window);
    return { used: used.length, adjustment: units(adjustment) };
  },
  index_from_total: ({ sumOfLowest, used }) => units(usgaIndex(tenths(sumOfLowest), used)),
  record({ rounds }, system) {
    const { lines, working } = replay(system, totals(rounds), NO_INDEXES);
    return { differentials: lines.map((line) => units(line.differential)), index: units(working.index) };
  },
  esc_max: ({ courseHandicap, par, holes }) =>
    SYSTEM_RULES.usga2016.holeMaximum({ par, rank: 1 }, courseHandicap, holes),
  esc_holes: ({ courseHandicap, scores }) =>
    scores.map((score) => {
      const played = round(0, { card: card([score, ...Array(17).fill(1)]) });
      return postingOf(SYSTEM_RULES.usga2016, played, courseHandicap * 10).adjusted - 17;
    }),
  allowance: ({ courseHandicaps, allowancePct }, system) =>
    strokes(
      system,
      courseHandicaps.map((index) => entrant({ index })),
      allowancePct,
    ),
  course_handicap: (input, system) => courseHandicap(system, entrant(input)),
  playing_handicap: (input, system) => strokes(system, [entrant(input)], input.allowancePct)[0],
  unplayed_hole({ courseHandicap, par, strokeIndexRank, holes }, system) {
    const from = tee({ pars: Array(holes).fill(par), indexes: range(1, holes + 1), rating: holes * 40 });
    const aces = range(1, holes + 1).map((hole) => (hole === strokeIndexRank ? null : 1));
    const played = round(0, { tee: from, stretch: holes === 9 ? "front" : "both", card: card(aces) });
    return postingOf(SYSTEM_RULES[system], played, (courseHandicap * 180) / holes).adjusted - (holes - 1);
  },
  holes_to_post: ({ holesPlayed }, system) =>
    ({ both: 18, front: 9 })[stretchPosted(SYSTEM_RULES[system], card(Array(holesPlayed).fill(4)))] ?? null,
  tee_adjustment: ({ higherRating, lowerRating }, system) =>
    teeAdjustment({ system }, { rating: tenths(higherRating) }, { rating: tenths(lowerRating) }),
  match_strokes: ({ courseHandicaps, allowancePct }, system) =>
    matchStrokes(
      { system, allowance: allowancePct, offset: true, ownPar: false },
      courseHandicaps.map((handicap) =>
        system === "whs" ? offHandicap(handicap) : entrant({ index: handicap }),
      ),
    ),
  strokes_by_hole({ handicap, strokeIndexes }) {
    const { holes } = layoutOf(
      tee({ pars: strokeIndexes.map(() => 4), indexes: strokeIndexes }),
      strokeIndexes.length === 9 ? "front" : "both",
    );
    return holes.map((hole) => strokesOnHole(handicap, hole, holes.length));
  },
  offset: ({ reducedHandicaps }) =>
    strokes(
      "usga2016",
      reducedHandicaps.map((index) => entrant({ index })),
      100,
      true,
    ),
  spread_weights: ({ n }) => WEIGHTS[n].q,
  round_tenth: ({ value }) => units(divideRounding(Math.round(value * 100), 10)),
  round_whole: ({ value }) => divideRounding(tenths(value), 10),
  nine_hole_played_differential: ({ ags, rating, slope, pcc }) =>
    units(
      divideRounding(
        slopedDifferential({ adjusted: ags, rating: tenths(rating), slope, holes: 9 }, pcc),
        slope,
      ),
    ),
  nine_to_eighteen: ({ differential9, index }) =>
    units(Math.round(eighteenFromNine(differential9 * 1130, 113, tenths(index)))),
  index: ({ differentials }) => units(whsWorking(scores(differentials.slice(-20)))?.index),
  cap: ({ calculated, lowIndex }) => units(applyCaps(tenths(calculated), tenths(lowIndex))),
  exceptional_score: ({ index, differential }) =>
    units(exceptionalReduction(tenths(index), tenths(differential))),
  index_sequence: ({ differentials }) =>
    replay("whs", differentials.map(roundOf), NO_INDEXES).lines.map((line) => units(line.indexAfter)),
  low_index: ({ revisions }) =>
    units(lowIndex(revisions.map(({ date, index }) => ({ day: dayNumber(date), index: tenths(index) })))),
  max_hole_score: ({ par, strokeIndex, courseHandicap }) =>
    SYSTEM_RULES.whs.holeMaximum({ par, rank: strokeIndex }, courseHandicap, 18),
  strokes_on_hole: ({ handicap, strokeIndex }) => strokesOnHole(handicap, { rank: strokeIndex }, 18),
  countback({ a, b }) {
    const cards = Object.entries({ a, b }).map(([name, holes]) => ({ name, holes }));
    const [first] = rank(cards, ({ holes }) => [sum(holes), ...tiebreakKey("countback", holes)]);
    return first.sharedBy > 1 ? "tie" : first.name;
  },
  fourball_hole({ partners }) {
    const layout = layoutOf(tee(), "both");
    const members = partners.map(({ gross, strokes }) => ({
      index: strokes * 180,
      layout,
      card: card([gross ?? "x"]),
    }));
    const rules = completeRules({ allowance: 100, pickup: "dq" });
    const baseline = { par: 72, rating: 720, offset: 0 };
    const [team] = scoreCompetition({
      teams: [{ members, blinds: [] }],
      rules,
      baseline,
      counted: [1],
      final: true,
    });
    return team.unranked ?? team.total;
  },
};

export function answerTo({ kind, system, input }) {
  return KINDS[kind](input, system === "whs2024" ? "whs" : system);
}
