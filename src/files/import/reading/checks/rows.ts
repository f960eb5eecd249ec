// Checks that every row of scores in a file became a round or a fault, and that every round looks like one player's own.
// The check knows nothing of layouts, so it does not repeat the mistakes of the reader.
import { at, groupBy, namesOf } from "../../../../base/lists.js";
import { paced } from "../../../../base/paced.js";
import { capitalise, quote } from "../../../../base/words.js";
import { cached, listSome, type Row } from "../../../sheets/sheet.js";
import { isDate } from "../cells/dates.js";
import { isHeading } from "../cells/headings.js";
import { isLabel } from "../cells/labels.js";
import {
  areHoleScores,
  areTotals,
  couldBePars,
  isWords,
  looksLikeName,
  mostly,
} from "../cells/looks-like.js";
import { titleOf } from "../cells/titles.js";
import type { FileTables } from "../parts.js";
import type { FileReading } from "../rows/file-reading.js";
import { playerKey } from "../rows/people.js";
import { type Place, type SourceRound, showPlace } from "../source.js";
import type { Table } from "../tables/find-tables.js";
import { isFairwayExport } from "../tables/heading-row.js";

/** Only this many rounds, or unread rows of a sheet, are looked at, and `MOST_NAMED` are named. */
const MOST_CHECKED = 2000;
const MOST_NAMED = 4;
/** Matches the labels of statistics that someone may be called. */
const MAY_BE_NAME = /^(max|min|chip|dot|pops|low|high|field|greens?|sands?|bunker|eagles|winner|ringer)$/i;

const DOUBTS =
  /\b(absent|default score|did ?n[o']t (play|finish)|no.show|dnf|(only|after) \d+ holes|\d+ holes only|correction|in place of|played for)\b/i;

/** Says whether cells hold a round: a card of strokes that are not pars, or a total in a row with a name or a date. */
function holdRound(cells: readonly string[]): boolean {
  const holes = cells.filter((cell) => /^(1?\d)(\.0)?$/.test(cell));
  const isCourse = couldBePars(holes) || new Set(holes).size >= 9;
  if (holes.length >= 9) return !isCourse && areHoleScores(holes);
  const hasOwner = cells.some((cell) => looksLikeName(cell) || isDate(cell));
  return hasOwner && cells.some((cell) => areTotals([cell])) && !titleOf([...cells]).rating;
}

/** Warns of a remark that casts doubt on a round, such as "only 12 holes". */
function warnOfRemarks({ warnings }: FileReading, sheet: string | null, { line, cells }: Row): void {
  // Filling in a date beyond the end of a short row leaves a gap in its cells.
  const remark = cells.find((cell = "") => cell.includes(" ") && DOUBTS.test(cell));
  if (remark)
    warnings.add(`${capitalise(showPlace({ sheet, line }))} says ${quote(remark)}. I do not act on remarks.`);
}

/** Names each row that was not read as a round, and asks about those that look like one. */
export async function accountForRows(reading: FileReading, file: FileTables): Promise<void> {
  const { rounds, waiting, faults, skipped } = reading;
  const linesUsed = cached((_: string | null) => new Set<number>());
  for (const rows of [rounds, waiting, faults, skipped])
    await paced<Place>(rows, ({ sheet, line }) => linesUsed(sheet).add(line));
  const tables = groupBy([...file.tables, ...file.others], ({ sheet }) => sheet);
  const [labels, doubted, lost] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const [sheet, rows] of file.rows) {
    const [ofRounds = [], others = []] = [true, false].map((wanted) =>
      tables.get(sheet)?.filter(({ kind }) => (kind === "rounds") === wanted),
    );
    if (ofRounds.length === 0 || ofRounds.some(isFairwayExport)) continue;
    const lines = linesUsed(sheet);
    for (const own of new Set(others.map((table) => table.rows))) for (const { line } of own) lines.add(line);
    await paced(rows, (row) => warnOfRemarks(reading, sheet, row));
    await paced(rows.filter(({ line }) => !lines.has(line)).slice(0, MOST_CHECKED), ({ line, cells }) => {
      if (!holdRound(cells)) return;
      const words = cells.filter(isWords);
      const label = words.find((word) => isLabel(word) || at(ofRounds, 0).isPlayer.has(word));
      const mayBeName =
        label && looksLikeName(label) && MAY_BE_NAME.test(label) && !at(ofRounds, 0).isPlayer.has(label);
      if (label) (mayBeName ? doubted : labels).add(label);
      else lost.add(showPlace({ sheet, line }) + (words[0] ? ` (${quote(words[0])})` : ""));
    });
  }
  const some = (names: Set<string>): string => listSome([...names].map(quote), MOST_NAMED);
  if (labels.size > 0) reading.notes.add(`Rows of totals or statistics were passed over: ${some(labels)}.`);
  if (lost.size > 0)
    reading.warnings.add(`Not read, though there seem to be scores: ${listSome([...lost], MOST_NAMED)}.`);
  if (doubted.size === 0) return;
  const choices = [...doubted]
    .slice(0, MOST_NAMED)
    .map((name) => ({ label: `${name} is a player`, answers: { [playerKey(name)]: "player" } }));
  const question = `Passed over as statistics, though they may be players: ${some(doubted)}.`;
  reading.asks.push({ question, choices, assumed: true, isDoubt: true });
}

/**
 * The same score on every hole stands for an absence if it is at least this high. Nine fives may really be played.
 */
const LEAST_ABSENCE_SCORE = 7;

function standsForAbsence({ card }: SourceRound): boolean {
  const [score, another] = new Set(card?.filter(Boolean));
  return another === undefined && typeof score === "number" && score >= LEAST_ABSENCE_SCORE;
}

/**
 * Matches an ordinary name: letters and the punctuation of names, perhaps with a number that tells namesakes apart.
 */
const PLAIN_NAME = /^[\p{L}\p{M}'‘’ʻ.,"“”() -]+( \(?\d+\)?)?$/u;

/** Warns of a name that may rather label a row: Max, one with symbols, or a word or phrase among full names. */
export function warnOfOddNames(reading: FileReading, isPlayer: Table["isPlayer"]): void {
  const { rounds, players, hints, asks, warnings } = reading;
  const inRounds = rounds.slice(0, MOST_CHECKED).flatMap(({ player }) => player ?? []);
  const names = [...new Set([...inRounds, ...namesOf(players)])];
  const unknown = names.filter(
    (name) => hints.knows?.(name) !== "player" && !hints.answers?.get(playerKey(name)),
  );
  const isFull = (name: string): boolean => /^\P{Ll}\S* (.* )?\P{Ll}\S*$/u.test(name);
  const areFull = names.length > 3 && mostly(names, isFull, 0.6);
  const unlike = unknown.filter((name) => areFull && !isFull(name)).slice(0, MOST_NAMED);
  const odd = unknown
    .filter((name) => !PLAIN_NAME.test(name) || isHeading(name) || isPlayer.get(name))
    .slice(0, MOST_NAMED);
  for (const name of odd) warnings.add(`${quote(name)} is taken as a player's name.`);
  for (const name of unlike)
    warnings.add(`${quote(name)} is unlike the other names, and taken for a player.`);
  const choices = [...new Set([...unlike, ...odd.filter((name) => isPlayer.get(name))])].map((name) => ({
    label: `Leave out ${name}`,
    answers: { [playerKey(name)]: "none" },
  }));
  if (choices.length > 0) asks.push({ question: "Every name is a player's.", choices, assumed: true });
}

export function warnOfOddCards({ rounds, warnings }: FileReading): void {
  const cards = rounds.slice(0, MOST_CHECKED).filter(({ card, player }) => card && player);
  const filler = cards.find(standsForAbsence);
  if (filler)
    warnings.add(
      `${filler.player} has the same score on every hole. If that stands for an absence, empty the card.`,
    );
  const twins = [...groupBy(cards, ({ date, card }) => `${date} ${card}`).values()]
    .map((same) => [...new Set(same.map(({ player }) => player))])
    .filter((players) => players.length > 1);
  const [[first, second] = []] = twins;
  if (twins.length > 1)
    warnings.add(
      `Some players, such as ${first} and ${second}, have the same card on the same day. A team's card, as in a scramble, should not be imported.`,
    );
}
