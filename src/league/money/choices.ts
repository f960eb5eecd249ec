// Entering a side game, and leaving it.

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
import { hasTeams, requireLive, type Week, weeksIn } from "../week/finding.js";
import { byActor } from "./authors.js";

/** Brings the posts, and a closed week's result, into line with a change to the week's games. */
export function weekChanged(league: League, week: Week): void {
  refresh(league, "signup", week);
  if (!hasTeams(week)) return;
  refreshTeams(league, week);
  updateClosedWeek(league, week);
}

function standingChoicesIn({ db }: League, games: readonly Pick<Game, "id">[]) {
  return games.flatMap(({ id }) => findRows(db, standingChoices, { gameId: id }));
}

/** A week keeps the standing choices as they are when it is paired. A choice made for that week comes first. */
export function copyStandingChoices(league: League, week: Week, games: readonly Pick<Game, "id">[]): void {
  const rows = standingChoicesIn(league, games).map((choice) => ({ weekId: week.id, ...choice }));
  for (const some of chunk(rows, 500)) league.db.insert(gameChoices).values(some).onConflictDoNothing().run();
}

/** Says whether a player is in one of these games: in that week if they play, or without a week as a rule. */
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

/** Whether the player has a score in this week. In a scramble, their team's is theirs. */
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

/** Members choose until their first score is in. Organisers may at any time, which corrects a closed week. */
export function chooseForWeek(
  league: League,
  week: Week,
  { game, player, isIn }: Choosing,
  rights: Rights,
): void {
  if (rights.organiser && week.state === "closed") requireEntry(league, week, player);
  else requireLive(week);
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

/** Sets the player's answer for every week from now on. Returns the weeks under way that it was in time for. */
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
