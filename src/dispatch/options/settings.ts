// The league's settings, as options of `setup` and `settings`.

import { Refusal } from "../../base/refusal.js";
import { readTime, readWeeklyTime, readZone } from "../../base/times.js";
import { quote } from "../../base/words.js";
import { choice, flag, integer, type Option, optional, text } from "../../chat/option.js";
import type { Settings } from "../../db/schema/index.js";
import { readNumber, readWhole } from "../../golf/figures.js";
import type { TeamSize } from "../../golf/formats/format.js";
import { FORMAT_NAMES } from "../../golf/formats/index.js";
import { type MaxScore, PICKUPS, TIEBREAKS } from "../../golf/rules.js";
import { ALL_SYSTEMS } from "../../golf/strokes.js";
import { METHODS } from "../../golf/teams.js";
import { matching, name } from "./common.js";

/** Any setting takes "default". */
export function setting<T>(option: Option<T>): Option<T | "default" | undefined> {
  return optional({
    ...option,
    read: (typed, context) => (/^default$/i.test(typed) ? "default" : option.read(typed, context)),
  });
}

export function orOff<T>(read: (typed: string) => T): (typed: string) => T | null {
  return (typed) => (/^(off|none|all|no|0)$/i.test(typed) ? null : read(typed));
}

function readSize(typed: string): TeamSize {
  if (/^(2|twos?|pairs?)$/i.test(typed)) return 2;
  if (/^(4|fours?)$/i.test(typed)) return 4;
  throw new Refusal(`A team's size is 2 or 4, not ${quote(typed)}.`);
}

function readMax(typed: string): MaxScore {
  const over = /^par ?\+ ?([1-9]|10)$/i.exec(typed)?.[1];
  return over
    ? `par+${Number(over)}`
    : choice("", ["none", "double-par", "net-double", "par+3"], { off: "none" }).read(typed, null);
}

function readPoints(typed: string): number[] {
  const points = typed
    .split(/[\s,;/-]+/)
    .filter(Boolean)
    .map(readNumber);
  const valid = (value: number | undefined): value is number =>
    value !== undefined && value >= 0 && value <= 10_000;
  if (points.length === 0 || points.length > 100 || !points.every(valid) || /(^|\s)-/.test(typed)) {
    throw new Refusal(
      `A points table lists what first, second and so on earn, such as "10 7 5 3 1"; not ${quote(typed)}.`,
    );
  }
  if (points.some((value, place) => value > (points[place - 1] ?? value))) {
    throw new Refusal(
      "A points table runs from first place down, and no place earns more than the one above.",
    );
  }
  return points;
}

export const size = integer("Players in a team: 2 or 4", readSize, "4");
export const method = choice("How teams are formed", METHODS);

export const SETTING_OPTIONS = {
  name: optional(name("The league's name", "Thursday League")),
  timezone: setting({
    ...text("Such as America/Chicago", readZone, "America/Chicago"),
    suggest: (typed) => matching(typed.replaceAll(" ", "_"), Intl.supportedValuesOf("timeZone")),
  }),
  dates: setting(
    choice("Day or month first", ["dmy", "mdy"], {
      day: "dmy",
      dayfirst: "dmy",
      month: "mdy",
      monthfirst: "mdy",
    }),
  ),
  system: setting(choice("Handicap system", ALL_SYSTEMS, { usga: "usga2016" })),
  size: setting(size),
  method: setting(method),
  format: setting(choice("How teams are scored", FORMAT_NAMES, { matchplay: "match", besttwo: "best2" })),
  allowance: setting(
    text("Percent of handicap; 0 plays gross", (typed) =>
      readWhole(typed.replace(/ ?%$/, ""), "An allowance", 0, 100),
    ),
  ),
  offset: setting(flag("Play off the lowest handicap")),
  tiebreak: setting(choice("How ties are split", TIEBREAKS)),
  pickup: setting(choice("What a team with no ball scores", PICKUPS)),
  max: setting(text("Hole cap: none, double-par, net-double, par+N", readMax)),
  rotate: setting(
    integer("Weeks before partners repeat", (typed) =>
      readWhole(typed.replace(/^off$/i, "0"), "That", 0, 52),
    ),
  ),
  limit: setting(
    text(
      "Most players in a week, or off",
      orOff((typed) => readWhole(typed, "A limit", 2, 1000)),
    ),
  ),
  cutoff: setting(text('Sign-up ends: "wed 12:00", or off', orOff(readWeeklyTime))),
  teetime: setting(text("First tee time, or off", orOff(readTime))),
  interval: setting(integer("Minutes between groups", (typed) => readWhole(typed, "An interval", 1, 60))),
  shotgun: setting(flag("All groups start at once")),
  lownet: setting(flag("Add individual low net")),
  skins: setting(flag("Add net skins")),
  teamstrokes: setting(flag("Even out teams")),
  best: setting(
    text(
      "Weeks that count in a season, or all",
      orOff((typed) => readWhole(typed, "That", 1, 100)),
    ),
  ),
  points: setting(text('Points by place: "10 7 5", or off', orOff(readPoints))),
} satisfies Record<Exclude<keyof Settings, "play" | "formula"> | "name", Option<unknown>>;
