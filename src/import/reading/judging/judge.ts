// Decides what a table is, from its headings, its values and whatever the organiser has said.
import { quote } from "../../../base/words.js";
import type { Row } from "../../../sheets/sheet.js";
import type { Ask } from "../answers.js";
import { type Columns, hasNames, type Kind, kindOf, whyUnusable } from "../columns.js";
import { isOurs } from "../people.js";
import type { Hints } from "../source.js";
import type { Found } from "../tables.js";
import { applyCorrections } from "./corrections.js";
import { judgeDetails } from "./details.js";
import { type Draft, type Shape, sampleOf } from "./draft.js";
import { judgeNames } from "./names.js";
import { periodStrips, playerStrips, type Strip, sideStrips } from "./strips.js";
import { judgeStrokes } from "./strokes.js";

export interface Verdict extends Pick<Draft, "guessed" | "told" | "notes" | "sample"> {
  kind: Kind;
  /** What runs across the top, if a row holds several rounds. */
  across?: "weeks" | "players" | "sides";
  strips: Strip[];
  /** Why it is unusable. */
  cause?: string;
  ask?: Ask;
}

const OF_A_SEASON = /^(avg|average|rounds( played)?|weeks( played)?|events|wins|games( played)?)\b/i;

function hasScores({ columns: { fields, scores }, periods, players }: Draft): boolean {
  return scores.size + periods.length + players.length > 0 || fields.has("gross") || fields.has("adjusted");
}

/** A total with an average or a count of rounds beside it, and no date, is a season's. */
function sumsUpSeason({ columns: { fields, scores, headings }, told }: Draft): boolean {
  const gross = fields.get("gross");
  if (gross === undefined || told.has(gross) || scores.size > 0 || fields.has("date") || fields.has("week"))
    return false;
  return (
    /tot/i.test(headings[gross] ?? "") &&
    headings.some((heading) => OF_A_SEASON.test(heading.replaceAll("_", " ")))
  );
}

function stripsOf(draft: Draft): Pick<Verdict, "across" | "strips"> {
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
  const { ask } = draft;
  judgeNames(draft, hasScores(draft) || ask !== undefined);
  // One question at a time for a table, and the strokes come first.
  draft.ask = ask ?? draft.ask;
  if (draft.periods.length > 0) return { across: "weeks", strips: periodStrips(draft) };
  if (draft.players.length > 0) return { across: "players", strips: playerStrips(draft) };
  return { strips: [{ columns: draft.columns }] };
}

/** Here even one known column will do, since the sheet has nothing better. */
function finalKind(columns: Columns, { guessed }: Draft): Kind | null {
  const { fields, scores } = columns;
  if (scores.size > 0) return "rounds";
  const kind = kindOf(columns);
  if (kind) return kind;
  if (fields.has("gross")) return "rounds";
  if (fields.has("course") && guessed.has(fields.get("course") ?? -1)) return "courses";
  if (hasNames(fields) && !columns.labelled) return "roster";
  return fields.has("hole") ? "unusable" : null;
}

function whyUnknown(found: Found, rows: readonly Row[]): string {
  const cells = found.columns.headings.some(Boolean) ? found.columns.headings : (rows[0]?.cells ?? []);
  return `It begins ${quote(cells.filter(Boolean).join(", "))}, and no row has headings such as Player, Date and Score, or holes 1 to 18.`;
}

/** `rows` are those of every table on the sheet that has the headings of `found`. */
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
  const { across, strips } = isExport
    ? { across: undefined, strips: [{ columns: draft.columns }] }
    : stripsOf(draft);
  const { guessed, told, notes, sample, ask } = draft;
  const columns = strips[0]?.columns ?? draft.columns;
  const kind = finalKind(columns, draft);
  const cause =
    draft.cause ?? (kind === "unusable" ? whyUnusable(columns) : kind ? undefined : whyUnknown(found, rows));
  const verdict = { across, strips, guessed, told, notes, sample };
  if (ask) return { kind: "unusable", ask, cause: ask.question, ...verdict };
  return { kind: kind && !cause ? kind : "unusable", cause, ...verdict };
}
