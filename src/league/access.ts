// Who may do what. Use cases and options ask here, and decide none of it themselves.
import { showDate } from "../base/dates.js";
import { Refusal } from "../base/refusal.js";
import { showInstant } from "../base/times.js";
import { groupOf } from "../golf/tee-sheet.js";
import type { Caller } from "./caller.js";
import { hasStarted } from "./cards.js";
import type { League } from "./league.js";
import type { Player } from "./roster.js";
import { type PairedWeek, requireLive, type Week } from "./weeks.js";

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

/** Otherwise an organiser must say that the record is theirs. */
export function mayTakeOver({ organiser, player }: Caller): boolean {
  return organiser && !player;
}

/** Once a score is in, coming or going would change a result or a handicap with the scores in view. */
export function requireMayChangeField(league: League, week: Week, rights: Rights): void {
  if (hasStarted(league, week))
    requireOrganiser(rights, `change who plays on ${showDate(week.date)}, now that scores are in`);
}

export function requireBeforeCutoff(
  { now, settings }: League,
  cutoff: number | null,
  { organiser }: Rights,
): void {
  if (organiser || cutoff === null || now <= cutoff) return;
  throw new Forbidden(
    `Sign-up closed on ${showInstant(cutoff, settings.timezone)}. Ask an organiser to add you.`,
  );
}

/** Organisers may also correct a closed week. */
export function requireTakesScores(week: Week, { organiser }: Rights): void {
  if (!(organiser && week.state === "closed")) requireLive(week);
}

/** In a week's scores, players also act for their playing group, which holds their team. */
export function mayScoreFor(
  { terms }: PairedWeek,
  rights: Rights,
  own: { team: number } | undefined,
  other: { team: number },
): boolean {
  const { size } = terms.settings;
  return rights.organiser || (own !== undefined && groupOf(own.team, size) === groupOf(other.team, size));
}
