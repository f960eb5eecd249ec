// Who may do what. Every such rule is here.
import { Refusal } from "../base/refusal.js";
import { groupOf } from "../golf/tee-sheet.js";
import type { Caller } from "./caller.js";
import type { Player } from "./roster.js";
import type { PairedWeek } from "./weeks.js";

/** A refusal that an organiser would not have met. */
export class Forbidden extends Refusal {}

export function requireOrganiser({ organiser }: Pick<Caller, "organiser">, toDo: string): void {
  if (!organiser) throw new Forbidden(`Only an organiser can ${toDo}.`, "help");
}

export function requireFounder({ maySetUp }: { maySetUp: boolean }): void {
  if (!maySetUp) throw new Forbidden("Only someone who can manage this channel can make it a league.");
}

/** Players act for themselves, and organisers for anyone. */
export function requireActsFor(caller: Caller, player: Player): void {
  if (caller.player?.id !== player.id) requireOrganiser(caller, `do that for ${player.name}`);
}

/** In a week's scores, players also act for their playing group, which holds their team. */
export function sameGroup(
  { terms }: PairedWeek,
  a: { team: number } | undefined,
  b: { team: number },
): boolean {
  return a !== undefined && groupOf(a.team, terms.settings.size) === groupOf(b.team, terms.settings.size);
}
