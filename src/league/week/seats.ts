// A week's line-ups with their empty places filled, by the rule for absences that it was paired with.
import { at, groupBy } from "../../base/lists.js";
import { seatSides } from "../../golf/absences.js";
import type { Card } from "../../golf/card.js";
import type { Competitor } from "../../golf/competition.js";
import { FORMATS } from "../../golf/formats/index.js";
import { playOf } from "../../golf/play.js";
import { strokeRules } from "../../golf/rules.js";
import type { Golfer } from "../../golf/strokes.js";
import { exactHandicap } from "../../golf/strokes.js";
import type { ScoredEntry } from "./entries.js";
import type { PairedWeek } from "./finding.js";

function ghostOf(like: ScoredEntry, card: Card): ScoredEntry {
  const player = { ...like.player, id: 0, name: "Ghost", guest: false };
  return {
    ...like,
    id: 0,
    playerId: 0,
    player,
    card,
    total: null,
    sub: false,
    handicap: 0,
    source: "pinned",
  };
}

/** What a player's whole round is played off, before any difference is taken. */
export function handicapIn({ terms }: PairedWeek, golfer: Golfer): number {
  return exactHandicap(strokeRules(terms.settings), golfer, terms.datum);
}

export function seatedTeams(week: PairedWeek, field: readonly ScoredEntry[]): Competitor<ScoredEntry>[] {
  const { lineups = [], fixtures = [], settings } = week.terms;
  const rivals = new Map(
    fixtures.flatMap(
      ({ home, away }) =>
        [
          [home, away - 1],
          [away, home - 1],
        ] as const,
    ),
  );
  const byTeam = groupBy(field, ({ team }) => team);
  const sides = lineups.map(({ places }, n) => ({
    places,
    members: byTeam.get(n + 1) ?? [],
    rival: rivals.get(n + 1),
  }));
  const all = seatSides(sides, {
    play: playOf(settings),
    oneBall: FORMATS[settings.format].oneBall === true,
    final: week.state === "closed",
    handicapOf: (golfer) => handicapIn(week, golfer),
    ghost: ghostOf,
  });
  return all.map((seats, n) => {
    const playing = seats.flatMap(({ player, absent }) => (player && !absent ? player : []));
    return {
      // A side that posted nothing keeps its players, to be shown without scores.
      members: playing.length > 0 ? playing : at(sides, n).members,
      blinds: seats.flatMap(({ player, absent }) => (player && absent ? player : [])),
      seats,
      division: at(lineups, n).division,
    };
  });
}
