// The rules of a week's competition: their declarations, their defaults, and what follows from them.
import { z } from "zod";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import type { TeamSize } from "./formats/format.js";
import { FORMAT_NAMES, FORMATS } from "./formats/index.js";
import { completeFormula, type Formula } from "./handicap/formula.js";
import { contestsOf, type Play, playOf } from "./play.js";
import {
  type Declarations,
  holeCap,
  oneOf,
  onOrOff,
  percentage,
  type Setting,
  type ValuesOf,
  withDefaults,
} from "./setting.js";
import { ALL_SYSTEMS, type StrokeRules } from "./strokes.js";

const teamSize: Setting<TeamSize> = {
  description: "Players in a team: 2 or 4",
  type: "integer",
  sample: "4",
  usual: () => 2,
  stored: z.literal([2, 4]),
  read(typed) {
    if (/^(2|twos?|pairs?)$/i.test(typed)) return 2;
    if (/^(4|fours?)$/i.test(typed)) return 4;
    throw new Refusal(`A team's size is 2 or 4, not ${quote(typed)}.`);
  },
  show: String,
};

const MAIN_RULES = {
  system: oneOf("Handicap system", ALL_SYSTEMS, { usga: "usga2016" }),
  size: teamSize,
  format: oneOf("How teams are scored", FORMAT_NAMES, { matchplay: "match", besttwo: "best2" }),
  /**
   * What happens when too few of a team finish a hole: each missing ball scores net par + 4, or the team is
   * disqualified under Rule 23.
   */
  pickup: oneOf("What a team with no ball scores", ["par+4", "dq"]),
  max: holeCap("Hole cap: none, double-par, net-double, par+N", ["none", "double-par", "net-double"], {
    off: "none",
  }),
  /** Whether each team gets extra strokes off its total, to even out the teams' chances. */
  teamstrokes: onOrOff("Even out teams"),
} satisfies Declarations;

type MainRules = ValuesOf<typeof MAIN_RULES> & Pick<Play, "teams" | "contests">;

/** The rules whose defaults depend on other rules, such as the format and the handicap system. */
const FOLLOWING_RULES = {
  allowance: {
    ...percentage("Percent of handicap; 0 plays gross", { least: 0, noun: "An allowance" }),
    usual({ system, format, size, teams, contests }) {
      if (FORMATS[format].oneBall) return 0;
      if (system === "league" || contests.length > 0) return 100;
      return FORMATS[teams === "none" && format !== "quota" ? "rounds" : format].allowance(system, size);
    },
  },
  offset: {
    ...onOrOff("Play off the lowest handicap"),
    usual: ({ system, format, teams }) =>
      teams === "drawn" && !FORMATS[format].wholeRounds && (system === "usga2016" || format === "match"),
  },
  tiebreak: {
    ...oneOf("How ties are split", ["countback", "last-hole", "share", "full-countback"]),
    usual: ({ system }) => (system === "usga2016" ? "last-hole" : "countback"),
  },
} satisfies Declarations<MainRules>;

const { system, size, format, ...otherRules } = MAIN_RULES;

export const RULES = { system, size, format, ...FOLLOWING_RULES, ...otherRules };

/** The rules of one competition. */
export interface Rules extends ValuesOf<typeof RULES> {
  /** The rules of play that an organiser has chosen. Read them with `playOf`, which adds the defaults. */
  play?: Partial<Play>;
  /**
   * The parts of the handicap formula that an organiser has chosen. Read them with `formulaOf`, which adds the
   * defaults.
   */
  formula?: Partial<Formula>;
}

export type Tiebreak = Rules["tiebreak"];
export type Pickup = Rules["pickup"];
export type MaxScore = Rules["max"];

export function completeRules(chosen: Partial<Rules>): Rules {
  const { teams, contests } = playOf(chosen);
  const main = withDefaults(MAIN_RULES, chosen);
  return {
    play: chosen.play,
    formula: chosen.formula,
    ...withDefaults(FOLLOWING_RULES, chosen, { teams, contests, ...main }),
    ...main,
  };
}

/** The handicap formula, or undefined unless the league works out its own handicaps. */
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

/** Whether team strokes are on, and teams have totals for them to come off. A week of fixtures never has them. */
export function hasTeamStrokes(rules: Rules): boolean {
  const { headToHead, oneBall } = FORMATS[rules.format];
  const { teams, twist } = playOf(rules);
  return rules.teamstrokes && !headToHead && !oneBall && teams !== "none" && twist === "none";
}

/** Whether a week can be decided from each round's total alone, with no hole scores. */
export function totalsDecide(rules: Rules, hasFixtures: boolean): boolean {
  const { points, quota, oneBall = false } = FORMATS[rules.format];
  const play = playOf(rules);
  if (play.bonus.birdie || play.bonus.eagle) return false;
  if (!hasFixtures) return play.twist === "none" && (addsRounds(rules) || oneBall) && !points && !quota;
  const alone = oneBall || play.teams === "none";
  return [...contestsOf(play), ...play.unopposed, ...play.subbed].every(
    ({ sides, span }) =>
      span === "free" || span === "points" || (span === "total" && (alone || sides !== "bestball")),
  );
}

export function checkSize({ format, size }: Rules): void {
  const { sizes } = FORMATS[format];
  if (sizes.includes(size)) return;
  throw new Refusal(
    `${format} needs teams of ${sizes.join(" or ")}.`,
    `settings format:${format} size:${sizes[0]}`,
  );
}

/** The number of players in a side that is made for one week: a drawn team's size, or 1 in individual play. */
export function weeklySideSize(rules: Rules): number {
  return playOf(rules).teams === "none" ? 1 : rules.size;
}
