// A message in doubt waits as a question, with its possible meanings. A tap answers a question, or undoes a saved message.

import { createHash } from "node:crypto";
import { type Answer, Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { findRow, findRows, updateRows } from "../../db/rows.js";
import { type Choice, scoreMessages } from "../../db/schema/index.js";
import type { League } from "../league.js";
import type { Caller } from "../people/accounts.js";
import { Forbidden } from "../people/rights.js";
import { layersOf } from "../week/cards.js";
import { type Entry, entriesOf, entryOf, playingGroup } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { mayScoreFor } from "../week/rights.js";
import { savedBy } from "./effects.js";
import { byCommand, type ScoreMessage, setReadings } from "./entering.js";
import { choiceOf, type Status } from "./judging.js";
import { readMessage } from "./reading.js";
import { readAgain, refreshLaterReplies, respond, withdrawStart, writerOf } from "./rereading.js";
import { threadById } from "./threads.js";

/** The answer that takes a message's scores off the cards, or says that it had none. */
export const NO_SCORES = "none";

/** Names a choice by what it holds, so that a button from before an edit cannot save something else. */
export function keyOf(choice: Choice): string {
  return createHash("sha256").update(JSON.stringify(choice)).digest("hex").slice(0, 8);
}

/** The part of a choice that is in question, which is all that the message has not saved already. */
export function unsavedPart(choice: Choice, saved: Choice): Choice {
  const textOf = ({ entryId, marks, total }: Choice[number]): string =>
    JSON.stringify([entryId, marks, total ?? null]);
  return choice.filter((reading) => !saved.some((one) => textOf(one) === textOf(reading)));
}

/**
 * The questions that still wait, oldest first. A question lapses when its holes are posted again. A question that
 * has no guess, and saved nothing, lapses when its writer's next message is saved.
 */
export function openQuestions(league: League, week: PairedWeek): ScoreMessage[] {
  const messages = findRows(league.db, scoreMessages, { weekId: week.id }, "postedAt", "id");
  const isPostedSince = ({ postedAt }: ScoreMessage, choice: Choice): boolean =>
    choice.every(({ entryId, marks }) => {
      const later = layersOf(league, { id: entryId }).filter((layer) => layer.postedAt > postedAt);
      return marks.every(({ hole }) => later.some((layer) => layer.marks.some((mark) => mark.hole === hole)));
    });
  return messages.filter((message, place) => {
    if (message.outcome !== "ask" || message.accountId === null) return false;
    const [likeliest] = message.choices ?? [];
    const saved = savedBy(league, message);
    if (likeliest) return !isPostedSince(message, unsavedPart(likeliest, saved));
    if (saved.length > 0 && message.editedAt === null) return true;
    return (
      messages.slice(place + 1).find(({ accountId }) => accountId === message.accountId)?.outcome !== "scores"
    );
  });
}

/** A question may be answered by its writer, by an organiser, or by anyone who could have posted the same scores. */
export function mayAnswer(league: League, week: PairedWeek, caller: Caller, message: ScoreMessage): boolean {
  if (caller.organiser || caller.account?.id === message.accountId) return true;
  const own = caller.player ? entryOf(league, week, caller.player) : undefined;
  const about = [...savedBy(league, message), ...(message.choices ?? []).flat()].map(
    ({ entryId }) => entryId,
  );
  const writer = writerOf(league, message)?.player;
  const concerned = entriesOf(league, week).filter(({ id, playerId }) =>
    about.length > 0 ? about.includes(id) : playerId === writer?.id,
  );
  return concerned.length > 0 && concerned.every((entry) => mayScoreFor(week, caller, own, entry));
}

/**
 * The meanings of a message that this caller may choose from. An organiser may also accept scores that were refused
 * only because their writer is in another group.
 */
export function choicesFor(
  league: League,
  week: PairedWeek,
  caller: Caller,
  message: ScoreMessage,
): Choice[] {
  const writer = caller.organiser && message.outcome === "ask" ? writerOf(league, message) : undefined;
  if (message.choices?.length || !writer) return message.choices ?? [];
  const { readings, doubt } = readMessage(
    league,
    week,
    { ...writer, organiser: true },
    message.text,
    message,
  );
  return doubt || readings.length === 0 ? [] : [choiceOf(readings)];
}

/** Returns the scores that the message now puts on the cards. Scores that are undone stay as its one choice, to bring back. */
export function answerQuestion(
  league: League,
  week: PairedWeek,
  caller: Caller,
  id: number,
  key: string,
): Choice {
  const { db } = league;
  return byCommand(league, week, caller, "", (tap) => {
    const message = findRow(db, scoreMessages, { id, weekId: week.id });
    if (!message || message.outcome === "deleted")
      throw new Refusal("That message has been deleted.", "card");
    if (!mayAnswer(league, week, caller, message))
      throw new Forbidden("Only whoever posted that, their group or an organiser can answer it.");
    const saved = savedBy(league, message);
    if (saved.length > 0 && keyOf(saved) === key) return saved;
    const chosen =
      key === NO_SCORES
        ? []
        : choicesFor(league, week, caller, message).find((choice) => keyOf(choice) === key);
    const field = entriesOf(league, week);
    if (!chosen?.every(({ entryId }) => field.some((entry) => entry.id === entryId)))
      throw new Refusal("That has been answered, or has changed since it was asked.", "questions");

    const isUndo = chosen.length === 0 && message.outcome === "scores";
    // Turning a question down leaves what the message has saved: its sure part, or its scores from before an edit.
    const stands = chosen.length > 0 || isUndo ? chosen : saved;
    const kept = isUndo
      ? saved
      : message.outcome === "chat" && chosen.length === 0
        ? message.choices?.[0]
        : undefined;
    const response: Status = {
      outcome: stands.length > 0 ? "scores" : "chat",
      reply: null,
      choices: kept?.length ? [kept] : null,
    };
    updateRows(
      db,
      scoreMessages,
      { id },
      { ...response, settled: true, text: stands.length > 0 ? message.text : "" },
    );
    const touched = setReadings(
      league,
      { message, loggedAs: tap, how: isUndo ? "deleted" : "posted", at: league.now },
      stands,
    );
    refreshLaterReplies(league, week, touched, message);
    if (isUndo) withdrawStart(league, week, message);
    else readAgain(league, week, touched, message);
    const thread = message.threadId === null ? undefined : threadById(db, message.threadId);
    if (thread) respond(league, thread, id, message, response);
    return stands;
  });
}

/** Shows each question on a line, as in: Ann Lee: "5 6 4 for Zed". */
export function showQuestions(league: League, questions: readonly ScoreMessage[]): string {
  return questions
    .map(
      (message) =>
        `${writerOf(league, message)?.player?.name ?? "Somebody"}: ${quote(message.text.replace(/\s+/g, " "))}`,
    )
    .join("\n");
}

/**
 * For a message that gives scores to somebody who is not playing: that name, and the players whose place the
 * newcomer may have taken. They are those of the writer's group who have no scores, the writer's own team first.
 */
export function possibleSub(
  league: League,
  week: PairedWeek,
  message: ScoreMessage,
): { name: string; absent: Entry[] } | undefined {
  const writer = message.outcome === "ask" && week.state === "paired" ? writerOf(league, message) : undefined;
  const own = writer?.player && entryOf(league, week, writer.player);
  if (!writer || !own) return undefined;
  const { stranger: name, doubt } = readMessage(league, week, writer, message.text, message);
  const absent = playingGroup(week, entriesOf(league, week), own)
    .filter((entry) => entry.id !== own.id && layersOf(league, entry).length === 0)
    .sort((a, b) => Number(b.team === own.team) - Number(a.team === own.team));
  return name && absent.length > 0 && !(doubt instanceof Forbidden) ? { name, absent } : undefined;
}

/** The button that opens a week's waiting questions. */
export function answerThem({ date }: PairedWeek): Answer {
  return { label: "Answer them", command: "questions", values: { date } };
}
