// The one step that makes a week's groups, whatever kind of sides it has.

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
import { type Company, companySoFar, latenessOf } from "./company.js";

/** A side before it is stored. Players are given by id. */
export interface PlannedSide extends Pick<Lineup, "sideId" | "division"> {
  /** `regular` is whom a place belongs to in a fixed side, and `playing` is null for an empty place. */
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
  /** How many of its players need to be early, less those who need to be late. */
  earliness: number;
}

// What matters most comes first: an organiser's wishes, that nobody plays alone, players' needs, and then sharing.
const WISH_COST = 10 * ALONE_COST;
const NEED_COST = ALONE_COST / 100;
/** The first and last tee times are the ones that people notice, so they are shared more strictly than company is. */
const FIRST_OR_LAST_COST = 4;

/** Each player's need for this week, if they gave one at sign-up, or else their standing need. */
function needsIn(league: League, week: Week): Map<number, TeeOffNeed> {
  const needs = new Map(everyone(league).map(({ id, teeoff }) => [id, teeoff]));
  for (const { playerId, teeoff } of signupsOf(league, week)) if (teeoff) needs.set(playerId, teeoff);
  return needs;
}

/** Over a season, everyone has early and late times alike, and meets the others alike. */
function sharing({ teeTimes, meetings }: Company): GroupCosts<SideParty> {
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
        // The cube lets one player who has had far too many outweigh several who have had a few.
        const excess = position === 0 ? first : position === groups - 1 ? last : 0;
        cost += FIRST_OR_LAST_COST * (excess + excess ** 3) + lateness * latenessOf(position, groups);
      }
      return cost;
    },
  };
}

/** The fixture list has shared out its tee times already, so its matches keep their order. */
function keepingOrder(parties: readonly SideParty[]): GroupCosts<SideParty> {
  const given = new Map(parties.map((party, n) => [party, n / parties.length]));
  return {
    together: () => 0,
    starting: (party, position, groups) => (position / groups - (given.get(party) ?? 0)) ** 2,
  };
}

/** Gives each side's group, and the wishes that the groups do not meet. */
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
  // Where there are teams, a wish is about partners. Where each plays alone, it is about the group.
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

  const usual = fixtures ? keepingOrder(parties) : sharing(companySoFar(league, week));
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
