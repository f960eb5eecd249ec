import { Refusal } from "../../base/refusal.js";
import type { Caller } from "./accounts.js";
import type { Player } from "./roster.js";

export type Rights = Pick<Caller, "organiser">;

/** A refusal that an organiser would not have met. */
export class Forbidden extends Refusal {}

export function requireOrganiser({ organiser }: Rights, toDo: string): void {
  if (!organiser) throw new Forbidden(`Only an organiser can ${toDo}.`);
}

export function requireFounder({ maySetUp }: { maySetUp: boolean }): void {
  if (!maySetUp) throw new Forbidden("Only someone who can manage this channel can make it a league.");
}

/** Players act for themselves, and organisers for anyone. */
export function requireActsFor(caller: Caller, player: Player): void {
  if (caller.player?.id !== player.id) requireOrganiser(caller, `do that for ${player.name}`);
}

/** An organiser with no record may take one over unasked. Anyone else needs an organiser to say that it is theirs. */
export function mayTakeOver({ organiser, player }: Caller): boolean {
  return organiser && !player;
}
