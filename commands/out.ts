import { showDate } from "../src/base/dates.js";
import { say } from "../src/chat/message.js";
import { flag } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { actedFor, week } from "../src/dispatch/options/common.js";
import { signOut } from "../src/league/attendance/in-and-out.js";
import { today } from "../src/league/league.js";
import { editPlayer } from "../src/league/people/editing.js";
import { playerFor } from "../src/league/people/joining.js";
import { referenceTo } from "../src/league/people/roster.js";
import { hasStarted } from "../src/league/week/cards.js";
import { entryOf } from "../src/league/week/entries.js";
import { signupWeek, weeksIn, whichWeek } from "../src/league/week/finding.js";

export default defineCommand({
  name: "out",
  summary: "Miss this week",
  access: "member",
  examples: ["", "always:true", "player:Sam"],
  options: {
    player: actedFor("Who, if not you"),
    always: flag("Also stop being in every week"),
    date: week(),
  },
  run({ player: named, always, date }, { league, caller }) {
    const player = playerFor(league, caller, named);
    if (always) editPlayer(league, player, { regular: false });
    const unplayed = weeksIn(league, "open", "paired").filter((one) => !hasStarted(league, one));
    if (always && !date && unplayed.length === 0) return say(`${player.name} is no longer in every week.`);
    const week = date ?? signupWeek(league);
    const drawnIn = unplayed.filter(
      (one) => one.id !== week.id && one.date >= today(league) && entryOf(league, one, player),
    );
    if (!date && drawnIn.length > 0) {
      const values = { player: referenceTo(player), ...(always && { always: "true" }) };
      throw whichWeek([...drawnIn, week], (date) => ({ command: "out", values: { ...values, date } }));
    }
    signOut(league, week, player, caller);
    return say(
      `${player.name} is out for ${showDate(week.date)}${always ? ", and no longer in every week" : ""}.`,
    );
  },
});
