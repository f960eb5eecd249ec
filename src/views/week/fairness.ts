// Shows how fair each way of drawing teams would be for a week's field, and the fairest way to split four
// players.

import { showDate } from "../../base/dates.js";
import { at, minBy } from "../../base/lists.js";
import { bold, command, heading, type Message, messageWith, note, paragraph } from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import type { Comparison } from "../../fairness/compare.js";
import type { ModelGolfer } from "../../fairness/field.js";
import type { Split } from "../../fairness/split.js";
import { FORMATS } from "../../golf/formats/index.js";
import { hasTeamStrokes } from "../../golf/rules.js";
import { showStrokes } from "../../golf/tenths.js";
import type { Player } from "../../league/people/roster.js";
import type { Week } from "../../league/week/finding.js";
import type { Settings } from "../../settings/settings.js";
import { heatmapPng } from "../pictures/heatmap.js";
import { METHOD_WORDS, showChance } from "../words.js";

/**
 * Each team's chance is listed as text only for up to this many teams. With more, the list is too long for a
 * reply, and only the picture shows them.
 */
const MOST_TEAMS_LISTED = 12;

export async function fairnessView(
  week: Week,
  settings: Settings,
  comparisons: readonly Comparison[],
): Promise<Message> {
  const { method, size, format } = settings;
  const wins = ({ matrix }: Comparison): readonly number[] => [...at(matrix, 0)];
  const own = comparisons.find((comparison) => comparison.method === method) ?? at(comparisons, 0);
  const best = minBy(comparisons, ({ unfairness }) => unfairness) ?? own;
  const teams = own.teams.length;
  const rows = comparisons.map((comparison) => [
    comparison.method + (comparison === own ? " (yours)" : ""),
    showChance(Math.min(...wins(comparison))),
    showChance(Math.max(...wins(comparison))),
    own.unfairness > 0 ? (comparison.unfairness / own.unfairness).toFixed(2) : "-",
  ]);
  const byTeam = comparisons.map(
    (comparison) =>
      `${comparison.method}: ${wins(comparison)
        .map((chance) => Math.round(chance * 100))
        .join(" ")}`,
  );
  const gain = best.unfairness < own.unfairness * 0.95;
  return messageWith(
    heading(`${showDate(week.date)}: how fair?`),
    paragraph(
      `With ${teams} teams, a fair draw gives each a ${showChance(1 / teams)} chance of ${FORMATS[format].headToHead ? "the best score in the field, which is what is compared here" : "winning"}.`,
    ),
    table([wideColumn("Method"), "Worst", "Best", "Unfair"], rows),
    note(
      "Worst and Best are teams' chances of that. Unfair covers every place, relative to your method; lower is fairer. All are estimates, for a fresh draw of this field.",
      hasTeamStrokes(settings) ? " They include team strokes." : "",
    ),
    paragraph(comparisons.map((one) => `${one.method}: ${METHOD_WORDS[one.method].short}`).join("\n")),
    ...(teams <= MOST_TEAMS_LISTED
      ? [paragraph(bold("Each team's chance, in percent")), table([], byTeam)]
      : []),
    gain
      ? paragraph(
          `For this field, ${best.method} looks fairest: `,
          command(`week pair method:${best.method} size:${size} date:${week.date}`),
        )
      : paragraph(`No method looks clearly fairer than ${method} here.`),
    {
      file: {
        name: "fairness.png",
        alt: "Heatmaps of each team's chance of each place, one for each method. An even colour is a fair draw.",
        bytes: await heatmapPng(comparisons.map(({ method, matrix }) => ({ title: method, matrix }))),
      },
    },
  );
}

export function splitView(splits: readonly Split[], playerOf: (id: number) => Player): Message {
  const names = (side: readonly ModelGolfer[]): string => side.map(({ id }) => playerOf(id).name).join(" & ");
  const odds = ({ chances }: Split): string =>
    `${Math.round(chances[0] * 100)} to ${100 - Math.round(chances[0] * 100)}`;
  const fairest = at(splits, 0);
  const others = splits
    .slice(1)
    .map((split) => `${names(split.sides[0])} v ${names(split.sides[1])}: ${odds(split)}`);
  const rows = fairest.sides
    .flat()
    .map(({ id, spread, strokes }) => [playerOf(id).name, spread.toFixed(1), showStrokes(strokes)]);
  return messageWith(
    paragraph(
      bold("Fairest:"),
      ` ${names(fairest.sides[0])} v ${names(fairest.sides[1])}. Chances about ${odds(fairest)}.`,
    ),
    table([wideColumn(), "Spread", "Gets"], rows),
    note("Spread is how much a player's scores vary, and Gets is strokes received."),
    paragraph(`The other ways:\n${others.join("\n")}`),
  );
}
