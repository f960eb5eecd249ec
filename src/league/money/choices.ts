// Records whether each player is in or out of a side game, for one week or as a standing choice.

import { showDate } from "../../base/dates.js";
import { chunk } from "../../base/lists.js";
import { deleteRows, findRows, insertOrUpdate, insertRow } from "../../db/rows.js";
import { gameChoices, standingChoices } from "../../db/schema/index.js";
import { hasScores } from "../../golf/ball.js";
import { FORMATS } from "../../golf/formats/index.js";
import type { Game } from "../../golf/games/index.js";
import type { League } from "../league.js";
import { Forbidden, type Rights } from "../people/rights.js";
import type { Player } from "../people/roster.js";
import { refresh, refreshTeams } from "../posts.js";
import { updateClosedWeek } from "../results/corrections.js";
import { choicesOf, isEntered } from "../results/games.js";
import { fieldOf, requireEntry } from "../week/entries.js";
import { hasTeams, requireNotClosedOrCancelled, type Week, weeksIn } from "../week/finding.js";
import { byActor } from "./authors.js";

/** Updates a week's posts, and its result if it is closed, after a change to the week's side games. */
export function weekChanged(league: League, week: Week): void {
  refresh(league, "signup", week);
  if (!hasTeams(week)) return;
  refreshTeams(league, week);
  updateClosedWeek(league, week);
}

function standingChoicesIn({ db }: League, games: readonly Pick<Game, "id">[]) {
  return games.flatMap(({ id }) => findRows(db, standingChoices, { gameId: id }));
}

/**
 * Copies players' standing choices of side games into a week as it is paired. A choice that was made for that
 * week itself is kept instead.
 */
export function copyStandingChoices(league: League, week: Week, games: readonly Pick<Game, "id">[]): void {
  const rows = standingChoicesIn(league, games).map((choice) => ({ weekId: week.id, ...choice }));
  for (const some of chunk(rows, 500)) league.db.insert(gameChoices).values(some).onConflictDoNothing().run();
}

/**
 * Returns a function that says whether a player is in one of these games: in `week` if they play it or, with
 * no week, by their standing choice.
 */
export function entryChecker(
  league: League,
  week: Week | undefined,
  games: readonly Game[],
): (game: Game, player: Pick<Player, "id" | "guest">) => boolean {
  const made = [
    ...(week?.terms ? [] : standingChoicesIn(league, games)),
    ...(week ? choicesOf(league, week) : []),
  ];
  const chosen = new Map(made.map(({ gameId, playerId, isIn }) => [`${gameId} ${playerId}`, isIn]));
  return (game, player) => isEntered(game, player, chosen.get(`${game.id} ${player.id}`));
}

/** Whether the player has a score in this week. In a scramble, a score for their team counts. */
export function hasTeedOff(league: League, week: Week, player: Player): boolean {
  if (!hasTeams(week)) return false;
  const field = fieldOf(league, week);
  const own = field.find(({ playerId }) => playerId === player.id);
  const { oneBall } = FORMATS[week.terms.settings.format];
  return field.some((entry) => (entry === own || (oneBall && entry.team === own?.team)) && hasScores(entry));
}

export interface Choosing {
  game: Game;
  player: Player;
  isIn: boolean;
}

/**
 * Puts a player in or out of a side game for one week. A member may do so until their first score is in. An
 * organiser may at any time, even to correct a closed week.
 */
export function chooseForWeek(
  league: League,
  week: Week,
  { game, player, isIn }: Choosing,
  rights: Rights,
): void {
  if (rights.organiser && week.state === "closed") requireEntry(league, week, player);
  else requireNotClosedOrCancelled(week);
  if (!rights.organiser && hasTeedOff(league, week, player))
    throw new Forbidden(
      `Your first score for ${showDate(week.date)} is in, so only an organiser can change which games you are in.`,
    );
  insertOrUpdate(league.db, gameChoices, {
    weekId: week.id,
    gameId: game.id,
    playerId: player.id,
    isIn,
    ...byActor(league),
  });
  weekChanged(league, week);
}

export function forgetStandingChoice(league: League, { game, player }: Choosing): void {
  deleteRows(league.db, standingChoices, { gameId: game.id, playerId: player.id });
  for (const week of weeksIn(league, "open")) refresh(league, "signup", week);
}

/**
 * Puts a player in or out of a side game for every week from now on. Returns the weeks under way to which the
 * choice also applied.
 */
export function chooseAlways(league: League, choosing: Choosing, rights: Rights): Week[] {
  const { game, player, isIn } = choosing;
  forgetStandingChoice(league, choosing);
  insertRow(league.db, standingChoices, { gameId: game.id, playerId: player.id, isIn, ...byActor(league) });
  const coming = weeksIn(league, "open", "paired").filter(
    (week) =>
      !week.terms ||
      (week.reopenedAt === null &&
        week.terms.games?.some(({ id }) => id === game.id) &&
        !hasTeedOff(league, week, player)),
  );
  for (const week of coming) chooseForWeek(league, week, choosing, rights);
  return coming;
}
