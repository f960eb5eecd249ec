// The score pad: one player's score on one hole by one tap, or the group's hole in one form.

import { showDate } from "../../base/dates.js";
import { at, range } from "../../base/lists.js";
import { shorten } from "../../base/words.js";
import { formButton } from "../../chat/action-id.js";
import { type Block, type Button, bold, type Message, paragraph, say } from "../../chat/message.js";
import type { Field, Form } from "../../chat/spec.js";
import type { Ball } from "../../golf/ball.js";
import { type HoleScore, marksOf, scoreOn, showHoles } from "../../golf/card.js";
import { referenceTo } from "../../league/people/roster.js";
import { type Box, type BoxScore, isEmpty } from "../../league/scores/pad.js";
import { ballOf, type ScoredEntry, type ScoredWeek } from "../../league/week/entries.js";
import type { PairedWeek } from "../../league/week/finding.js";
import { ballOfSeat, placesIn } from "../../league/week/places.js";

import { showFinished, showReplaced } from "./score-reply.js";

const WINDOW = "Score pad";
/**
 * A player's name is cut to this length in a form field's label, to leave room for their strokes and score.
 */
const NAME_IN_LABEL = 25;
/**
 * The scores, relative to par, on the pad's first row of buttons: birdie to triple bogey. All others are
 * behind "Other score".
 */
const NEAR_PAR = range(-1, 4);
const HIGHEST_OFFERED = 15;
/** The scores, relative to par, that the whole-hole form offers: birdie to quadruple bogey. */
const IN_FORM = range(-1, 5);

/**
 * The names of the `pad` options that carry a whole hole's scores. Each holds one player's id and score, such
 * as "12:4".
 */
export const PLAYER_FIELDS = ["first", "second", "third", "fourth", "fifth"] as const;

function padValues({ date }: PairedWeek, { entry, hole }: Box): Record<string, string> {
  return { date, player: referenceTo(entry.player), hole: String(hole) };
}

function backButton(week: PairedWeek, box: Box | undefined): Button[] {
  return box ? [{ label: "Back", command: "pad", values: padValues(week, box) }] : [];
}

function scoreButton(week: PairedWeek, box: Box, score: HoleScore): Button {
  return {
    label: score === "x" ? "Pick-up" : String(score),
    command: "pad",
    values: { ...padValues(week, box), score: String(score) },
    style: score === parOf(box) ? "primary" : undefined,
  };
}

function parOf({ entry, hole }: Box): number {
  return entry.layout.holes.find(({ number }) => number === hole)?.par ?? 0;
}

/** Writes a player's name with their strokes on this hole, as in "Ann Lee (gets 1)". */
function nameWithStrokes(played: ScoredWeek, { entry, hole }: Box, name = entry.player.name): string {
  const strokes = ballPlayedBy(played, entry)?.holes.find(({ number }) => number === hole)?.strokes ?? 0;
  return strokes === 0 ? name : `${name} (${strokes < 0 ? "gives" : "gets"} ${Math.abs(strokes)})`;
}

/** A player's round with the strokes that the teams post gives them, which in a fixture are those of the match. */
function ballPlayedBy(played: ScoredWeek, entry: Box["entry"]): Ball<ScoredEntry> | undefined {
  const side = played.results.find(({ number }) => number === entry.team);
  const seat = side && placesIn(side).find(({ player, absent }) => !absent && player?.id === entry.id);
  return side?.fixture && seat ? ballOfSeat(side, seat) : ballOf(played, entry);
}

function holeBlocks(played: ScoredWeek, boxes: readonly Box[], box: Box): Block[] {
  const lines = boxes
    .filter(({ hole }) => hole === box.hole)
    .map((other) => `${nameWithStrokes(played, other)}: ${scoreOn(other.entry.card, box.hole) ?? "-"}`);
  return [
    paragraph(bold(`Hole ${box.hole}, par ${parOf(box)}`), "\n", lines.join("\n")),
    paragraph(
      "Tap the score of ",
      bold(box.entry.player.name),
      box.sharedWith.length > 0 ? " and team." : ".",
    ),
  ];
}

/**
 * Renders the score pad for one player on one hole. `last` is the box that was just filled, to which the Back
 * button returns.
 */
export function padView(played: ScoredWeek, boxes: readonly Box[], box: Box, last: Box | undefined): Message {
  const { week } = played;
  const values = padValues(week, box);
  const isGroup = box.sharedWith.length === 0 && boxes.some(({ entry }) => entry !== box.entry);
  return {
    window: WINDOW,
    blocks: holeBlocks(played, boxes, box),
    // The Back button is not always there, so it goes last, and the other buttons never move under the
    // player's thumb.
    buttons: [
      ...NEAR_PAR.map((over) => scoreButton(week, box, parOf(box) + over)),
      { label: "Other score", command: "pad", values: { ...values, others: "true" } },
      scoreButton(week, box, "x"),
      { label: "Skip", command: "pad", values: { ...values, skip: "true" } },
      ...(isGroup ? [formButton("Whole hole", { command: "pad", values })] : []),
      ...backButton(week, last ?? boxes[boxes.indexOf(box) - 1]),
    ],
  };
}

/** Renders the pad's second screen, with the scores that are too rare for its first row. */
export function otherScoresView(played: ScoredWeek, boxes: readonly Box[], box: Box): Message {
  const { week } = played;
  const scores = range(1, HIGHEST_OFFERED + 1).filter((score) => !NEAR_PAR.includes(score - parOf(box)));
  return {
    window: WINDOW,
    blocks: holeBlocks(played, boxes, box),
    buttons: [...scores.map((score) => scoreButton(week, box, score)), ...backButton(week, box)],
  };
}

/**
 * Builds the form that takes one hole's scores for the whole group. If the group has more players than a form
 * has fields, the form starts at this box's player.
 */
export function wholeHoleForm(played: ScoredWeek, boxes: readonly Box[], box: Box): Omit<Form, "id"> {
  const onHole = boxes.filter(({ hole }) => hole === box.hole);
  const from = Math.max(0, Math.min(onHole.indexOf(box), onHole.length - PLAYER_FIELDS.length));
  const fields = onHole.slice(from, from + PLAYER_FIELDS.length).map((one, n): Field => {
    const { playerId, player, card } = one.entry;
    const has = scoreOn(card, one.hole);
    const scores = IN_FORM.map((over) => ({
      label: `${parOf(one) + over}${over === 0 ? " (par)" : ""}`,
      value: `${playerId}:${parOf(one) + over}`,
    }));
    // No score is preselected, so submitting the form cannot overwrite a score that someone has changed since
    // it opened.
    return {
      name: at(PLAYER_FIELDS, n),
      label: nameWithStrokes(played, one, shorten(player.name, NAME_IN_LABEL)) + (has ? `, has ${has}` : ""),
      type: "radio",
      choices: [...scores, { label: "Pick-up", value: `${playerId}:x` }],
      required: false,
    };
  });
  return { title: `Hole ${box.hole}, par ${parOf(box)}`, fields };
}

/** Says which scores were replaced, with a button that puts them back. */
export function replacedView(week: PairedWeek, saved: readonly BoxScore[]): Message | undefined {
  const changes = saved.flatMap((box) => {
    const from = scoreOn(box.entry.card, box.hole);
    return from && from !== box.score ? [{ box, from }] : [];
  });
  const [first] = changes;
  if (!first) return undefined;
  const lines = changes.map(({ box, from }) =>
    showReplaced(box.entry.player, [{ hole: box.hole, from, to: box.score }]),
  );
  const earlier = changes.map(({ box, from }, n) => [at(PLAYER_FIELDS, n), `${box.entry.playerId}:${from}`]);
  const values = { ...padValues(week, first.box), ...Object.fromEntries(earlier) };
  return { ...say(lines.join("\n")), buttons: [{ label: "Undo", command: "pad", values }] };
}

/** What the pad shows when there is no empty box further on. */
export function padEndView(played: ScoredWeek, boxes: readonly Box[], last: Box | undefined): Message {
  const { week } = played;
  // In a scramble, only the players who have kept their team's card are listed.
  const hasScores = ({ card }: Box["entry"]): boolean => marksOf(card).length > 0;
  const listed = boxes.filter(({ entry, sharedWith }) => hasScores(entry) || !sharedWith.some(hasScores));
  const group = [...new Set(listed.map(({ entry }) => entry))];
  const lines = group.map((entry) => {
    const missing = boxes.filter((box) => box.entry === entry && isEmpty(box)).map(({ hole }) => hole);
    return missing.length > 0
      ? `${entry.player.name} has no score on ${showHoles(missing)}.`
      : showFinished(played, entry, entry.card);
  });
  const gap = boxes.find(isEmpty);
  return {
    window: WINDOW,
    blocks: [paragraph(bold(`Your group, ${showDate(week.date)}`), "\n", lines.join("\n"))],
    buttons: [
      ...(gap ? [{ label: "Fill the gaps", command: "pad", values: padValues(week, gap) }] : []),
      ...backButton(week, last ?? boxes.at(-1)),
      { label: "Board", command: "board", values: { date: week.date }, aside: true },
    ],
  };
}
