// The message that opens a score thread, and the reply that points scores typed elsewhere to that thread.
import { showDate } from "../../base/dates.js";
import { type Button, bold, type Message, paragraph, type Span, say } from "../../chat/message.js";
import type { StrayScores } from "../../db/schema/index.js";
import type { League, Platform } from "../../league/league.js";
import { referenceTo } from "../../league/people/roster.js";
import type { Thread } from "../../league/scores/threads.js";
import { entriesOf, layoutFor } from "../../league/week/entries.js";
import type { PairedWeek } from "../../league/week/finding.js";
import { mention, mentionPlayers } from "../mentions.js";

export const BY_BUTTON_ONLY =
  "I cannot read this server's messages, so use the buttons to enter your scores.";

/** The buttons for what a player does during a week. A week that is over has none. */
export function playButtons({ state, date }: PairedWeek): Button[] {
  if (state !== "paired") return [];
  const values = { date };
  return [
    { label: "Score pad", command: "pad", values, style: "primary" },
    { label: "Enter scores", command: "score", values },
    { label: "My team", command: "teams", values },
    { label: "My card", command: "card", values },
    { label: "Board", command: "board", values },
  ];
}

export function openerView(league: League, week: PairedWeek, hearsThreads: boolean): Message {
  const entries = entriesOf(league, week);
  const players = paragraph(
    "Playing: ",
    ...mentionPlayers(
      league,
      entries.map(({ playerId }) => playerId),
    ),
  );
  if (week.state !== "paired")
    return { blocks: [paragraph(`${showDate(week.date)} is ${week.state}.`), players] };
  const hole = (entries[0] && layoutFor(week, entries[0]).holes[6]?.number) ?? 7;
  const how = hearsThreads
    ? `Post your scores here: 4 5 3 4 6 4 5 3 4, or one hole as ${hole}: 5. Put a name first to post for your group. x is a pick-up. A tick means that it is saved.`
    : BY_BUTTON_ONLY;
  return {
    blocks: [paragraph(bold(`The teams for ${showDate(week.date)} are out.`), " ", how), players],
    buttons: [
      ...playButtons(week),
      { label: "Stop mentioning me", command: "mentions", values: { turn: "off" } },
    ],
    repeatsButtons: true,
  };
}

export function pointerView(
  { author, save }: StrayScores,
  week: PairedWeek,
  platform: Platform,
  thread: Thread | undefined,
): Message {
  const text = "the thread of the teams post";
  const where: Span = thread
    ? { kind: "thread", place: { channelId: thread.channelId, threadId: thread.threadId }, text }
    : text;
  const values = save && { date: week.date, player: referenceTo({ id: save.playerId }), scores: save.text };
  return {
    ...say(mention(author.name, [{ platform, userId: author.id }]), ": Not saved. Scores go in ", where, "."),
    buttons: values ? [{ label: "Save them anyway", command: "score", values }] : [],
  };
}
