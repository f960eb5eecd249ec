// A league's settings: the rules of its competition, which golf/rules.ts declares, and how its weeks are run.

import { IANAZone } from "luxon";
import { z } from "zod";
import { isCurrency, readCurrency, usualCurrency } from "../base/money.js";
import { cleanName } from "../base/names.js";
import { usualDateOrder } from "../base/read-date.js";
import { Refusal } from "../base/refusal.js";
import { readTime, readWeeklyTime, readZone, showWeekly, type WeeklyTime } from "../base/times.js";
import { quote } from "../base/words.js";
import { readNumber } from "../golf/figures.js";
import { FORMULA_RULES } from "../golf/handicap/formula.js";
import { PLAY_RULES } from "../golf/play.js";
import { completeRules, RULES, type Rules } from "../golf/rules.js";
import {
  countOrAll,
  type Declarations,
  oneOf,
  onOrOff,
  orOff,
  roundLength,
  type Setting,
  storedAs,
  type ValuesOf,
  wholeNumber,
  withDefaults,
} from "../golf/setting.js";
import { METHODS } from "../golf/teams.js";

const time = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/);

const MOST_POINTS = 10_000;
const pointsByPlace = z.array(z.number().min(0).max(MOST_POINTS)).min(1).max(100);

function readPoints(typed: string): number[] {
  const figures = typed.split(/[\s,;/-]+/).filter(Boolean);
  const points = pointsByPlace.safeParse(figures.map(readNumber)).data;
  if (!points || /(^|\s)-/.test(typed)) {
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

const dateOrder = oneOf("Day or month first", ["dmy", "mdy"], {
  day: "dmy",
  dayfirst: "dmy",
  month: "mdy",
  monthfirst: "mdy",
});

const weeksApart = wholeNumber("Weeks before partners repeat, or all", { least: 0, most: 52 });

/** With `all`, everyone partners everyone else before anyone has a partner again. */
const rotation: Setting<number | "all"> = {
  ...weeksApart,
  stored: z.union([weeksApart.stored, z.literal("all")]),
  read: (typed) => (/^(all|everyone)$/i.test(typed) ? "all" : weeksApart.read(typed)),
  show: String,
};

/** Where the league is. */
const LOCAL_SETTINGS = {
  timezone: {
    description: "Such as America/Chicago",
    sample: "America/Chicago",
    usual: () => "UTC",
    stored: z.string().max(64).refine(IANAZone.isValidZone, "Not a time zone"),
    read: readZone,
    show: String,
  },
  /** Null while the league has neither set it nor left UTC. */
  dates: {
    ...orOff(dateOrder, "not set"),
    usual: ({ timezone = "UTC" }) => usualDateOrder(timezone),
  },
  currency: {
    description: "Such as USD, GBP or EUR",
    sample: "GBP",
    usual: ({ timezone = "UTC" }) => usualCurrency(timezone),
    stored: z.string().refine(isCurrency, "Not a currency"),
    read: readCurrency,
    show: String,
  },
} satisfies Declarations<{ timezone?: string }>;

const WEEK_SETTINGS = {
  /** Unless it is set, a week has as many holes as the last. */
  holes: orOff({ ...roundLength, description: "Whether a week is 9 or 18 holes" }, "as last week"),
  tees: orOff(
    {
      description: "The tees for players with none of their own",
      sample: "White",
      stored: z.string().max(80),
      read: cleanName,
      show: String,
    },
    "as last week",
  ),
  method: oneOf("How teams are formed", METHODS),
  rotate: rotation,
  limit: orOff(wholeNumber("Most players in a week, or off", { least: 2, most: 1000, noun: "A limit" })),
  cutoff: orOff<WeeklyTime>({
    description: 'Sign-up ends: "wed 12:00", or off',
    stored: z.object({ weekday: z.int().min(1).max(7), time }),
    read: readWeeklyTime,
    show: showWeekly,
  }),
  teetime: orOff({ description: "First tee time, or off", stored: time, read: readTime, show: String }),
  interval: {
    ...wholeNumber("Minutes between groups", { least: 1, most: 60, usual: 10, noun: "An interval" }),
    type: "integer",
  },
  shotgun: onOrOff("All groups start at once"),
  lownet: onOrOff("Add individual low net"),
  skins: onOrOff("Add net skins"),
  best: countOrAll("Weeks that count in a season, or all", 100),
  points: orOff(
    {
      description: 'Points by place: "10 7 5", or off',
      stored: pointsByPlace,
      read: readPoints,
      show: (points) => points.join(" "),
    },
    "10 down to 1",
  ),
} satisfies Declarations;

/** Those that the `settings` command has, in the order in which it lists them. */
export const SETTINGS = { ...LOCAL_SETTINGS, ...RULES, ...WEEK_SETTINGS };

/** The steps of setting a league up, in order. */
export const SETUP_STEPS = [
  "zone",
  "course",
  "kind",
  "tees",
  "holes",
  "scores",
  "games",
  "schedule",
  "week",
] as const;
export type SetupStep = (typeof SETUP_STEPS)[number];

export interface Settings extends Rules, ValuesOf<typeof LOCAL_SETTINGS & typeof WEEK_SETTINGS> {
  /** The step that setting up has come to. An organiser has answered or skipped those before it. */
  setupStep?: SetupStep;
}

/** What is stored of a league's or a week's settings. Any of them may be missing. */
export const storedSettings: z.ZodType<Partial<Settings>> = z.intersection(
  storedAs(SETTINGS),
  z.object({
    play: storedAs(PLAY_RULES).optional(),
    formula: storedAs(FORMULA_RULES).optional(),
    setupStep: z.enum(SETUP_STEPS).optional(),
  }),
);

export function completeSettings(chosen: Partial<Settings>): Settings {
  return {
    ...withDefaults(LOCAL_SETTINGS, chosen, chosen),
    ...withDefaults(WEEK_SETTINGS, chosen),
    ...completeRules(chosen),
  };
}

/** The settings that add up a season's weeks. They apply to the whole running season, and a past season keeps its own. */
export type SeasonScoring = Pick<Settings, "best" | "points" | "play">;

export function seasonScoringOf({ best, points, play }: SeasonScoring): SeasonScoring {
  return { best, points, play };
}
