import { showDate } from "../../src/base/dates.js";
import { Question } from "../../src/base/refusal.js";
import { count } from "../../src/base/words.js";
import { bold, button, command, paragraph, say } from "../../src/chat/message.js";
import { flag, hidden } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { showHoles } from "../../src/golf/card.js";
import { CUT_SHORT, closeWeek, showUnfinished } from "../../src/league/calendar/closing.js";
import { remindToFinish } from "../../src/league/calendar/reminders.js";
import { outdatedPlayoff } from "../../src/league/fixtures/seeding.js";
import { answerThem, openQuestions, showQuestions } from "../../src/league/scores/questions.js";
import { organisersWeek, pairedWeekById, requireTeams, weeksIn } from "../../src/league/week/finding.js";
import { withNextStep } from "../../src/views/setup/next-step.js";
import { outdatedNote } from "../../src/views/week/result.js";

export default defineCommand({
  name: "week close",
  summary: "Post the result and log the cards as rounds",
  access: "organiser",
  examples: ["", "rain:true"],
  options: {
    rain: flag("Count only the holes that everyone finished"),
    date: week(),
    anyway: hidden(flag("Even if the thread cannot be read again")),
    wait: hidden(flag("Leave it open, and remind those with scores to post")),
  },
  async run({ rain, date, anyway, wait }, { league, reread }) {
    const { id, date: day } = requireTeams(league, date ?? organisersWeek(league));
    if (wait) {
      remindToFinish(league, pairedWeekById(league, id));
      return say(
        `${showDate(day)} stays open for scores, and those who have not finished a card have been reminded.`,
      );
    }
    const thread = await reread({ id });
    if (thread === "failed" && !anyway) {
      throw new Question(
        "I could not read the score thread just now to check for scores that I missed. Try again in a moment.",
        [button("Close anyway", "week close", { date: day, anyway: true, rain })],
      );
    }
    const { week: closed, unfinished, looksCutShort } = closeWeek(league, pairedWeekById(league, id), rain);
    const blocks = [
      paragraph(
        `${showDate(day)} is closed, and its cards are logged as rounds.`,
        ...outdatedNote(outdatedPlayoff(league)),
      ),
    ];
    if (closed.counted) {
      const counted = `Only ${count(closed.counted.length, "hole")} counted (${showHoles(closed.counted)}), as the shortest card has no more. To count them all: `;
      blocks.push(
        paragraph(counted, command(`week reopen date:${day}`), ", then ", command("week close rain:false")),
      );
    }
    if (thread !== "read")
      blocks.push(
        paragraph("I could not read the thread again, so any score posted while I was away is missing."),
      );
    if (unfinished.length > 0) {
      blocks.push(
        paragraph(bold("Holes missing"), "\n", showUnfinished(unfinished)),
        paragraph(
          "To add them, and correct the result: ",
          command(
            `score scores:"${unfinished[0]?.holes[0]}: 5" player:"${unfinished[0]?.golfer.player.name}" date:${day}`,
          ),
        ),
      );
    }
    if (looksCutShort) blocks.push(paragraph(CUT_SHORT, " ", command(`week reopen date:${day}`)));
    const questions = openQuestions(league, closed);
    if (questions.length > 0)
      blocks.push(paragraph(bold("Asked about, and not saved"), "\n", showQuestions(league, questions)));
    const buttons = questions.length > 0 ? [answerThem(closed)] : [];
    return weeksIn(league, "open", "paired").length > 0
      ? { blocks, buttons }
      : withNextStep({ blocks, buttons }, league);
  },
});
