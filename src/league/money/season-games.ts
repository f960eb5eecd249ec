// The games that a whole season decides: the ringer, and the prizes for the final table.

import { at, groupBy, range } from "../../base/lists.js";
import type { Contender, Field, GameCard } from "../../golf/games/game.js";
import { KINDS } from "../../golf/games/index.js";
import type { League } from "../league.js";
import { inOrderOfFlight, type PlayedGame } from "../results/games.js";
import type { Outcome } from "../results/outcomes.js";
import { standingsFrom } from "../results/standings.js";
import type { Season } from "../season/seasons.js";

const ALL_HOLES = range(1, 19);

function overAllHoles(card: GameCard, holes: readonly number[]): GameCard {
  const places = ALL_HOLES.map((hole) => holes.indexOf(hole));
  return {
    ...card,
    scores: places.map((n) => card.scores[n] ?? null),
    pars: places.map((n) => card.pars[n] ?? 0),
  };
}

/**
 * Ranks a season-long game's entrants by the season's standings, of teams if there are any. A team's place
 * goes to the entrants who last played for it.
 */
function tableOf(
  league: League,
  season: Season,
  played: readonly Outcome[],
  entrants: ReadonlySet<number>,
): Contender[] {
  const { rows, sides } = standingsFrom(league, season, played, { through: played.at(-1)?.week.date });
  const sideOf = new Map<number, number>();
  for (const { games } of played)
    for (const { id, sideId, sub } of games.players) if (sideId !== null && !sub) sideOf.set(id, sideId);
  const bySide = groupBy(entrants, (id) => sideOf.get(id));
  return (sides.length > 0 ? sides : rows).flatMap((row) => {
    const players = "side" in row ? bySide.get(row.side.id) : entrants.has(row.player.id) && [row.player.id];
    return row.qualified && players ? { players, key: [row.position] } : [];
  });
}

/**
 * Decides each of a season's games, by the rules that it had in its last week. A player is in the flight in which
 * they last entered it.
 */
export function seasonPots(league: League, season: Season, played: readonly Outcome[]): PlayedGame[] {
  const weekly = played.flatMap(({ games }) => games.games.filter(({ game }) => KINDS[game.kind].seasonLong));
  return [...groupBy(weekly, ({ game }) => game.id).values()].map((own) => {
    const { game } = at(own, own.length - 1);
    const all = own.flatMap(({ pots }) => pots);
    const flightOf = new Map<number, string | null>();
    for (const { flight, field } of all) for (const id of field.entrants) flightOf.set(id, flight);
    const byFlight = groupBy(flightOf.keys(), (id) => (game.rules.flights ? (flightOf.get(id) ?? "") : null));
    const cards = all.flatMap(({ field }) => field.cards.map((card) => overAllHoles(card, field.holes)));
    const pots = [...byFlight].map(([flight, entrants]) => {
      const ids = new Set(entrants);
      const field: Field = {
        entrants,
        holes: ALL_HOLES,
        cards: cards.filter(({ players }) => players.some((id) => ids.has(id))),
        sides: game.kind === "season" ? tableOf(league, season, played, ids) : [],
        claims: [],
        tiebreak: "share",
      };
      return { flight, field, wins: KINDS[game.kind].winsOf(field, game.rules) };
    });
    return { game, pots: inOrderOfFlight(pots) };
  });
}
