import { showDate } from "../src/base/dates.js";
import { defineCommand } from "../src/bot/define-command.js";
import { actedFor, week } from "../src/bot/options.js";
import { say } from "../src/chat/message.js";
import { flag } from "../src/chat/option.js";
import { playerFor } from "../src/league/joining.js";
import { editPlayer } from "../src/league/players.js";
import { signOut } from "../src/league/signups.js";
import { signupWeek, weeksIn } from "../src/league/weeks.js";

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
    if (always && weeksIn(league, "open", "paired").length === 0)
      return say(`${player.name} is no longer in every week.`);
    const week = date ?? signupWeek(league);
    signOut(league, week, player, caller);
    return say(
      `${player.name} is out for ${showDate(week.date)}${always ? ", and no longer in every week" : ""}.`,
    );
  },
});
