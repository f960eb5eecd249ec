// A week's side games in full, so that any amount can be traced to its hole, its claim or its entrant.

import { showDate } from "../../base/dates.js";
import { at, sum } from "../../base/lists.js";
import { capitalise, count } from "../../base/words.js";
import {
  type Block,
  bold,
  button,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  say,
} from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import type { Field } from "../../golf/games/game.js";
import { KINDS } from "../../golf/games/index.js";
import { lowestOn } from "../../golf/games/skins.js";
import type { League } from "../../league/league.js";
import { authorNamer } from "../../league/money/authors.js";
import { currencyIn } from "../../league/money/currency.js";
import { type NamedGame, referenceToGame } from "../../league/money/games.js";
import { type Figure, type Settled, settledAtEndOf, settledIn, totalOf } from "../../league/money/pots.js";
import { playerLookup } from "../../league/people/roster.js";
import { choicesOf, claimsOf, playGames } from "../../league/results/games.js";
import { seasonOf } from "../../league/season/seasons.js";
import type { ScoredWeek } from "../../league/week/entries.js";
import { describeGame } from "./game-rules.js";
import { potBlocks, strokesNotes, titleOf } from "./winners.js";

function holeTable(field: Field, game: NamedGame, namesOf: (ids: readonly number[]) => string): Block {
  const rows = field.holes.map((hole, n) => {
    const best = lowestOn(field, n);
    const who =
      best.length > 2 ? `${best.length} tied` : best.map(({ players }) => namesOf(players)).join(", ");
    return [String(hole), String(best[0]?.scores[n] ?? ""), best.length === 2 ? `${who} tied` : who];
  });
  const score = game.rules.scoring === "net" ? "Net" : "Gross";
  return table(["Hole", score, wideColumn("Lowest")], rows);
}

/** Returns a note that shows how the money in a side game's pots adds up. */
function sumsNote(league: League, settled: Settled): Block[] {
  const { show } = currencyIn(league);
  const of = (figure: Figure): string => show(totalOf(settled, figure));
  if (totalOf(settled, "stakes") + totalOf(settled, "carriedIn") === 0) return [];
  const payers = sum(settled.pots.map((pot) => pot.payers.length));
  return [
    note(
      `${count(payers, "stake")} of ${show(settled.game.stake)} + ${of("carriedIn")} carried in = ${of("won")} won + ${of("refunded")} refunded + ${of("carriedOut")} carried out + ${of("kept")} kept. Among equal prizes, an odd cent goes to whoever is listed first.`,
    ),
  ];
}

function workingOf(league: League, played: ScoredWeek, settled: Settled): Block[] {
  const { game } = settled;
  const [playerOf, authorOf] = [playerLookup(league), authorNamer(league)];
  const namesOf = (ids: readonly number[]): string => ids.map((id) => playerOf(id).name).join(" & ");
  const own = playGames(league, played).filter((one) => one.game.id === game.id);
  const { pots } = at(own, 0);
  const byOthers = choicesOf(league, played.week)
    .filter((choice) => choice.gameId === game.id && authorOf(choice) !== namesOf([choice.playerId]))
    .map(
      (choice) =>
        `${namesOf([choice.playerId])} was ${choice.isIn ? "entered" : "taken out"} by ${authorOf(choice)}.`,
    );
  const claims = claimsOf(league, played.week)
    .filter(({ gameId }) => gameId === game.id)
    .map(
      (claim) =>
        `${claim.hole ? `Hole ${claim.hole}: ` : ""}${claim.playerId ? namesOf([claim.playerId]) : "nobody"}, said ${authorOf(claim)}`,
    );
  return [
    ...pots.flatMap((pot) => {
      const { entrants, cards } = pot.field;
      const hasStrokes = cards.some(({ strokes }) => strokes !== 0);
      const names = hasStrokes
        ? cards.map(({ players, strokes }) => `${namesOf(players)} (${strokes})`)
        : entrants.map((id) => namesOf([id]));
      return [
        paragraph(
          bold(`In ${titleOf(game, pot, pots)}${hasStrokes ? ", with their strokes" : ""}:`),
          ` ${names.join(", ")}`,
        ),
        ...(game.kind === "skins" ? [holeTable(pot.field, game, namesOf)] : []),
      ];
    }),
    ...(claims.length > 0 ? [paragraph(bold("Claims, the latest last:"), `\n${claims.join("\n")}`)] : []),
    ...(byOthers.length > 0 ? [note(byOthers.join(" "))] : []),
    ...sumsNote(league, settled),
    ...strokesNotes(league, played, own),
    note(capitalise(describeGame(league, game))),
  ];
}

/** All of a week's games in brief, or one of them in full. A season's game is shown as the whole season has it. */
export async function gamesInWeekView(
  league: League,
  played: ScoredWeek,
  only?: NamedGame,
): Promise<Message> {
  const { week } = played;
  const day = showDate(week.date);
  if (week.state === "cancelled")
    return say(`${day} was cancelled. Nothing was staked or won, and any carry passes on.`);
  const all = (await settledIn(league, played)).filter(({ game }) => game.id === (only ?? game).id);
  if (all.length === 0) return say(`${day} has no side games.`);
  const season = seasonOf(league, week);
  const ofSeason = all.some(({ game }) => KINDS[game.kind].seasonLong)
    ? await settledAtEndOf(league, season)
    : [];
  const isClosed = week.state === "closed";
  const blocks = all.flatMap((settled) => {
    const overSeason = ofSeason.find(({ game }) => game.id === settled.game.id);
    if (!overSeason)
      return settled.pots.length > 0
        ? potBlocks(league, settled, isClosed)
        : [paragraph(bold(`${settled.game.name}:`), " nobody is in it.")];
    const name = `${overSeason.game.name}, season ${season.name}${season.scoring ? "" : " so far"}`;
    return potBlocks(league, { ...overSeason, game: { ...overSeason.game, name } }, season.scoring !== null);
  });
  const isOne = all.length === 1;
  return messageWith(
    heading(`${day}: side games${isClosed ? "" : " so far"}`),
    ...blocks,
    ...(isOne ? workingOf(league, played, at(all, 0)) : []),
    ...(isOne
      ? []
      : all.map(({ game }) =>
          button(game.name, "game show", { game: referenceToGame(game), date: week.date }),
        )),
  );
}
