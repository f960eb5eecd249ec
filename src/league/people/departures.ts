// Remembers the handicap of an erased player under a hash of their account, so that nobody can get a fresh
// handicap unnoticed by erasing themselves and joining again.
import { createHash } from "node:crypto";
import { and, eq } from "drizzle-orm";
import { dayIn, showDate } from "../../base/dates.js";
import { list } from "../../base/words.js";
import { button } from "../../chat/message.js";
import { insertOrUpdate } from "../../db/rows.js";
import { departures } from "../../db/schema/index.js";
import { showIndex } from "../../golf/tenths.js";
import type { Actor, League } from "../league.js";
import { notify } from "../posts.js";
import { type Player, referenceTo } from "./roster.js";

type Standing = (typeof departures.$inferSelect)["standing"];

function digestOf(league: League, { platform, id }: Omit<Actor, "name">): string {
  return createHash("sha256").update(`${league.id} ${platform} ${id}`).digest("base64url");
}

/**
 * Remembers an erased player's index and status. Nothing is kept for a player who had no index and was
 * neither a guest nor removed.
 */
export function noteDeparture(league: League, account: Omit<Actor, "name">, standing: Standing): void {
  if (standing.index === null && !standing.guest && !standing.removed) return;
  const digest = digestOf(league, account);
  insertOrUpdate(league.db, departures, { leagueId: league.id, digest, at: league.now, standing });
}

/** Tells the organisers, once, when an account whose earlier player was erased joins again. */
export function reportReturnAfterErasure(league: League, player: Player, account: Actor): void {
  const theirs = and(eq(departures.leagueId, league.id), eq(departures.digest, digestOf(league, account)));
  const left = league.db.delete(departures).where(theirs).returning().get();
  if (!left) return;
  const { index, pinned, guest, removed } = left.standing;
  const facts = [
    ...(index === null ? [] : [`played off ${pinned ? "pinned " : ""}index ${showIndex(index)}`]),
    ...(guest ? ["were a guest"] : []),
    ...(removed ? ["had been removed"] : []),
  ];
  const when = showDate(dayIn(league.settings.timezone, left.at), true);
  const anew =
    player.startingIndex === null ? "" : `, with starting index ${showIndex(player.startingIndex)}`;
  const [them, shown] = [{ player: referenceTo(player) }, index === null ? null : showIndex(index)];
  const asTheyWere = { ...them, [pinned ? "pinned" : "index"]: shown, guest: guest || undefined };
  notify(league, {
    to: "organisers",
    text: `${player.name} has joined again${anew}. Their data was erased on ${when}, when they ${list(facts)}.`,
    answers: [
      ...(index !== null || guest ? [button("As they were", "player edit", asTheyWere)] : []),
      ...(removed ? [button("Remove again", "player remove", them)] : []),
    ],
  });
}
