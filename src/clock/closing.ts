// Decides what happens to a week when its scheduled closing time comes and no organiser is there to judge.

import { addDays, DAY_MS, dayIn, showDate } from "../base/dates.js";
import { instantOf } from "../base/times.js";
import { CUT_SHORT, cardsIn, closeWeek, showUnfinished } from "../league/calendar/closing.js";
import { cancelWeek } from "../league/calendar/moving.js";
import type { League } from "../league/league.js";
import { notify } from "../league/posts.js";
import { answerThem, openQuestions, showQuestions } from "../league/scores/questions.js";
import { closingTimeOf, DAYS_TO_WAIT } from "../league/season/schedule.js";
import { hasTeams, type PairedWeek, type Week, weeksIn } from "../league/week/finding.js";

/** Returns the paired weeks that should have closed by `due`, the time at which the closing job fell due. */
export function weeksToClose(league: League, due: number): PairedWeek[] {
  return weeksIn(league, "paired")
    .filter(hasTeams)
    .filter(
      (week) =>
        week.date <= dayIn(league.settings.timezone, due) && (closingTimeOf(league, week) ?? due) <= due,
    );
}

/**
 * Closes a week on schedule. If most cards are missing, it may have been rained off, so the organisers are
 * asked and have some days to answer first.
 */
export function closeByClock(league: League, week: PairedWeek, due: number): void {
  const { posted, wanted, isEnough } = cardsIn(league, week);
  const usual =
    closingTimeOf(league, week) ?? instantOf(addDays(week.date, 2), "00:00", league.settings.timezone);
  const hasWaited = due >= usual + DAYS_TO_WAIT * DAY_MS;
  if (isEnough || (hasWaited && posted > 0)) closeAndReport(league, week);
  else if (hasWaited) cancelWeek(league, week, ": nobody posted a score");
  else askOrganisers(league, week, posted, wanted);
}

function askOrganisers(league: League, { date }: Week, posted: number, wanted: number): void {
  const cards =
    posted === 0 ? "no cards are in" : `only ${posted} of ${wanted} cards ${posted === 1 ? "is" : "are"} in`;
  const values = { date };
  notify(league, {
    to: "organisers",
    text: `${showDate(date)} is not closed, because ${cards}. Was it played? Unless you say, I will wait for more scores, and then ${posted > 0 ? "close it as it stands" : "cancel it if there are none"}.`,
    answers: [
      ...(posted > 0 ? [{ label: "Close it now", command: "week close", values }] : []),
      { label: "Rained off", command: "week cancel", values },
      { label: "Wait for scores", command: "week close", values: { date, wait: "true" } },
    ],
  });
}

function closeAndReport(league: League, week: PairedWeek): void {
  const { unfinished, looksCutShort } = closeWeek(league, week);
  const questions = openQuestions(league, week);
  const lines = [
    ...(unfinished.length > 0 ? ["The week closed with holes missing.", showUnfinished(unfinished)] : []),
    ...(looksCutShort ? [CUT_SHORT] : []),
    ...(questions.length > 0
      ? ["These were asked about, and not saved.", showQuestions(league, questions)]
      : []),
  ];
  if (lines.length === 0) return;
  notify(league, {
    to: "organisers",
    inThreadOf: week.id,
    text: lines.join("\n"),
    example: `week reopen date:${week.date}`,
    answers: questions.length > 0 ? [answerThem(week)] : undefined,
  });
}
