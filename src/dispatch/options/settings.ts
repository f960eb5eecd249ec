// The league's settings as options of `setup`, `settings`, `rules play` and `rules handicap`.

import { type Option, type Options, optional } from "../../chat/option.js";
import { ABSENCE_RULES } from "../../golf/absence-rules.js";
import { FORMULA_RULES } from "../../golf/handicap/formula.js";
import { PLAYOFF_RULES, SIDE_RULES } from "../../golf/play.js";
import type { Declarations, Setting, ValuesOf } from "../../golf/setting.js";
import { SETTINGS } from "../../settings/settings.js";
import { matching, name } from "./common.js";

/** The option for one setting, as it is when it has to be given. */
export function optionFor<T>({
  description,
  type,
  choices,
  sample,
  fits,
  read,
}: Setting<T, never>): Option<T> {
  return { description, type: type ?? "text", required: true, choices, sample, fits, read };
}

/** An option for each setting. Each may be left out, and each takes "default". */
export function optionsFor<D extends Declarations>(
  declared: D,
): { [Name in keyof D]: Option<ValuesOf<D>[Name] | "default" | undefined> };
export function optionsFor(declared: Declarations): Options<unknown> {
  return Object.fromEntries(
    Object.entries(declared).map(([name, setting]) => [
      name,
      optional({
        ...optionFor(setting),
        read: (typed) => (/^default$/i.test(typed) ? "default" : setting.read(typed)),
      }),
    ]),
  );
}

const settings = optionsFor(SETTINGS);

export const SETTING_OPTIONS = {
  name: optional(name("The league's name", "Thursday League")),
  ...settings,
  timezone: {
    ...settings.timezone,
    suggest: (typed: string) => matching(typed.replaceAll(" ", "_"), Intl.supportedValuesOf("timeZone")),
  },
};

export const PLAY_OPTIONS = optionsFor(SIDE_RULES);

export const ABSENCE_OPTIONS = optionsFor(ABSENCE_RULES);

export const PLAYOFF_OPTIONS = optionsFor(PLAYOFF_RULES);

export const FORMULA_OPTIONS = optionsFor(FORMULA_RULES);
