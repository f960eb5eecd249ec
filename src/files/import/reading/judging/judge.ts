// Decides what a table is, from its headings, its values and whatever the organiser has said.

import { quote } from "../../../../base/words.js";
import type { Row } from "../../../sheets/sheet.js";
import type { Ask } from "../answers.js";
import { type Columns, hasNames, type Kind, kindOf, whyUnusable } from "../columns.js";
import { wordsOf } from "../headings.js";
import { isOurs } from "../people.js";
import type { Hints } from "../source.js";
import type { Found } from "../tables.js";
import { areTotals } from "../values.js";
import { applyCorrections } from "./corrections.js";
import { judgeDetails } from "./details.js";
import { type Draft, type Shape, sampleOf, valuesIn } from "./draft.js";
import { askIfRoster, judgeNames } from "./names.js";
import { matchStrips, periodStrips, playerStrips, type Strip, sideStrips } from "./strips.js";
import { judgeStrokes } from "./strokes.js";

export interface Verdict extends Pick<Draft, "guessed" | "told" | "notes" | "sample"> {
  kind: Kind;
  /** What runs across the top of the table, if each row holds several rounds. */
  across?: "weeks" | "players" | "sides";
  strips: Strip[];
  /** The reason why the table is unusable, if it is. */
  cause?: string;
  ask?: Ask;
}

const OF_A_SEASON = /\b(avg|average|rounds|weeks|events|wins|games)\b/;

function hasScores({ columns: { fields, scores }, periods, players }: Draft): boolean {
  return scores.size + periods.length + players.length > 0 || fields.has("gross") || fields.has("adjusted");
}

/**
 * Says whether an undated "Total" is a season's: it is not the size of a round, or has an average or a count of
 * rounds beside it.
 */
function sumsUpSeason(draft: Draft): boolean {
  const { fields, scores, headings } = draft.columns;
  const gross = fields.get("gross");
  const isDated = fields.has("date") || fields.has("week") || fields.has("hole") || draft.periods.length > 0;
  if (
    gross === undefined ||
    draft.told.has(gross) ||
    scores.size > 0 ||
    isDated ||
    !/tot/i.test(headings[gross] ?? "")
  )
    return false;
  const values = valuesIn(draft, gross);
  return (
    (values.length > 2 && !areTotals(values)) ||
    headings.some((heading) => OF_A_SEASON.test(wordsOf(heading).join(" ")))
  );
}

/**
 * In a table with a row for each hole and no scores, takes a column headed "Handicap" as the holes' stroke indexes.
 */
function findStrokeIndex({ columns: { fields }, players }: Draft): void {
  const column = fields.get("index");
  if (
    column === undefined ||
    !fields.has("hole") ||
    fields.has("strokeIndex") ||
    fields.has("gross") ||
    players.length > 0
  )
    return;
  fields.delete("index");
  fields.set("strokeIndex", column);
}

function stripsOf(draft: Draft): Pick<Verdict, "across" | "strips"> & { isSchedule?: true } {
  // A sheet that has a column for each week, and no scores in them yet, is a roster.
  if (draft.periods.every(({ columns }) => columns.every((column) => valuesIn(draft, column).length === 0))) {
    for (const { columns } of draft.periods)
      draft.columns.headings = draft.columns.headings.map((one, n) => (columns.includes(n) ? "" : one));
    draft.periods = [];
  }
  if (draft.periods.length === 0 && draft.players.length === 0) {
    const strips = sideStrips(draft);
    if (strips.length > 0) return { across: "sides", strips };
  }
  judgeStrokes(draft);
  if (sumsUpSeason(draft)) {
    draft.columns.fields.delete("gross");
    if (!draft.columns.fields.has("index")) draft.cause = "It sums up a season, and has no single rounds.";
    return { strips: [{ columns: draft.columns }] };
  }
  findStrokeIndex(draft);
  const matches = hasScores(draft) ? [] : matchStrips(draft);
  if (matches.length > 0) {
    draft.ask = undefined;
    return { isSchedule: true, strips: matches };
  }
  const { ask } = draft;
  judgeNames(draft, hasScores(draft) || ask !== undefined);
  if (!hasScores(draft) && !ask) askIfRoster(draft);
  // Only one question is asked about a table at a time, and a question about the strokes comes first.
  draft.ask = ask ?? draft.ask;
  if (draft.periods.length > 0) return { across: "weeks", strips: periodStrips(draft) };
  if (draft.players.length > 0) return { across: "players", strips: playerStrips(draft) };
  return { strips: [{ columns: draft.columns }] };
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

function whyUnknown(found: Found, rows: readonly Row[]): string {
  const cells = found.columns.headings.some(Boolean) ? found.columns.headings : (rows[0]?.cells ?? []);
  return `It begins ${quote(cells.filter(Boolean).join(", "))}, and no row has headings such as Player, Date and Score, or holes 1 to 18.`;
}

/** Decides what a table is. `rows` are the rows of every table on the sheet that has the same headings as `found`. */
export function judge(found: Found, rows: readonly Row[], shape: Shape, hints: Hints): Verdict {
  const { fields, scores, pars, indexes } = found.columns;
  const draft: Draft = {
    hints,
    title: found.title,
    sample: sampleOf(rows),
    columns: {
      ...found.columns,
      fields: new Map(fields),
      scores: new Map(scores),
      pars: new Map(pars),
      indexes: new Map(indexes),
    },
    periods: found.periods,
    players: [],
    told: new Map(),
    guessed: new Set(),
    notes: [],
    ...shape,
  };
  applyCorrections(draft);
  const isExport = isOurs(draft) || fields.has("teamNet") || fields.has("blind");
  if (!isExport) judgeDetails(draft);
  const { across, strips, isSchedule }: ReturnType<typeof stripsOf> = isExport
    ? { strips: [{ columns: draft.columns }] }
    : stripsOf(draft);
  const { guessed, told, notes, sample, ask } = draft;
  const columns = strips[0]?.columns ?? draft.columns;
  const kind = isSchedule ? "fixtures" : finalKind(columns, draft);
  const cause =
    draft.cause ?? (kind === "unusable" ? whyUnusable(columns) : kind ? undefined : whyUnknown(found, rows));
  const verdict = { across, strips, guessed, told, notes, sample };
  if (ask) return { kind: "unusable", ask, cause: ask.question, ...verdict };
  return { kind: kind && !cause ? kind : "unusable", cause, ...verdict };
}
