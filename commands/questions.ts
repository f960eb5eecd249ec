import { showDate } from "../src/base/dates.js";
import { bold, joinMessages, type Message, paragraph, say } from "../src/chat/message.js";
import { hidden, text } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { week } from "../src/dispatch/options/common.js";
import { followCorrection } from "../src/league/fixtures/seeding.js";
import { scoreMessageById } from "../src/league/scores/in-thread.js";
import {
  answerQuestion,
  mayAnswer,
  NO_SCORES,
  openQuestions,
  showQuestions,
} from "../src/league/scores/questions.js";
import { showReading } from "../src/league/scores/reading.js";
import { requireTeams, weekToShow } from "../src/league/week/finding.js";
import { effectsView, guessesView, guessOf, undoneView } from "../src/views/scores/score-reply.js";
import { correctedNote } from "../src/views/week/result.js";

export default defineCommand({
  name: "questions",
  summary: "Score messages that were not saved, and wait for an answer",
  access: "member",
  examples: [""],
  options: {
    date: week(),
    message: hidden(text("The message that a button answers", Number)),
    answer: hidden(text("What it means", (key) => key)),
  },
  run({ date, message, answer }, { league, caller }) {
    const week = requireTeams(league, date ?? weekToShow(league));
    const answered = (id: number, key: string): Message => {
      const saved = answerQuestion(league, week, caller, id, key);
      const stored = scoreMessageById(league.db, id);
      const after = week.state === "closed" ? correctedNote(week, followCorrection(league)) : [];
      if (stored?.choices)
        return joinMessages(undoneView(week, stored), {
          blocks: after.length > 0 ? [paragraph(...after)] : [],
        });
      if (!stored || key === NO_SCORES) return say("Nothing was saved from it.");
      const lines = guessOf(league, week, saved).map(showReading).join("\n");
      return joinMessages(
        say(`Saved for ${showDate(week.date)}.\n${lines}`, ...after),
        effectsView(league, week, stored),
      );
    };
    const done = message !== undefined && answer !== undefined ? answered(message, answer) : undefined;
    const open = openQuestions(league, week).filter((one) => mayAnswer(league, week, caller, one));
    const [first, ...others] = open;
    if (!first) return done ?? say(`No score message of ${showDate(week.date)} is waiting for you.`);
    if (done)
      return joinMessages(done, {
        blocks: [],
        buttons: [
          { label: `${open.length} more to answer`, command: "questions", values: { date: week.date } },
        ],
      });
    const asked = joinMessages(
      say(`${showQuestions(league, [first])}\n${first.reply ?? ""}`),
      guessesView(league, week, first),
    );
    return others.length === 0
      ? asked
      : joinMessages(asked, say(bold("After that"), "\n", showQuestions(league, others)));
  },
});
