// A player's figures in plain words, with the arithmetic behind them.

import { mean } from "../../base/lists.js";
import { count, sentences } from "../../base/words.js";
import {
  type Block,
  type Button,
  bold,
  button,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  say,
} from "../../chat/message.js";
import type { IndexSource } from "../../golf/handicap/record.js";
import { type Form, typicalSpread } from "../../golf/handicap/spread.js";
import { counted, WINDOW, type Working } from "../../golf/handicap/system.js";
import type { System } from "../../golf/strokes.js";
import { showIndex, showTenths } from "../../golf/tenths.js";
import type { PlayerRecord } from "../../league/handicaps/records.js";
import { referenceTo } from "../../league/people/roster.js";
import { formPicture } from "../pictures/form-chart.js";
import { UNOFFICIAL } from "../words.js";
import { showFigure, showWorking, windowTable } from "./formula.js";

const SOURCES: Record<Exclude<IndexSource, "calculated">, string> = {
  pinned: "Pinned by an organiser, so rounds do not move it.",
  starting: "A starting index, which stands until the record yields one.",
  provisional: "Provisional: the lowest differential so far, less 2.0, until there are enough rounds.",
};

/**
 * A player is called steady or streaky when their spread differs by this share from that of golfers of the same
 * index.
 */
const NOTABLE_SHARE = 0.15;

export async function statsView(record: PlayerRecord, system: System): Promise<Message> {
  const { player, playing, working, form, lines } = record;
  if (record.league) return formulaStats(record, record.league);
  if (!playing || !form)
    return say(`${player.name} has no rounds and no index yet. Log one with `, command("round scores:84"));
  const source = playing.source === "calculated" ? [] : [SOURCES[playing.source]];
  const calculated = working ? [explainIndex(working, system, playing.source === "pinned")] : [];
  return messageWith(
    heading(`${player.name}: ${count(lines.length, "round")}`),
    paragraph(bold(`Index ${showIndex(playing.index)}`), "\n", [...source, ...calculated].join(" ")),
    ...formBlocks(form, (working ?? playing).index / 10),
    note(`A differential is a score's strokes over the course rating, adjusted for slope. ${UNOFFICIAL}`),
    ...roundsButton(record),
    { file: await formPicture(record) },
  );
}

async function formulaStats(
  record: PlayerRecord,
  { formula, working, index }: NonNullable<PlayerRecord["league"]>,
): Promise<Message> {
  const { player, playing, form, lines } = record;
  const given =
    playing?.source === "pinned"
      ? SOURCES.pinned
      : playing?.source === "starting"
        ? "A starting figure, which stands until there is a card."
        : "";
  const title = playing ? `Handicap ${showFigure(formula, playing.index)}` : "No handicap yet";
  const words = working
    ? showWorking(formula, working)
    : playing
      ? ""
      : "The first league card will be played off itself.";
  return messageWith(
    heading(`${player.name}: ${count(lines.length, "round")}`),
    paragraph(bold(title), "\n", sentences(given, words)),
    working && windowTable(record, formula, working),
    ...(form ? formBlocks(form, (index ?? 0) / 10) : []),
    note(working ? "* counts. " : "", "This is the league's own formula: ", command("rules show")),
    ...roundsButton(record),
    { file: form ? await formPicture(record) : undefined },
  );
}

function roundsButton({ player, lines }: PlayerRecord): Button[] {
  return lines.length > 0 ? [button("The rounds", "rounds", { player: referenceTo(player) })] : [];
}

function explainIndex(
  { index, used, outOf, adjustment, cappedFrom }: Working,
  system: System,
  pinned: boolean,
): string {
  const figures = used.map((score) => showTenths(counted(score))).join(", ");
  const average = (mean(used.map(counted)) / 10).toFixed(2);
  const lowest =
    used.length === 1
      ? `The lowest of ${outOf} differentials is ${figures}.`
      : `The lowest ${used.length} of the latest ${outOf} differentials are ${figures}. They average ${average}.`;
  return sentences(
    lowest,
    used.some(({ reduction }) => reduction !== 0) && "An exceptional score has lowered them.",
    system === "usga2016" && "The index is 96% of that.",
    adjustment !== 0 && `A short record takes off ${showTenths(-adjustment)}.`,
    cappedFrom !== null && `The rise is capped, from a Low Index of ${showIndex(cappedFrom)}.`,
    pinned && `That would make ${showIndex(index)}.`,
  );
}

function formBlocks({ mean, spread, estimate, rounds }: Form, index: number): Block[] {
  const typical = typicalSpread(index);
  const ratio = spread / typical;
  const kind =
    ratio < 1 - NOTABLE_SHARE
      ? "steadier than"
      : ratio > 1 + NOTABLE_SHARE
        ? "streakier than"
        : "about as steady as";
  const basis =
    rounds >= WINDOW
      ? "μ̂ and σ̂ are weighted sums of the lowest 16 of the latest 20 differentials."
      : estimate === null
        ? `Provisional: with ${count(rounds, "round")}, it is the figure usual for this index.`
        : `Provisional: ${count(rounds, "round")} give ${estimate.toFixed(1)}, blended with the usual ${typical.toFixed(1)} until there are ${WINDOW}.`;
  const average =
    mean === null
      ? []
      : [
          paragraph(
            bold(`Typical round μ̂ ${mean.toFixed(1)}`),
            `\nThe differential of an ordinary day, over 18 holes; the index is that of a good one.`,
          ),
        ];
  return [
    ...average,
    paragraph(
      bold(`Spread σ̂ ${spread.toFixed(1)}`),
      `\nTwo rounds in three fall within ${spread.toFixed(1)} strokes of typical${estimate === null ? "" : `: ${kind} most golfers of this index`}. ${basis}`,
    ),
  ];
}
