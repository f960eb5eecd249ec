export const LARGEST_TEAM = 6;

export const TEAM_KINDS = ["drawn", "fixed", "none"] as const;
export const CONTEST_SIDES = ["singles", "bestball", "sum"] as const;
export const CONTEST_SPANS = ["hole", "threes", "match", "total"] as const;
export const MATCH_STROKES = ["difference", "full"] as const;
export const ABSENCES = ["partner", "forfeit", "ghost", "blind"] as const;
export const TABLE_ORDERS = ["points", "net", "score", "average"] as const;

/** One way of earning points in a match. A tie splits them. */
export interface MatchContest {
  sides: (typeof CONTEST_SIDES)[number];
  span: (typeof CONTEST_SPANS)[number];
  points: number;
}

/** What fills a place that has no player. A ghost shoots net par, or so many over. */
export type Absence = (typeof ABSENCES)[number] | `ghost+${number}`;

export interface Play {
  teams: (typeof TEAM_KINDS)[number];
  contests: MatchContest[];
  strokes: (typeof MATCH_STROKES)[number];
  /** The most strokes on one hole of a match. */
  perhole: number | null;
  absent: Absence;
  table: (typeof TABLE_ORDERS)[number];
  /** How many weeks earn a place in the table. */
  needed: number | null;
  /** How many of a team's whole rounds are added up, if not all. */
  counting: number | null;
  /** How many of a team play on one night, if not all. */
  lineup: number | null;
}

const DRAWN: Play = {
  teams: "drawn",
  contests: [],
  strokes: "difference",
  perhole: null,
  absent: "blind",
  table: "points",
  needed: null,
  counting: null,
  lineup: null,
};

export function playOf({ play }: { play?: Partial<Play> }): Play {
  return play ? { ...DRAWN, ...play } : DRAWN;
}
