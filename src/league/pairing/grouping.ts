// The one step that makes a week's groups, whatever kind of sides it has.

import { dayNumber } from "../../base/dates.js";
import { chunk, sum } from "../../base/lists.js";
import { seeded } from "../../base/random.js";
import type { Lineup, Terms } from "../../db/schema/index.js";
import { FORMATS } from "../../golf/formats/index.js";
import { ALONE_COST, GROUP_SIZE, makeGroups, type Party } from "../../golf/groups.js";
import { weeklySideSize } from "../../golf/rules.js";
import type { League } from "../league.js";
import { wishesOf } from "../people/wishes.js";
import type { Week } from "../week/finding.js";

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
}

/** An organiser's wish comes before everything else. */
const WISH_COST = 10 * ALONE_COST;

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
  // Where there are teams, a wish is about partners. Where each plays alone, it is about the group.
  const wishes = (sideSize === 1 ? wishesOf(league) : []).filter(
    ({ firstId, secondId }) => playing.has(firstId) && playing.has(secondId),
  );
  const parties = chunk(sides, opponentsShareGroup ? 2 : 1).map((own): SideParty => {
    const players = own.flatMap(playersOf);
    return {
      sides: own,
      players,
      size: Math.max(1, sum(own.map(({ sideId, places }) => (sideId === null ? sideSize : places.length)))),
      present: players.length,
      particular: wishes.some(
        ({ firstId, secondId }) => players.includes(firstId) || players.includes(secondId),
      ),
    };
  });
  const together = (one: SideParty, other: SideParty): number => {
    if (!one.particular || !other.particular) return 0;
    const between = wishes.filter(({ firstId, secondId }) =>
      [one, other].every(({ players }) => players.includes(firstId) || players.includes(secondId)),
    );
    return sum(between.map(({ kind }) => (kind === "apart" ? WISH_COST : -WISH_COST)));
  };
  const numbers = [...makeGroups(parties, { together, starting: () => 0 }, seeded(dayNumber(week.date)))];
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
