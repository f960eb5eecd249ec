// Puts a week's sides into playing groups. Every kind of league makes its groups here.

import { dayNumber } from "../../base/dates.js";
import { chunk, sum } from "../../base/lists.js";
import { seeded } from "../../base/random.js";
import type { Lineup, TeeOffNeed, Terms } from "../../db/schema/index.js";
import { FORMATS } from "../../golf/formats/index.js";
import { ALONE_COST, GROUP_SIZE, type GroupCosts, makeGroups, type Party } from "../../golf/groups.js";
import { weeklySideSize } from "../../golf/rules.js";
import type { League } from "../league.js";
import { everyone } from "../people/roster.js";
import { type Wish, wishesOf } from "../people/wishes.js";
import type { Week } from "../week/finding.js";
import { signupsOf } from "../week/signups.js";
import { type Company, groupHistoryOf, latenessOf } from "./company.js";

/** A side that has been planned for a week but not yet stored. Players are given by their ids. */
export interface PlannedSide extends Pick<Lineup, "sideId" | "division"> {
  /**
   * In a fixed side, `regular` is the player to whom the place belongs. `playing` is null if the place is
   * empty.
   */
  places: { regular: number | null; playing: number | null }[];
  /** The players of other sides whose cards fill this side's empty places. */
  blinds: number[];
}

export function playersOf({ places }: PlannedSide): number[] {
  return places.flatMap(({ playing }) => playing ?? []);
}

interface SideParty extends Party {
  sides: PlannedSide[];
  players: number[];
  /** The number of this party's players who need an early tee time, minus the number who need a late one. */
  earliness: number;
}

// These costs rank the aims of grouping: first an organiser's wishes, then that nobody plays alone, then
// players' tee-time needs, and last a fair share of tee times and company.
const WISH_COST = 10 * ALONE_COST;
const NEED_COST = ALONE_COST / 100;
/**
 * People notice having the first or last tee time, so an unfair share of those costs more than meeting the
 * same players again.
 */
const FIRST_OR_LAST_COST = 4;

/**
 * Returns each player's need for an early or late tee time: the one given at this week's sign-up, or else
 * their standing one.
 */
function needsIn(league: League, week: Week): Map<number, TeeOffNeed> {
  const needs = new Map(everyone(league).map(({ id, teeoff }) => [id, teeoff]));
  for (const { playerId, teeoff } of signupsOf(league, week)) if (teeoff) needs.set(playerId, teeoff);
  return needs;
}

/**
 * Returns grouping costs that, over a season, share early and late tee times evenly and mix the players
 * evenly.
 */
function costsOfFairSharing({ teeTimes, meetings }: Company): GroupCosts<SideParty> {
  return {
    together(one, other) {
      let met = 0;
      for (const a of one.players) for (const b of other.players) met += meetings(a, b);
      return met;
    },
    starting({ players }, position, groups) {
      let cost = 0;
      for (const id of players) {
        const { first = 0, last = 0, lateness = 0 } = teeTimes.get(id) ?? {};
        // Cubing the excess makes one player who has had this tee time far too often outweigh several who
        // have had it slightly too often.
        const excess = position === 0 ? first : position === groups - 1 ? last : 0;
        cost += FIRST_OR_LAST_COST * (excess + excess ** 3) + lateness * latenessOf(position, groups);
      }
      return cost;
    },
  };
}

/**
 * Returns grouping costs that keep matches in the order of the fixture list, which has already shared out the
 * tee times.
 */
function keepingOrder(parties: readonly SideParty[]): GroupCosts<SideParty> {
  const given = new Map(parties.map((party, n) => [party, n / parties.length]));
  return {
    together: () => 0,
    starting: (party, position, groups) => (position / groups - (given.get(party) ?? 0)) ** 2,
  };
}

/**
 * Puts the sides into groups. Returns each side's group number, and the organiser's wishes that the groups do
 * not meet.
 */
export function groupSides(
  league: League,
  week: Week,
  sides: readonly PlannedSide[],
  { settings, fixtures }: Pick<Terms, "settings" | "fixtures">,
): { groups: number[]; unmet: Terms["unmet"] } {
  const sideSize = weeklySideSize(settings);
  const opponentsShareGroup = fixtures || (FORMATS[settings.format].headToHead && 2 * sideSize <= GROUP_SIZE);
  const playing = new Set(sides.flatMap(playersOf));
  const needs = needsIn(league, week);
  // A wish to be together or apart applies to groups only in individual play. In team play it applies to
  // partners, and the draw handles it.
  const wishes = (sideSize === 1 ? wishesOf(league) : []).filter(
    ({ firstId, secondId }) => playing.has(firstId) && playing.has(secondId),
  );
  const involves = ({ firstId, secondId }: Wish, players: readonly number[]): boolean =>
    players.includes(firstId) || players.includes(secondId);
  const parties = chunk(sides, opponentsShareGroup ? 2 : 1).map((own): SideParty => {
    const players = own.flatMap(playersOf);
    const earliness = sum(players.map((id) => ({ early: 1, late: -1, any: 0 })[needs.get(id) ?? "any"]));
    return {
      sides: own,
      players,
      earliness,
      size: Math.max(1, sum(own.map(({ sideId, places }) => (sideId === null ? sideSize : places.length)))),
      present: players.length,
      particular: earliness !== 0 || wishes.some((wish) => involves(wish, players)),
    };
  });

  const usual = fixtures ? keepingOrder(parties) : costsOfFairSharing(groupHistoryOf(league, week));
  const costs: GroupCosts<SideParty> = {
    together(one, other) {
      const between =
        one.particular && other.particular
          ? wishes.filter((wish) => involves(wish, one.players) && involves(wish, other.players))
          : [];
      return (
        usual.together(one, other) +
        sum(between.map(({ kind }) => (kind === "apart" ? WISH_COST : -WISH_COST)))
      );
    },
    starting(party, position, groups) {
      const { earliness } = party;
      if (earliness === 0) return usual.starting(party, position, groups);
      const fromWanted = earliness > 0 ? position : groups - 1 - position;
      return (
        NEED_COST * Math.abs(earliness) * fromWanted + usual.starting(party, position, groups) / NEED_COST
      );
    },
  };
  const numbers = [...makeGroups(parties, costs, seeded(dayNumber(week.date)))];
  const ofSide = new Map(
    numbers.flatMap(([party, group]) => party.sides.map((side) => [side, group] as const)),
  );
  const ofPlayer = new Map(
    numbers.flatMap(([party, group]) => party.players.map((id) => [id, group] as const)),
  );
  return {
    groups: sides.map((side) => ofSide.get(side) ?? 1),
    unmet: wishes
      .filter(
        ({ kind, firstId, secondId }) =>
          (ofPlayer.get(firstId) === ofPlayer.get(secondId)) !== (kind === "together"),
      )
      .map(({ kind, firstId, secondId }) => ({ kind, ids: [firstId, secondId] })),
  };
}
