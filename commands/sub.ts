import { showDate } from "../src/base/dates.js";
import { Refusal } from "../src/base/refusal.js";
import { say } from "../src/chat/message.js";
import { flag, optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { actedFor, player, week } from "../src/dispatch/options/common.js";
import { takePlace, weekPlaces } from "../src/league/attendance/subs.js";
import { playerFor } from "../src/league/people/joining.js";
import { retryQuestions } from "../src/league/scores/rereading.js";
import { setListed } from "../src/league/season/sub-list.js";
import { requireLive, signupWeek } from "../src/league/week/finding.js";
import { requireMayChangeField } from "../src/league/week/rights.js";
import { showAttendance } from "../src/views/week/signup.js";

export default defineCommand({
  name: "sub",
  summary: "Take a free place, or join the sub list",
  access: "member",
  examples: ["list:true", 'for:Sam player:"Lee Park"'],
  options: {
    for: optional(player("Whose place")),
    list: flag("Be asked whenever a place comes free"),
    player: actedFor("Who, if not you"),
    date: week(),
  },
  run({ for: absent, list, player: named, date }, { league, caller }) {
    const player = playerFor(league, caller, named);
    if (list !== undefined) setListed(league, player, list);
    if (list !== undefined && !absent) return say(`${player.name} is ${list ? "on" : "off"} the sub list.`);
    const week = date ?? signupWeek(league);
    const places = weekPlaces(league, week);
    if (!places) throw new Refusal(`${showDate(week.date)} has no fixed places, so just sign up.`, "in");
    requireLive(week);
    requireMayChangeField(league, week, caller);
    takePlace(league, week, places, player, absent);
    retryQuestions(league);
    return say(showAttendance(league, week, player) ?? "");
  },
});
