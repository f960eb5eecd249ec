// Claiming a game that no card shows, such as closest to the pin.

import { showDate } from "../../base/dates.js";
import { Question, Refusal } from "../../base/refusal.js";
import { list } from "../../base/words.js";
import { button } from "../../chat/message.js";
import { deleteRows, insertRow } from "../../db/rows.js";
import { claims, type scoreMessages } from "../../db/schema/index.js";
import { showHoles } from "../../golf/card.js";
import type { League } from "../league.js";
import type { Caller } from "../people/accounts.js";
import { Forbidden } from "../people/rights.js";
import { type Player, referenceTo } from "../people/roster.js";
import { refresh } from "../posts.js";
import { claimsOf, holesIn } from "../results/games.js";
import { entryOf, requireEntry } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { requireTakesScores } from "../week/rights.js";
import { byActor } from "./authors.js";
import { entryChecker, weekChanged } from "./choices.js";
import { type NamedGame, referenceToGame } from "./games.js";

/**
 * Someone's statement of who won a claimed game, such as closest to the pin. A null `winner` means that
 * nobody won.
 */
export interface Claiming {
  game: NamedGame;
  winner: Player | null;
  hole?: number;
}

/** A claim that has been checked, and can be saved. */
export type NewClaim = Pick<typeof claims.$inferSelect, "gameId" | "hole" | "playerId">;

/**
 * Returns the hole that a claim is for. The hole need not be named if the game has only one, or if nobody has
 * named any.
 */
function holeOf(league: League, week: PairedWeek, { game, winner, hole }: Claiming): number | null {
  const holes = holesIn(week, game);
  const day = showDate(week.date);
  if (holes.length === 0) throw new Refusal(`None of the holes of ${game.name} is played on ${day}.`);
  if (hole !== undefined && holes.includes(hole)) return hole;
  const anyNamed = claimsOf(league, week).some((claim) => claim.gameId === game.id && claim.hole !== null);
  if (hole === undefined && holes.length === 1) return holes[0] ?? null;
  if (hole === undefined && !game.rules.holes && !anyNamed) return null;
  const values = {
    game: referenceToGame(game),
    player: winner ? referenceTo(winner) : "nobody",
    date: week.date,
  };
  const choices = game.rules.holes ? list(holes.map(String), "or") : showHoles(holes);
  throw new Question(
    `${hole === undefined ? "" : `Hole ${hole} has no ${game.name} on ${day}. `}Which hole was it: ${choices}?`,
    holes.map((one) => button(`Hole ${one}`, "game win", { ...values, hole: one })),
  );
}

/**
 * Checks a claim and returns it ready to save. Only a player in the week or an organiser may claim, and the
 * winner must have entered the game.
 */
export function checkedClaim(
  league: League,
  week: PairedWeek,
  by: Pick<Caller, "player" | "organiser">,
  claiming: Claiming,
): NewClaim {
  const { game, winner } = claiming;
  const day = showDate(week.date);
  if (game.kind !== "claim")
    throw new Refusal(`${game.name} is worked out from the cards, so nobody claims it.`, "board");
  if (!by.organiser && !(by.player && entryOf(league, week, by.player)))
    throw new Forbidden(
      `Only someone who is playing on ${day}, or an organiser, can say who won ${game.name}.`,
    );
  if (winner) {
    const guest = requireEntry(league, week, winner).guest ?? winner.guest;
    if (!entryChecker(league, week, [game])(game, { id: winner.id, guest }))
      throw new Refusal(
        `${winner.name} has not entered ${game.name} on ${day}.`,
        `game in game:"${game.name}" player:"${winner.name}" date:${week.date}`,
      );
  }
  return { gameId: game.id, hole: holeOf(league, week, claiming), playerId: winner?.id ?? null };
}

/**
 * Saves a claim that was made by a command, ordered after all earlier claims even if a platform's clock
 * disagrees. Returns the claim, with the id of the player who held that hole before.
 */
export function saveClaim(
  league: League,
  week: PairedWeek,
  caller: Caller,
  claiming: Claiming,
): NewClaim & { heldBy: number | null } {
  requireTakesScores(week, caller);
  const claim = checkedClaim(league, week, caller, claiming);
  const earlier = claimsOf(league, week);
  const at = Math.max(league.now, earlier.at(-1)?.at ?? 0);
  insertRow(league.db, claims, { weekId: week.id, at, ...claim, ...byActor(league) });
  weekChanged(league, week);
  const held = earlier.findLast(({ gameId, hole }) => gameId === claim.gameId && hole === claim.hole);
  return { ...claim, heldBy: held?.playerId ?? null };
}

/**
 * Replaces the claims made by one message in the score thread. If a claim is dropped, the earlier claim that
 * it had beaten stands again.
 */
export function setClaimsOfMessage(
  league: League,
  { id: messageId, weekId, postedAt: at, accountId }: typeof scoreMessages.$inferSelect,
  made: readonly NewClaim[] = [],
): void {
  const changes = deleteRows(league.db, claims, { messageId });
  for (const claim of made) insertRow(league.db, claims, { weekId, messageId, at, accountId, ...claim });
  if (changes + made.length > 0) refresh(league, "board", { id: weekId });
}
