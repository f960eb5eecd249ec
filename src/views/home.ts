// A member's week at a glance, for a platform that gives the bot a page of its own.

import { showDate } from "../base/dates.js";
import { type Button, bold, heading, joinMessages, type Message, paragraph, say } from "../chat/message.js";
import { showIndex } from "../golf/tenths.js";
import { recordOf } from "../league/handicaps/records.js";
import type { League } from "../league/league.js";
import type { Caller } from "../league/people/accounts.js";
import { scoreWeek } from "../league/week/entries.js";
import { hasTeams, type Week, weeksIn } from "../league/week/finding.js";
import { signupsOf } from "../league/week/signups.js";
import { playButtons } from "./scores/score-thread.js";
import { weekStep } from "./setup/next-step.js";
import { ownTeamLine } from "./week/own-line.js";
import { signupButtons } from "./week/signup.js";
import { showVenue } from "./words.js";

const ANSWERS = {
  in: "You are in.",
  waiting: "You are on the waitlist.",
  out: "You are out.",
  none: "You have not answered.",
};

function weekPart(league: League, week: Week, { player }: Caller): Message {
  const title = paragraph(bold(showDate(week.date)), ` ${showVenue(league, week)}`);
  if (hasTeams(week)) {
    const own = ownTeamLine(league, scoreWeek(league, week), player?.id);
    return {
      blocks: [title, own ?? paragraph("The teams are out, and you are not in one.")],
      buttons: playButtons(week),
    };
  }
  const answer = signupsOf(league, week).find(({ playerId }) => playerId === player?.id)?.answer;
  return { blocks: [title, paragraph(ANSWERS[answer ?? "none"])], buttons: signupButtons(week) };
}

/** Renders a member's home page as several messages, so that each part can have its own buttons. */
export function homeView(league: League, caller: Caller): Message[] {
  const playing = caller.player && recordOf(league, caller.player).playing;
  const buttons: Button[] = [
    { label: "Standings", command: "standings", values: {} },
    { label: "My handicap", command: "stats", values: {} },
    { label: "Log a round", command: "round", values: {} },
  ];
  const weeks = weeksIn(league, "open", "paired").map((week) => {
    const next = caller.organiser && weekStep(league, week);
    return next ? joinMessages(weekPart(league, week, caller), next) : weekPart(league, week, caller);
  });
  const [first = say("No week is open just now."), ...others] = weeks;
  return [
    joinMessages({ blocks: [heading(league.name)] }, first),
    ...others,
    { ...say(playing ? `Your index is ${showIndex(playing.index)}.` : "You have no index yet."), buttons },
  ];
}
