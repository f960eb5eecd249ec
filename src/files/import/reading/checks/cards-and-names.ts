// Warns of cards and names that can be read, but are unlikely to be a player's.
import { groupBy, namesOf } from "../../../../base/lists.js";
import { quote } from "../../../../base/words.js";
import { isHeading } from "../cells/headings.js";
import { mostly } from "../cells/looks-like.js";
import type { FileReading } from "../rows/file-reading.js";
import { playerKey } from "../rows/people.js";
import type { SourceRound } from "../source.js";
import type { Table } from "../tables/find-tables.js";

/** Only this many rounds are compared, which is enough to show a file's habits. */
const MOST_COMPARED = 2000;
const MOST_NAMED = 3;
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
  const inRounds = rounds.slice(0, MOST_COMPARED).flatMap(({ player }) => player ?? []);
  const names = [...new Set([...inRounds, ...namesOf(players)])];
  const unknown = names.filter(
    (name) => hints.knows?.(name) !== "player" && !hints.answers?.get(playerKey(name)),
  );
  const isFull = (name: string): boolean => /^\P{Ll}\S* (.* )?\P{Ll}\S*$/u.test(name);
  const areFull = names.length > MOST_NAMED && mostly(names, isFull, 0.6);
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
  const cards = rounds.slice(0, MOST_COMPARED).filter(({ card, player }) => card && player);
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
