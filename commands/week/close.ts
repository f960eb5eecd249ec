// `week close` reads the score thread once more, closes the week, and tells the organiser of anything left
// unfinished.

import { showDate } from "../../src/base/dates.js";
import { Question } from "../../src/base/refusal.js";
import { count } from "../../src/base/words.js";
import { bold, button, command, messageWith, paragraph, say } from "../../src/chat/message.js";
import { flag, hidden } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { showHoles } from "../../src/golf/card.js";
import { CUT_SHORT, cardsIn, closeWeek, showUnfinished } from "../../src/league/calendar/closing.js";
import { remindToFinish } from "../../src/league/calendar/reminders.js";
import { outdatedPlayoff } from "../../src/league/fixtures/seeding.js";
import { noteGaps } from "../../src/league/handicaps/gaps.js";
import { answerThem, openQuestions, showQuestions } from "../../src/league/scores/questions.js";
import { organisersWeek, pairedWeekById, requireTeams, weeksIn } from "../../src/league/week/finding.js";
import { withNextStep } from "../../src/views/setup/next-step.js";
import { outdatedNote } from "../../src/views/week/result.js";

export default defineCommand({
  name: "week close",
  summary: "Post the result and log the cards as rounds",
  access: "organiser",
  spoken: {
    called: "close, close out, post results, publish results, close scores",
    options: { rain: "count holes played, cut short" },
    offer: "Close {date|the week}",
  },
  examples: ["", "rain:true"],
  options: {
    rain: flag("Count only the holes that everyone finished"),
    date: week(),
    anyway: hidden(flag("Even if the thread cannot be read again")),
    wait: hidden(flag("Leave it open, and remind those with scores to post")),
    check: hidden(flag("Ask first if most cards are missing")),
  },
  async run({ rain, date, anyway, wait, check }, { league, reread }) {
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
    const { posted, wanted, isEnough } = cardsIn(league, pairedWeekById(league, id));
    if (check && !isEnough) {
      throw new Question(
        `Only ${posted} of ${wanted} cards ${posted === 1 ? "is" : "are"} in. Close ${showDate(day)} without the rest?`,
        [
          button("Close it now", "week close", { date: day }),
          button("Wait for scores", "week close", { date: day, wait: true }),
          button("Rained off", "week cancel", { date: day }),
        ],
      );
    }
    const { week: closed, unfinished, looksCutShort } = closeWeek(league, pairedWeekById(league, id), rain);
    await noteGaps(league, closed);
    const { counted } = closed;
    const [first] = unfinished;
    const questions = openQuestions(league, closed);
    const reopen = command(`week reopen date:${day}`);
    const message = messageWith(
      paragraph(
        `${showDate(day)} is closed, and its cards are logged as rounds.`,
        ...outdatedNote(outdatedPlayoff(league)),
      ),
      counted &&
        paragraph(
          `Only ${count(counted.length, "hole")} counted (${showHoles(counted)}), as the shortest card has no more. To count them all: `,
          reopen,
          ", then ",
          command("week close rain:false"),
        ),
      thread !== "read" &&
        paragraph("I could not read the thread again, so any score posted while I was away is missing."),
      first && paragraph(bold("Holes missing"), "\n", showUnfinished(unfinished)),
      first &&
        paragraph(
          "To add them, and correct the result: ",
          command(`score scores:"${first.holes[0]}: 5" player:"${first.golfer.player.name}" date:${day}`),
        ),
      looksCutShort && paragraph(CUT_SHORT, " ", reopen),
      questions.length > 0 &&
        paragraph(bold("Asked about, and not saved"), "\n", showQuestions(league, questions)),
      questions.length > 0 && answerThem(closed),
    );
    return weeksIn(league, "open", "paired").length > 0 ? message : withNextStep(message, league);
  },
});
