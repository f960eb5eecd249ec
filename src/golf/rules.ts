import { Refusal } from "../base/refusal.js";
import type { TeamSize } from "./formats/format.js";
import { FORMATS, type FormatName } from "./formats/index.js";
import type { Formula } from "./handicap/formula.js";
import { completeFormula } from "./handicap/formula.js";
import type { Play } from "./play.js";
import { contestsOf, playOf } from "./play.js";
import type { StrokeRules, System } from "./strokes.js";

export const TIEBREAKS = ["countback", "last-hole", "share"] as const;
export type Tiebreak = (typeof TIEBREAKS)[number];

/** What a ball scores that a team needs and lacks: net par + 4, or disqualification under Rule 23. */
export const PICKUPS = ["par+4", "dq"] as const;
export type Pickup = (typeof PICKUPS)[number];

export type MaxScore = "none" | "double-par" | "net-double" | `par+${number}`;

/** The terms of one competition. */
export interface Rules {
  system: System;
  format: FormatName;
  size: TeamSize;
  allowance: number;
  offset: boolean;
  tiebreak: Tiebreak;
  pickup: Pickup;
  max: MaxScore;
  /** Whether teams get strokes off their totals, to even them out. */
  teamstrokes?: boolean;
  /** Only what differs from a league of drawn teams: read it with `playOf`. */
  play?: Partial<Play>;
  /** Only what was chosen. It applies under the `league` system. */
  formula?: Partial<Formula>;
}

/** Fills in the terms that follow from the system and format unless a league sets them. */
export function completeRules(chosen: Partial<Rules>): Rules {
  const { system = "whs", format = "bestball", size = 2, pickup = "par+4", max = "none" } = chosen;
  const { teams, contests } = playOf(chosen);
  const usual = FORMATS[teams === "none" && format !== "quota" ? "rounds" : format].allowance(system, size);
  const {
    allowance = FORMATS[format].oneBall ? 0 : system === "league" || contests.length > 0 ? 100 : usual,
    offset = teams === "drawn" &&
      !FORMATS[format].wholeRounds &&
      (system === "usga2016" || FORMATS[format].headToHead === true),
    tiebreak = system === "usga2016" ? "last-hole" : "countback",
  } = chosen;
  return { system, format, size, allowance, offset, tiebreak, pickup, max };
}

/** Undefined unless the league works out its own handicaps. */
export function formulaOf({ system, formula }: Rules): Formula | undefined {
  return system === "league" ? completeFormula(formula) : undefined;
}

export function strokeRules(rules: Rules): StrokeRules {
  const { system, allowance, offset } = rules;
  const { points, quota = false } = FORMATS[rules.format];
  return { system, allowance, offset, ownPar: points !== undefined || quota, formula: formulaOf(rules) };
}

/** Whether a side's score against the field is made of whole rounds, and not of its balls hole by hole. */
export function addsRounds(rules: Rules): boolean {
  const { teams, counting } = playOf(rules);
  return teams === "none" || counting !== null || FORMATS[rules.format].wholeRounds === true;
}

/** Whether they are on, and teams have totals for them to come off. A week of fixtures has none in any case. */
export function hasTeamStrokes(rules: Rules): boolean {
  const { headToHead, oneBall } = FORMATS[rules.format];
  return rules.teamstrokes === true && !headToHead && !oneBall && playOf(rules).teams !== "none";
}

/** Whether net totals decide everything, in a week with fixtures or without. */
export function totalsDecide(rules: Rules, hasFixtures: boolean): boolean {
  const { points, quota, oneBall = false } = FORMATS[rules.format];
  const play = playOf(rules);
  if (!hasFixtures) return (addsRounds(rules) || oneBall) && !points && !quota;
  const alone = oneBall || play.teams === "none";
  return contestsOf(play).every(({ sides, span }) => span === "total" && (alone || sides !== "bestball"));
}

export function checkSize({ format, size }: Rules): void {
  const { sizes } = FORMATS[format];
  if (sizes.includes(size)) return;
  throw new Refusal(
    `${format} needs teams of ${sizes.join(" or ")}.`,
    `settings format:${format} size:${sizes[0]}`,
  );
}
