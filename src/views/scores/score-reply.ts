// The bot's answer to a score message: a question with buttons, or what the message did.

import { at, namesOf } from "../../base/lists.js";
import { count, list, shorten } from "../../base/words.js";
import { type Button, button, type Message, messageWith, paragraph, say } from "../../chat/message.js";
import type { Change, Choice } from "../../db/schema/index.js";
import { applyStrokes } from "../../golf/ball.js";
import type { Card } from "../../golf/card.js";
import { showHoles } from "../../golf/card.js";
import type { League } from "../../league/league.js";
import { accountsOf } from "../../league/people/accounts.js";
import { playerLookup, referenceTo } from "../../league/people/roster.js";
import { effectOf, savedBy } from "../../league/scores/effects.js";
import type { ScoreMessage } from "../../league/scores/entering.js";
import { keyOf, NO_SCORES, possibleSub, unsavedPart } from "../../league/scores/questions.js";
import type { NamedMarks } from "../../league/scores/reading.js";
import { labelOf, showReading } from "../../league/scores/reading.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import { ballOf, entriesOf, scoreWeek } from "../../league/week/entries.js";
import type { PairedWeek } from "../../league/week/finding.js";
import { mention } from "../mentions.js";

function answerButton(label: string, week: PairedWeek, { id }: ScoreMessage, answer: string): Button {
  return button(label, "questions", { date: week.date, message: id, answer });
}

/**
 * Adds the players to one possible reading of a score message. The result is empty if any of those players
 * has left the week.
 */
export function guessOf(league: League, week: PairedWeek, choice: Choice): NamedMarks[] {
  const [field, playerOf] = [entriesOf(league, week), playerLookup(league)];
  const guess = choice.flatMap(({ entryId, marks, total }) => {
    const entry = field.find(({ id }) => id === entryId);
    return entry ? { player: playerOf(entry.playerId), marks, total } : [];
  });
  return guess.length === choice.length ? guess : [];
}

/** The possible meanings of a message that is in doubt, in words and as buttons. */
export function guessesView(league: League, week: PairedWeek, message: ScoreMessage): Message {
  const saved = savedBy(league, message);
  const guesses = (message.choices ?? [])
    .map((choice) => ({ key: keyOf(choice), guess: guessOf(league, week, unsavedPart(choice, saved)) }))
    .filter(({ guess }) => guess.length > 0);
  const lines = guesses.map(({ guess }) => guess.map(showReading).join("; "));
  // If the guesses differ only in whose scores they are, the button labels are enough and no sentence is
  // added.
  const scores = guesses.map(({ guess }) =>
    guess.flatMap(({ marks }) => marks.map(({ score }) => score)).join(),
  );
  const isWhose = guesses.length > 1 && new Set(scores).size === 1;
  const blocks = lines.length === 0 || isWhose ? [] : [paragraph(`Is it ${lines.join("?\nOr ")}?`)];
  const buttons = guesses.map(
    ({ guess, key }, place): Button => ({
      ...answerButton(
        guess.length === 1 ? labelOf(at(guess, 0)) : place === 0 ? "Yes, save" : `Save reading ${place + 1}`,
        week,
        message,
        key,
      ),
      style: place === 0 ? "primary" : undefined,
    }),
  );
  const view = messageWith({ blocks, buttons }, subView(league, week, message));
  const decline = view.buttons?.length ? "No, leave it" : "Not a score";
  return messageWith(view, answerButton(decline, week, message, NO_SCORES));
}

/** Asks whose place a newcomer took, if the message gives scores to somebody who is not playing. */
function subView(league: League, week: PairedWeek, message: ScoreMessage): Message {
  const sub = possibleSub(league, week, message);
  if (!sub) return { blocks: [] };
  const playerOf = playerLookup(league);
  const absent = sub.absent.map(({ playerId }) => playerOf(playerId));
  const names = namesOf(absent);
  return messageWith(
    paragraph(
      `Did ${sub.name} play for ${list(names, "or")}? An organiser can say so, and the scores will count.`,
    ),
    ...absent.map((player) =>
      button(`Played for ${shorten(player.name, 19)}`, "questions", {
        date: week.date,
        message: message.id,
        for: referenceTo(player),
      }),
    ),
  );
}

/** Shows the scores that were replaced, as in "Changed Ann, holes 1-3: 4 5 3 → 5 6 4". */
export function showReplaced({ name }: { name: string }, changes: readonly Change[]): string {
  const holes = showHoles(changes.map(({ hole }) => hole));
  const [from, to] = [changes.map(({ from }) => from).join(" "), changes.map(({ to }) => to).join(" ")];
  return `Changed ${name}, ${changes.length === 1 ? "hole" : "holes"} ${holes}: ${from} → ${to}`;
}

export function showFinished(played: ScoredWeek, entry: ScoredEntry, card: Card): string {
  const strokes = ballOf(played, entry)?.strokes ?? 0;
  const { gross, net, holes } = applyStrokes(
    { ...entry, card },
    strokes,
    played.week.terms.settings.max,
    null,
  );
  const pickUps = holes.filter((hole) => hole.gross === null).length;
  return `${entry.player.name} is in: ${gross === null ? `no total, with ${count(pickUps, "pick-up")}` : `${gross} gross, ${net} net`}.`;
}

/** Says which holes a saved score message replaced, with an Undo button, and which cards it completed. */
export function effectsView(league: League, week: PairedWeek, message: ScoreMessage): Message {
  const field = entriesOf(league, week);
  const effects = savedBy(league, message).flatMap(({ entryId, marks }) => {
    const entry = field.find(({ id }) => id === entryId);
    return (entry && effectOf(league, week, message, entry, marks)) ?? [];
  });
  if (effects.length === 0) return { blocks: [] };
  const played = scoreWeek(league, week);
  const scored = played.results.flatMap(({ members }) => members);
  const lines = effects.flatMap(({ entry: { id }, replaced, finished }) => {
    const entry = scored.find((one) => one.id === id);
    if (!entry) return [];
    return [
      ...(replaced.length > 0 ? [showReplaced(entry.player, replaced)] : []),
      ...(finished ? [showFinished(played, entry, finished)] : []),
    ];
  });
  const undoes = effects.some(({ replaced }) => replaced.length > 0);
  return messageWith(paragraph(lines.join("\n")), undoes && answerButton("Undo", week, message, NO_SCORES));
}

export function undoneView(week: PairedWeek, message: ScoreMessage): Message {
  const buttons = (message.choices ?? []).map((choice) =>
    answerButton("Save it after all", week, message, keyOf(choice)),
  );
  return { ...say("Undone."), buttons };
}

/**
 * Renders the bot's reply to a score message, or null if a tick is enough. The sender is mentioned only if
 * something was not saved.
 */
export function replyView(league: League, week: PairedWeek, message: ScoreMessage): Message | null {
  const { outcome, reply, choices, accountId } = message;
  if (outcome === "chat") return choices ? undoneView(week, message) : null;
  if (outcome === "scores") {
    const view = messageWith(reply ? say(reply) : { blocks: [] }, effectsView(league, week, message));
    return view.blocks.length > 0 ? view : null;
  }
  if (!reply) return null;
  const author = accountsOf(league).find(({ id }) => id === accountId);
  const said = author ? say(mention(author.name, [author]), ": ", reply) : say(reply);
  if (
    outcome === "ask" &&
    message.editedAt !== null &&
    !reply.startsWith("Saved") &&
    savedBy(league, message).length > 0
  )
    said.blocks.push(paragraph("The scores from before the edit stay on the card."));
  return outcome === "ask" ? messageWith(said, guessesView(league, week, message)) : said;
}
