// What a file holds once it has been read. Nothing here has been compared with a league.
import type { IsoDate } from "../../../base/dates.js";
import type { DateOrder } from "../../../base/read-date.js";
import { orRefusal, Refusal } from "../../../base/refusal.js";
import type { Card } from "../../../golf/card.js";
import type { Rating, Stretch, Tee } from "../../../golf/course.js";
import type { Tenths } from "../../../golf/tenths.js";
import type { Answers, Ask } from "./answers.js";
import type { Field, Series } from "./cells/headings.js";
import type { Kind } from "./tables/heading-row.js";

/**
 * What the import command adds to a file. `player`, `course`, `tee`, `date` and `nine` supply what the file lacks,
 * and never override a cell.
 */
export interface Hints {
  today: IsoDate;
  player?: string;
  course?: string;
  tee?: string;
  date?: IsoDate;
  /**
   * "back" makes holes 1 to 9 of a nine-column card the back nine. For totals with no holes, this is applied in
   * planning.
   */
  nine?: Stretch;
  /** Whether dates are day first or month first, which is the answer to an `OrderQuestion`. */
  order?: DateOrder;
  /** Ratings of courses that the league lacks. A null course stands for the only such course in the file. */
  ratings?: { course: string | null; rating: Rating }[];
  answers?: Answers;
  /** Says whether the league has a player or a course of this name, which helps to tell what a column holds. */
  knows?: (name: string) => "player" | "course" | undefined;
}

/**
 * A place in a file. `sheet` is null except in a workbook or a zip. Lines count from 1, and line 0 means the whole
 * sheet.
 */
export interface Place {
  sheet: string | null;
  line: number;
}

export interface SourcePlayer extends Place {
  name: string;
  index: Tenths | null;
  pinnedIndex: Tenths | null;
  tee: string | null;
  guest: boolean;
  team?: string;
  division?: string;
  /** The key of the answer that would have the column of teams ignored. */
  teamKey?: string;
}

/** One match in a schedule. */
export interface SourceFixture extends Place {
  date: IsoDate;
  home: string;
  /** The other side, or null if `home` has a bye. */
  away: string | null;
  stretch: Stretch | null;
}

/** A tee with its whole card, which has passed `checkTee`. */
export interface SourceTee extends Place {
  course: string;
  name: string;
  tee: Tee;
}

/**
 * A tee of which the file shows only some figures. They may be enough to recognise a league's tee, or be completed
 * by another sheet.
 */
export interface PartialTee extends Place {
  course: string | null;
  name: string | null;
  /**
   * The par of each hole, hole 1 first, with null where the file gives none. `pars` and `indexes` have 18 places,
   * or 27 for three nines.
   */
  pars: (number | null)[];
  indexes: (number | null)[];
  both: Rating | null;
  front: Rating | null;
  back: Rating | null;
  women: boolean;
  /** True if the file says that the course has no rating. */
  unrated?: boolean;
  nineNames?: string[];
}

/** One round in a file. It has a card, a total or an adjusted score, and never both a card and a total. */
export interface SourceRound extends Place {
  /** The player's name, or null if nothing names one, in which case the round is the importer's own. */
  player: string | null;
  date: IsoDate;
  course: string | null;
  tee: string | null;
  /** The holes played, or null for a total whose holes the file does not show. A nine of no known side is "front". */
  stretch: Stretch | null;
  card: Card | null;
  total: number | null;
  adjusted: number | null;
  /** The rating and slope of the holes that were played. */
  rating: Rating | null;
  pcc: number;
  sub: boolean;
  /** The handicap in the round's row, if it has one. It is never stored, and serves only as a check on the score. */
  handicap?: number;
  /** The place, in the source's `parts`, of the table that the round is from. */
  part: number;
  /** True if the row lacks a name or a date of its own, as a scorecard's row of pars does. */
  unsure: boolean;
}

/** A row that cannot be used. */
export interface Fault extends Place {
  cause: string;
  /** True if an answer to one of the import's questions would make the row usable. */
  asked?: boolean;
}

/** A row with no scores, such as an absent player's. */
export interface Skipped extends Place {
  player: string | null;
}

/**
 * What identifies a table and its columns, both in this file and in the league's next file with the same headings.
 */
export interface TableIdentity {
  shape: string;
  /** The headings as the file has them. */
  written: readonly string[];
  /** The column of the sheet at which the table starts. */
  start: number;
}

export interface PartColumn {
  /** What the column is read as, or null if it is not read. */
  use: Field | Series | null;
  hole?: number;
  /** The column's values in a sample of the rows, without the blanks. */
  values: string[];
  /** True if the column's use was worked out from its values, and not from its heading. */
  guessed: boolean;
}

/** The tables on one sheet that have the same headings. A part is what the organiser can skip or correct. */
export interface Part extends TableIdentity {
  /** The key of the answer that skips this part, or has it read in spite of its title. */
  key: string;
  /** The name of the part's sheet, or null in a file of one sheet. */
  name: string | null;
  /** The key of the answer that turns the part's sheet, because its headings run down the side. */
  turnKey: string;
  kind: Kind;
  /** What runs across the top of the table, if each row holds several rounds. */
  across?: "weeks" | "players" | "sides";
  /** The reason why the part is unusable, if it is. */
  cause?: string;
  skipped: boolean;
  /** True if the part is left out because of what its title says. The organiser may overrule that. */
  doubted: boolean;
  columns: PartColumn[];
}

export interface Source {
  players: SourcePlayer[];
  tees: SourceTee[];
  partialTees: PartialTee[];
  /** The rounds in the file's order, including any rows that are repeated. */
  rounds: SourceRound[];
  /** Rounds that wait for a date. They are kept so that anything else they lack can be asked in the same form. */
  waiting: SourceRound[];
  fixtures: SourceFixture[];
  faults: Fault[];
  skipped: Skipped[];
  /** Sentences for the preview: what was understood or assumed. */
  notes: string[];
  /** Sentences for the preview about what may well be wrong. */
  warnings: string[];
  asks: Ask[];
  parts: Part[];
}

export function emptySource(): Source {
  const rows = { players: [], tees: [], partialTees: [], rounds: [], waiting: [], fixtures: [] };
  return { ...rows, faults: [], skipped: [], notes: [], warnings: [], asks: [], parts: [] };
}

/** The refusal of a file in which nothing could be read. The organiser may still say what its columns are. */
export class Unreadable extends Refusal {
  constructor(
    message: string,
    readonly parts: Part[],
  ) {
    super(message);
  }
}

/**
 * The refusal of a file that does not show whether day or month comes first. Reading it again with `order`
 * succeeds.
 */
export class OrderQuestion extends Refusal {
  /** @param readings What one of the file's dates would mean under each answer. */
  constructor(
    message: string,
    readonly readings: Record<DateOrder, IsoDate>,
  ) {
    super(message);
  }
}

/** Runs `work`, and returns the refusal that it throws, if any. Other errors are thrown on. */
export function refusalOf(work: () => unknown): Refusal | undefined {
  const outcome = orRefusal(work);
  return outcome instanceof Refusal ? outcome : undefined;
}

/** Writes a place in a file as "line 4" or "Week 2, line 4". */
export function showPlace({ sheet, line }: Place): string {
  if (sheet === null) return `line ${line}`;
  return line === 0 ? sheet : `${sheet}, line ${line}`;
}
