import { Refusal } from "../src/base/refusal.js";
import { messageWith } from "../src/chat/message.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { week } from "../src/dispatch/options/common.js";
import { scoreWeek } from "../src/league/week/entries.js";
import { hasTeams, weekAhead } from "../src/league/week/finding.js";
import { weekStep } from "../src/views/setup/next-step.js";
import { ownTeamLine } from "../src/views/week/own-line.js";
import { signupView } from "../src/views/week/signup.js";
import { teamsView } from "../src/views/week/teams.js";

export default defineCommand({
  name: "teams",
  summary: "Who is in, or your team and the rest",
  access: "member",
  spoken: {
    called:
      "who in, who out, who play, who signup, who come, who not signup, who i with, how many in, how many signup, how many play, am i in, am i signup, am i play, partner, pairings, groups, my group, my foursome, my team, draw, lineup, teetime, tee sheet, when teeoff, what time teeoff, when play, what time, where play, what nine, front or back, signups, waitlist, field, status, {day} on, who not answer, who not answer yet, head count, which course, what holes, how many, numbers {day}, {player} play, {player} in, {player} signup",
    offer: "Who is in, and the teams",
    looks: true,
  },
  options: { date: week() },
  run({ date }, { league, caller }) {
    const week = date ?? weekAhead(league);
    if (!week) throw new Refusal("No week is open yet. An organiser opens one.", "week open");
    const played = hasTeams(week) && scoreWeek(league, week);
    const own = played && ownTeamLine(league, played, caller.player?.id);
    const view = played ? teamsView(league, played, own ? [own] : []) : signupView(league, week);
    const shown = { ...view, buttons: view.buttons?.filter(({ command }) => command !== "teams") };
    const next = caller.organiser && weekStep(league, week);
    return next ? messageWith(shown, next) : shown;
  },
});
