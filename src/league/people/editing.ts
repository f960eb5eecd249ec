// Adds players, edits their details, and ties them to chat accounts.

import { lookAlikeKey } from "../../base/names.js";
import { Question, Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { button } from "../../chat/message.js";
import { transact } from "../../db/db.js";
import { findRow, insertAndRead, updateRows } from "../../db/rows.js";
import { accounts, players } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { requireWithin } from "../limits.js";
import { refreshRecentWeeks } from "../posts.js";
import { accountFor, accountsOf, callerOf, type Person } from "./accounts.js";
import { reportReturnAfterErasure } from "./departures.js";
import { changeDetails, noteChange } from "./history.js";
import {
  countPlayers,
  ERASED_NAME,
  everyone,
  isErased,
  type Player,
  referenceTo,
  unnumbered,
} from "./roster.js";

export type PlayerDetails = Partial<Omit<Player, "id" | "leagueId" | "importId">>;

export interface PlayerChanges extends PlayerDetails {
  account?: Person;
  /** If true, `account` is tied to this player even when it already belongs to another. */
  move?: boolean;
  organiser?: boolean;
}

export function addPlayer(league: League, details: PlayerDetails & { name: string }): Player {
  const { db, id: leagueId } = league;
  return transact(db, () => {
    requireWithin("players", countPlayers(league) + 1);
    requireUnreserved(details.name);
    const player = insertAndRead(db, players, { ...details, leagueId });
    if (player.startingIndex !== null)
      noteChange(league, { playerId: player.id, event: { kind: "joined", index: player.startingIndex } });
    return player;
  });
}

export function editPlayer(
  league: League,
  player: Player,
  { account, move, organiser, regular, teeoff, ...details }: PlayerChanges,
): Player {
  const { db } = league;
  return transact(db, () => {
    if (isErased(player)) throw new Refusal("That player has been erased, and cannot be changed.", "players");
    if (details.name !== undefined) requireFreeName(league, details.name, player);
    const was = changeDetails(league, player, details);
    if ((regular ?? teeoff) !== undefined) updateRows(db, players, { id: player.id }, { regular, teeoff });
    if (account) tieAccount(league, player, account, move);
    if (organiser !== undefined) setOrganiser(league, player, organiser);
    if ("name" in was || "guest" in was) refreshRecentWeeks(league);
    const saved = findRow(db, players, { id: player.id });
    // The name passed in is kept, since it may carry the number that tells namesakes apart, which the stored
    // name lacks.
    return { ...player, ...saved, name: details.name ?? player.name };
  });
}

function requireUnreserved(name: string): void {
  if (lookAlikeKey(name) !== lookAlikeKey(ERASED_NAME)) return;
  throw new Refusal(
    `${quote(name)} is what an erased player is called. Choose another name.`,
    'join name:"Ann Lee Jr"',
  );
}

/**
 * Refuses a name that could be mistaken for another player's. A removed player's name stays reserved while
 * they have an account to come back with.
 */
export function requireFreeName(league: League, name: string, own?: Player): void {
  requireUnreserved(name);
  const wanted = lookAlikeKey(name);
  const holders = everyone(league).filter(
    ({ name: held }) =>
      lookAlikeKey(held) === wanted || (held.endsWith(")") && lookAlikeKey(unnumbered(held)) === wanted),
  );
  if (holders.some(({ id }) => id === own?.id)) return;
  const mayReturn = ({ id }: Player): boolean => accountsOf(league).some(({ playerId }) => playerId === id);
  const holder = holders.find((player) => !player.removed || mayReturn(player));
  if (!holder) return;
  throw new Refusal(
    `The league has ${holder.name} already, and nobody can take another's name. Add a surname or an initial. If both records are one person's, an organiser can merge them.`,
  );
}

export function tieAccount(league: League, player: Player, person: Person, move = false): void {
  const held = callerOf(league, { ...person, nameIsProof: undefined }).player;
  if (held && held.id !== player.id && !move) {
    const [from, to] = [referenceTo(held), referenceTo(player)];
    throw new Question(
      `That account is ${held.name}'s. Are ${held.name} and ${player.name} one person, or was it tied wrongly?`,
      [
        button("One person: merge", "player merge", { player: from, into: to }),
        button("Move the account", "player edit", { player: to, account: `<@${person.id}>`, move: true }),
      ],
    );
  }
  updateRows(league.db, accounts, { id: accountFor(league, person).id }, { playerId: player.id });
  reportReturnAfterErasure(league, player, person);
}

function setOrganiser(league: League, player: Player, organiser: boolean): void {
  const all = accountsOf(league);
  if (!all.some(({ playerId }) => playerId === player.id)) {
    throw new Refusal(
      `${player.name} has no chat account, and an organiser needs one. Mention them in the account option, or have them join first.`,
      "help player edit",
    );
  }
  if (!organiser && !all.some((account) => account.organiser && account.playerId !== player.id)) {
    throw new Refusal("That would leave no organiser. Make someone else one first.");
  }
  updateRows(league.db, accounts, { playerId: player.id }, { organiser });
}
