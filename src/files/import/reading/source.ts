// What a file holds once it has been read. Nothing here has been compared with a league.
import type { IsoDate } from "../../../base/dates.js";
import type { DateOrder } from "../../../base/read-date.js";
import { Refusal } from "../../../base/refusal.js";
import type { Card } from "../../../golf/card.js";
import type { Rating, Stretch, Tee } from "../../../golf/course.js";
import type { Tenths } from "../../../golf/tenths.js";
import type { Answers, Ask } from "./answers.js";
import type { Part } from "./parts.js";

/** `player`, `course`, `tee`, `date` and `nine` supply what the file lacks. They never override a cell. */
export interface Hints {
  today: IsoDate;
  player?: string;
  course?: string;
  tee?: string;
  date?: IsoDate;
  /** "back" moves a card of nine columns there. The stretch of a bare total is left for the league to settle. */
  nine?: Stretch;
  /** The answer to an `OrderQuestion`. */
  order?: DateOrder;
  /** For courses that the league lacks. A null course is whichever one that is. */
  ratings?: { course: string | null; rating: Rating }[];
  answers?: Answers;
  /** Whether the league has a player or a course of that name, which helps to tell what a column holds. */
  knows?: (name: string) => "player" | "course" | undefined;
}

/** Only a workbook or a zip has sheets. Lines count from 1, as an editor shows them; 0 is the whole sheet. */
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
  /** The key of the answer that would leave the team's column out. */
  teamKey?: string;
}

/** A match in a schedule. */
export interface SourceFixture extends Place {
  date: IsoDate;
  home: string;
  /** Null for a bye. */
  away: string | null;
  stretch: Stretch | null;
}

/** A whole tee, which has passed `checkTee`. */
export interface SourceTee extends Place {
  course: string;
  name: string;
  tee: Tee;
}

/** What a scorecard shows of a tee when that is not all of it: enough to recognise one, or to begin one. */
export interface PartialTee extends Place {
  course: string | null;
  name: string | null;
  /** Eighteen places, or 27 for three nines, hole 1 first, null where the file is silent. So is `indexes`. */
  pars: (number | null)[];
  indexes: (number | null)[];
  both: Rating | null;
  front: Rating | null;
  back: Rating | null;
  women: boolean;
  /** The course is known to have no rating. */
  unrated?: boolean;
  nineNames?: string[];
}

/** Has a card, a total or an adjusted score, and never a card and a total together. */
export interface SourceRound extends Place {
  /** Null when neither the file nor the hints name one: a person's own record. */
  player: string | null;
  date: IsoDate;
  course: string | null;
  tee: string | null;
  /** Null for a total whose holes the file does not show. A nine that names no side is "front". */
  stretch: Stretch | null;
  card: Card | null;
  total: number | null;
  adjusted: number | null;
  /** For the holes played. */
  rating: Rating | null;
  pcc: number;
  sub: boolean;
  /** Which of the source's parts it is from. */
  part: number;
  /** The row lacks a name or a date of its own, as a card's row of pars would. */
  unsure: boolean;
}

/** A row that cannot be used. */
export interface Fault extends Place {
  cause: string;
  /** An answer to one of the import's questions would settle it. */
  asked?: boolean;
}

/** An absent player's empty card. */
export interface Skipped extends Place {
  player: string | null;
}

export interface Source {
  players: SourcePlayer[];
  tees: SourceTee[];
  partialTees: PartialTee[];
  /** In the file's order. Repeated rows are kept. */
  rounds: SourceRound[];
  /** Rounds that wait for their date, so that whatever else they lack can be asked for with it. */
  waiting: SourceRound[];
  fixtures: SourceFixture[];
  faults: Fault[];
  skipped: Skipped[];
  /** Sentences for the preview: what was understood or assumed. */
  notes: string[];
  /** Sentences about what may well be wrong. */
  warnings: string[];
  asks: Ask[];
  parts: Part[];
}

/** Nothing in the file could be used as it was read. The organiser may yet say what its columns are. */
export class Unreadable extends Refusal {
  constructor(
    message: string,
    readonly parts: Part[],
  ) {
    super(message);
  }
}

/** The file does not show whether day or month comes first. Read it again with `order`. */
export class OrderQuestion extends Refusal {
  /** @param readings What one of its dates means under each answer. */
  constructor(
    message: string,
    readonly readings: Record<DateOrder, IsoDate>,
  ) {
    super(message);
  }
}

/** "line 4", "Week 2, line 4". */
export function showPlace({ sheet, line }: Place): string {
  if (sheet === null) return `line ${line}`;
  return line === 0 ? sheet : `${sheet}, line ${line}`;
}
