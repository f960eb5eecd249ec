// The parts of a week's result that only some leagues have: players' own places, bonuses, and points for absences and byes.

import { groupBy } from "../../base/lists.js";
import { type Block, bold, paragraph } from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import type { Feat } from "../../golf/bonus-rule.js";
import { showPosition } from "../../golf/ranking.js";
import type { League } from "../../league/league.js";
import { playerLookup } from "../../league/people/roster.js";
import { absenteesIn, bonusesIn, ownPlacesIn } from "../../league/results/own-points.js";
import { byesIn } from "../../league/results/week-points.js";
import { byDivision, sideLookup } from "../../league/season/sides.js";
import type { ScoredWeek } from "../../league/week/entries.js";
import { showDivision, showPoints } from "../words.js";

export const FEAT_NAMES: Record<Feat, string> = {
  playing: "playing",
  birdie: "a gross birdie",
  eagle: "a gross eagle",
  low: "the night's lowest net score",
  claim: "winning a claimed game",
};

function line(title: string, items: readonly string[]): Block[] {
  return items.length > 0 ? [paragraph(bold(`${title}:`), ` ${items.join(", ")}`)] : [];
}

export function extraPointsBlocks(league: League, played: ScoredWeek): Block[] {
  const [places, absentees, byes] = [ownPlacesIn(league, played), absenteesIn(played), byesIn(played)];
  const bonuses = [...groupBy(bonusesIn(league, played), ({ feat }) => feat)];
  if (places.length + absentees.length + byes.length + bonuses.length === 0) return [];
  const [playerOf, sideOf] = [playerLookup(league), sideLookup(league)];
  const rows = byDivision(places.map((place) => ({ division: place.flight, ...place }))).flatMap(
    ([flight, own], _, all) => [
      ...(all.length > 1 ? [showDivision(flight, true)] : []),
      ...own.map((place) => [
        showPosition(place),
        playerOf(place.playerId).name,
        String(place.total),
        showPoints(place.points),
      ]),
    ],
  );
  return [
    ...(rows.length > 0 ? [table(["", wideColumn("Player"), "Score", "Pts"], rows)] : []),
    ...line(
      "Given for an absence",
      absentees.map(({ playerId, round, earned }) => `${playerOf(playerId).name} ${round?.total ?? earned}`),
    ),
    ...line(
      "Points for a bye",
      byes.map(({ id, points }) => `${sideOf(id).name} ${showPoints(points)}`),
    ),
    ...bonuses.flatMap(([feat, won]) =>
      line(
        `Bonus for ${FEAT_NAMES[feat]}`,
        won.map(({ player, points }) => `${player.player.name} ${showPoints(points)}`),
      ),
    ),
  ];
}
