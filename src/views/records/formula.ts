// A league's own handicap in words: its formula, and one player's arithmetic.

import { showDate } from "../../base/dates.js";
import { at, mean } from "../../base/lists.js";
import { capitalise, list } from "../../base/words.js";
import type { Block } from "../../chat/message.js";
import { table } from "../../chat/table.js";
import { QUOTA_A_HOLE } from "../../golf/formats/quota.js";
import type { Formula, FormulaWorking } from "../../golf/handicap/formula.js";
import type { MaxScore } from "../../golf/rules.js";
import type { Tenths } from "../../golf/tenths.js";
import { showIndex, showStrokes } from "../../golf/tenths.js";
import type { PlayerRecord } from "../../league/handicaps/records.js";

/** The most cards that are listed when a player's handicap is explained. */
const CARDS_SHOWN = 20;

const ROUNDING: Record<Formula["round"], string> = {
  nearest: "rounded to the nearest stroke",
  down: "rounded down",
  tenth: "rounded to a tenth",
};

const MEASURE: Record<Formula["against"], string> = {
  par: "strokes over par",
  rating: "strokes over the course rating, adjusted for slope",
  quota: `points short of ${QUOTA_A_HOLE} a hole`,
};

export const FIGURE_TITLES: Record<Formula["against"], string> = {
  par: "Over",
  rating: "Diff",
  quota: "Short",
};

/** Writes a league handicap, such as "7", "7.6" or "+1". */
export function showFigure({ round }: Formula, figure: Tenths): string {
  return round === "tenth" || figure % 10 !== 0 ? showIndex(figure) : showStrokes(figure / 10);
}

export const showDecimal = (tenths: number): string => String(Math.round(tenths * 10) / 100);

/**
 * Says what one card counts as under the league's formula. `figure` is undefined for a card that the formula
 * ignores.
 */
export function showCardFigure({ against, holes }: Formula, figure: Tenths | undefined): string {
  return figure === undefined
    ? "It is no league card, so it leaves the handicap alone."
    : `For the handicap, that is ${showDecimal(figure)} ${MEASURE[against]} in ${holes} holes.`;
}

export function showCap(cap: Formula["cap"] | MaxScore): string {
  return cap === "net-double" ? "net double bogey" : cap.replace("-", " ").replace("+", " + ");
}

export function formulaSentences(formula: Formula): string[] {
  const { last, best, skip, against, percent, cap, most, holes, span, counts, move } = formula;
  const cards = `${counts === "league" ? "league " : ""}cards${span === "season" ? " this season" : ""}`;
  const window = last === null ? `all your ${cards}` : `your last ${last} ${cards}`;
  const kept = `${best === null ? "" : `the best ${best} of `}${window}${skip > 0 ? `, after leaving out the lowest ${skip === 1 ? "one" : skip}` : ""}`;
  const share = percent === 100 ? "" : `${percent}% of `;
  return [
    move === null
      ? `Your handicap is ${share}the average of ${kept}, in ${MEASURE[against]}, ${ROUNDING[formula.round]}.`
      : `Each of your ${cards} shows what you played to: ${share}its ${MEASURE[against]}. Your handicap moves ${move}% of the way to that, ${ROUNDING[formula.round]}.`,
    cap !== "none" && `For this, no hole counts as more than ${showCap(cap)}.`,
    most !== null && `The highest handicap is ${showFigure(formula, most)}.`,
    against === "rating"
      ? `It is an index for ${holes} holes, and each tee gives its own strokes.`
      : `It is the strokes that you get over ${holes} holes.`,
    last !== null && (best !== null || skip > 0) && "With fewer cards, the same share of them counts.",
    "With none, you play off your starting figure, or else off that night's own card.",
  ].filter((sentence) => sentence !== false);
}

/**
 * Explains a player's league handicap step by step: the cards that count, their average, the percentage and the
 * rounding.
 */
export function showWorking(formula: Formula, { handicap, used, from }: FormulaWorking): string {
  const { percent, move, most } = formula;
  const average = mean(used.map(({ figure }) => figure));
  const figures = list(used.slice(0, CARDS_SHOWN).map(({ figure }) => showDecimal(figure)));
  const cards =
    used.length === 1
      ? from === null
        ? `The card that counts is ${figures}`
        : `The latest card played to ${figures}`
      : `The ${used.length} cards that count${used.length > CARDS_SHOWN ? "" : ` are ${figures}, which`} average ${showDecimal(average)}`;
  const share = (average * percent) / 100;
  const steps = [
    `${cards}.`,
    percent !== 100 && `${percent}% of that is ${showDecimal(share)}.`,
    from !== null &&
      move !== null &&
      `From a handicap of ${showDecimal(from)}, ${move}% of the way there is ${showDecimal(from + ((share - from) * move) / 100)}.`,
    handicap === most
      ? `The highest handicap is ${showFigure(formula, handicap)}.`
      : `${capitalise(ROUNDING[formula.round])}, that makes ${showFigure(formula, handicap)}.`,
  ];
  return steps.filter(Boolean).join(" ");
}

/** A table of the cards that the league's formula looked at, newest first, with a star on those that count. */
export function windowTable(
  { lines }: PlayerRecord,
  { against }: Formula,
  { window, used }: FormulaWorking,
): Block {
  const rows = window
    .slice(-CARDS_SHOWN)
    .reverse()
    .map((card) => [
      showDate(at(lines, card.position).round.date, true),
      String(card.adjusted),
      showDecimal(card.figure),
      used.includes(card) ? "*" : "",
    ]);
  return table(
    [
      { title: "Date", align: "wide" },
      { title: "Score" },
      { title: FIGURE_TITLES[against] },
      { title: "", align: "left" },
    ],
    rows,
  );
}
