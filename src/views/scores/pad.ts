// The score pad: one player's score on one hole, by one tap.

import { showDate } from "../../base/dates.js";
import { range } from "../../base/lists.js";
import { type Button, bold, type Message, paragraph } from "../../chat/message.js";
import type { HoleScore } from "../../golf/card.js";
import { scoreOn, showHoles } from "../../golf/card.js";
import { referenceTo } from "../../league/people/roster.js";
import type { Box } from "../../league/scores/pad.js";
import { isEmpty } from "../../league/scores/pad.js";
import type { ScoredWeek } from "../../league/week/entries.js";
import { ballOf } from "../../league/week/entries.js";
import type { PairedWeek } from "../../league/week/finding.js";
import { showFinished } from "./score-reply.js";

/** From a birdie to a quadruple bogey are buttons, and the rest are in the menu. */
const NEAR_PAR = range(-1, 5);
const MOST_IN_MENU = 15;

function padValues({ date }: PairedWeek, { entry, hole }: Box): Record<string, string> {
  return { date, player: referenceTo(entry.player), hole: String(hole) };
}

function backButton(week: PairedWeek, box: Box | undefined): Button[] {
  return box ? [{ label: "Back", command: "pad", values: padValues(week, box) }] : [];
}

/** @param last The box that was just filled, to which Back returns. */
export function padView(played: ScoredWeek, boxes: readonly Box[], box: Box, last: Box | undefined): Message {
  const { week } = played;
  const { entry, hole } = box;
  const par = entry.layout.holes.find(({ number }) => number === hole)?.par ?? 0;
  const lines = boxes
    .filter((other) => other.hole === hole)
    .map((other) => {
      const strokes = ballOf(played, other.entry)?.holes.find(({ number }) => number === hole)?.strokes ?? 0;
      const gets = strokes === 0 ? "" : ` (${strokes < 0 ? "gives" : "gets"} ${Math.abs(strokes)})`;
      return `${other.entry.player.name}${gets}: ${scoreOn(other.entry.card, hole) ?? "-"}`;
    });
  const values = padValues(week, box);
  const enter = (score: HoleScore, label = String(score)): Button => ({
    label,
    command: "pad",
    values: { ...values, score: String(score) },
  });
  const near = NEAR_PAR.map((over) => par + over);
  return {
    blocks: [
      paragraph(bold(`Hole ${hole}, par ${par}`), "\n", lines.join("\n")),
      paragraph("Tap the score of ", bold(entry.player.name), "."),
    ],
    buttons: [
      ...near.map((score): Button => (score === par ? { ...enter(score), style: "primary" } : enter(score))),
      enter("x", "Pick-up"),
      ...backButton(week, last ?? boxes[boxes.indexOf(box) - 1]),
      { label: "Skip", command: "pad", values: { ...values, skip: "true" } },
    ],
    menu: {
      prompt: "Another score",
      choices: range(1, MOST_IN_MENU + 1)
        .filter((score) => !near.includes(score))
        .map((score) => enter(score)),
    },
  };
}

/** When there is no empty box further on. */
export function padEndView(played: ScoredWeek, boxes: readonly Box[], last: Box | undefined): Message {
  const { week } = played;
  const group = [...new Set(boxes.map(({ entry }) => entry))];
  const lines = group.map((entry) => {
    const missing = boxes.filter((box) => box.entry === entry && isEmpty(box)).map(({ hole }) => hole);
    return missing.length > 0
      ? `${entry.player.name} has no score on ${showHoles(missing)}.`
      : showFinished(played, entry, entry.card);
  });
  const gap = boxes.find(isEmpty);
  return {
    blocks: [paragraph(bold(`Your group, ${showDate(week.date)}`), "\n", lines.join("\n"))],
    buttons: [
      ...(gap ? [{ label: "Fill the gaps", command: "pad", values: padValues(week, gap) }] : []),
      ...backButton(week, last ?? boxes.at(-1)),
      { label: "Board", command: "board", values: { date: week.date }, aside: true },
    ],
  };
}
