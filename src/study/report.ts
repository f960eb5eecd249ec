// A study's results as text for a terminal.
import { at } from "../base/lists.js";
import { count } from "../base/words.js";
import { pairBall } from "../fairness/measures.js";
import { NEXT_ROUNDS } from "./cuts.js";
import type { Estimate } from "./estimate.js";
import type { ForwardFinding } from "./forward.js";
import type { Golfer } from "./golfers.js";
import { type Pairing, paperDeviation } from "./paper.js";
import type { Finding, Plan } from "./resample.js";
import type { Setting } from "./trial.js";

/** Lays out rows as text, with the first column aligned left and the others right. */
function table(rows: readonly string[][]): string {
  const widths = at(rows, 0).map((_, column) => Math.max(...rows.map((row) => at(row, column).length)));
  return rows
    .map((row) =>
      row.map((cell, n) => (n === 0 ? cell.padEnd(at(widths, n)) : cell.padStart(at(widths, n)))).join("  "),
    )
    .join("\n");
}

export function showEstimate({ value, error }: Estimate, digits: number): string {
  return `${value.toFixed(digits)} ± ${error.toFixed(digits)}`;
}

export function paperReport(pairings: readonly Pairing[]): string {
  const { teams, matrix } = at(pairings, 0);
  const names = teams.map((team) => team.join("&"));
  const places = ["1st", "2nd", "3rd", "4th"].map((place, row) => [
    place,
    ...at(matrix, row).map((share) => (100 * share).toFixed(3)),
  ]);
  const ranks = pairings.map((pairing, rank) => [
    String(rank + 1),
    pairing.teams.map((team) => team.join("&")).join(" "),
    pairing.chiSquare.toFixed(2),
  ]);
  const balls = (["best", "worst"] as const).map((ball) => [
    ball,
    ...teams.map((team) => {
      const { mean, variance } = pairBall(ball, paperDeviation(at(team, 0)), paperDeviation(at(team, 1)));
      return `${mean.toFixed(3)} (${variance.toFixed(3)})`;
    }),
  ]);
  return [
    'Wu, Chow-White and Swartz, "Net best-ball team composition in golf", computed exactly.',
    `Table 3: each team's chance of each place, in percent\n${table([["Place", ...names], ...places])}`,
    `Table 4: the fairest and least fair of ${pairings.length} pairings, by χ² over 1,000 tournaments\n${table([["Rank", "Teams", "χ²"], ...ranks.slice(0, 5), ...ranks.slice(-5)])}`,
    `Equation 11: each team's ball on a hole as a normal score, mean (variance)\n${table([["Ball", ...names], ...balls])}`,
  ].join("\n\n");
}

export function studyReport(golfers: readonly Golfer[], plan: Plan, findings: readonly Finding[]): string {
  const teams = plan.field / plan.size;
  const rounds = golfers.flatMap((golfer) => golfer.rounds).length;
  const rows = findings.map(({ method, unfairness, ratioToWcs, chiSquare, tournaments }) => [
    method,
    showEstimate(unfairness, 4),
    ratioToWcs ? showEstimate(ratioToWcs, 2) : "-",
    showEstimate(chiSquare, 0),
    tournaments.toLocaleString("en"),
  ]);
  return [
    `${count(golfers.length, "player")} with ${count(rounds, "round")} of ${at(golfers, 0).holes} holes. ` +
      `${count(plan.draws, "draw")} of ${plan.field} in ${plan.size === 2 ? "twos" : "fours"}, ${plan.system}, seed ${plan.seed}.`,
    table([["Method", "Unfairness", "Ratio to wcs", "Pooled χ²", "Tournaments"], ...rows]),
    "Unfairness asks whether one week's teams have equal chances; 0 is fair.\n" +
      `Pooled χ² is the paper's measure, by team slot; slots that mean nothing average ${teams * (teams - 1)}.\n` +
      "± is one standard error.",
  ].join("\n\n");
}

export function forwardReport(players: number, plan: Setting, findings: readonly ForwardFinding[]): string {
  const ratio = (estimate: Estimate | null): string => (estimate ? showEstimate(estimate, 2) : "-");
  const rows = findings.map(({ method, unfairness, error, ratioToWcs, ratioToSameTeams }) => [
    method,
    showEstimate({ value: unfairness, error }, 3),
    ratio(ratioToWcs),
    ratio(ratioToSameTeams),
  ]);
  return [
    `Played forward, for ${count(players, "player")}: teams are formed on what was known on the day, and play the next ${NEXT_ROUNDS} rounds.`,
    table([["Method", "Unfairness", "Ratio to wcs", "To the same teams"], ...rows]),
    "These are what a league meets. The first table shuffles each record, which hides that golfers change.\n" +
      (plan.field > 2 * plan.size
        ? "± is one standard error here too, and also covers the choice of players."
        : "With two teams, ± is only an upper bound on the error over players."),
  ].join("\n\n");
}
