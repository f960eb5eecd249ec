import { showDate } from "../src/base/dates.js";
import { messageWith, say } from "../src/chat/message.js";
import { optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { namedOrSelf, player, week } from "../src/dispatch/options/common.js";
import { scores } from "../src/dispatch/options/rounds.js";
import { reseedAfterCorrection } from "../src/league/fixtures/seeding.js";
import { enterScores } from "../src/league/scores/by-command.js";
import { clearCard } from "../src/league/scores/entering.js";
import { showReading } from "../src/league/scores/reading.js";
import { requireTeams, weekToScore } from "../src/league/week/finding.js";
import { effectsView } from "../src/views/scores/score-reply.js";
import { correctedNote } from "../src/views/week/result.js";

export default defineCommand({
  name: "score",
  summary: "Enter this week's hole scores",
  access: "member",
  spoken: {
    called:
      "change score, enter score, post score, change hole, {number} on {number}, {number} on hole, hole {number}",
    offer: ["Save hole {scores}", "Enter scores"],
  },
  examples: [
    'scores:"4 5 3 4 6 4 5 3 4"',
    'scores:"7: 5"',
    'scores:"7: 5" player:Sam date:"14 May"',
    "scores:clear",
  ],
  options: {
    scores: scores('Hole by hole, or one as "7: 5"; x is a pick-up', "4 5 3 4 6 4 5 3 4"),
    player: optional(player("Whose, if not yours")),
    date: week(),
  },
  form: { title: "Enter scores", fields: { scores: "Hole scores, or one hole as 7: 5" } },
  run({ scores, player, date }, context) {
    const { league, caller } = context;
    const week = requireTeams(league, date ?? weekToScore(league, caller));
    const after = () => (week.state === "closed" ? correctedNote(week, reseedAfterCorrection(league)) : []);
    if (/^clear$/i.test(scores)) {
      const whose = namedOrSelf(player, context);
      clearCard(league, week, caller, whose);
      return say(`The card of ${whose.name} for ${showDate(week.date)} is empty again.`, ...after());
    }
    const { message, read, startHole } = enterScores(league, week, caller, scores, player ?? caller.player);
    const lines = [
      ...(startHole ? [`The group starts on hole ${startHole}.`] : []),
      ...read.map(showReading),
    ];
    const saved = say(`Saved for ${showDate(week.date)}.\n${lines.join("\n")}`, ...after());
    return messageWith(saved, effectsView(league, week, message));
  },
});
