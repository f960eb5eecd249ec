// What the bot says of teams' chances, against what the next rounds brought.
import { chunk, mean } from "../../../src/base/lists.js";
import { seeded } from "../../../src/base/random.js";
import { winChances } from "../../../src/fairness/chances.js";
import { compareMethods } from "../../../src/fairness/compare.js";
import { NO_WISHES } from "../../../src/fairness/field.js";
import { meanOf, ratioOf } from "../../../src/study/estimate.js";
import { lineupsOf } from "../../../src/study/lineups.js";
import { showEstimate } from "../../../src/study/report.js";
import { replayLineups } from "../../../src/study/trial.js";
import { casesOf, report, type Scores, trials } from "./sets.js";

const METHODS = ["wcs", "fair", "random", "random+strokes"] as const;
const DRAWS = 400;
const POINTS_ALLOWED = 1.5;

/** Sorts teams by the chance that they were given, and sets each third against how often it won. */
export async function chances(sets: Scores[]): Promise<void> {
  for (const one of casesOf(sets)) {
    const luck = seeded(2);
    const all = METHODS.map((): { said: number; won: number }[] => []);
    for (const trial of trials(one, DRAWS)) {
      const lineups = await lineupsOf(trial, METHODS);
      for (const [n, [firsts]] of replayLineups(trial, lineups, luck).entries()) {
        const said = await winChances(trial.week, lineups[n].teams, lineups[n].given);
        all[n].push(...said.map((chance, team) => ({ said: 100 * chance, won: 100 * firsts[team] })));
      }
    }
    for (const [n, teams] of all.entries()) {
      const thirds = chunk(
        teams.sort((a, b) => a.said - b.said),
        Math.ceil(teams.length / 3),
      ).map((third) => ({
        said: mean(third.map(({ said }) => said)),
        won: meanOf(third.map(({ won }) => won)),
      }));
      report(
        `${one.name} in ${one.size}s, ${METHODS[n]}: ${thirds.map(({ said, won }) => `said ${said.toFixed(1)}, won ${showEstimate(won, 1)}`).join("; ")}`,
        thirds.every(({ said, won }) => Math.abs(said - won.value) <= POINTS_ALLOWED),
      );
    }
  }
}

/** What `week fairness` would say of `fair`, to set against the study's figure. */
export async function claims(sets: Scores[]): Promise<void> {
  for (const one of casesOf(sets)) {
    const figures = { fair: [], wcs: [] };
    for (const { week } of trials(one, 20)) {
      for (const { method, unfairness } of await compareMethods(week, NO_WISHES))
        figures[method]?.push(unfairness);
    }
    const ratio = showEstimate(ratioOf(figures.fair, figures.wcs), 2);
    report(`${one.name} in ${one.size}s: wcs ${showEstimate(meanOf(figures.wcs), 3)}, fair / wcs ${ratio}`);
  }
}
