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
  /** Among several venues, the chance of this one. */
  share?: number;
}

export interface ModelGolfer extends RankedGolfer, Past, Venue {
  /** The tenths of a handicap that fall on no hole, and so count only over a whole round. */
  oddTenths?: number;
  /** When given, the model takes this and does not read the record. */
  ability?: Ability;
  /** For a study, where the course is not known: the player may play any of these, to its own par. */
  venues?: readonly Venue[];
}

export interface ModelWeek {
  players: ModelGolfer[];
  size: TeamSize;
  format: FormatName;
  /** Set when a team's score adds up whole rounds: how many count, at most. */
  roundsCounted?: number;
  /** Left out, there is no maximum. */
  max?: MaxScore;
  /** Left out, it is `par+4`. */
  pickup?: Pickup;
  seed: number;
}

/** Players by id. An id that is not in the field is ignored. */
export interface Wishes {
  together: [number, number][];
  apart: [number, number][];
  /** The teams of recent weeks, newest first. */
  recent: number[][][];
}

export const NO_WISHES: Wishes = { together: [], apart: [], recent: [] };

/** The balls of one team, as positions in the field: its members, then its blinds. */
export type Seats = readonly number[];

export function seatsOf(players: readonly RankedGolfer[], teams: readonly Team<RankedGolfer>[]): Seats[] {
  const positions = new Map(players.map(({ id }, position) => [id, position]));
  return teams.map(({ members, blinds }) =>
    [...members, ...blinds].map(({ id }) => {
      const position = positions.get(id);
      if (position === undefined) throw new RangeError(`Player ${id} is not in the field`);
      return position;
    }),
  );
}
