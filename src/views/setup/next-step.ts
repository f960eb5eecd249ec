// The one thing that an organiser should do next, with the buttons that do it. Followed from a bare `setup`,
// these lead to the first week's result.

import { showDate } from "../../base/dates.js";
import { formButton } from "../../chat/action-id.js";
import {
  type Button,
  bold,
  button,
  command,
  type Message,
  messageWith,
  paragraph,
  type Span,
  say,
} from "../../chat/message.js";
import { playOf } from "../../golf/play.js";
import { coursesOf } from "../../league/courses/finding.js";
import { isDrawn } from "../../league/fixtures/pairing.js";
import { hasRounds } from "../../league/handicaps/records.js";
import type { League } from "../../league/league.js";
import { isReadyToEnd } from "../../league/season/days-of-play.js";
import { scheduleOf } from "../../league/season/schedule.js";
import { currentSeason, seasonNights } from "../../league/season/seasons.js";
import { fixedTeams } from "../../league/season/sides.js";
import { latestWeek, type Week, weeksIn } from "../../league/week/finding.js";

/** The steps of setting up, in order. */
export const STEPS = ["zone", "course", "scores", "schedule", "week"] as const;
type Step = (typeof STEPS)[number];

/** Where most leagues are. Any other is typed. */
const ZONES = {
  "US Eastern": "America/New_York",
  "US Central": "America/Chicago",
  "US Mountain": "America/Denver",
  Arizona: "America/Phoenix",
  "US Pacific": "America/Los_Angeles",
  Alaska: "America/Anchorage",
  Hawaii: "Pacific/Honolulu",
  "Canada Atlantic": "America/Halifax",
  "Canada Eastern": "America/Toronto",
  UK: "Europe/London",
  Ireland: "Europe/Dublin",
  "Central Europe": "Europe/Berlin",
  "Eastern Europe": "Europe/Helsinki",
  "South Africa": "Africa/Johannesburg",
  Dubai: "Asia/Dubai",
  India: "Asia/Kolkata",
  Thailand: "Asia/Bangkok",
  Singapore: "Asia/Singapore",
  "Japan and Korea": "Asia/Tokyo",
  Perth: "Australia/Perth",
  Adelaide: "Australia/Adelaide",
  Brisbane: "Australia/Brisbane",
  "Sydney and Melbourne": "Australia/Sydney",
  "New Zealand": "Pacific/Auckland",
};

const form = (label: string, command: string, values: Button["values"] = {}): Button =>
  formButton(label, { command, values });
const primary = (plain: Button): Button => ({ ...plain, style: "primary" });

function step(name: Step, words: Span[], buttons: Button[]): Message {
  return { ...say(bold(`Step ${STEPS.indexOf(name) + 1} of ${STEPS.length}.`), " ", ...words), buttons };
}

function zoneStep(league: League, ownZone: string | undefined): Message {
  const choose = (label: string, timezone: string): Button => button(label, "setup", { timezone });
  const buttons = [
    ...(ownZone ? [primary(choose(ownZone, ownZone))] : []),
    form("Another, or rename the league", "setup", { name: league.name }),
  ];
  return {
    ...step("zone", ["Which time zone is the league in? Until you say, days and times go by UTC."], buttons),
    menu: { prompt: "Time zone", choices: Object.entries(ZONES).map(([label, zone]) => choose(label, zone)) },
  };
}

function settingUp(league: League, { from = "course", ownZone }: Hints): Message {
  const isAhead = (name: Step): boolean => STEPS.indexOf(name) >= STEPS.indexOf(from);
  if (isAhead("zone") && !league.chosen.timezone) return zoneStep(league, ownZone);
  if (coursesOf(league).length === 0) {
    return step(
      "course",
      ["Add your course. Copy the scorecard from the club's web page, with all its tees, and paste it."],
      [
        primary(form("Paste a scorecard", "course paste")),
        form("Type in one tee", "course add"),
        form("Import a file", "import"),
      ],
    );
  }
  if (isAhead("scores") && !hasRounds(league)) {
    return step(
      "scores",
      ["Do you have old scores in a spreadsheet? They give everyone a handicap from the first week."],
      [primary(form("Import old scores", "import")), button("No old scores", "setup", { step: "schedule" })],
    );
  }
  const sides = sidesStep(league);
  if (sides) return sides;
  if (isAhead("schedule") && scheduleOf(league).size === 0) {
    return step(
      "schedule",
      ["I can post the sign-up, the teams and the result by the clock, every week."],
      [
        primary(form("Set the weekly times", "schedule")),
        button("I will run it by hand", "setup", { step: "week" }),
      ],
    );
  }
  const ownRules =
    playOf(league.settings).teams === "drawn"
      ? [
          ...(league.settings.rotate === "all"
            ? []
            : [button("Mix partners each week", "rules preset", { name: "mixer" })]),
          button("We have our own rules", "rules preset"),
        ]
      : [];
  return step(
    "week",
    ["Open the first week."],
    [primary(form("Post the sign-up", "week open")), ...ownRules],
  );
}

/** What a league of fixed teams or of matches still lacks, if anything. */
function sidesStep(league: League): Message | undefined {
  const { teams, contests } = playOf(league.settings);
  const addTeam = form("Add a team", "team add");
  if (teams === "fixed" && fixedTeams(league).length < 2) {
    const words = "Add your teams, or have balanced ones drawn from the roster.";
    return messageWith(
      paragraph(words),
      primary(addTeam),
      button("Draw balanced teams", "team draw"),
      form("Add a player", "player add"),
    );
  }
  if (contests.length === 0 || seasonNights(league).length > 0) return undefined;
  const more = teams === "fixed" ? addTeam : form("Add a player", "player add");
  return messageWith(
    paragraph("Once everyone is in, make the fixtures."),
    primary(form("Make the fixtures", "fixtures make")),
    more,
  );
}

/** Undefined when no week is under way. */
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
    ? `The schedule will ${job} the week. To do it sooner, once ${when}: `
    : `When ${when}: `;
  return messageWith(
    paragraph(lead, command(`week ${job}`)),
    button(label, `week ${job}`, { date: week.date }),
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
  /** The first step of setting up to offer, if it is not done. Those before it were skipped. */
  from?: Step;
  /** The organiser's own time zone. */
  ownZone?: string;
  week?: Week;
}

function nextStep(league: League, hints: Hints): Message {
  if (
    !latestWeek(league) ||
    coursesOf(league).length === 0 ||
    (hints.from === "zone" && !league.chosen.timezone)
  )
    return settingUp(league, hints);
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
  return messageWith(message, nextStep(league, hints));
}
