// Changing a league's kind of play and its handicap formula, a rule at a time or from a preset.

import type { Formula } from "../../golf/handicap/formula.js";
import type { Play } from "../../golf/play.js";
import type { Settings } from "../../settings/settings.js";
import type { League } from "../league.js";
import { latestWeek } from "../week/finding.js";
import type { SettingChanges } from "./settings.js";
import { changeSettings } from "./settings.js";

/** Changes to some rules. A rule that is left out keeps its value, and "default" restores its default. */
export type Changes<T> = { [Name in keyof T]?: T[Name] | "default" };

interface Preset extends Pick<Partial<Settings>, "format" | "play" | "rotate" | "teamstrokes"> {
  label: string;
}

export const PRESET_NAMES = ["drawn", "mixer", "match", "net", "stableford", "quota"] as const;

export const PRESETS: Record<(typeof PRESET_NAMES)[number], Preset> = {
  drawn: { label: "Drawn best-ball" },
  mixer: { label: "Mixer: a new partner each week", rotate: "all", teamstrokes: true },
  match: {
    label: "Two-player match league",
    play: {
      teams: "fixed",
      contests: [
        { sides: "singles", span: "hole", points: 2 },
        { sides: "singles", span: "total", points: 2 },
      ],
      absent: "partner",
    },
  },
  net: { label: "Individual net", play: { teams: "none", table: "net" } },
  stableford: { label: "Stableford society", format: "stableford", play: { teams: "none", table: "score" } },
  quota: { label: "Quota", format: "quota", play: { teams: "none", table: "score" } },
};

/**
 * Replaces the rules of play with a preset's. The handicap system stays, since changing it would change what
 * everyone's figures mean.
 */
export function applyPreset(league: League, name: keyof typeof PRESETS): League {
  const { label: _, ...rules } = PRESETS[name];
  // Leaving the mixer takes away the two settings that make it.
  const mixer = league.settings.rotate === "all" && ({ rotate: "default", teamstrokes: "default" } as const);
  return changeSettings(league, {
    format: "default",
    play: "default",
    allowance: "default",
    offset: "default",
    ...mixer,
    ...rules,
  });
}

function merged<T>(before: Partial<T> | undefined, changes: Changes<T>): Partial<T> {
  const after: Partial<T> = { ...before };
  for (const name in changes) {
    const value: T[typeof name] | "default" | undefined = changes[name];
    if (value === "default") delete after[name];
    else if (value !== undefined) after[name] = value;
  }
  return after;
}

/** Changes rules of play. Going back to drawn teams also drops the rules that only other kinds of league have. */
export function changePlay(league: League, changes: Changes<Play>, others: SettingChanges): League {
  const isDrawn = changes.teams === "drawn" || changes.teams === "default";
  const dropped: Changes<Play> = isDrawn
    ? { contests: "default", absent: "default", lineup: "default" }
    : changes.teams === "none"
      ? { lineup: "default" }
      : {};
  return changeSettings(league, {
    ...others,
    play: merged<Play>(merged<Play>(league.chosen.play, dropped), changes),
  });
}

/**
 * Changes the handicap formula. A league's first formula is for the number of holes that it last played, unless
 * `changes` says otherwise.
 */
export function changeFormula(league: League, changes: Changes<Formula>): League {
  const before = league.chosen.formula ?? { holes: latestWeek(league)?.stretch === "both" ? 18 : 9 };
  return changeSettings(league, { system: "league", formula: merged<Formula>(before, changes) });
}
