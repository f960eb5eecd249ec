import { at } from "../../src/base/lists.js";
import { say } from "../../src/chat/message.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { players, week } from "../../src/dispatch/options/common.js";
import { swapPlayers } from "../../src/league/attendance/late-changes.js";
import { swapPlaces, weekPlaces } from "../../src/league/attendance/subs.js";
import { retryQuestions } from "../../src/league/scores/rereading.js";
import { organisersWeek, requireTeams, weeksIn } from "../../src/league/week/finding.js";

export default defineCommand({
  name: "week swap",
  summary: "Exchange two players, or bring in a sub",
  access: "organiser",
  spoken: { called: "swap, change {player} {player}", offer: ["Swap {players}", "Swap two players"] },
  examples: ['players:"Ann, Sam"'],
  options: {
    players: players("Two names; one who is not playing subs for the other", 2, "Ann, Sam"),
    date: week(),
  },
  form: { title: "Swap two players", fields: { players: "The two players" } },
  run({ players: pair, date }, { league }) {
    const week = date ?? organisersWeek(league) ?? weeksIn(league, "open")[0];
    const places = week && weekPlaces(league, week);
    if (week && places) swapPlaces(league, week, places, at(pair, 0), at(pair, 1));
    else swapPlayers(league, requireTeams(league, week), at(pair, 0), at(pair, 1));
    retryQuestions(league);
    return say("Done. The teams post shows it, and those affected have been told.");
  },
});
