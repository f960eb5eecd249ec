// Reads a scorecard as it was copied from a web page, a PDF or a spreadsheet.
import { at } from "../../base/lists.js";
import { cleanName, fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { gridsAcross, gridWithoutNumbers } from "./across.js";
import { gridsDown } from "./down.js";
import type { Grid } from "./grid.js";
import { figuresFor, type Nine, ninesOf } from "./nines.js";
import { type Assume, type Playable, playableTees } from "./printed-tee.js";
import { ratingsIn } from "./ratings.js";
import { type CardTee, teesOn, teesWithLengths } from "./tees.js";
import { type Token, tokensOf } from "./tokens.js";

export interface ScorecardTee extends Playable {
  name: string;
}

/** The name that is given to a tee when its card names none. */
export const UNNAMED_TEE = "Main";

function gridsIn(tokens: readonly Token[]): Grid[] {
  for (const find of [gridsAcross, gridsDown, gridWithoutNumbers]) {
    const grids = find(tokens).filter(({ series }) => series.length > 0);
    if (grids.some(({ series }) => series.some(({ kind }) => kind === "par"))) return grids;
  }
  throw new Refusal(
    "I can't find a par for each hole. Copy the whole table, with its hole numbers, pars and stroke indexes (handicaps).",
  );
}

/** Returns the names of a card's three nines, if each has a different name. */
function nineNamesOf(nines: readonly Nine[]): string[] | undefined {
  const names = nines.flatMap(({ name }) => name ?? []);
  return new Set(names.map(fold)).size === 3 ? names : undefined;
}

function teesIn(
  tokens: readonly Token[],
  grids: readonly Grid[],
  nines: readonly Nine[],
  assume: Assume,
): CardTee[] {
  const tables = new Map<Token, number[]>();
  for (const grid of grids) {
    const own = nines.flatMap(({ parts }, place) => (parts.some((part) => part.grid === grid) ? place : []));
    if (grid.numbers[0]) tables.set(grid.numbers[0], own);
  }
  const ofHoles = new Set<Token>(grids.flatMap(({ series }) => series.flatMap(({ cells }) => cells)));
  const teeNames = teesWithLengths(nines).flatMap(({ name }) => name ?? []);
  // The holes' figures are set to zero, so that a short hole's length is not taken for a slope.
  const rest = tokens.map((token) =>
    token.kind === "whole" && ofHoles.has(token) ? { ...token, value: 0 } : token,
  );
  return teesOn(nines, ratingsIn(rest, { teeNames, nineNames: nineNamesOf(nines) ?? [], tables }), assume);
}

function holeFigures(nines: readonly Nine[], tee: CardTee, kind: "par" | "index", assume: Assume): number[] {
  return nines.flatMap((nine) => {
    const figures = figuresFor(nine, tee, kind, assume);
    if (figures) return figures;
    const holes = `holes ${nine.start} to ${nine.start + 8}`;
    throw new Refusal(
      kind === "par"
        ? `I can't find the pars of ${holes}. Copy the whole card.`
        : `I can't find the stroke indexes of ${holes}, which say where strokes fall. Add the card's Handicap or S.I. row.`,
    );
  });
}

/** Reads and checks every tee on a pasted card. A tee that is rated for both men and women becomes two tees. */
export function readScorecard(course: string, text: string, assume: Assume): ScorecardTee[] {
  const tokens = tokensOf(text);
  const grids = gridsIn(tokens);
  const nines = ninesOf(grids);
  const tees = teesIn(tokens, grids, nines, assume);
  if (at(tees, 0).name === undefined) assume(`I found no tee's name, so the tee is called ${UNNAMED_TEE}.`);
  return tees.flatMap((tee) => {
    const shared = tee.sex === "women" && tees.some((other) => other !== tee && other.name === tee.name);
    const name = cleanName(`${tee.name ?? UNNAMED_TEE}${shared ? " Women" : ""}`);
    const printed = {
      pars: holeFigures(nines, tee, "par", assume),
      indexes: holeFigures(nines, tee, "index", assume),
      ratings: tee.ratings,
      nineNames: nineNamesOf(nines),
      women: tee.sex === "women",
    };
    return playableTees(course, printed, assume).map((playable) => ({ ...playable, name }));
  });
}
