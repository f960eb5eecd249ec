import { showDate } from "../base/dates.js";
import { showInstant, showWeekly } from "../base/times.js";
import { type Block, bold, heading, type Message, note, paragraph } from "../chat/message.js";
import type { League } from "../league/league.js";
import { scheduleOf } from "../league/schedule.js";
import { cutoffOf, playersWho, type Signup } from "../league/signups.js";
import type { Week } from "../league/weeks.js";
import { showVenue } from "./words.js";

const TITLES: Record<Week["state"], string> = {
  open: "who's in?",
  paired: "teams are out",
  closed: "played",
  cancelled: "cancelled",
};

export function signupView(league: League, week: Week): Message {
  const { limit } = league.settings;
  const live = week.state === "open" || week.state === "paired";
  const namesOf = (answer: Signup["answer"]): string[] =>
    playersWho(league, week, answer).map(({ name, guest }) => (guest ? `${name} (guest)` : name));
  const line = (label: string, names: string[]): Block[] =>
    names.length > 0 ? [paragraph(bold(label), " ", names.join(", "))] : [];
  const playing = namesOf("in");
  const values = { date: week.date };
  return {
    blocks: [
      heading(`${showDate(week.date)}: ${TITLES[week.state]}`),
      paragraph(showVenue(league, week)),
      paragraph(
        bold(`In (${playing.length}${limit && live ? ` of ${limit}` : ""}):`),
        " ",
        playing.join(", ") || "nobody yet",
      ),
      ...line("Waiting, in order:", namesOf("waiting")),
      ...line("Out:", namesOf("out")),
      ...(week.state === "open" ? deadlines(league, week) : []),
    ],
    buttons: live
      ? [
          { label: "In", command: "in", values, style: "primary" },
          { label: "Out", command: "out", values },
        ]
      : [],
  };
}

function deadlines(league: League, week: Week): Block[] {
  const cutoff = cutoffOf(league, week);
  const pair = scheduleOf(league).get("pair");
  const sentences = [
    cutoff !== null && `Sign up by ${showInstant(cutoff, league.settings.timezone)}.`,
    pair && `Teams come out ${showWeekly(pair)}.`,
  ].filter(Boolean);
  return sentences.length > 0 ? [note(sentences.join(" "))] : [];
}
