// What a padded record gains, and how often the organisers' note finds one.
import { range } from "../../../src/base/lists.js";
import { type Random, seeded, shuffled } from "../../../src/base/random.js";
import { abilityOf } from "../../../src/fairness/ability.js";
import { guardedAbility } from "../../../src/fairness/guards.js";
import { gapOf } from "../../../src/fairness/outside-rounds.js";
import { teamStrokesFor } from "../../../src/fairness/team-strokes.js";
import { marksOf, withMarks } from "../../../src/golf/card.js";
import { replay } from "../../../src/golf/handicap/record.js";
import type { Round } from "../../../src/golf/handicap/round.js";
import { type Cut, drawForward } from "../../../src/study/cuts.js";
import { meanOf } from "../../../src/study/estimate.js";
import { lineupsOf } from "../../../src/study/lineups.js";
import { showEstimate } from "../../../src/study/report.js";
import { replayLineups } from "../../../src/study/trial.js";
import { casesOf, report, type Scores, trials } from "./sets.js";

const NONE_GIVEN = { startingIndex: null, pinnedIndex: null };

/** One more stroke on each of four holes. */
function padded(round: Round, random: Random): Round {
  const holed = marksOf(round.card ?? []).filter(({ score }) => typeof score === "number");
  const worse = shuffled(holed, random)
    .slice(0, 4)
    .map(({ hole, score }) => ({ hole, score: Number(score) + 1 }));
  return round.card ? { ...round, card: withMarks(round.card, worse) } : round;
}

function withRecord(cut: Cut, rounds: Round[], inLeague: boolean[]): Cut {
  const { lines, playing, form } = replay("whs", rounds, NONE_GIVEN);
  const past = { index: playing.index, spread: form.spread, history: lines };
  const guarded = guardedAbility(
    past,
    rounds.filter((_, n) => inLeague[n]),
  );
  return { ...cut, ...past, ability: () => abilityOf(past), guarded: () => guarded };
}

/** Points of win chance that one player's random team of two gains, from 12.5. */
export async function padding(sets: Scores[]): Promise<void> {
  for (const one of casesOf(sets).filter(({ size }) => size === 2)) {
    for (const where of ["a quarter of league cards", "every outside round"]) {
      const random = seeded(3);
      const gains: number[][] = [[], [], []];
      for (const { cuts, week } of trials(one, 600)) {
        const rounds = cuts[0].history.map(({ round }) => round);
        const inLeague = rounds.map(() => where !== "every outside round" || random() < 0.5);
        const pads = inLeague.map((card) => (where === "every outside round" ? !card : random() < 0.25));
        const wins = async (record: Round[]): Promise<number[]> => {
          const field = cuts.with(0, withRecord(cuts[0], record, inLeague)).map((cut) => [cut]);
          const trial = drawForward(field, one, seeded(week.seed));
          const [plain, guarded] = await lineupsOf(trial, ["random", "random+strokes"]);
          const unguarded = teamStrokesFor(
            trial.week,
            trial.cuts.map(({ ability }) => ability()),
          );
          const team = plain.teams.findIndex(({ members }) => members.some(({ id }) => id === 0));
          const lineups = [plain, { ...plain, given: unguarded(plain.teams) }, guarded];
          return replayLineups(trial, lineups, seeded(week.seed)).map(([firsts]) => 100 * firsts[team]);
        };
        const honest = await wins(rounds);
        const gamed = await wins(rounds.map((round, n) => (pads[n] ? padded(round, random) : round)));
        for (const [n, won] of gamed.entries()) gains[n].push(won - honest[n]);
      }
      const [alone, unguarded, guarded] = gains.map((gain) => showEstimate(meanOf(gain), 1));
      report(
        `${one.name}, in ${where}: handicap alone ${alone}, unguarded strokes ${unguarded}, team strokes ${guarded}`,
      );
    }
  }
}

/** Whether the round so many back is a league card. The files do not say, so the kinds are made up. */
const KINDS: Record<string, (random: Random) => (back: number) => boolean> = {
  "half at random": (random) => () => random() < 1 / 2,
  "a quarter at random": (random) => () => random() < 1 / 4,
  "three quarters at random": (random) => () => random() < 3 / 4,
  "runs of 12": (random) => {
    const start = 24 * random();
    return (back) => (back + start) % 24 < 12;
  },
  "one run of each": (random) => {
    const cards = 8 + 20 * random();
    return (back) => back < cards;
  },
};

/** A look is one day in one record with at least eight rounds of each kind among its latest 40. */
export function note(sets: Scores[]): void {
  for (const { name, records } of sets) {
    for (const [kinds, assign] of Object.entries(KINDS)) {
      const random = seeded(4);
      const flagged = { honest: 0, gamed: 0, looks: 0 };
      for (const record of records) {
        const honest = replay("whs", record, NONE_GIVEN).lines;
        const gamed = replay(
          "whs",
          record.map((round) => padded(round, random)),
          NONE_GIVEN,
        ).lines;
        for (const end of range(16, record.length + 1).flatMap((end) => Array(5).fill(end))) {
          const isCard = assign(random);
          const latest = range(Math.max(0, end - 40), end);
          const cards = new Set(latest.filter((n) => isCard(end - 1 - n)).map((n) => record[n]));
          if (Math.min(cards.size, latest.length - cards.size) < 8) continue;
          const flags = (outside: typeof honest): number => {
            const lines = latest.map((n) => (cards.has(record[n]) ? honest : outside)[n]);
            return Number(gapOf(lines, (round) => cards.has(round))?.notable === true);
          };
          flagged.looks++;
          flagged.honest += flags(honest);
          flagged.gamed += flags(gamed);
        }
      }
      const [honest, gamed] = [flagged.honest, flagged.gamed].map((count) => (100 * count) / flagged.looks);
      report(
        `${name}, league cards ${kinds}: ${honest.toFixed(2)}% of honest records and ${gamed.toFixed(0)}% of padded, in ${flagged.looks} looks`,
        honest <= 0.5,
      );
    }
  }
}
