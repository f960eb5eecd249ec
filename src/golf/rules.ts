import { Refusal } from "../base/refusal.js";
import type { TeamSize } from "./formats/format.js";
import { FORMATS, type FormatName } from "./formats/index.js";
import type { Formula } from "./handicap/formula.js";
import type { Play } from "./play.js";
import { playOf } from "./play.js";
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
  /** Only what differs from a league of drawn teams: read it with `playOf`. */
  play?: Partial<Play>;
  /** Only what was chosen. It applies under the `league` system. */
  formula?: Partial<Formula>;
}

/** Fills in the terms that follow from the system and format unless a league sets them. */
export function completeRules(chosen: Partial<Rules>): Rules {
  const { system = "whs", format = "bestball", size = 2, pickup = "par+4", max = "none" } = chosen;
  const {
    allowance = FORMATS[format].allowance(system, size),
    offset = system === "usga2016" || FORMATS[format].headToHead === true,
    tiebreak = system === "whs" ? "countback" : "last-hole",
  } = chosen;
  return { system, format, size, allowance, offset, tiebreak, pickup, max };
}

export function strokeRules({ system, allowance, offset, format }: Rules): StrokeRules {
  return { system, allowance, offset, ownPar: FORMATS[format].points !== undefined };
}

/** Refuses rules that cannot go together. */
export function checkRules(rules: Rules): void {
  if (playOf(rules).teams === "drawn") checkSize(rules);
  else if (FORMATS[rules.format].headToHead)
    throw new Refusal(
      "The match format is for drawn teams. Other sides meet by their fixtures.",
      "settings format:bestball",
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
