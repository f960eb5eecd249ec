// Changing a league's kind of play and its handicap formula, a rule at a time or from a preset.

import type { Formula } from "../../golf/handicap/formula.js";
import { changedPlay, type Play } from "../../golf/play.js";
import { type Changes, withChanges } from "../../golf/setting.js";
import type { Settings } from "../../settings/settings.js";
import type { League } from "../league.js";
import { latestWeek } from "../week/finding.js";
import { changeSettings, type SettingChanges } from "./settings.js";

interface Preset extends Pick<Partial<Settings>, "format" | "play" | "rotate" | "teamstrokes"> {
  label: string;
}

export const PRESET_NAMES = ["drawn", "mixer", "match", "teams", "net", "stableford", "quota"] as const;

export const PRESETS: Record<(typeof PRESET_NAMES)[number], Preset> = {
  drawn: { label: "Drawn best-ball" },
  mixer: { label: "Mixer", rotate: "all", teamstrokes: true },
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
  teams: { label: "Fixed teams against the field", play: { teams: "fixed" } },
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
  // The mixer preset works by setting `rotate` and `teamstrokes`, so those two are reset when a league leaves
  // it.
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

export function changePlay(league: League, changes: Changes<Play>, others: SettingChanges = {}): League {
  return changeSettings(league, {
    ...others,
    play: changedPlay(league.chosen.play, changes),
  });
}

/**
 * Changes the handicap formula. A league's first formula is for the number of holes that it last played, unless
 * `changes` says otherwise.
 */
export function changeFormula(league: League, changes: Changes<Formula>): League {
  const before = league.chosen.formula ?? {
    holes: league.settings.holes ?? (latestWeek(league)?.stretch === "both" ? 18 : 9),
  };
  return changeSettings(league, { system: "league", formula: withChanges<Formula>(before, changes) });
}
