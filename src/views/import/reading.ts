// Shows how each sheet of a file was read, and the screens on which the organiser corrects that.

import { showDate } from "../../base/dates.js";
import { at, groupBy } from "../../base/lists.js";
import { capitalise, count, list, quote, shorten } from "../../base/words.js";
import { LIMITS } from "../../chat/limits.js";
import {
  type Block,
  type Button,
  bold,
  heading,
  type Menu,
  type Message,
  messageWith,
  paragraph,
} from "../../chat/message.js";
import { leftColumn, table, wideColumn } from "../../chat/table.js";
import type { Plan } from "../../files/import/planning/plan.js";
import { WITHDRAWN } from "../../files/import/planning/remembered.js";
import { MEANINGS } from "../../files/import/reading/answers.js";
import { type Field, wordsOf } from "../../files/import/reading/cells/headings.js";
import { columnKey, showColumn } from "../../files/import/reading/columns/draft.js";
import type { Part, PartColumn } from "../../files/import/reading/source.js";
import { columnLetters, listSome } from "../../files/sheets/sheet.js";
import { grossOf } from "../../golf/card.js";
import type { ImportButtons, Screen } from "./buttons.js";

const MOST_PARTS = 6;
const MOST_UNREAD = 6;
const ROUNDS_SHOWN = 3;
/** A page of a menu leaves room for one more choice, which is "More". */
const CHOICES_A_PAGE = LIMITS.choices - 1;

/**
 * What each use of a column is called in the preview. Other uses go by the words of their field's name.
 */
const USES: Partial<Record<NonNullable<PartColumn["use"]>, string>> = {
  adjusted: "adjusted gross",
  out: "front nine",
  in: "back nine",
  nine: "holes played",
  holeCount: "number of holes",
  pcc: "PCC",
  home: "sides",
  away: "sides",
  women: "women's tee",
  nineNames: "nines",
  scores: "holes",
  pars: "pars",
  indexes: "stroke indexes",
};
/**
 * The fields that are imported only from one kind of table, listed by that kind. In any other table they only
 * help to recognise what the table is.
 */
const READ_ONLY_IN: Partial<Record<Part["kind"], Field[]>> = {
  roster: ["index", "team", "division"],
  fixtures: ["home", "away"],
  courses: ["women"],
  rounds: ["format"],
  holes: ["hole", "par", "strokeIndex"],
  unusable: ["roundId", "points", "net", "position", "teamNet", "blind", "ours"],
};

const ACROSS = {
  weeks: "weeks across the top",
  players: "players across the top",
  sides: "several players a row",
};

function useOf({ kind }: Part, { use }: PartColumn): string | undefined {
  const isRead = ([only, fields]: [string, string[]]): boolean =>
    !fields.includes(use ?? "") || (only === kind && kind !== "unusable");
  if (!use || !Object.entries(READ_ONLY_IN).every(isRead)) return undefined;
  return kind === "holes" && use === "gross" ? "strokes" : (USES[use] ?? wordsOf(use).join(" "));
}

function describePart({ kind, across, skipped, cause, columns }: Part): string {
  if (skipped) return "skipped.";
  if (kind === "unusable") return `left out. ${cause}`;
  if (kind === "roster") return "a roster.";
  if (kind === "fixtures") return "a schedule.";
  if (kind === "courses" || (kind === "holes" && !columns.some(({ use }) => use === "gross")))
    return "courses.";
  const how = [...(kind === "holes" ? ["a row a hole"] : []), ...(across ? [ACROSS[across]] : [])];
  return `rounds, with ${list(how) || "a row each"}.`;
}

function nameOf({ name }: Part): string {
  return name === null ? "The file" : shorten(name, 60);
}

/** Says what each column was read as: 'Player: "Golfer". Holes 1–9: columns C to K.' */
function columnsSentence(part: Part): string {
  const numbered = part.columns.map((column, place) => ({ place, ...column }));
  const byUse = groupBy(numbered, (column) => useOf(part, column));
  const read = [...byUse].flatMap(([use, own]) => {
    if (use === undefined) return [];
    const [first, last] = [at(own, 0), at(own, own.length - 1)];
    const holes = first.hole === undefined ? "" : ` ${first.hole}–${last.hole}`;
    const letters = [first, last].map(({ place }) => columnLetters(part.start + place));
    const where =
      own.length <= 3
        ? list(own.map(({ place }) => showColumn(part, place)))
        : holes
          ? `columns ${letters.join(" to ")}`
          : `${own.length} columns, ${showColumn(part, first.place)} to ${showColumn(part, last.place)}`;
    return `${capitalise(use)}${holes}: ${where}${own.some(({ guessed }) => guessed) ? " (a guess)" : ""}.`;
  });
  const unread = (byUse.get(undefined) ?? []).filter(({ values }) => values.length > 0);
  const named = unread.map(({ place }) => showColumn(part, place));
  return [...read, ...(named.length > 0 ? [`Not read: ${listSome(named, MOST_UNREAD)}.`] : [])].join(" ");
}

/** Shows rounds as they would be stored. */
function roundsTable(rounds: Plan["rounds"]["added"]): Block {
  const lines = rounds.flatMap(({ player, tee, facts: { date, stretch, card, total, awayCourse } }) => {
    const nines = card ? [card.slice(0, 9), card.slice(9)].filter((nine) => nine.some(Boolean)) : [];
    const course = tee ? `${tee.course} (${tee.name})` : awayCourse;
    return [
      [player.name, showDate(date, true), String((card ? grossOf(card) : total) ?? "-")],
      [{ front: "Front", back: "Back", both: "18 holes" }[stretch], course].filter(Boolean).join(", "),
      ...nines.map((nine) => nine.map((score) => score ?? "-").join(" ")),
    ];
  });
  return table([wideColumn("Player"), "Date", "Gross"], lines);
}

/** Describes how each sheet was read, with its first rounds. Sheets that were read alike are described once. */
export function readingBlocks({ parts, rounds, asks }: Plan): Block[] {
  const byPart = groupBy(rounds.added, ({ part }) => part);
  const described = parts.map((part, place) => {
    const isRead = !part.skipped && part.kind !== "unusable";
    const waits = !part.skipped && asks.some(({ question }) => question === part.cause);
    const text = waits
      ? "waits for the answer below."
      : `${describePart(part)}${isRead ? ` ${columnsSentence(part)}` : ""}`;
    return { part, place, isRead, text };
  });
  const groups = [...groupBy(described, ({ text }) => text).values()].sort(
    (a, b) => Number(at(b, 0).isRead) - Number(at(a, 0).isRead),
  );
  const blocks = groups.slice(0, MOST_PARTS).flatMap((alike) => {
    const { part, text } = at(alike, 0);
    const shown = alike
      .flatMap(({ place }) => byPart.get(place)?.slice(0, ROUNDS_SHOWN) ?? [])
      .slice(0, groups.length > 2 ? 2 : ROUNDS_SHOWN);
    const like = alike.length === 2 ? nameOf(at(alike, 1).part) : `${alike.length - 1} like it`;
    const described = paragraph(
      bold(`${nameOf(part)}${alike.length > 1 ? ` and ${like}` : ""}:`),
      ` ${text}`,
    );
    return shown.length > 0 ? [described, roundsTable(shown)] : [described];
  });
  const rest = groups.slice(MOST_PARTS).flat();
  const read = rest.filter(({ isRead }) => isRead).length;
  const more = `And ${count(rest.length, "more table")}, of which ${count(read, "is", "are")} read. The menu shows each.`;
  return rest.length === 0 ? blocks : [...blocks, paragraph(more)];
}

function paged(prompt: string, choices: Button[], screen: Screen, again: ImportButtons): Menu<Button> {
  const { page = 0 } = screen;
  const from = page * CHOICES_A_PAGE;
  const more =
    choices.length > from + CHOICES_A_PAGE ? [again.showing("More", { ...screen, page: page + 1 })] : [];
  return { prompt, choices: [...choices.slice(from, from + CHOICES_A_PAGE), ...more] };
}

function columnLabel(part: Part, column: number): string {
  return `${columnLetters(part.start + column)}: ${shorten(part.written[column] || part.columns[column]?.values[0] || "", 30)}`;
}

/** Lists the columns that the menu offers to correct. Of a run of holes, only the first column is offered. */
function columnsOffered({ columns }: Part): number[] {
  const isLaterHole = ({ use, hole = 0 }: PartColumn): boolean =>
    columns.some((other) => other.use === use && other.hole === hole - 1);
  return columns.flatMap((column, place) => (column.values.length > 0 && !isLaterHole(column) ? place : []));
}

/** Makes the menu of a file's parts, or of one part's columns. A file of one part goes straight to its columns. */
export function correctionMenu(parts: readonly Part[], screen: Screen, again: ImportButtons): Menu<Button> {
  const place = screen.part ?? (parts.length === 1 ? 0 : -1);
  const part = parts[place];
  if (!part) {
    const label = (one: Part, n: number): string =>
      parts.some((other) => other !== one && other.name === one.name)
        ? `${nameOf(one)}, table ${n + 1}`
        : nameOf(one);
    const sheets = parts.map((one, n) => again.showing(label(one, n), { part: n }));
    return paged("Correct or skip a sheet", sheets, screen, again);
  }
  const choices = columnsOffered(part).map((column) =>
    again.showing(columnLabel(part, column), { part: place, column }),
  );
  return paged("Say what a column is", choices, screen, again);
}

function columnView(part: Part, column: number, again: ImportButtons): Message {
  const own = at(part.columns, column);
  const key = columnKey(part, column);
  const choices = Object.entries(MEANINGS).map(([meaning, label]) =>
    again.answering(label, { [key]: meaning }),
  );
  const use = useOf(part, own);
  const now = ` It begins ${quote(own.values[0] ?? "")}, and is ${use ? `read as the ${use}` : "not read"}.`;
  const turn =
    columnsOffered(part)[0] === column
      ? [again.answering("The headings: turn the sheet", { [part.turnKey]: "turn" })]
      : [];
  return messageWith(
    paragraph(bold(`What is ${showColumn(part, column)}?`), now),
    ...turn,
    again.answering("Whatever it looks like", { [key]: WITHDRAWN }),
    again.answering("Back to the preview", {}),
    { menu: { prompt: "It is", choices } },
  );
}

function partView(part: Part, parts: readonly Part[], again: ImportButtons): Message {
  const alike = parts.filter(({ shape }) => shape === part.shape);
  const [verb, answer] = part.skipped ? ["Read", WITHDRAWN] : ["Skip", "skip"];
  const buttons = [again.answering(`${verb} it`, { [part.key]: answer })];
  const all = Object.fromEntries(alike.map(({ key }) => [key, answer]));
  if (alike.length > 2 && alike.length <= 80)
    buttons.push(again.answering(`${verb} all ${alike.length} like it`, all));
  if (part.doubted && !part.skipped)
    buttons.unshift(again.answering("They are gross strokes", { [part.key]: "read" }));
  const lines = columnsOffered(part)
    .slice(0, 40)
    .map((column) => [columnLabel(part, column), useOf(part, at(part.columns, column)) ?? "-"]);
  const blocks: Block[] = [paragraph(bold(`${nameOf(part)}:`), ` ${describePart(part)}`)];
  const columns = { title: "Column", align: "wide" } as const;
  if (lines.length > 0) blocks.push(table([columns, leftColumn("Read as")], lines));
  return { blocks, buttons };
}

export function correctionView(parts: readonly Part[], screen: Screen, again: ImportButtons): Message {
  const part = parts[screen.part ?? (parts.length === 1 ? 0 : -1)];
  const back = again.answering("Back to the preview", {});
  if (part && screen.column !== undefined && part.columns[screen.column])
    return columnView(part, screen.column, again);
  const { blocks, buttons = [] } = part
    ? partView(part, parts, again)
    : { blocks: [heading(`The file has ${count(parts.length, "table")}`)] };
  return { blocks, buttons: [...buttons, back], menu: correctionMenu(parts, screen, again) };
}
