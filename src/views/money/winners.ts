// Who has won the side games, and how much: for the result, the live board and the end of a season.

import { at, groupBy } from "../../base/lists.js";
import { capitalise, list } from "../../base/words.js";
import { type Block, bold, note, paragraph } from "../../chat/message.js";
import { FORMATS } from "../../golf/formats/index.js";
import { individualAllowance } from "../../golf/games/cards.js";
import type { Win } from "../../golf/games/game.js";
import { isFromSetting, KINDS } from "../../golf/games/index.js";
import { showPosition } from "../../golf/ranking.js";
import type { League } from "../../league/league.js";
import { showWhatWon } from "../../league/money/books.js";
import { currencyIn } from "../../league/money/currency.js";
import { gameNamer, type NamedGame } from "../../league/money/games.js";
import { type Pot, type Settled, settledAtEndOf, settledIn } from "../../league/money/pots.js";
import { playerLookup } from "../../league/people/roster.js";
import { type PlayedGame, playGames } from "../../league/results/games.js";
import type { Season } from "../../league/season/seasons.js";
import type { ScoredWeek } from "../../league/week/entries.js";
import { showDivision, showPoints, showToPar } from "../words.js";

/** Returns the title of a side game's pot: "Skins", or "Skins, Flight A" if the game has flights. */
export function titleOf(game: NamedGame, { flight }: Pick<Pot, "flight">, all: readonly unknown[]): string {
  return flight || (flight === "" && all.length > 1)
    ? `${game.name}, ${showDivision(flight || null, true)}`
    : game.name;
}

/** Writes a win as "1. Ann Lee 34" for a place, or as "Ann Lee (holes 3, 7)". */
function winWriter(league: League, { kind }: NamedGame): (win: Win) => string {
  const playerOf = playerLookup(league);
  return (win) => {
    const { players, place, holes, count } = win;
    const names = players.map((id) => playerOf(id).name).join(" & ");
    if (place) {
      const score =
        place.score === undefined ? "" : ` ${kind === "ringer" ? showToPar(place.score) : place.score}`;
      return `${showPosition(place)}. ${names}${score}`;
    }
    if (holes.length === 0) return names;
    const skins = count === holes.length ? "" : `: ${showPoints(count)} ${count > 1 ? "skins" : "skin"}`;
    return `${names} (${showWhatWon(win)}${skins})`;
  };
}

/**
 * Renders a side game's pots, each with its winners and what became of any money not won. `isOver` is false
 * while the result can still change.
 */
export function potBlocks(league: League, { game, pots, weekId }: Settled, isOver = true): Block[] {
  const { show } = currencyIn(league);
  const showWin = winWriter(league, game);
  const { seasonLong, nobodyWon } = KINDS[game.kind];
  const nobody = isOver ? nobodyWon : "nobody yet";
  return pots.flatMap((pot) => {
    const { stakes, carriedIn, refunded, carriedOut, kept, entrants, wins, prizes } = pot;
    const title = bold(`${titleOf(game, pot, pots)}:`);
    if (entrants.length === 0)
      return paragraph(title, ` ${show(carriedOut)} was not played for, and carries on.`);
    if (seasonLong && weekId !== null)
      return carriedOut > 0
        ? paragraph(title, ` ${show(carriedOut)} so far, to be paid when the season ends.`)
        : [];
    if (stakes + carriedIn === 0) return paragraph(title, " ", wins.map(showWin).join(", ") || nobody);
    const showPrize = ({ players }: Win): string => {
      const amounts = players.map((id) => prizes.get(id) ?? 0);
      return players.length > 1 && new Set(amounts).size === 1
        ? `${show(at(amounts, 0))} each`
        : list(amounts.map(show));
    };
    const rest = [
      carriedOut > 0 &&
        `${show(carriedOut)} ${isOver ? "carries" : "would carry"} to next ${seasonLong ? "season" : "week"}.`,
      refunded > 0 && `${show(refunded)} ${isOver ? "is" : "would be"} refunded.`,
      kept > 0 && `The league ${isOver ? "keeps" : "would keep"} ${show(kept)}.`,
    ].filter(Boolean);
    const lines = [
      ` ${show(stakes + carriedIn)} pot${carriedIn > 0 && !seasonLong ? `, with ${show(carriedIn)} carried in` : ""}`,
      ...(wins.length > 0
        ? wins.map((win) => `${showWin(win)}: ${showPrize(win)}`)
        : [`${capitalise(nobody)}.`]),
      ...(rest.length > 0 ? [rest.join(" ")] : []),
    ];
    return paragraph(title, lines.join("\n"));
  });
}

/** Returns notes on which strokes a side game uses, if they differ from the stroke dots on the scorecards. */
export function strokesNotes(
  league: League,
  { week, results }: ScoredWeek,
  games: readonly PlayedGame[],
): Block[] {
  const dots = new Map(
    results.flatMap(({ members, balls }) =>
      members.map(({ playerId }, n) => [playerId, balls[n]?.strokes] as const),
    ),
  );
  const differing = games.filter(
    ({ game, pots }) =>
      !isFromSetting(game) &&
      game.rules.scoring !== KINDS[game.kind].usual?.scoring &&
      pots.some(({ field }) =>
        field.cards.some(({ players, strokes }) => strokes !== dots.get(at(players, 0))),
      ),
  );
  const showStrokes = ({ game: { rules } }: PlayedGame): string =>
    rules.scoring === "gross"
      ? "no strokes"
      : `${rules.allowance ?? individualAllowance(week.terms.settings)}% of ${FORMATS[week.terms.settings.format].oneBall ? "each team's" : "each player's own"} handicap`;
  return [...groupBy(differing, showStrokes)].map(([strokes, own]) =>
    note(
      `${list(own.map(({ game }) => gameNamer(league)(game).name))}: ${strokes}, not the dots on the card.`,
    ),
  );
}

export async function gameResults(league: League, played: ScoredWeek): Promise<Block[]> {
  return [
    ...(await settledIn(league, played)).flatMap((settled) => potBlocks(league, settled)),
    ...strokesNotes(league, played, playGames(league, played)),
  ];
}

/** Renders the current state of the side games that are won hole by hole, such as skins. */
export function gamesSoFar(league: League, played: ScoredWeek): Block[] {
  const byHole = playGames(league, played).filter(({ game }) => !KINDS[game.kind].takes.includes("pays"));
  const lines = byHole.flatMap(({ game: unnamed, pots }) => {
    const game = gameNamer(league)(unnamed);
    const showWin = winWriter(league, game);
    return pots.map((pot) =>
      paragraph(
        bold(`${titleOf(game, pot, pots)} so far:`),
        " ",
        pot.wins.map(showWin).join(", ") || "nobody",
      ),
    );
  });
  return [...lines, ...strokesNotes(league, played, byHole)];
}

/** Who won the games that are paid when a season ends. It is empty for a season that had none. */
export async function seasonGameBlocks(league: League, season: Season): Promise<Block[]> {
  return (await settledAtEndOf(league, season)).flatMap((settled) => potBlocks(league, settled));
}
