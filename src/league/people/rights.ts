import { Refusal } from "../../base/refusal.js";
import type { Caller } from "./accounts.js";
import type { Player } from "./roster.js";

export type Rights = Pick<Caller, "organiser">;

/**
 * A refusal because the caller lacks the right to do something, as opposed to a mistake in what they asked.
 */
export class Forbidden extends Refusal {}

export function requireOrganiser({ organiser }: Rights, toDo: string): void {
  if (!organiser) throw new Forbidden(`Only an organiser can ${toDo}.`);
}

export function requireMaySetUp({ maySetUp }: { maySetUp: boolean }): void {
  if (!maySetUp) throw new Forbidden("Only someone who can manage this channel can make it a league.");
}

/** Refuses to let a caller act for another player, unless the caller is an organiser. */
export function requireActsFor(caller: Caller, player: Player): void {
  if (caller.player?.id !== player.id) requireOrganiser(caller, `do that for ${player.name}`);
}

/**
 * Whether the caller may take over a player's record without approval. Only an organiser who has no record of
 * their own may.
 */
export function mayTakeOver({ organiser, player }: Caller): boolean {
  return organiser && !player;
}
