// Unfairness by method, and what thinner records or a rotation do to it.
import { range } from "../../../src/base/lists.js";
import { once } from "../../../src/base/once.js";
import { seeded } from "../../../src/base/random.js";
import { abilityOf, type Past } from "../../../src/fairness/ability.js";
import { drawTeams } from "../../../src/fairness/draw.js";
import { NO_WISHES } from "../../../src/fairness/field.js";
import { guardedAbility } from "../../../src/fairness/guards.js";
import { type Line, replay } from "../../../src/golf/handicap/record.js";
import type { Round } from "../../../src/golf/handicap/round.js";
import { typicalSpread } from "../../../src/golf/handicap/spread.js";
import type { Cut } from "../../../src/study/cuts.js";
import { type ForwardFinding, playForward } from "../../../src/study/forward.js";
import { addDraw, newSeries, ratioOverPlayers } from "../../../src/study/jackknife.js";
import { type ForwardMethod, WAYS } from "../../../src/study/lineups.js";
import { showEstimate } from "../../../src/study/report.js";
import { unfairnessOf } from "../../../src/study/trial.js";
import { type Case, casesOf, cutsFrom, report, reportPooled, type Scores, trials } from "./sets.js";

const BOUNDS = { fair: 0.87, "random+strokes": 0.85, "fixed+strokes": 0.85 };

async function findings(cases: Case[], methods: ForwardMethod[], draws: number): Promise<ForwardFinding[][]> {
  const all: ForwardFinding[][] = [];
  for (const one of cases)
    all.push(await playForward(one.everyone, { ...one, methods, draws, seed: 1 }, () => {}));
  return methods.map((_, n) => all.map((row) => row[n]));
}

export async function methods(sets: Scores[]): Promise<void> {
  const cases = casesOf(sets);
  const ways = WAYS.filter((way) => way !== "rotating");
  const names = [...ways, ...["wcs", "fair", "random", "fixed", "friends"].map((way) => `${way}+strokes`)];
  for (const row of await findings(cases, names, 4000)) {
    const [{ method, ratioToSameTeams }] = row;
    if (method === "wcs") {
      const figures = row.map(({ unfairness, error }) => showEstimate({ value: unfairness, error }, 3));
      report(`unfairness of wcs: ${figures.join(", ")}`);
      continue;
    }
    const toWcs = row.map(({ ratioToWcs }) => ratioToWcs);
    reportPooled(`${method} / wcs`, cases, toWcs, ratioToSameTeams ? Infinity : BOUNDS[method]);
    if (!ratioToSameTeams) continue;
    const toSame = row.map((finding) => finding.ratioToSameTeams);
    reportPooled(`${method} / the same teams`, cases, toSame, BOUNDS[method]);
  }
}

/** Neither `fair` nor team strokes may do harm. */
async function gains(name: string, sets: Scores[], draws = 1500): Promise<void> {
  const cases = casesOf(sets);
  const [, fair, , strokes] = await findings(cases, ["wcs", "fair", "random", "random+strokes"], draws);
  reportPooled(
    `${name}, fair / wcs`,
    cases,
    fair.map(({ ratioToWcs }) => ratioToWcs),
    1,
  );
  reportPooled(
    `${name}, random+strokes / random`,
    cases,
    strokes.map(({ ratioToSameTeams }) => ratioToSameTeams),
    1,
  );
}

/** The model's constants were chosen on every other player by name, starting with the first. */
export function heldOut(sets: Scores[]): Promise<void> {
  const others = sets.map((set) => ({
    ...set,
    everyone: cutsFrom(set.records.filter((_, n) => n % 2 === 1)),
  }));
  // Fields this small are searched exhaustively, which is slow.
  return gains("players not fitted on", others, 500);
}

/** Everyone whose record has a cut at all, short records included. */
export function wider(sets: Scores[]): Promise<void> {
  return gains(
    "players with 26 cards",
    sets.map((set) => ({ ...set, everyone: cutsFrom(set.records, 26) })),
  );
}

function changed(sets: Scores[], change: (cut: Cut) => Partial<Cut>): Scores[] {
  return sets.map((set) => ({
    ...set,
    everyone: set.everyone.map((cuts) => cuts.map((cut) => ({ ...cut, ...change(cut) }))),
  }));
}

function knowing(past: Past): Partial<Cut> {
  return {
    ...past,
    ability: once(() => abilityOf(past)),
    guarded: once(() =>
      guardedAbility(
        past,
        past.history.map(({ round }) => round),
      ),
    ),
  };
}

export async function thin(sets: Scores[]): Promise<void> {
  const totals = changed(sets, ({ index, spread, history }) =>
    knowing({
      index,
      spread,
      history: history.map((line) => ({
        ...line,
        round: { ...line.round, card: null, total: line.posting?.adjusted ?? null },
      })),
    }),
  );
  await gains("totals only", totals);
  const newcomers = changed(sets, ({ index, history }) =>
    knowing({ index, spread: typicalSpread(index / 10), history: history.slice(-3) }),
  );
  await gains("an index and three rounds", newcomers);
}

/** `fair`, shown the rounds after the six that are played as well as those before: more than any forecast can know. */
export async function floor(sets: Scores[]): Promise<void> {
  const none = { startingIndex: null, pinnedIndex: null };
  const withHindsight = changed(sets, ({ golfer, history, next }) => ({
    ability: once(() => {
      const played = new Set(next.map((place) => golfer.rounds[place].round));
      const { lines } = replay(
        "whs",
        golfer.record.filter((round) => !played.has(round)),
        none,
      );
      const away = (line: Line<Round>): number => Math.abs(lines.indexOf(line) - history.length + 0.5);
      const nearestLast = lines.toSorted((a, b) => away(b) - away(a));
      const nearest = lines.filter((line) => nearestLast.slice(-20).includes(line));
      const { playing, form } = replay(
        "whs",
        nearest.map(({ round }) => round),
        none,
      );
      return abilityOf({ index: playing.index, spread: form.spread, history: nearestLast });
    }),
  }));
  const cases = casesOf(withHindsight);
  const [, fair] = await findings(cases, ["wcs", "fair"], 4000);
  reportPooled(
    "with hindsight, fair / wcs",
    cases,
    fair.map(({ ratioToWcs }) => ratioToWcs),
  );
}

/** What it costs that team strokes see league cards only. */
export async function cards(sets: Scores[]): Promise<void> {
  for (const every of [2, 4]) {
    const some = changed(sets, (cut) => ({
      guarded: once(() =>
        guardedAbility(
          cut,
          cut.history.flatMap(({ round }, n) => (n % every === 0 ? round : [])),
        ),
      ),
    }));
    const cases = casesOf(some);
    const [, strokes] = await findings(cases, ["random", "random+strokes"], 1500);
    const ratios = strokes.map(({ ratioToSameTeams }) => ratioToSameTeams);
    reportPooled(`one round in ${every} a league card, random+strokes / random`, cases, ratios, 1);
  }
}

/** The seventh week of a six-week rotation in twos, with handicaps that stand still meanwhile. */
export async function rotate(sets: Scores[]): Promise<void> {
  const cases = casesOf(sets).filter(({ size }) => size === 2);
  for (const method of ["wcs", "fair"] as const) {
    const ratios = [];
    for (const one of cases) {
      const luck = seeded(2);
      const series = [newSeries(one.everyone.length), newSeries(one.everyone.length)];
      for (const trial of trials(one, 400)) {
        const recent: number[][][] = [];
        const lineups = [await drawTeams(trial.week, "wcs", NO_WISHES)];
        for (const _ of range(0, 7)) {
          lineups[1] = await drawTeams(trial.week, method, { ...NO_WISHES, recent });
          recent.unshift(lineups[1].teams.map(({ members }) => members.map(({ id }) => id)));
        }
        for (const [n, byTeam] of unfairnessOf(trial, lineups, luck).entries())
          addDraw(series[n], lineups[n], byTeam);
      }
      ratios.push(ratioOverPlayers(series[1], series[0], one));
    }
    reportPooled(`${method} with rotate:6 / wcs`, cases, ratios);
  }
}
