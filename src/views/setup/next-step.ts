// The one thing that an organiser should do next, with the buttons that do it. Followed from a bare `setup`,
// these lead to the first week's result.

import { showDate } from "../../base/dates.js";
import { button, command, type Message, messageWith, paragraph, say } from "../../chat/message.js";
import { coursesOf } from "../../league/courses/finding.js";
import { isDrawn } from "../../league/fixtures/pairing.js";
import type { League } from "../../league/league.js";
import { loadLeague } from "../../league/league.js";
import { isReadyToEnd } from "../../league/season/days-of-play.js";
import { scheduleOf } from "../../league/season/schedule.js";
import { currentSeason } from "../../league/season/seasons.js";
import { latestWeek, type Week, weeksIn } from "../../league/week/finding.js";
import { firstStep, form, primary, sidesStep } from "./first-steps.js";

/** What comes next in a week: pairing it or closing it. Undefined when no week is under way. */
export function weekStep(league: League, week = weeksIn(league, "open", "paired")[0]): Message | undefined {
  if (week?.state !== "open" && week?.state !== "paired") return undefined;
  const [job, when, label] =
    week.state === "open"
      ? ([
          "pair",
          `everyone has answered for ${showDate(week.date)}`,
          isDrawn(league, week) ? "Draw the teams" : "Post the line-ups",
        ] as const)
      : (["close", `the scores for ${showDate(week.date)} are in`, "Close the week"] as const);
  const lead = scheduleOf(league).has(job)
    ? `The schedule will ${job === "pair" ? "post the teams" : "close the week"}. To do it sooner, once ${when}: `
    : `When ${when}: `;
  return messageWith(
    paragraph(lead, command(`week ${job}`)),
    button(label, `week ${job}`, { date: week.date, check: job === "close" || undefined }),
  );
}

/** What to do once the season's last day has been played, or undefined until then. */
function seasonStep(league: League): Message | undefined {
  const { name, endedOn } = currentSeason(league);
  if (endedOn)
    return { ...say(`Season ${name} is over.`), buttons: [button("Start a new season", "season new")] };
  if (!isReadyToEnd(league)) return undefined;
  return messageWith(
    paragraph("That was the season's last day. To post the champion and the awards: ", command("season end")),
    primary(button("End the season", "season end")),
  );
}

interface Hints {
  /** Whether to ask for the time zone, if the league has none. */
  asksZone?: boolean;
  /** The organiser's own time zone. */
  ownZone?: string;
  week?: Week;
}

function nextStep(league: League, hints: Hints): Message {
  if (!latestWeek(league) || coursesOf(league).length === 0 || (hints.asksZone && !league.chosen.timezone))
    return firstStep(league, hints);
  const underWay = weekStep(league, hints.week) ?? seasonStep(league) ?? sidesStep(league);
  if (underWay) return underWay;
  if (scheduleOf(league).has("open")) return say("The schedule opens the next week: ", command("schedule"));
  return messageWith(
    paragraph("Post the next sign-up with ", command("week open"), ", or leave every week to the clock."),
    form("Post the sign-up", "week open"),
    form("Set the weekly times", "schedule"),
  );
}

export function withNextStep(message: Message, league: League, hints: Hints = {}): Message {
  return messageWith(message, nextStep(loadLeague(league.db, league.id, league.now), hints));
}
