// Explains a league's own handicap formula in words, and shows how one player's handicap was worked out.

import { showDate } from "../../base/dates.js";
import { at, mean } from "../../base/lists.js";
import { capitalise, count, list } from "../../base/words.js";
import type { Block } from "../../chat/message.js";
import { leftColumn, table, wideColumn } from "../../chat/table.js";
import { QUOTA_A_HOLE } from "../../golf/formats/quota.js";
import { type Cut, LARGE_FIELD } from "../../golf/handicap/cuts.js";
import { type Formula, type FormulaWorking, keepsTenths } from "../../golf/handicap/formula.js";
import type { MaxScore } from "../../golf/rules.js";
import { showIndex, showStrokes, type Tenths } from "../../golf/tenths.js";
import type { PlayerRecord } from "../../league/handicaps/records.js";

/** The most cards that are listed when a player's handicap is explained. */
const CARDS_SHOWN = 20;

const ROUNDING: Record<Formula["round"], string> = {
  nearest: "rounded to the nearest stroke",
  down: "rounded down",
  tenth: "rounded to a tenth",
  "down-tenth": "rounded down to a tenth",
  towards: "rounded towards where it was",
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
export function showFigure(formula: Formula, figure: Tenths): string {
  return keepsTenths(formula) || figure % 10 !== 0 ? showIndex(figure) : showStrokes(figure / 10);
}

export const showDecimal = (tenths: number): string => String(Math.round(tenths * 10) / 100);

/**
 * Says what one card counts as under the league's formula. `figure` is undefined for a card that the formula
 * ignores.
 */
export function showCardFigure({ against, holes, chart, cuts }: Formula, figure: Tenths | undefined): string {
  if (figure === undefined) return "It is no league card, so it leaves the handicap alone.";
  if (cuts.length > 0) return "The handicap moves by how this card did in its week.";
  return `For the handicap, that is ${showDecimal(figure)} ${chart.length > 0 ? "strokes" : MEASURE[against]} in ${holes} holes.`;
}

export function showCap(cap: Formula["cap"] | MaxScore): string {
  if (cap === "bands")
    return "a double bogey, or 7, 8, 9 or 10 as your handicap passes each 10 for eighteen holes (5 for nine)";
  return cap === "net-double" ? "net double bogey" : cap.replace("-", " ").replace("+", " + ");
}

function showCut({ who, atLeast, under, change }: Cut): string {
  const subject = who === "winner" ? "the winner" : who === "last" ? "last place" : "anyone";
  const size = showDecimal(Math.abs(change));
  return [
    subject,
    atLeast !== null && `with ${atLeast} points or more`,
    under !== null && `off less than ${under}`,
    change === 0 ? "stays as they are" : change < 0 ? `is cut ${size}` : `goes up ${size}`,
    (who === "above" || who === "below") && `for each point ${who} the field's mean`,
  ]
    .filter(Boolean)
    .join(" ");
}

function methodSentences(formula: Formula): (string | false)[] {
  const { last, best, skip, against, percent, span, counts, move, weeks, chart, cuts, step } = formula;
  const cards = `${counts === "league" ? "league " : ""}cards${span === "season" ? " this season" : ""}${weeks === null ? "" : ` from the last ${count(weeks, "league week")}`}`;
  const window = last === null ? `all your ${cards}` : `your last ${last} ${cards}`;
  const kept = `${best === null ? "" : `the best ${best} of `}${window}${skip > 0 ? `, after leaving out the lowest ${skip === 1 ? "one" : skip}` : ""}`;
  const share = percent === 100 ? "" : `${percent}% of `;
  const rounding = ROUNDING[formula.round];
  if (cuts.length > 0)
    return [
      `Each week's result moves your handicap, by the first of these that fits: ${cuts.map(showCut).join("; ")}.`,
      cuts.some(({ who }) => who === "above" || who === "below") &&
        `The field's mean leaves out its lowest score, or the lowest two of ${LARGE_FIELD} players or more.`,
      step !== null && `One result moves it by ${step} at most.`,
      span === "season" && "Each season it begins again from your starting figure.",
    ];
  if (chart.length > 0)
    return [
      `Your average score over ${kept}, ${rounding}, gives your strokes by a chart: ${chart.map(({ average, strokes }) => `${strokes} from ${average}`).join(", ")}.`,
    ];
  return [
    move === null
      ? `Your handicap is ${share}the average of ${kept}, in ${MEASURE[against]}, ${rounding}.`
      : `Each of your ${cards} shows what you played to: ${share}its ${MEASURE[against]}. Your handicap moves ${move}% of the way to that, ${rounding}.`,
  ];
}

export function formulaSentences(formula: Formula): string[] {
  const { last, best, skip, against, cap, most, holes, short, scratch, official, establish } = formula;
  const padding =
    last === null
      ? "Your starting figure counts as one more card."
      : `Until you have ${last} cards, your starting figure stands in for the rest.`;
  return [
    ...methodSentences(formula),
    cap !== "none" && `For this, no hole counts as more than ${showCap(cap)}.`,
    most !== null && `The highest handicap is ${showFigure(formula, most)}.`,
    scratch && "The lowest is scratch.",
    against === "rating"
      ? `It is an index for ${holes} holes, and each tee gives its own strokes.`
      : `It is the strokes that you get over ${holes} holes.`,
    official &&
      `If your official index is pinned here and${holes === 9 ? ", halved," : ""} is lower, you play off that.`,
    short === "start"
      ? padding
      : last !== null &&
        (best !== null || skip > 0) &&
        `With fewer cards, the same share of them counts${short === "share-up" ? ", rounded up" : ""}.`,
    formula.cuts.length > 0
      ? "A newcomer begins from their starting figure, or else from their first card."
      : "With none, you play off your starting figure, or else off that night's own card.",
    establish !== null &&
      `Until you have ${count(establish, "card")}, you keep your starting figure; without one, your weeks stay out of the players' table.`,
  ].filter((sentence) => sentence !== false);
}

/**
 * Explains a player's league handicap step by step: the cards that count, their average, the percentage and the
 * rounding.
 */
export function showWorking(formula: Formula, { handicap, used, from }: FormulaWorking): string {
  const { percent, move, most, chart } = formula;
  const { result } = at(used, 0);
  if (result && from !== null) {
    const place = result.winner ? ", and won" : result.last ? ", and was last" : "";
    const gap = `${showDecimal(Math.abs(result.lead) * 10)} ${result.lead < 0 ? "below" : "above"} the field's mean`;
    return `The latest card scored ${result.score} points, ${gap}${place}. From a handicap of ${showDecimal(from)}, that makes ${showFigure(formula, handicap)}.`;
  }
  const padded = used.filter(({ position }) => position === null).length;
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
    padded > 0 && `The starting figure stands in for ${padded} of those.`,
    percent !== 100 && `${percent}% of that is ${showDecimal(share)}.`,
    from !== null &&
      move !== null &&
      `From a handicap of ${showDecimal(from)}, ${move}% of the way there is ${showDecimal(from + ((share - from) * move) / 100)}.`,
    handicap === most
      ? `The highest handicap is ${showFigure(formula, handicap)}.`
      : `${capitalise(ROUNDING[formula.round])}${chart.length > 0 ? " and looked up in the chart" : ""}, that makes ${showFigure(formula, handicap)}.`,
  ];
  return steps.filter(Boolean).join(" ");
}

/** A table of the cards that the league's formula looked at, newest first, with a star on those that count. */
export function windowTable(
  { lines }: PlayerRecord,
  { against, chart }: Formula,
  { window, used }: FormulaWorking,
): Block {
  const rows = window
    .slice(-CARDS_SHOWN)
    .reverse()
    .map((card) => [
      card.position === null ? "Starting figure" : showDate(at(lines, card.position).round.date, true),
      card.position === null ? "" : String(card.adjusted),
      chart.length > 0 ? "" : showDecimal(card.figure),
      used.includes(card) ? "*" : "",
    ]);
  return table([wideColumn("Date"), "Score", FIGURE_TITLES[against], leftColumn()], rows);
}
