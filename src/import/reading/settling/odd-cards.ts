// Cards that are in order as strokes, and yet are unlikely to be what one player took.
import { groupBy } from "../../../base/lists.js";
import type { SourceRound } from "../source.js";
import type { TableContext } from "../table-context.js";

/** Enough to show a file's habits. */
const MOST_COMPARED = 2000;
/** Nine fives may well be played. Nine sevens are what a scorer writes for someone who did not come. */
const LEAST_FILLER = 7;

function isFiller({ card }: SourceRound): boolean {
  const [score, another] = new Set(card?.filter(Boolean));
  return another === undefined && typeof score === "number" && score >= LEAST_FILLER;
}

export function warnOfOddCards({ rounds, warnings }: TableContext): void {
  const cards = rounds.slice(0, MOST_COMPARED).filter(({ card, player }) => card && player);
  const filler = cards.find(isFiller);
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
