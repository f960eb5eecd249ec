// Every step that a generated season can take. A new feature adds a file of steps, and lists it here.
import { calendar } from "./calendar.js";
import { corrections } from "./corrections.js";
import { fixtures } from "./fixtures.js";
import { lateChanges } from "./late-changes.js";
import { money } from "./money.js";
import { people } from "./people.js";
import { points } from "./points.js";
import { records } from "./records.js";
import { rules } from "./rules.js";
import { scores } from "./scores.js";
import { teams } from "./teams.js";
import { week } from "./week.js";

interface Step {
  name: string;
  /** How likely the step is in this state of the league. An occasional step is 1, and one that makes no sense is 0. */
  weight(league): number | false | undefined;
  /** Plays one or more lines, and gives the move by which the step counts as accepted or not. */
  play(hands): Promise<unknown>;
}

export const STEPS: Step[] = [
  ...week,
  ...scores,
  ...lateChanges,
  ...corrections,
  ...people,
  ...records,
  ...teams,
  ...fixtures,
  ...rules,
  ...points,
  ...calendar,
  ...money,
];
