// Fixed teams, subs and the fixture list in a league's file: written, checked and moved in.

import { members, sides } from "../../db/schema/index.js";
import type { League } from "../../league/league.js";
import { saveNight } from "../../league/season/nights.js";
import type { Side } from "../../league/season/sides.js";
import { setListed } from "../../league/season/sub-list.js";
import type { Archive, Records } from "./format.js";
import { idIn, type Numbering } from "./numbering.js";

export function sideRecord(
  { name, playerId, division, removed, players }: Side,
  numbers: Numbering,
): Records["side"] {
  return playerId === null
    ? { name, playerId, division, removed, members: players.map(({ id }) => idIn(numbers.players, id)) }
    : { name: null, playerId: idIn(numbers.players, playerId), division, removed: false, members: [] };
}

export function renumberedNight(night: Records["night"], { sides }: Numbering): Records["night"] {
  return {
    ...night,
    fixtures: night.fixtures.map(({ kind, due, homeId, awayId }) => ({
      kind,
      due,
      homeId: idIn(sides, homeId),
      awayId: awayId && idIn(sides, awayId),
    })),
  };
}

/** They fill in `numbers.sides` as they are taken. */
export function stepsForSides(
  league: League,
  importId: number,
  archive: Archive,
  numbers: Numbering,
): (() => void)[] {
  const { db, id: leagueId } = league;
  const playerOf = (number: number): number => idIn(numbers.players, number);
  return [
    ...archive.sub.map(
      ({ playerId }) =>
        () =>
          setListed(league, { id: playerOf(playerId) }, true),
    ),
    ...archive.side.map(({ members: own, playerId, ...side }, n) => () => {
      const row = { ...side, playerId: playerId && playerOf(playerId), leagueId, importId };
      const sideId = db.insert(sides).values(row).returning().get().id;
      numbers.sides.set(n + 1, sideId);
      for (const [place, number] of own.entries())
        db.insert(members)
          .values({ sideId, place, playerId: playerOf(number) })
          .run();
    }),
    ...archive.night.map(
      (night) => () => saveNight(league, { ...night, importId }, renumberedNight(night, numbers).fixtures),
    ),
  ];
}
