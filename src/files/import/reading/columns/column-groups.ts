// Splits a table whose rows each hold several rounds: one for each week, for each player across the top, or for each
// side of a match.

import { groupBy, minBy, range, sum } from "../../../../base/lists.js";
import { type Field, fieldOf, holeOf, wordsOf } from "../cells/headings.js";
import { VERSUS } from "../cells/labels.js";
import { areHoleScores, areTotals, isWords, mostly, strokesIn } from "../cells/looks-like.js";
import type { Title } from "../cells/titles.js";
import { type Columns, columnsOrNone, hasNames } from "../tables/heading-row.js";
import type { WeekColumns } from "../tables/weeks-across.js";
import { type Draft, guess, valuesIn } from "./draft.js";

/** A group of columns that gives one round in each row. */
export interface ColumnGroup {
  columns: Columns;
  /** What the group's heading, such as a week's date, adds to the table's title. */
  title?: Title;
  under?: string;
}

/** The fields that say when and where a row was played, which every round in the row shares. */
const OF_THE_DAY: Field[] = ["date", "week", "season", "roundId", "format", "nine", "holeCount"];
const OF_THE_CARD: Field[] = ["course", "tee", "rating", "slope", "ratingAndSlope"];
const OF_THE_ROW: Field[] = [...OF_THE_DAY, ...OF_THE_CARD, "hole", "par", "strokeIndex", "team", "division"];
const OF_THE_PLAYER: Field[] = ["player", "firstName", "lastName", ...OF_THE_CARD];
const SIDE = /^([1-6]|[a-d]|home|away|visitor|opp|opponent|partner)$/;

/** Describes the columns in `own` by the headings given there, and adds the `shared` fields of the whole row. */
function groupOf({ columns }: Draft, own: Map<number, string>, shared: readonly Field[]): Columns {
  const headings = columns.headings.map((_, column) => own.get(column) ?? "");
  const group = columnsOrNone(headings);
  if (group.labelled) group.fields.delete("player");
  for (const field of shared) {
    const column = columns.fields.get(field);
    if (column !== undefined && !group.fields.has(field)) group.fields.set(field, column);
  }
  return { ...group, labelled: false };
}

function weekGroup(draft: Draft, { columns: own, title, label }: WeekColumns): ColumnGroup[] {
  const { headings } = draft.columns;
  const columns = groupOf(
    draft,
    new Map(own.map((column) => [column, headings[column]?.replace(/^played by$/i, "Sub") ?? ""])),
    OF_THE_PLAYER,
  );
  const { fields, scores } = columns;
  if (scores.size === 0 && !fields.has("gross")) {
    const unheaded = own.filter((column) => !headings[column] || /^(front|back)/i.test(headings[column]));
    // Among a week's columns of gross, net and points, the gross has the highest numbers.
    const column = minBy(unheaded, (one) => -sum(valuesIn(draft, one).map((text) => strokesIn(text) ?? 0)));
    if (column === undefined) return [];
    if (!fields.has("out") && !fields.has("in")) fields.set("gross", column);
  }
  return [{ columns, title: { date: undefined, week: undefined, ...title }, under: label }];
}

export function weekGroups(draft: Draft): ColumnGroup[] {
  const groups = draft.weeks.flatMap((week) => weekGroup(draft, week));
  const valuesOf = (pick: (columns: Columns) => Iterable<number | undefined>): string[] =>
    groups.flatMap(({ columns }) => [...pick(columns)].flatMap((column) => valuesIn(draft, column)));
  const totals = valuesOf(({ fields }) => [fields.get("gross") ?? fields.get("out") ?? fields.get("in")]);
  const isCorrected = draft.weeks.some(({ columns }) =>
    columns.some((column) => draft.corrected.has(column)),
  );
  const areStrokes = mostly(
    totals.filter((text) => /[1-9]/.test(text)),
    (text) => areTotals([text]),
    0.6,
  );
  if (!isCorrected && !areStrokes && !areHoleScores(valuesOf(({ scores }) => scores.values()))) {
    draft.cause = "It has a column for each week, but what they hold is not gross strokes.";
  } else if (!hasNames(draft.columns.fields))
    draft.cause ??= "It has a column for each week, but no column of players' names.";
  return groups;
}

export function playerGroups(draft: Draft): ColumnGroup[] {
  return draft.players.map((column) => {
    const player = draft.written[column] || undefined;
    return {
      columns: groupOf(draft, new Map([[column, "Gross"]]), OF_THE_ROW),
      title: { player },
      under: player,
    };
  });
}

/** Splits a heading into its side and the rest, so that "Player 2 Score" is the "score" of side 2. */
function sideOf(heading: string): { side: string; rest: string } {
  const words = wordsOf(heading);
  const place = words.findIndex(
    (word, n) => SIDE.test(word) && !/^(h|hole|par|si)$/.test(words[n - 1] ?? ""),
  );
  if (place < 0) return { side: "", rest: heading };
  const rest = words.toSpliced(place, 1).join(" ");
  const bare = rest.replace(/^(p|player|golfer) /, "");
  const isName = /^(p|)$/.test(rest) && /^\d|^opp|^partner/.test(words[place] ?? "");
  return {
    side: words[place]?.replace(/^opp.*/, "opp") ?? "",
    rest: isName ? "Player" : fieldOf(bare) || holeOf(bare) ? bare : rest,
  };
}

/** Groups columns by the side that their headings name, as in "Player1, Score1, Player2, Score2". */
function markedSides({ columns }: Draft): Map<number, string>[] {
  const marked = columns.headings.map((heading, column) => ({ column, ...sideOf(heading) }));
  return [...groupBy(marked, ({ side }) => side).values()].map(
    (own) => new Map(own.map(({ column, rest }) => [column, rest])),
  );
}

/** Groups the columns from each name up to the next, as in "Player, Score, Player, Score". */
function repeatedSides({ columns: { headings } }: Draft): Map<number, string>[] {
  const plain = headings.map((heading) =>
    fieldOf(sideOf(heading).rest)?.field === "player" ? "Player" : heading,
  );
  const starts = range(0, plain.length).filter((column) => plain[column] === "Player");
  return starts.map(
    (start, n) =>
      new Map(range(start, starts[n + 1] ?? plain.length).map((column) => [column, plain[column] ?? ""])),
  );
}

/** Groups the columns of a mirrored row, such as "Player, Score, Score, Player", into its two halves. */
function mirroredSides({ columns: { headings } }: Draft): Map<number, string>[] {
  const [first, last, more] = range(0, headings.length).filter(
    (column) => fieldOf(headings[column] ?? "")?.field === "player",
  );
  if (first === undefined || last === undefined || more !== undefined) return [];
  const steps = range(0, Math.floor((last - first + 1) / 2));
  if (!steps.every((step) => headings[first + step] === headings[last - step])) return [];
  return [steps.map((step) => first + step), steps.map((step) => last - step)].map(
    (own) => new Map(own.map((column) => [column, headings[column] ?? ""])),
  );
}

/** Takes a column headed "Name" as the team's name if the table also has "Player 1" and "Player 2". */
function findTeamNames(draft: Draft): void {
  const { fields, headings } = draft.columns;
  const named = fields.get("player");
  if (
    named === undefined ||
    fields.has("team") ||
    draft.corrected.has(named) ||
    !/^name$/i.test(headings[named] ?? "")
  )
    return;
  const members = headings.filter((heading) =>
    /^(player|golfer|member) [1-6a-d]( name)?$/.test(wordsOf(heading).join(" ")),
  );
  if (members.length < 2) return;
  fields.delete("player");
  guess(draft, "team", named);
  draft.columns.headings = headings.with(named, "Team");
}

/**
 * Returns the columns of each player, if every row has several players with a score each or as one team. Otherwise
 * returns none.
 */
export function sideGroups(draft: Draft): ColumnGroup[] {
  findTeamNames(draft);
  const { fields } = draft.columns;
  const isTeam = fields.has("team") && !fields.has("date") && !fields.has("week") && !fields.has("gross");
  const hasScores = ({ fields: own, scores }: Columns): boolean =>
    scores.size > 0 || (own.has("hole") ? areHoleScores : areTotals)(valuesIn(draft, own.get("gross")));
  for (const sides of [markedSides(draft), mirroredSides(draft), repeatedSides(draft)]) {
    const named = sides
      .map((own) => groupOf(draft, own, OF_THE_ROW))
      .filter((side) =>
        mostly(valuesIn(draft, side.fields.get("player") ?? side.fields.get("lastName")), isWords),
      );
    const playing = named.filter(hasScores);
    const found = playing.length > 0 || !isTeam ? playing : named;
    if (found.length < 2) continue;
    return found.map((columns) => ({ columns, under: draft.written[columns.fields.get("player") ?? -1] }));
  }
  return [];
}

/**
 * Returns the columns of each match, if the table is a schedule with sides in two columns or with cells such as "A
 * v B". Otherwise returns none.
 */
export function matchGroups(draft: Draft): ColumnGroup[] {
  const { fields, headings } = draft.columns;
  if (!fields.has("date") && !fields.has("week") && !draft.title.date && draft.title.week === undefined)
    return [];
  const groupWith = (...own: [number, string][]): ColumnGroup => ({
    columns: groupOf(draft, new Map(own), ["date", "week", "season", "nine", "format"]),
  });
  const written = range(0, headings.length).filter(
    (column) =>
      draft.corrected.get(column) !== "none" &&
      mostly(valuesIn(draft, column), (text) => VERSUS.test(text), 0.5),
  );
  if (written.length > 0) return written.map((column) => groupWith([column, "Home"]));
  const players = range(0, headings.length).filter(
    (column) => fieldOf(sideOf(headings[column] ?? "").rest)?.field === "player",
  );
  const [home, away] = fields.has("away")
    ? [fields.get("home") ?? fields.get("team") ?? fields.get("player"), fields.get("away")]
    : players.length === 2 && mostly(valuesIn(draft, players[0]), isWords)
      ? players
      : [];
  return home === undefined || away === undefined ? [] : [groupWith([home, "Home"], [away, "Away"])];
}
