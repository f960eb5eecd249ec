// Renders a week's sign-up post, and the replies and buttons that go with signing in.

import { showDate } from "../../base/dates.js";
import { showInstant } from "../../base/times.js";
import {
  type Block,
  type Button,
  bold,
  button,
  type Crowd,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  type Span,
} from "../../chat/message.js";
import type { TeeOffNeed } from "../../db/schema/index.js";
import { showPlace, weekPlaces } from "../../league/attendance/subs.js";
import type { League } from "../../league/league.js";
import type { Player } from "../../league/people/roster.js";
import { nightOn } from "../../league/season/nights.js";
import { scheduleOf } from "../../league/season/schedule.js";
import { type Week, weekById } from "../../league/week/finding.js";
import { cutoffOf, lastBefore, playersWho, type Signup } from "../../league/week/signups.js";
import { entrantBlocks, gameButtons } from "../money/games.js";
import { nightBlock } from "../season/fixtures.js";
import { showVenue } from "../words.js";

const TITLES: Record<Week["state"], string> = {
  open: "who's in?",
  paired: "teams are out",
  closed: "played",
  cancelled: "cancelled",
};

/**
 * Renders a week's sign-up post. `ping` is the crowd, such as the whole channel, that the post notifies while
 * sign-up is open.
 */
export function signupView(league: League, week: Week, ping: Crowd | null = null): Message {
  const { limit } = league.settings;
  const live = week.state === "open" || week.state === "paired";
  const namesOf = (answer: Signup["answer"]): string[] =>
    playersWho(league, week, answer).map(({ name, guest }) => (guest ? `${name} (guest)` : name));
  const line = (label: string, names: string[]): Block[] =>
    names.length > 0 ? [paragraph(bold(label), " ", names.join(", "))] : [];
  const playing = namesOf("in");
  const places = weekPlaces(league, week);
  const night = places && nightOn(league, week.date);
  const gaps = (places ?? []).filter(({ regular, playing }) => playing?.id !== regular.id);
  const attendance = places
    ? [
        ...(night ? [nightBlock(league, night)] : []),
        ...(live
          ? [paragraph("Everyone with a place is in. Tap Out if you cannot play, or In to offer as a sub.")]
          : []),
        ...line(
          "Subs:",
          gaps.flatMap(({ regular, playing }) => (playing ? `${playing.name} for ${regular.name}` : [])),
        ),
        ...line(
          "Places free:",
          gaps.flatMap(({ regular, playing }) => (playing ? [] : `${regular.name}'s`)),
        ),
        ...line("Ready to sub:", namesOf("waiting")),
      ]
    : [
        paragraph(
          bold(`In (${playing.length}${limit && live ? ` of ${limit}` : ""}):`),
          " ",
          playing.join(", ") || "nobody yet",
        ),
        ...line("Waiting, in order:", namesOf("waiting")),
      ];
  return messageWith(
    heading(`${showDate(week.date)}: ${TITLES[week.state]}`),
    paragraph(
      showVenue(league, week),
      ...(ping && week.state === "open" ? [" ", { kind: "crowd", crowd: ping } as const] : []),
    ),
    ...attendance,
    ...line("Out:", namesOf("out")),
    ...entrantBlocks(league, week),
    ...(week.state === "open" ? deadlines(league, week) : []),
    { buttons: live ? [...signupButtons(week), ...gameButtons(league, week)] : [] },
  );
}

export function signupButtons({ date }: Week): Button[] {
  return [{ label: "In", command: "in", values: { date }, style: "primary" }, button("Out", "out", { date })];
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

/**
 * Tells a player who has signed in whether they have a place in a fixed side or are waiting as a sub. Returns
 * undefined in a week without fixed sides.
 */
export function showAttendance(league: League, { id }: Week, player: Player): string | undefined {
  const week = weekById(league, id);
  const places = weekPlaces(league, week);
  const own = places?.find(({ playing }) => playing?.id === player.id);
  const day = showDate(week.date);
  if (!own)
    return (
      places &&
      `No place is free on ${day}. ${player.name} is ready to step in, and will be told if one comes free.`
    );
  return `${player.name} is in for ${day}${own.regular.id === player.id ? "" : `, taking ${showPlace(own)}`}.`;
}

export const OTHER_DATES: Button = button("Other dates", "calendar");

/**
 * Returns the buttons that ask for an early or late tee time. There are none once the week is paired, or for
 * a shotgun start.
 */
export function teeOffButtons(league: League, week: Week, values: Button["values"]): Button[] {
  if (week.state !== "open" || league.settings.shotgun) return [];
  return (["early", "late", "any"] as const)
    .filter((teeoff) => teeoff !== (values.teeoff ?? "any"))
    .map((teeoff) =>
      button(teeoff === "any" ? "Any tee time" : `Tee off ${teeoff}`, "in", {
        ...values,
        date: week.date,
        teeoff,
      }),
    );
}

export function showTeeOffNeed(need: TeeOffNeed): string {
  return need === "any" ? "Any tee time will do." : `The tee time will be as ${need} as it can be.`;
}
