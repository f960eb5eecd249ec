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

/**
 * Shares a row's columns among its players. A heading that names a side, as "Score 2" does, belongs to that side's
 * player. Of headings that come again, as in "Player, Score, Score, Player", the first belongs to the first player.
 */
function sidesOf(draft: Draft): Map<number, string>[] {
  const all = draft.columns.headings.map((heading, column) => ({ column, ...sideOf(heading) }));
  const isName = ({ column, rest }: (typeof all)[number]): boolean =>
    ["player", "lastName"].includes(fieldOf(rest)?.field ?? "") && mostly(valuesIn(draft, column), isWords);
  const names = all.filter(isName);
  const alike = groupBy(
    all.filter((one) => !isName(one)),
    ({ rest }) => rest.toLowerCase(),
  );
  return names.map((name, n) => {
    const isOwn = (same: typeof all) =>
      same.some(({ side }) => side) || same.length < names.length
        ? same.find(({ side }) => side === name.side && (side || names.findIndex((one) => !one.side) === n))
        : same[n];
    const own = [...alike.values()].flatMap((same) => isOwn(same) ?? []);
    return new Map([name, ...own].map(({ column, rest }) => [column, rest]));
  });
}

/** Takes a column headed "Name" as the team's name if the table also has "Player 1" and "Player 2". */
function findTeamNames(draft: Draft): void {
  const { fields, headings } = draft.columns;
  const named = headings.findIndex((heading) => /^name$/i.test(heading));
  const members = headings.filter((one) =>
    /^(player|golfer|member) [1-6a-d]( name)?$/.test(wordsOf(one).join(" ")),
  );
  if (named < 0 || fields.has("team") || members.length < 2) return;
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
  const named = sidesOf(draft).map((own) => groupOf(draft, own, OF_THE_ROW));
  const playing = named.filter(hasScores);
  const found = playing.length > 0 || !isTeam ? playing : named;
  if (found.length < 2) return [];
  return found.map((columns) => ({ columns, under: draft.written[columns.fields.get("player") ?? -1] }));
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
