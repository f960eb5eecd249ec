// Shows the season's coming days of play and who will be away on them, and makes the calendar file for them.

import { calendarBytes } from "../../base/calendar-file.js";
import { type IsoDate, showDate } from "../../base/dates.js";
import { instantOf } from "../../base/times.js";
import { list } from "../../base/words.js";
import { formButton } from "../../chat/action-id.js";
import {
  type Block,
  type Button,
  bold,
  button,
  command,
  heading,
  type Message,
  messageWith,
  note,
  type OutgoingFile,
  paragraph,
} from "../../chat/message.js";
import { answersByDay } from "../../league/attendance/plans.js";
import type { League } from "../../league/league.js";
import type { Caller } from "../../league/people/accounts.js";
import { type Player, playerLookup } from "../../league/people/roster.js";
import { comingDays, lastDayOf } from "../../league/season/days-of-play.js";
import { nightOn } from "../../league/season/nights.js";
import { scheduleOf } from "../../league/season/schedule.js";
import { currentSeason } from "../../league/season/seasons.js";
import { latestWeek, weekOn } from "../../league/week/finding.js";

/**
 * The first few coming days get a button each, and the days after those go in a menu. These are the limits on
 * each.
 */
const MOST_BUTTONS = 4;
const MOST_IN_MENU = 25;

export const SEASON_DATES = formButton("Set the season's dates", {
  command: "schedule",
  values: { dates: "true" },
});

/**
 * Shows the season's first and last days and its days off. Returns no blocks if none of those has been set.
 */
export function seasonDatesBlocks(league: League): Block[] {
  const { name, firstDay, daysOff, endedOn } = currentSeason(league);
  const lastDay = lastDayOf(league);
  if (endedOn)
    return [
      paragraph(`Season ${name} is over. No week opens until the next begins: `, command("season new")),
    ];
  const span = [firstDay && `from ${showDate(firstDay)}`, lastDay && `to ${showDate(lastDay)}`]
    .filter(Boolean)
    .join(" ");
  const off =
    daysOff.length > 0
      ? `No golf on ${list(
          daysOff.map((day) => showDate(day)),
          "or",
        )}.`
      : "";
  return span || off ? [paragraph(bold(`Season ${name}`), span && ` runs ${span}.`, off && `\n${off}`)] : [];
}

/** Lists, for organisers, who is away on each coming day and who subs for them. */
export function absenceBlocks(league: League): Block[] {
  const [playerOf, answersOn] = [playerLookup(league), answersByDay(league)];
  const lines = comingDays(league).flatMap((date) => {
    const answers = answersOn(date);
    const away = answers
      .filter(({ answer }) => answer === "out")
      .map(({ playerId }) => {
        const sub = answers.find(({ subFor }) => subFor === playerId);
        return playerOf(playerId).name + (sub ? ` (sub: ${playerOf(sub.playerId).name})` : "");
      });
    return away.length > 0 ? `${showDate(date)}: ${away.join(", ")}` : [];
  });
  return lines.length > 0 ? [paragraph(bold("Away"), `\n${lines.join("\n")}`)] : [];
}

/**
 * Returns a button or menu choice for each coming day, which signs the player out of it, or back in if they
 * are out.
 */
function dayChoices(league: League, player: Player | null): Pick<Message, "buttons" | "menu"> {
  const answersOn = answersByDay(league);
  const choices = comingDays(league).map((date): Button => {
    const isOut = answersOn(date).some(({ playerId, answer }) => playerId === player?.id && answer === "out");
    return button(`${isOut ? "Back in" : "Out"} ${showDate(date)}`, isOut ? "in" : "out", { date });
  });
  const later = choices.slice(MOST_BUTTONS, MOST_BUTTONS + MOST_IN_MENU);
  return {
    buttons: choices.slice(0, MOST_BUTTONS),
    menu: later.length > 0 ? { prompt: "A later date", choices: later } : undefined,
  };
}

export function calendarView(league: League, { player, organiser }: Caller): Message {
  const days = comingDays(league);
  const dates = seasonDatesBlocks(league);
  if (days.length === 0)
    return messageWith(paragraph("No days of play are planned yet."), ...dates, organiser && SEASON_DATES);
  const answersOn = answersByDay(league);
  const lines = days.map((date) => {
    const own = answersOn(date).find(({ playerId }) => playerId === player?.id);
    return (
      showDate(date) + (own ? `: you are ${own.answer === "waiting" ? "on the waitlist" : own.answer}` : "")
    );
  });
  return {
    blocks: [
      heading(`Coming dates: ${league.name}`),
      ...dates,
      paragraph(lines.join("\n")),
      ...(organiser ? absenceBlocks(league) : []),
      note("Tap a date that you will miss. Open the file to put the season in your calendar."),
    ],
    ...dayChoices(league, player),
    file: calendarFile(
      league,
      "season.ics",
      days.map((date) => ({ id: `all-${date}`, date, title: league.name, details: "" })),
    ),
  };
}

/**
 * Makes an iCalendar file with an event for each day, starting at that week's first tee time if there is one.
 */
export function calendarFile(
  league: League,
  name: string,
  days: readonly { id: string; date: IsoDate; title: string; details: string }[],
): OutgoingFile {
  const { settings } = league;
  const usualTime = settings.teetime ?? scheduleOf(league).get("play")?.time ?? null;
  const usualHoles = latestWeek(league)?.stretch;
  const events = days.map((day) => {
    const week = weekOn(league, day.date);
    const time = week?.terms?.settings.teetime ?? usualTime;
    return {
      ...day,
      id: `fairway-${league.id}-${day.id}`,
      at: time === null ? null : instantOf(day.date, time, settings.timezone),
      hours: (week?.stretch ?? nightOn(league, day.date)?.stretch ?? usualHoles) === "both" ? 5 : 3,
    };
  });
  return { name, bytes: calendarBytes(events, league.now) };
}
