// The buttons of an import's preview. Each runs the import again on the same file, with every answer given so far.
import { formButton } from "../../chat/action-id.js";
import { LIMITS } from "../../chat/limits.js";
import type { Button } from "../../chat/message.js";
import type { Plan } from "../../files/import/planning/plan.js";
import { WITHDRAWN } from "../../files/import/planning/remembered.js";

/**
 * Which correction screen to show: the list of a file's parts, one part, or one of its columns. A long menu has
 * pages.
 */
export interface Screen {
  part?: number;
  column?: number;
  page?: number;
}

/** A preview asks at most this many questions. Any others are asked once these are answered. */
export const MOST_ASKED = 4;

type Values = Record<string, string | undefined>;

export interface ImportButtons {
  with(label: string, options: Values): Button;
  answering(label: string, answers: Record<string, string>, options?: Values): Button;
  showing(label: string, screen: Screen): Button;
}

/**
 * Makes a preview's buttons. `withAnswers` writes the answers so far, plus some more, as the value of the answers
 * option.
 */
export function importButtons(
  given: Values,
  withAnswers: (more: Record<string, string>) => string,
): ImportButtons {
  const answering: ImportButtons["answering"] = (label, answers, options) => {
    const values = Object.entries({ ...given, ...options, answers: withAnswers(answers) });
    return {
      label,
      command: "import",
      values: Object.fromEntries(values.flatMap(([name, value]) => (value ? [[name, value]] : []))),
    };
  };
  return {
    answering,
    with: (label, options) => answering(label, {}, options),
    showing: (label, { part, column, page }) =>
      answering(label, {}, { screen: [part, column, page].join(".") }),
  };
}

/**
 * Returns a button for the form that asks what buttons cannot: a missing date, and missing course ratings.
 * There is no button if neither is missing.
 */
function formFor({ asks }: Plan, again: ImportButtons): Button[] {
  const forms = asks.flatMap(({ form }) => form ?? []);
  const [date] = forms.flatMap((form) => ("date" in form ? form.date : []));
  const courses = forms.flatMap((form) => ("ratings" in form ? form.ratings : []));
  if (forms.length === 0) return [];
  const label =
    courses.length === 0 ? "Give the date" : date ? "Give the date and rating" : "Give the rating and slope";
  const lines = [again.with(label, {}).values.rating ?? [], ...courses.map((course) => `${course}: `)].flat();
  const rating = courses.length > 0 && { askrating: "true", rating: lines.join("\n") };
  return [formButton(label, again.with(label, { askdate: date, ...rating }))];
}

export function askButtons(plan: Plan, again: ImportButtons): Button[] {
  const doubts = plan.asks.filter(({ isDoubt }) => isDoubt).slice(0, MOST_ASKED);
  const open = plan.asks.filter(({ assumed }) => !assumed).slice(0, MOST_ASKED);
  const assumptions = plan.asks.filter(({ assumed, isDoubt }) => assumed && !isDoubt);
  // Two sheets may offer the same choice, so duplicates are dropped. Three buttons are reserved for the form,
  // Import and Forget.
  const all = [...open, ...doubts, ...assumptions].flatMap((ask) => ask.choices);
  const choices = [...new Map(all.map((choice) => [JSON.stringify(choice), choice])).values()].slice(
    0,
    LIMITS.buttons - 3,
  );
  const forget = Object.fromEntries(plan.recalled.slice(0, 80).map((key) => [key, WITHDRAWN]));
  return [
    ...formFor(plan, again),
    ...choices.map(({ label, answers = {}, options }) => again.answering(label, answers, options)),
    ...(plan.recalled.length > 0 ? [again.answering("Forget my earlier answers", forget)] : []),
  ];
}
