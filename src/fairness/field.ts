// What the fairness model is told about a week: its players, its rules and the pairing wishes.

import { at, idsOf, lookupBy, range } from "../base/lists.js";
import type { Team } from "../golf/blinds.js";
import type { Layout } from "../golf/course.js";
import type { TeamSize } from "../golf/formats/format.js";
import type { FormatName } from "../golf/formats/index.js";
import type { MaxScore, Pickup } from "../golf/rules.js";
import type { RankedGolfer } from "../golf/teams.js";
import type { Ability, Past } from "./ability.js";

export interface Venue {
  /** This week's holes, from the player's tee. Everyone in a field plays the same number of them. */
  layout: Layout;
  /** The strokes that the player receives. */
  strokes: number;
  /** When a player may play any of several venues, the chance that they play this venue. */
  share?: number;
}

export interface ModelGolfer extends RankedGolfer, Past, Venue {
  /** The tenths of a handicap that fall on no hole, and so count only over a whole round. */
  oddTenths?: number;
  /** An ability that is already worked out, which the model then uses instead of reading the record. */
  ability?: Ability;
  /**
   * The venues that the player may play, each scored to its own par. Only a study sets this, since it does not
   * know the course.
   */
  venues?: readonly Venue[];
}

export interface ModelWeek {
  players: ModelGolfer[];
  size: TeamSize;
  format: FormatName;
  /** How many whole rounds count towards a team's score, at most. It is left out when teams are scored hole by hole. */
  roundsCounted?: number;
  /** The most that a hole can count. By default there is no maximum. */
  max?: MaxScore;
  /** What a team scores when it lacks a counting ball on a hole. The default is `par+4`. */
  pickup?: Pickup;
  seed: number;
}

/** Who should and should not be partners, by player id. An id that is not in the field is ignored. */
export interface Wishes {
  together: [number, number][];
  apart: [number, number][];
  /** The teams of recent weeks, newest first. */
  recent: number[][][];
  /** The teams of the whole season so far, oldest first, if everyone is to partner everyone before anyone repeats. */
  season?: number[][][];
}

export const NO_WISHES: Wishes = { together: [], apart: [], recent: [] };

/** The balls of one team, as positions in the field: its members, then its blinds. */
export type Seats = readonly number[];

export function seatsOf(players: readonly RankedGolfer[], teams: readonly Team<RankedGolfer>[]): Seats[] {
  const positionOf = lookupBy(range(0, players.length), (position) => at(players, position).id);
  return teams.map(({ members, blinds }) => idsOf([...members, ...blinds]).map(positionOf));
}
