// Checks a row's scores against each other, and works out which holes they are for.

import { sum } from "../../../../base/lists.js";
import { Refusal } from "../../../../base/refusal.js";
import { count } from "../../../../base/words.js";
import { type Card, grossOf, type HoleScore } from "../../../../golf/card.js";
import { type Rating, ratesNine, type Stretch } from "../../../../golf/course.js";
import { showTenths } from "../../../../golf/tenths.js";
import { FEWEST_STROKES } from "../cells/looks-like.js";
import type { SourceRound } from "../source.js";

/** The scores and ratings in one row, before they are checked against each other. */
export interface Figures {
  holes: (HoleScore | null)[];
  /** True if the table has no holes past 9, in which case its holes 1 to 9 may stand for the back nine. */
  nineColumns: boolean;
  pars: readonly (number | null)[];
  out: number | null;
  in: number | null;
  gross: number | null;
  adjusted: number | null;
  nine: Stretch | "nine" | null;
  rating: Rating | null;
  /** True if the row is from a Fairway export, so that its card is taken as strokes however odd it looks. */
  exported: boolean;
}

type Scores = Pick<SourceRound, "stretch" | "card" | "total" | "adjusted" | "rating">;

/** Nobody who keeps a card averages more strokes a hole than this. */
const MOST_STROKES = 12;
/** A card with fewer holes than this is a tally of something such as penalties. No handicap system counts it. */
const FEWEST_HOLES = 5;
/**
 * A total this many strokes under an 18-hole rating is points or a nine. One `OVER_NINE_RATING` over a 9-hole
 * rating is an eighteen.
 */
const UNDER_RATING = 10;
const OVER_NINE_RATING = 40;
/** A total up to this many strokes over an 18-hole rating could also be a very poor nine. */
const POOR_NINE = 5;
export const ADVICE_TO_ADD_HOLES = "If it is strokes, not points, add a column headed Holes with 9 or 18.";
const NO_NINE: readonly null[] = Array.from({ length: 9 }, () => null);

/** Treats a nine of zeros as not played, since that is how apps and spreadsheets fill one in. */
function played(nine: Card): Card {
  return nine.every((score) => !score) ? NO_NINE : nine;
}

function checkStrokes(card: Card, pars: Figures["pars"]): void {
  const zero = card.indexOf(0);
  if (zero >= 0) {
    throw new Refusal(`Hole ${zero + 1} has 0, so these may be points, not strokes. A pick-up is x.`);
  }
  const strokes = card.filter((score) => typeof score === "number");
  const fewest = card.map((score, place) =>
    typeof score === "number" ? Math.max(FEWEST_STROKES, (pars[place] ?? 0) - 1) : 0,
  );
  const holes = card.filter(Boolean).length;
  if (holes < FEWEST_HOLES) throw new Refusal(`A round needs more than ${count(holes, "hole")}.`);
  if (strokes.length < FEWEST_HOLES) return;
  if (sum(strokes) < sum(fewest)) {
    throw new Refusal(`${sum(strokes)} for ${strokes.length} holes looks like points, not strokes.`);
  }
  if (sum(strokes) > MOST_STROKES * strokes.length) {
    throw new Refusal(`${sum(strokes)} for ${strokes.length} holes is too many to be strokes.`);
  }
}

function checkSum(holes: Card, total: number | null, what: string): void {
  const gross = total === null ? null : grossOf(holes);
  // Scorers differ in what they count for a pick-up, so a card that has one need not match its total.
  if (gross === null || gross === total || holes.some((score) => typeof score === "string")) return;
  throw new Refusal(`${what} add up to ${gross}, but their total says ${total}.`);
}

function cardScores(figures: Figures, front: Card, back: Card): Pick<Scores, "card" | "stretch"> {
  const card = [...front, ...back];
  if (!figures.exported || card.includes(0)) checkStrokes(card, figures.pars);
  checkSum(front, figures.out, "Holes 1 to 9");
  checkSum(back, figures.in, "Holes 10 to 18");
  checkSum(card, figures.gross, "The holes");
  const { nine, nineColumns } = figures;
  if (nine === "back" && nineColumns) return { card: [...NO_NINE, ...front], stretch: "back" };
  const stretch = back === NO_NINE ? "front" : front === NO_NINE ? "back" : "both";
  if ((nine === "front" || nine === "back") && nine !== stretch) {
    throw new Refusal(`The round is marked as the ${nine} nine, but has scores on other holes.`);
  }
  return { card, stretch };
}

function stretchOfTotal(figures: Figures, total: number, notes: Set<string>): Stretch | null {
  const { nine, rating, out, in: home } = figures;
  if (nine && nine !== "nine") return nine;
  if (out && home) return "both";
  if (out === total || home === total) return out ? "front" : "back";
  if (!nine) {
    if (!rating) return null;
    const over = total - rating.rating / 10;
    if (over < -UNDER_RATING || (ratesNine(rating.rating) && over > OVER_NINE_RATING)) {
      throw new Refusal(
        `${total} does not fit a rating of ${showTenths(rating.rating)}. ${ADVICE_TO_ADD_HOLES}`,
      );
    }
    if (!ratesNine(rating.rating)) return "both";
  }
  notes.add("Nine-hole totals that do not say which nine are taken as the front.");
  return "front";
}

export function ratingFor(stretch: Stretch | null, rating: Rating | null, notes: Set<string>): Rating | null {
  if (!rating || ratesNine(rating.rating) === (stretch !== "both")) return rating;
  const twice = stretch === "both";
  notes.add(
    twice ? "A nine's rating was doubled for eighteen holes." : "An eighteen's rating was halved for a nine.",
  );
  return { rating: twice ? rating.rating * 2 : rating.rating / 2, slope: rating.slope };
}

/** Says whether a total was taken as eighteen holes only because of its rating, and is low enough to be for nine. */
export function mayBeNine(
  { nine, out }: Figures,
  { card, stretch, total, adjusted, rating }: Scores,
): boolean {
  if (card || nine || out || stretch !== "both" || !rating) return false;
  return (total ?? adjusted ?? 0) < rating.rating / 10 + POOR_NINE;
}

/** Checks a row's figures and returns its scores, or null if its card is empty. */
export function scoresOf(figures: Figures, notes: Set<string>): Scores | null {
  const { holes, gross, adjusted } = figures;
  if (holes.some((score) => score && (score !== "x" || figures.exported))) {
    const { card, stretch } = cardScores(figures, played(holes.slice(0, 9)), played(holes.slice(9)));
    return { stretch, card, total: null, adjusted, rating: ratingFor(stretch, figures.rating, notes) };
  }
  const nines = (figures.out ?? 0) + (figures.in ?? 0) || null;
  if (gross && figures.out && figures.in && nines !== gross) {
    throw new Refusal(`The nines add up to ${nines}, but their total says ${gross}.`);
  }
  const total = gross ?? nines;
  const strokes = total ?? adjusted;
  if (strokes === null) return null;
  const stretch = stretchOfTotal(figures, strokes, notes);
  if (strokes < FEWEST_STROKES * (stretch === "both" ? 18 : 9)) {
    throw new Refusal(
      `${strokes} is too low for ${stretch === "both" ? "eighteen holes" : "a round"}: it looks like points, not strokes.`,
    );
  }
  return { stretch, card: null, total, adjusted, rating: ratingFor(stretch, figures.rating, notes) };
}
