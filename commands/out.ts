// `out` signs a player out of the coming week, a later day of play, or every day of a longer absence.

import { dayNumber, type IsoDate, showDate } from "../src/base/dates.js";
import { asName } from "../src/base/names.js";
import { Refusal } from "../src/base/refusal.js";
import { list } from "../src/base/words.js";
import { formButton } from "../src/chat/action-id.js";
import { type Message, say } from "../src/chat/message.js";
import { flag, optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { actedFor, date as anyDate } from "../src/dispatch/options/common.js";
import { playDay, weekOrComingDay } from "../src/dispatch/options/days.js";
import { signOut } from "../src/league/attendance/in-and-out.js";
import { savePlan } from "../src/league/attendance/plans.js";
import { type League, today } from "../src/league/league.js";
import { requireWithin } from "../src/league/limits.js";
import { claimable } from "../src/league/people/accounts.js";
import { editPlayer } from "../src/league/people/editing.js";
import { playerFor, whoAreYou } from "../src/league/people/joining.js";
import type { Rights } from "../src/league/people/rights.js";
import { type Player, referenceTo } from "../src/league/people/roster.js";
import { comingDays, nextDayIfNoWeek } from "../src/league/season/days-of-play.js";
import { fixedTeams } from "../src/league/season/sides.js";
import { hasStarted } from "../src/league/week/cards.js";
import { entryOf } from "../src/league/week/entries.js";
import { signupWeek, weekOn, weeksIn, whichWeek } from "../src/league/week/finding.js";
import { OTHER_DATES } from "../src/views/week/signup.js";

export default defineCommand({
  name: "out",
  summary: "Miss this week, a later date or a holiday",
  access: "member",
  spoken: {
    called:
      "not play, not make, not come, not in, not available, unavailable, away, sick, skip, miss, withdraw, count out, drop out, pull out, sign out, sit out, take off, remove me {day}, remove {player} {day}, cancel, scratch, bail, need sub, find sub, not {day}, count me out, give miss, something came up, not here, out town",
    options: { "always:true": "stop signup, stop sign up" },
    offer: ["Out {date} to {until}", "Stop being in each week{always=true}", "Sign {player|me} out"],
    everyday: true,
  },
  examples: ["", "always:true", "player:Sam", 'date:"21 May" until:"4 Jun"'],
  options: {
    player: actedFor("Who, if not you"),
    always: flag("Also stop being in every week"),
    date: playDay("Which day of play, if not the next"),
    until: optional(anyDate("The last day of a longer absence", "future")),
  },
  run({ player: named, always, date, until }, { league, caller }) {
    // In a league of fixed teams, a stranger who drops out is most likely a member under another name.
    if (
      !named &&
      !caller.player &&
      fixedTeams(league).length > 0 &&
      claimable(league, caller.person, asName(caller.person.name)).length === 0
    )
      throw whoAreYou(league, caller);
    const player = playerFor(league, caller, named);
    if (always) editPlayer(league, player, { regular: false });
    if (until) return awayUntil(league, player, date ?? today(league), until, caller);
    const values = { player: referenceTo(player), ...(always && { always: "true" }) };
    const given = date === undefined ? undefined : weekOrComingDay(league, date, { command: "out", values });
    const unplayed = weeksIn(league, "open", "paired").filter((one) => !hasStarted(league, one));
    if (always && !date && unplayed.length === 0) return say(`${player.name} is no longer in every week.`);
    const answer = (day: IsoDate): Message => ({
      ...say(`${player.name} is out for ${showDate(day)}${always ? ", and no longer in every week" : ""}.`),
      buttons: [
        formButton("Send a sub", { command: "sub", values: { for: referenceTo(player), date: day } }),
        OTHER_DATES,
      ],
    });
    const day = date ?? nextDayIfNoWeek(league);
    if (day && !given) {
      savePlan(league, { playerId: player.id, first: day, last: day, answer: "out" });
      return answer(day);
    }
    const week = given ?? signupWeek(league);
    const drawnIn = unplayed.filter(
      (one) => one.id !== week.id && one.date >= today(league) && entryOf(league, one, player),
    );
    if (!date && drawnIn.length > 0) {
      throw whichWeek([...drawnIn, week], (date) => ({ command: "out", values: { ...values, date } }));
    }
    signOut(league, week, player, caller);
    return answer(week.date);
  },
});

/**
 * Signs a player out of every day of play from `first` to `last`. The whole span is stored, so it also covers
 * a week that is moved into it later.
 */
function awayUntil(league: League, player: Player, first: IsoDate, last: IsoDate, rights: Rights): Message {
  if (last < first) throw new Refusal(`${showDate(last, true)} is before ${showDate(first, true)}.`);
  if (last < today(league)) throw new Refusal(`${showDate(last, true)} has passed.`);
  requireWithin("daysAhead", dayNumber(last) - dayNumber(today(league)));
  savePlan(league, { playerId: player.id, first, last, answer: "out" });
  const missed = comingDays(league, last).filter((day) => day >= first && day <= last);
  const weeks = missed.flatMap((day) => weekOn(league, day) ?? []);
  const begun = weeks.filter((week) => hasStarted(league, week));
  for (const week of weeks) if (!begun.includes(week)) signOut(league, week, player, rights);
  const days = missed.filter((day) => !begun.some(({ date }) => date === day)).map((day) => showDate(day));
  return {
    ...say(
      `${player.name} is away from ${showDate(first)} to ${showDate(last)}`,
      days.length > 0 ? `, and so is out for ${list(days)}.` : ". No golf is planned then.",
    ),
    buttons: [OTHER_DATES],
  };
}
