// Shows how players' rounds outside the league compare with their league cards. It gives the figures and accuses
// nobody.
import { count } from "../../base/words.js";
import {
  type Block,
  bold,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  say,
} from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import { FEWEST_OF_A_KIND, LATEST, type RoundsSummary } from "../../fairness/outside-rounds.js";
import type { PlayerGap } from "../../league/handicaps/gaps.js";

const CAUSES =
  "A gap can have many causes, such as unfamiliar courses, winter golf, totals that were not adjusted, or trying harder in the league.";

/**
 * The note about players whose outside rounds are notably worse, which is added to the next answer that an
 * organiser gets.
 */
export function gapNote(gaps: readonly PlayerGap[]): Block[] {
  if (gaps.length === 0) return [];
  const lines = gaps.map(
    ({ player, league, outside }) =>
      `${player.name} has an average differential of ${outside.differential.toFixed(1)} in ${count(outside.rounds, "round")} outside the league, and ${league.differential.toFixed(1)} in ${count(league.rounds, "league card")}.`,
  );
  return [
    paragraph(bold("For organisers only."), ` ${lines.join("\n")}`),
    note(`Luck seldom makes so wide a gap. ${CAUSES} Everyone's figures: `, command("player compare")),
  ];
}

export function gapsView(gaps: readonly PlayerGap[]): Message {
  const needs = `${FEWEST_OF_A_KIND} league cards and ${FEWEST_OF_A_KIND} outside rounds among their latest ${LATEST}`;
  if (gaps.length === 0) return say(`There is nothing to compare yet: nobody has ${needs}.`);
  const gapSize = ({ league, outside }: PlayerGap): number => outside.differential - league.differential;
  const show = ({ differential, rounds }: RoundsSummary): string => `${differential.toFixed(1)}/${rounds}`;
  const rows = gaps
    .toSorted((a, b) => gapSize(b) - gapSize(a))
    .map((gap) => [(gap.notable ? "*" : "") + gap.player.name, show(gap.league), show(gap.outside)]);
  const marks = gaps.some(({ notable }) => notable)
    ? `* marks a gap that luck seldom makes. ${CAUSES}`
    : "No gap is wider than luck could make it.";
  return messageWith(
    heading("League cards and outside rounds"),
    table([wideColumn(), "League", "Outside"], rows),
    paragraph(marks),
    note(
      `Each figure is the average differential over 18 holes, where lower is better, then the number of rounds. Listed are those with ${needs}.`,
    ),
  );
}
