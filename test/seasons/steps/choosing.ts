// What several files of steps choose by.
import { DateTime } from "luxon";
import { PARS } from "../leagues.js";
import { FIRST_NAMES, ORGANISER } from "../people.js";

export const addDays = (date, days) => DateTime.fromISO(date, { zone: "UTC" }).plus({ days }).toISODate();

/** A weight for a step that needs a week in one of these states. */
export const whenAWeekIs =
  (weight, ...states) =>
  (league) =>
    league.weeksIn(...states).length > 0 && weight;

const hasScores = (week, person) => Object.keys(week.cards[person]).length > 0;
export const withoutScores = (week) => week.people.filter((person) => !hasScores(week, person));

/** Someone whom no line has named yet, if anyone is left. */
export const newcomer = ({ season }) =>
  FIRST_NAMES.find((name) => !season.lines.some((line) => line.includes(name)));

export const hasAccount = ({ season }, person) =>
  season.lines.some((line) => line.startsWith(`${person}: /golf join`));

/** The people on the roster who joined with an account of their own. */
export const members = (hands) => hands.league.people.filter((person) => hasAccount(hands, person));

/** Usually the person themselves if they have an account, and otherwise the organiser. */
export const actorFor = (hands, person) =>
  members(hands).includes(person) && hands.dice.chance(0.8) ? person : ORGANISER;

export const holeScore = (dice, hole) =>
  dice.chance(0.015) ? "x" : PARS[hole - 1] + dice.pick([-1, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3]);

export const holeScores = (dice, holes) => holes.map((hole) => holeScore(dice, hole)).join(" ");

export function oneHole(dice, week) {
  const hole = dice.pick(week.holes);
  return `${hole}: ${holeScore(dice, hole)}`;
}

/** Takes back half of what the bot offers to take back. */
export async function perhapsUndo({ dice, play }, move) {
  if (move?.accepted && dice.chance(0.5)) await play(`${move.person} taps "Undo"`);
  return move;
}
