// Warns of cards and names that can be read, but are unlikely to be a player's.
import { groupBy } from "../../../../base/lists.js";
import { list, quote } from "../../../../base/words.js";
import { mostly } from "../cells/looks-like.js";
import type { FileReading } from "../rows/file-reading.js";
import type { SourceRound } from "../source.js";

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

/** Warns of a single word or a phrase among full names, since it more likely labels a row than names a player. */
export function warnOfOddNames({ rounds, players, hints, warnings }: FileReading): void {
  const written = [
    ...rounds.slice(0, MOST_COMPARED).flatMap(({ player }) => player ?? []),
    ...players.map(({ name }) => name),
  ];
  const names = [...new Set(written)];
  const isFull = (name: string): boolean => /^\P{Ll}\S* (.* )?\P{Ll}\S*$/u.test(name);
  const odd = names.filter((name) => !isFull(name) && hints.knows?.(name) !== "player").slice(0, MOST_NAMED);
  if (odd.length > 0 && names.length > MOST_NAMED && mostly(names, isFull, 0.6))
    warnings.add(
      `${list(odd.map(quote))} ${odd.length > 1 ? "are" : "is"} unlike the other names, and taken for a player.`,
    );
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
