// Keeps the answers that players give before a week's sign-up opens: absences, holidays and subs arranged in
// advance.

import { and, eq, getTableColumns, gte, lt, lte, or } from "drizzle-orm";
import { type IsoDate, showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { deleteRows, insertRow } from "../../db/rows.js";
import { plans, players, signups, type TeeOffNeed } from "../../db/schema/index.js";
import { playOf } from "../../golf/play.js";
import { type League, today } from "../league.js";
import { type Player, playerLookup } from "../people/roster.js";
import { notify } from "../posts.js";
import { isUnderWay, type Week, weekOn } from "../week/finding.js";
import { type Signup, signupsOf } from "../week/signups.js";
import { sidesDue } from "./expected.js";
import { fieldLimitOf } from "./in-and-out.js";

type Plan = typeof plans.$inferSelect;

/** A player's answer for one day, taken from that week's sign-up or else from a plan made in advance. */
type DayAnswer = Pick<Signup, "playerId" | "answer" | "subFor" | "teeoff">;

function plansOf({ db, id }: League): Plan[] {
  return db
    .select(getTableColumns(plans))
    .from(plans)
    .innerJoin(players, eq(players.id, plans.playerId))
    .where(and(eq(players.leagueId, id), eq(players.removed, false)))
    .orderBy(plans.id)
    .all();
}

/** Returns each player's latest plan that covers the day, in the order in which the plans were made. */
function plannedFor(all: readonly Plan[], date: IsoDate): Plan[] {
  const covering = all.filter(({ first, last }) => first <= date && date <= last);
  return [...new Map(covering.map((plan) => [plan.playerId, plan])).values()].sort((a, b) => a.id - b.id);
}

export function plansFor(league: League, date: IsoDate): DayAnswer[] {
  return plannedFor(plansOf(league), date);
}

/** Returns a function that gives the answers for a day, whether or not its week is open. */
export function answersByDay(league: League): (date: IsoDate) => DayAnswer[] {
  const all = plansOf(league);
  return (date) => {
    const week = weekOn(league, date);
    return week && isUnderWay(week) ? signupsOf(league, week) : plannedFor(all, date);
  };
}

/**
 * Stores an advance answer in place of any that the player gave for those days, and deletes their plans for
 * days that have passed.
 */
export function savePlan(league: League, plan: Omit<typeof plans.$inferInsert, "id">): void {
  const { db } = league;
  const replaced = or(
    and(gte(plans.first, plan.first), lte(plans.last, plan.last)),
    lt(plans.last, today(league)),
  );
  db.delete(plans)
    .where(and(eq(plans.playerId, plan.playerId), replaced))
    .run();
  db.insert(plans).values(plan).run();
}

/**
 * Records in advance that a player will play on a day. Any sub who was arranged for them is stood down and
 * told.
 */
export function planToPlay(league: League, player: Player, date: IsoDate, teeoff?: TeeOffNeed): void {
  const planned = plansFor(league, date);
  const own = planned.find(({ playerId }) => playerId === player.id);
  const day = { first: date, last: date, answer: "in" } as const;
  savePlan(league, { playerId: player.id, subFor: own?.subFor, teeoff: teeoff ?? own?.teeoff, ...day });
  const sub = planned.find(({ subFor }) => subFor === player.id);
  if (!sub) return;
  deleteRows(league.db, plans, { subFor: player.id, first: date });
  notify(league, {
    text: `${showDate(date)}: ${player.name} is in after all, and needs no sub.`,
    to: [sub.playerId],
  });
}

export function planSub(league: League, regular: Player, sub: Player, date: IsoDate): void {
  const day = showDate(date);
  const taken = plansFor(league, date).find(
    ({ subFor, playerId }) => subFor !== null && (subFor === regular.id) !== (playerId === sub.id),
  );
  const playerOf = playerLookup(league);
  if (taken?.subFor)
    throw new Refusal(
      `${playerOf(taken.playerId).name} is playing for ${playerOf(taken.subFor).name} on ${day} already.`,
    );
  const due = sidesDue(league, date);
  const hasPlace = ({ id }: Player): boolean | undefined =>
    due?.some((side) => side.players.some((one) => one.id === id));
  if (due?.length && !hasPlace(regular)) throw new Refusal(`${regular.name} has no place to fill on ${day}.`);
  if (hasPlace(sub) && playOf(league.settings).lineup === null)
    throw new Refusal(`${sub.name} is playing on ${day} already.`);
  savePlan(league, { playerId: regular.id, first: date, last: date, answer: "out" });
  savePlan(league, { playerId: sub.id, first: date, last: date, answer: "in", subFor: regular.id });
  notify(league, {
    text: `${day}: ${sub.name} plays in place of ${regular.name}.`,
    to: [sub.id, regular.id],
  });
}

/**
 * Copies the advance answers into the sign-up of a newly created week. Players who asked to play are signed
 * in, in the order in which they asked, up to the week's limit.
 */
export function applyAdvanceAnswers(league: League, week: Week): void {
  const due = sidesDue(league, week.date);
  const expected = new Set(due?.flatMap((side) => side.players.map(({ id }) => id)));
  const planned = plansFor(league, week.date);
  let room = fieldLimitOf(league);
  for (const { playerId, answer, subFor, teeoff } of planned) {
    const subs =
      due !== undefined && planned.some((other) => other.playerId === subFor && other.answer === "out");
    const waits = answer === "in" && (due ? !subs && !expected.has(playerId) : room-- <= 0);
    insertRow(league.db, signups, {
      weekId: week.id,
      playerId,
      answer: waits ? "waiting" : answer,
      subFor: subs ? subFor : null,
      teeoff,
    });
  }
}
