import { showDate } from "../src/base/dates.js";
import { say } from "../src/chat/message.js";
import { flag } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { actedFor, week } from "../src/dispatch/options/common.js";
import { weeklySideSize } from "../src/golf/rules.js";
import { signIn } from "../src/league/attendance/in-and-out.js";
import { editPlayer } from "../src/league/people/editing.js";
import { playerFor } from "../src/league/people/joining.js";
import { retryQuestions } from "../src/league/scores/rereading.js";
import { entryOf } from "../src/league/week/entries.js";
import { signupWeek, weeksIn } from "../src/league/week/finding.js";
import { showAttendance } from "../src/views/week/signup.js";

export default defineCommand({
  name: "in",
  summary: "Play this week",
  access: "member",
  examples: ["", "always:true", "player:Sam"],
  options: {
    player: actedFor("Who, if not you"),
    always: flag("In every week, unless you say otherwise"),
    date: week(),
  },
  run({ player: named, always, date }, { league, caller }) {
    const play = (date ?? weeksIn(league, "open")[0])?.date;
    const player = playerFor(league, caller, named, play ? { play } : {});
    if (always !== undefined) editPlayer(league, player, { regular: always });
    if (always === false || (always && weeksIn(league, "open", "paired").length === 0)) {
      return say(`${player.name} is ${always ? "now" : "no longer"} in every week.`);
    }
    const week = date ?? signupWeek(league);
    const waiting = signIn(league, week, player, caller);
    retryQuestions(league);
    const entry = entryOf(league, week, player);
    const standing = waiting
      ? `${showDate(week.date)} is full. ${player.name} is number ${waiting} on the waitlist, and will be told if a place comes free.`
      : `${player.name} is in for ${showDate(week.date)}${entry && week.terms && weeklySideSize(week.terms.settings) > 1 ? `, in team ${entry.team}` : ""}.`;
    return say(
      showAttendance(league, week, player) ?? standing,
      always ? " And every week from now on." : "",
    );
  },
});
