// The questions that set a league up, one at a time, each with its answers as buttons.

import { formButton } from "../../chat/action-id.js";
import {
  type Button,
  bold,
  button,
  joinMessages,
  type Message,
  messageWith,
  paragraph,
  say,
} from "../../chat/message.js";
import { playOf } from "../../golf/play.js";
import { coursesOf, teeNamesOf } from "../../league/courses/finding.js";
import { hasRounds } from "../../league/handicaps/records.js";
import type { League } from "../../league/league.js";
import { gamesOf } from "../../league/money/games.js";
import { roster } from "../../league/people/roster.js";
import { scheduleOf } from "../../league/season/schedule.js";
import { seasonNights } from "../../league/season/seasons.js";
import { fixedTeams } from "../../league/season/sides.js";
import { PRESET_NAMES, PRESETS } from "../../league/setup/rules.js";
import { SETUP_STEPS, type SetupStep } from "../../settings/settings.js";
import { SEASON_DATES } from "../season/calendar.js";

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

/** What each kind of league is, for an organiser who has not read the manual. */
const KINDS: Record<keyof typeof PRESETS, string> = {
  drawn: "new teams each week, steady players with streaky ones",
  mixer: "a new partner each week, with team strokes to keep it fair",
  match: "fixed pairs meet by a fixture list, for points on each hole",
  teams: "the same teams all season, and the lowest score wins each week",
  net: "everyone for themselves, by net score",
  stableford: "everyone for themselves, by Stableford points",
  quota: "everyone against a points target of their own",
};

const MOST_TEES = 15;

export const form = (label: string, command: string, values: Button["values"] = {}): Button =>
  formButton(label, { command, values });
export const primary = (plain: Button): Button => ({ ...plain, style: "primary" });

/** A button that answers or skips a step, and so goes on to the one after it. */
function goOn(label: string, from: SetupStep, values: Button["values"] = {}): Button {
  return button(label, "setup", { ...values, step: SETUP_STEPS[SETUP_STEPS.indexOf(from) + 1] });
}

/** Each step's question, or nothing if the league has no need of it. */
const QUESTIONS: Record<SetupStep, (league: League, ownZone?: string) => Message | false> = {
  zone: (league, ownZone) =>
    !league.chosen.timezone &&
    messageWith(
      paragraph("Which time zone is the league in? Until you say, days and times go by UTC."),
      ownZone !== undefined && primary(button(ownZone, "setup", { timezone: ownZone })),
      form("Another, or rename the league", "setup", { name: league.name }),
      {
        menu: {
          prompt: "Time zone",
          choices: Object.entries(ZONES).map(([label, timezone]) => button(label, "setup", { timezone })),
        },
      },
    ),
  course: (league) =>
    coursesOf(league).length === 0 &&
    messageWith(
      paragraph(
        "Add your course. Copy the scorecard from the club's web page, with all its tees, and paste it.",
      ),
      primary(form("Paste a scorecard", "course paste")),
      form("Type in one tee", "course add"),
      form("Import a file", "import"),
    ),
  kind: ({ chosen }) =>
    !chosen.play &&
    !chosen.rotate &&
    messageWith(
      paragraph("What kind of league is it? Every rule can be changed afterwards."),
      paragraph(
        ...PRESET_NAMES.flatMap((name, n) => [
          n > 0 ? "\n" : "",
          bold(PRESETS[name].label),
          `: ${KINDS[name]}.`,
        ]),
      ),
      ...PRESET_NAMES.map((kind, n) => ({
        ...goOn(PRESETS[kind].label, "kind", { kind }),
        ...(n === 0 && { style: "primary" as const }),
      })),
    ),
  tees: (league) =>
    league.settings.tees === null &&
    teeNamesOf(league).length > 1 &&
    messageWith(
      paragraph("Which tees do most of you play from? Anyone can choose their own."),
      ...teeNamesOf(league)
        .slice(0, MOST_TEES)
        .map((tees) => goOn(tees, "tees", { tees })),
    ),
  holes: (league) =>
    league.settings.holes === null &&
    coursesOf(league)
      .flat()
      .some(({ pars }) => pars.length === 18) &&
    messageWith(
      paragraph("Do you play nine holes or eighteen? On a course of eighteen, the nines take turns."),
      goOn("Nine holes", "holes", { holes: "9" }),
      goOn("Eighteen holes", "holes", { holes: "18" }),
    ),
  scores: (league) =>
    playOf(league.settings).teams !== "fixed" &&
    !hasRounds(league) &&
    roster(league).length < 2 &&
    messageWith(
      paragraph(
        "Who plays? Members join by tapping In, or you can paste a list. Old scores from a spreadsheet give everyone a handicap from the first week.",
      ),
      primary(form("Import old scores", "import")),
      form("Paste a list of players", "player paste"),
      goOn("No old scores", "scores"),
    ),
  games: (league) =>
    gamesOf(league).length === 0 &&
    messageWith(
      paragraph("Do you play for anything on the side? I can keep track of who wins it."),
      form("Skins", "game add", { name: "Skins", kind: "skins" }),
      form("Closest to the pin", "game add", { name: "Closest to the pin", kind: "claim", holes: "par3" }),
      form("Something else", "game add"),
      goOn("Nothing on the side", "games"),
    ),
  schedule: (league) =>
    scheduleOf(league).size === 0 &&
    messageWith(
      paragraph("I can post the sign-up, the teams and the result by the clock, every week."),
      primary(form("Set the weekly times", "schedule")),
      goOn("I will run it by hand", "schedule"),
    ),
  week: (league) =>
    messageWith(
      paragraph(
        scheduleOf(league).has("open")
          ? "That is everything. The schedule opens the first week, or you can open it now."
          : "Open the first week.",
      ),
      primary(form("Post the sign-up", "week open")),
      SEASON_DATES,
      button("See the rules", "rules show"),
    ),
};

/** The first question of setting up that is still open. The time zone is asked only by `setup` itself. */
export function firstStep(
  league: League,
  { asksZone = false, ownZone }: { asksZone?: boolean; ownZone?: string },
): Message {
  const reached = SETUP_STEPS.indexOf(league.chosen.setupStep ?? "zone");
  for (const [n, step] of SETUP_STEPS.entries()) {
    // Teams and fixtures cannot be skipped, and come before the side games.
    const sides = step === "games" && sidesStep(league);
    const isDue = step === "zone" ? asksZone : step === "course" || n >= reached;
    const question = sides || (isDue && QUESTIONS[step](league, ownZone));
    if (!question) continue;
    const number = sides ? n : n + 1;
    return joinMessages(say(bold(`Step ${number} of ${SETUP_STEPS.length}`)), question);
  }
  return say("The league is set up.");
}

/** What a league of fixed teams or of matches still lacks, if anything. */
export function sidesStep(league: League): Message | undefined {
  const { teams, contests } = playOf(league.settings);
  if (teams === "fixed" && fixedTeams(league).length < 2) {
    return messageWith(
      paragraph(
        "Add your teams. Paste them with a line for each, such as: Hackers: Ann Lee 12.4, Sam Cole 18",
      ),
      primary(form("Paste a list of teams", "team paste")),
      form("Import a file", "import"),
      roster(league).length > 2
        ? button("Draw balanced teams", "team draw")
        : form("Paste players, to draw teams", "player paste"),
    );
  }
  if (contests.length === 0 || seasonNights(league).length > 0) return undefined;
  return messageWith(
    paragraph("Once everyone is in, make the fixtures."),
    primary(form("Make the fixtures", "fixtures make")),
    teams === "fixed" ? form("Add more teams", "team paste") : form("Add more players", "player paste"),
  );
}
