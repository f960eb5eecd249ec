// Adding players and changing them.
import { eq } from "drizzle-orm";
import { Question, Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { accounts, players } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { refreshWeeksOf } from "../posts.js";
import { accountFor, accountsOf, callerOf, type Person } from "./accounts.js";
import { type Player, playerLookup, referenceTo } from "./roster.js";

export type PlayerDetails = Partial<Omit<Player, "id" | "leagueId">>;

export interface PlayerChanges extends PlayerDetails {
  account?: Person;
  /** Takes the account from any player who has it. */
  move?: boolean;
  organiser?: boolean;
}

export function addPlayer(league: League, details: PlayerDetails & { name: string }): Player {
  return league.db
    .insert(players)
    .values({ ...details, leagueId: league.id })
    .returning()
    .get();
}

export function editPlayer(
  league: League,
  player: Player,
  { account, move, organiser, ...details }: PlayerChanges,
): Player {
  const { db } = league;
  return transact(db, () => {
    if (Object.values(details).some((value) => value !== undefined)) {
      db.update(players).set(details).where(eq(players.id, player.id)).run();
    }
    if (account) tieAccount(league, player, account, move);
    if (organiser !== undefined) setOrganiser(league, player, organiser);
    if (details.name !== undefined || details.guest !== undefined) refreshWeeksOf(league, player);
    return playerLookup(league)(player.id);
  });
}

export function tieAccount(league: League, player: Player, person: Person, move = false): void {
  const held = callerOf(league, { ...person, nameIsProof: undefined }).player;
  if (held && held.id !== player.id && !move) {
    const [from, to] = [referenceTo(held), referenceTo(player)];
    throw new Question(
      `That account is ${held.name}'s. Are ${held.name} and ${player.name} one person, or was it tied wrongly?`,
      [
        { label: "One person: merge", command: "player merge", values: { player: from, into: to } },
        {
          label: "Move the account",
          command: "player edit",
          values: { player: to, account: `<@${person.id}>`, move: "true" },
        },
      ],
    );
  }
  league.db
    .update(accounts)
    .set({ playerId: player.id })
    .where(eq(accounts.id, accountFor(league, person).id))
    .run();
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
  league.db.update(accounts).set({ organiser }).where(eq(accounts.playerId, player.id)).run();
}
