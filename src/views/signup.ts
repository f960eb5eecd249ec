import { showDate } from "../base/dates.js";
import { showInstant } from "../base/times.js";
import {
  type Block,
  type Button,
  bold,
  type Crowd,
  heading,
  type Message,
  note,
  paragraph,
  type Span,
} from "../chat/message.js";
import type { League } from "../league/league.js";
import type { Signup } from "../league/weeks/answers.js";
import { cutoffOf, lastBefore, playersWho } from "../league/weeks/answers.js";
import type { Week } from "../league/weeks/finding.js";
import { scheduleOf } from "../league/weeks/schedule.js";
import { showVenue } from "./words.js";

const TITLES: Record<Week["state"], string> = {
  open: "who's in?",
  paired: "teams are out",
  closed: "played",
  cancelled: "cancelled",
};

/** @param ping Whom it notifies, while it is open. */
export function signupView(league: League, week: Week, ping: Crowd | null = null): Message {
  const { limit } = league.settings;
  const live = week.state === "open" || week.state === "paired";
  const namesOf = (answer: Signup["answer"]): string[] =>
    playersWho(league, week, answer).map(({ name, guest }) => (guest ? `${name} (guest)` : name));
  const line = (label: string, names: string[]): Block[] =>
    names.length > 0 ? [paragraph(bold(label), " ", names.join(", "))] : [];
  const playing = namesOf("in");
  return {
    blocks: [
      heading(`${showDate(week.date)}: ${TITLES[week.state]}`),
      paragraph(
        showVenue(league, week),
        ...(ping && week.state === "open" ? [" ", { kind: "crowd", crowd: ping } as const] : []),
      ),
      paragraph(
        bold(`In (${playing.length}${limit && live ? ` of ${limit}` : ""}):`),
        " ",
        playing.join(", ") || "nobody yet",
      ),
      ...line("Waiting, in order:", namesOf("waiting")),
      ...line("Out:", namesOf("out")),
      ...(week.state === "open" ? deadlines(league, week) : []),
    ],
    buttons: live ? signupButtons(week) : [],
  };
}

export function signupButtons({ date }: Week): Button[] {
  return [
    { label: "In", command: "in", values: { date }, style: "primary" },
    { label: "Out", command: "out", values: { date } },
  ];
}

function deadlines(league: League, week: Week): Block[] {
  const sentence = (words: string, at: number | null): Span[] =>
    at === null ? [] : [words, { kind: "time", at, text: showInstant(at, league.settings.timezone) }, ". "];
  const pair = scheduleOf(league).get("pair");
  const spans = [
    ...sentence("Sign up by ", cutoffOf(league, week)),
    ...sentence(
      "Teams come out ",
      pair?.time ? lastBefore(league, week, { ...pair, time: pair.time }) : null,
    ),
  ];
  return spans.length > 0 ? [note(...spans.slice(0, -1), ".")] : [];
}
