// How a surveyed league is written down for its test, and the invented players and cards that most of them share.

export interface SurveyedLeague {
  /** The league's number in the survey. */
  number: number;
  /** The organiser's commands that set up every rule that the survey shows for the league. */
  script: string[];
  /** The rules of the league that the script cannot set up. */
  lacks?: string[];
  /** Starting handicaps, where they are not the usual ones. */
  handicaps?: Record<string, number | null>;
  holes?: 9 | 18;
  /** Who says before the line-ups that they are out. A player who is due and has no card gave no notice. */
  out?: string[];
  /** Commands that are given once the line-ups are out. */
  during?: string[];
  /** Each player's card, or their strokes over par, which fall on the hardest holes first. */
  cards?: Record<string, number | string>;
  /** What the week should give, worked out from the league's rules: by "export column", and then by name. */
  gives: Record<string, Record<string, number>>;
  /** Something that the rule sheet must say. */
  says: string;
}

/** Multiples of nine, so that strokes fall alike on every hole and results can be worked out in the head. */
export const HANDICAPS = { Ann: 0, Bob: 9, Cat: 9, Dan: 18, Eve: 0, Fay: 9, Gus: 9, Hal: 18 };

/** The same players' indexes for eighteen holes. */
export const INDEXES = { Ann: 0, Bob: 18, Cat: 18, Dan: 36 };

/**
 * Net, Ann is level, Bob has birdies on the two easiest holes, Cat bogeys on the two hardest, and Dan birdies on the
 * three easiest. So Ann beats Cat by two holes and Dan beats Bob by one, each with the lower total. Added up, Ann and
 * Bob win two holes to one, and the total. In best ball, Cat and Dan win one hole to none, and the total.
 */
export const CARDS = { Ann: 0, Bob: 7, Cat: 11, Dan: 15 };

export const team = (name, players, division = "") =>
  `team add name:${name} players:"${players}"${division && ` division:${division}`}`;

export const PAIRS = [team("Hackers", "Ann, Bob"), team("Shanks", "Cat, Dan")];
export const FOURS = [team("Hackers", "Ann, Bob, Eve, Fay"), team("Shanks", "Cat, Dan, Gus, Hal")];
export const SEASON = "fixtures make start:2026-05-07 weeks:6";
export const HALVES = `${SEASON} segments:2`;
export const PLAYOFFS = "fixtures set date:2026-06-25 matches:playoff";

export const meeting = (matches) => `fixtures set date:2026-05-07 matches:"${matches}"`;
export const matchesFor = (contests, more = "") => `rules play teams:fixed contests:"${contests}" ${more}`;
export const flight = (name, players) => `team flight name:${name} players:"${players}"`;
export const dues = (amount) => `money charge amount:${amount} note:Dues`;
