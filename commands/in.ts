// `in` signs a player up for the coming week, for a later day of play, or for every week.

import { showDate } from "../src/base/dates.js";
import { Refusal } from "../src/base/refusal.js";
import { say } from "../src/chat/message.js";
import { flag } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { actedFor } from "../src/dispatch/options/common.js";
import { playDay, teeOff, weekOrComingDay } from "../src/dispatch/options/days.js";
import { weeklySideSize } from "../src/golf/rules.js";
import { signIn } from "../src/league/attendance/in-and-out.js";
import { planToPlay } from "../src/league/attendance/plans.js";
import { editPlayer } from "../src/league/people/editing.js";
import { playerFor } from "../src/league/people/joining.js";
import { referenceTo } from "../src/league/people/roster.js";
import { nextDayIfNoWeek } from "../src/league/season/days-of-play.js";
import { entryOf } from "../src/league/week/entries.js";
import { hasTeams, signupWeek, weeksIn } from "../src/league/week/finding.js";
import { setTeeOff } from "../src/league/week/signups.js";
import { OTHER_DATES, showAttendance, showTeeOffNeed, teeOffButtons } from "../src/views/week/signup.js";

export default defineCommand({
  name: "in",
  summary: "Play this week, or on a later date",
  access: "member",
  spoken: {
    called:
      "sign up, signup, sign in, count in, play, yes, yep, make it, come, available, add {player} {day}, add me {day}, put down, i back, put name down, i good {day}, deal in, save spot, book, hold spot",
    options: {
      "always:true": "regular",
      "teeoff:early": "early, first group, first off, first out",
      "teeoff:late": "late, last group, last off",
    },
    offer: ["In every week{always=true}", "Sign up, tee off {teeoff}", "Sign {player|me} up"],
    everyday: true,
  },
  examples: ["", "always:true", "player:Sam", "teeoff:early"],
  options: {
    player: actedFor("Who, if not you"),
    always: flag("In every week, unless you say otherwise"),
    date: playDay("Which day of play, if not the next"),
    teeoff: teeOff("Tee off early or late, that week alone"),
  },
  run({ player: named, always, date, teeoff }, { league, caller }) {
    const values = { ...(named && { player: referenceTo(named) }), ...(teeoff && { teeoff }) };
    const given = date === undefined ? undefined : weekOrComingDay(league, date, { command: "in", values });
    const play = (date === undefined ? weeksIn(league, "open")[0] : given)?.date;
    const player = playerFor(league, caller, named, play ? { play } : {});
    if (always !== undefined) editPlayer(league, player, { regular: always });
    if (always === false || (always && !date && weeksIn(league, "open", "paired").length === 0)) {
      return say(`${player.name} is ${always ? "now" : "no longer"} in every week.`);
    }
    const extras = [always ? " And every week from now on." : "", teeoff ? ` ${showTeeOffNeed(teeoff)}` : ""];
    const day = date ?? nextDayIfNoWeek(league);
    if (day && !given) {
      planToPlay(league, player, day, teeoff);
      return { ...say(`${player.name} is in for ${showDate(day)}.`, ...extras), buttons: [OTHER_DATES] };
    }
    const week = given ?? signupWeek(league);
    const waiting = signIn(league, week, player, caller);
    if (teeoff && hasTeams(week))
      throw new Refusal(
        `The tee times for ${showDate(week.date)} are out already. An organiser can swap you with someone.`,
      );
    if (teeoff) setTeeOff(league, week, player, teeoff);
    const entry = entryOf(league, week, player);
    const standing = waiting
      ? `${showDate(week.date)} is full. ${player.name} is number ${waiting} on the waitlist, and will be told if a place comes free.`
      : `${player.name} is in for ${showDate(week.date)}${entry && week.terms && weeklySideSize(week.terms.settings) > 1 ? `, in team ${entry.team}` : ""}.`;
    return {
      ...say(showAttendance(league, week, player) ?? standing, ...extras),
      buttons: [...teeOffButtons(league, week, values), OTHER_DATES],
    };
  },
});
