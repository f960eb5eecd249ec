// Everything that must hold after each line of a season. A new feature adds a file, and lists it here.
import { absences } from "./absences.js";
import { books } from "./books.js";
import { erasedNames } from "./erased-names.js";
import { moving } from "./moving.js";
import { noFaults } from "./no-faults.js";
import { oneRecord } from "./one-record.js";
import { past } from "./past.js";
import { refusals } from "./refusals.js";
import { restarting } from "./restarting.js";
import { tablesAgree } from "./tables-agree.js";
import { tickedScores } from "./ticked-scores.js";
import { undo } from "./undo.js";
import { weekAgrees } from "./week-agrees.js";

interface Invariant {
  name: string;
  /**
   * Called once for each season, so that the check can remember what it has seen. The check fails by node:assert, and
   * is given:
   * - `move`: what the line did (lines.ts);
   * - `before` and `after`: the league on either side of it (league-file.ts);
   * - `ask` and `exported`: the organiser's answer to a command, and the rows of an export;
   * - `sometimes(share)`: true for that share of lines, and at the end of the season, when `isLast` is true;
   * - `season` and `bot`.
   */
  watch(): (turn) => void | Promise<void>;
}

export const INVARIANTS: Invariant[] = [
  refusals,
  oneRecord,
  absences,
  tickedScores,
  undo,
  erasedNames,
  weekAgrees,
  tablesAgree,
  books,
  past,
  restarting,
  moving,
  // The last, because it also judges what the other checks have asked of the bot.
  noFaults,
];
