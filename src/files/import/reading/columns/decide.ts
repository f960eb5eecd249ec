// Decides what a table is, from its headings, its values and whatever the organiser has said.

import { quote } from "../../../../base/words.js";
import type { Row } from "../../../sheets/sheet.js";
import { wordsOf } from "../cells/headings.js";
import { areTotals } from "../cells/looks-like.js";
import type { Hints, Part, TableIdentity } from "../source.js";
import type { FoundTable } from "../tables/find-tables.js";
import {
  type Columns,
  hasNames,
  isFairwayExport,
  type Kind,
  kindOf,
  whyUnusable,
} from "../tables/heading-row.js";
import { type ColumnGroup, matchGroups, playerGroups, sideGroups, weekGroups } from "./column-groups.js";
import { applyCorrections } from "./corrections.js";
import { type Draft, sampleOf, valuesIn } from "./draft.js";
import { decideNames, findRoster } from "./names.js";
import { decideStrokes } from "./strokes.js";
import { decideWhenAndWhere } from "./when-and-where.js";

export interface Decision
  extends Pick<Draft, "guessed" | "corrected" | "notes" | "sample" | "ask">,
    Pick<Part, "kind" | "across" | "cause"> {
  groups: ColumnGroup[];
}

const OF_A_SEASON = /\b(avg|average|rounds|weeks|events|wins|games)\b/;

function hasScores({ columns: { fields, scores }, weeks, players }: Draft): boolean {
  return scores.size + weeks.length + players.length > 0 || fields.has("gross") || fields.has("adjusted");
}

/**
 * Says whether an undated "Total" is a season's: it is not the size of a round, or has an average or a count of
 * rounds beside it.
 */
function sumsUpSeason(draft: Draft): boolean {
  const { fields, scores, headings } = draft.columns;
  const gross = fields.get("gross");
  const isDated = fields.has("date") || fields.has("week") || fields.has("hole") || draft.weeks.length > 0;
  const isTotal = /tot/i.test(headings[gross ?? -1] ?? "");
  if (!isTotal || scores.size > 0 || isDated) return false;
  const values = valuesIn(draft, gross);
  const hasSeasonFigures = headings.some((heading) => OF_A_SEASON.test(wordsOf(heading).join(" ")));
  return (values.length > 2 && !areTotals(values)) || hasSeasonFigures;
}

/**
 * In a table with a row for each hole and no scores, takes a column headed "Handicap" as the holes' stroke indexes.
 */
function findStrokeIndex(draft: Draft): void {
  const {
    columns: { fields },
    players,
  } = draft;
  // A blank scorecard has an empty column for the strokes.
  if (fields.has("hole") && fields.has("par") && valuesIn(draft, fields.get("gross")).length === 0)
    fields.delete("gross");
  const column = fields.get("index");
  const hasStrokes = fields.has("gross") || players.length > 0;
  if (column === undefined || !fields.has("hole") || fields.has("strokeIndex") || hasStrokes) return;
  fields.delete("index");
  fields.set("strokeIndex", column);
}

function groupsOf(draft: Draft): Pick<Decision, "across" | "groups"> & { isSchedule?: true } {
  // A table with a column for each week is a roster if the weeks are still empty, or hold handicaps beside an index.
  const inWeeks = draft.weeks.flatMap(({ columns }) => columns);
  const { headings, fields } = draft.columns;
  const isOfHandicaps =
    fields.has("index") && inWeeks.every((column) => /^$|handi|hd?cp|index/i.test(headings[column] ?? ""));
  const values = inWeeks.flatMap((column) => valuesIn(draft, column));
  if (
    values.length === 0 ||
    (isOfHandicaps && inWeeks.some((column) => headings[column]) && !areTotals(values))
  ) {
    draft.columns.headings = headings.map((heading, column) => (inWeeks.includes(column) ? "" : heading));
    draft.weeks = [];
  }
  if (draft.weeks.length === 0 && draft.players.length === 0) {
    const groups = sideGroups(draft);
    if (groups.length > 0) return { across: "sides", groups };
  }
  decideStrokes(draft);
  if (sumsUpSeason(draft)) {
    draft.columns.fields.delete("gross");
    if (!draft.columns.fields.has("index")) draft.cause = "It sums up a season, and has no single rounds.";
    return { groups: [{ columns: draft.columns }] };
  }
  findStrokeIndex(draft);
  const matches = hasScores(draft) ? [] : matchGroups(draft);
  if (matches.length > 0) {
    draft.ask = undefined;
    return { isSchedule: true, groups: matches };
  }
  const { ask } = draft;
  decideNames(draft, hasScores(draft) || ask !== undefined);
  if (!hasScores(draft) && !ask) findRoster(draft);
  // Only one question is asked about a table at a time, and a question about the strokes comes first.
  draft.ask = ask ?? draft.ask;
  if (draft.weeks.length > 0) return { across: "weeks", groups: weekGroups(draft) };
  if (draft.players.length > 0) return { across: "players", groups: playerGroups(draft) };
  return { groups: [{ columns: draft.columns }] };
}

/** Says what kind of table this is once its values have been looked at. By now, even one known column is enough. */
function finalKind(columns: Columns, { guessed }: Draft): Kind | null {
  const { fields, scores } = columns;
  if (scores.size > 0) return "rounds";
  const kind = kindOf(columns);
  if (kind) return kind === "fixtures" ? "unusable" : kind;
  if (fields.has("gross")) return "rounds";
  if (fields.has("course") && guessed.has(fields.get("course") ?? -1)) return "courses";
  if (hasNames(fields) && !columns.labelled) return "roster";
  return fields.has("hole") ? "unusable" : null;
}

function whyUnknown(found: FoundTable, rows: readonly Row[]): string {
  const cells = found.columns.headings.some(Boolean) ? found.columns.headings : (rows[0]?.cells ?? []);
  return `It begins ${quote(cells.filter(Boolean).join(", "))}, and no row has headings such as Player, Date and Score, or holes 1 to 18.`;
}

/** Decides what a table is. `rows` are the rows of every table on the sheet that has the same headings as `found`. */
export function decideTable(
  found: FoundTable,
  rows: readonly Row[],
  shape: TableIdentity,
  hints: Hints,
): Decision {
  const { fields } = found.columns;
  const draft: Draft = {
    hints,
    title: found.title,
    sample: sampleOf(rows),
    columns: structuredClone(found.columns),
    weeks: found.weeks,
    players: [],
    corrected: new Map(),
    guessed: new Set(),
    notes: [],
    ...shape,
  };
  applyCorrections(draft);
  const isExport = isFairwayExport(draft) || fields.has("teamNet") || fields.has("blind");
  if (!isExport) decideWhenAndWhere(draft);
  const { across, groups, isSchedule }: ReturnType<typeof groupsOf> = isExport
    ? { groups: [{ columns: draft.columns }] }
    : groupsOf(draft);
  const { guessed, corrected, notes, sample, ask } = draft;
  const columns = groups[0]?.columns ?? draft.columns;
  const kind = isSchedule ? "fixtures" : finalKind(columns, draft);
  const cause =
    draft.cause ?? (kind === "unusable" ? whyUnusable(columns) : kind ? undefined : whyUnknown(found, rows));
  const decision = { across, groups, guessed, corrected, notes, sample };
  if (ask) return { kind: "unusable", ask, cause: ask.question, ...decision };
  return { kind: kind && !cause ? kind : "unusable", cause, ...decision };
}
