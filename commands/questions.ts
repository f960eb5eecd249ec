// `questions` lists the score messages that the bot could not save without asking, and takes the answers to
// them.

import { showDate } from "../src/base/dates.js";
import { Refusal } from "../src/base/refusal.js";
import { bold, button, type Message, messageWith, paragraph, say } from "../src/chat/message.js";
import { hidden, text } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { player, readPersonName, week } from "../src/dispatch/options/common.js";
import { replaceWithSub } from "../src/league/attendance/in-and-out.js";
import { reseedAfterCorrection } from "../src/league/fixtures/seeding.js";
import type { League } from "../src/league/league.js";
import type { Caller } from "../src/league/people/accounts.js";
import { addPlayer } from "../src/league/people/editing.js";
import { requireOrganiser } from "../src/league/people/rights.js";
import { type Player, playersMeant, roster } from "../src/league/people/roster.js";
import { scoreMessageById } from "../src/league/scores/in-thread.js";
import {
  answerQuestion,
  choicesFor,
  mayAnswer,
  NO_SCORES,
  openQuestions,
  possibleSub,
  showQuestions,
} from "../src/league/scores/questions.js";
import { showReading } from "../src/league/scores/reading.js";
import { type PairedWeek, requireTeams, weekToShow } from "../src/league/week/finding.js";
import { effectsView, guessesView, guessOf, undoneView } from "../src/views/scores/score-reply.js";
import { correctedNote } from "../src/views/week/result.js";

/**
 * Puts the newcomer named in a score message into an absent player's place. If the league does not know the
 * name, they are added as a guest.
 */
function acceptNamedSub(
  league: League,
  week: PairedWeek,
  caller: Caller,
  id: number,
  absent: Player,
): Message {
  const message = scoreMessageById(league.db, id);
  const found = message?.weekId === week.id ? possibleSub(league, week, message) : undefined;
  if (!found?.absent.some(({ playerId }) => playerId === absent.id))
    throw new Refusal("That has been answered, or has changed since it was asked.", "questions");
  requireOrganiser(caller, `put ${found.name} in the place of ${absent.name}`);
  const [known] = playersMeant(league, caller.person.platform, found.name, roster(league));
  const sub = known ?? addPlayer(league, { name: readPersonName(found.name), guest: true });
  replaceWithSub(league, week, absent, sub, caller);
  return say(`${sub.name} plays for ${absent.name} on ${showDate(week.date)}${known ? "" : ", as a guest"}.`);
}

export default defineCommand({
  name: "questions",
  summary: "Score messages that were not saved, and wait for an answer",
  access: "member",
  spoken: { called: "not saved, unanswered, pending scores", offer: "Unsaved score messages", looks: true },
  options: {
    date: week(),
    message: hidden(text("The message that a button answers", Number)),
    answer: hidden(text("What it means", (key) => key)),
    for: hidden(player("Whose place the message's newcomer took")),
  },
  run({ date, message, answer, for: absent }, { league, caller }) {
    const week = requireTeams(league, date ?? weekToShow(league));
    const answered = (id: number, key: string): Message => {
      const saved = answerQuestion(league, week, caller, id, key);
      const stored = scoreMessageById(league.db, id);
      const after = week.state === "closed" ? correctedNote(week, reseedAfterCorrection(league)) : [];
      if (stored?.choices)
        return messageWith(undoneView(week, stored), {
          blocks: after.length > 0 ? [paragraph(...after)] : [],
        });
      if (!stored || key === NO_SCORES)
        return say(saved.length > 0 ? "Nothing more was saved from it." : "Nothing was saved from it.");
      const lines = guessOf(league, week, saved).map(showReading).join("\n");
      return messageWith(
        say(`Saved for ${showDate(week.date)}.\n${lines}`, ...after),
        effectsView(league, week, stored),
      );
    };
    let done: Message | undefined;
    if (message !== undefined && absent) done = acceptNamedSub(league, week, caller, message, absent);
    else if (message !== undefined && answer !== undefined) done = answered(message, answer);
    const open = openQuestions(league, week).filter((one) => mayAnswer(league, week, caller, one));
    const [first, ...others] = open;
    if (!first) return done ?? say(`No score message of ${showDate(week.date)} is waiting for you.`);
    if (done)
      return messageWith(done, button(`${open.length} more to answer`, "questions", { date: week.date }));
    return messageWith(
      paragraph(`${showQuestions(league, [first])}\n${first.reply ?? ""}`),
      guessesView(league, week, { ...first, choices: choicesFor(league, week, caller, first) }),
      others.length > 0 && paragraph(bold("After that"), "\n", showQuestions(league, others)),
    );
  },
});
