// Finds the column of players' names, and makes sure that it does not hold numbers, courses or teams instead.

import { groupBy, range } from "../../../../base/lists.js";
import { quote } from "../../../../base/words.js";
import { fieldOf } from "../cells/headings.js";
import { isJargon, OF_A_COURSE, OF_OTHER_PEOPLE, OF_REMARKS, SEVERAL, TEE_COLOUR } from "../cells/labels.js";
import { areHoleScores, isBetween, isWords, looksLikeName, mostly } from "../cells/looks-like.js";
import { hasNames, mentionsPlayer } from "../tables/heading-row.js";
import { choiceOf, type Draft, guess, headedAs, showColumn, spareColumns, valuesIn } from "./draft.js";

/** Matches headings that a list of courses has, and a roster does not. */
const OF_COURSES = /^(yards?|yardage|length|architect|designer|website|lat(itude)?|holes)$/i;

function holdsCourses(draft: Draft, column: number): boolean {
  return mostly(
    valuesIn(draft, column),
    (text) => (OF_A_COURSE.test(text) && !isJargon(text)) || draft.hints.knows?.(text) === "course",
    0.5,
  );
}

/**
 * Disbelieves a heading such as "Last" or "Player" that stands over numbers, and uses a like heading over words if
 * there is one.
 */
function checkNameHeadings(draft: Draft): void {
  const { fields } = draft.columns;
  for (const field of ["player", "firstName", "lastName"] as const) {
    const column = fields.get(field);
    if (column === undefined || draft.corrected.has(column)) continue;
    const values = valuesIn(draft, column);
    const isLabel = field === "player" && draft.columns.labelled;
    if (mostly(values, isWords, 0.5) || (values.length === 0 && (!isLabel || draft.sample.length === 0)))
      continue;
    const other = headedAs(draft, field).find((one) => mostly(valuesIn(draft, one), isWords));
    if (other === undefined) fields.delete(field);
    else fields.set(field, other);
    if (other === undefined && values.length > 0 && (field === "player" || !hasNames(fields))) {
      draft.cause = `No column has the players' names: ${showColumn(draft, column)} holds figures such as ${quote(values[0] ?? "")}.`;
    }
  }
}

/**
 * Disbelieves a lone "First" or "Last" beside a column of full names, where it means something like last week's
 * place.
 */
function checkLoneNamePart(draft: Draft): void {
  const { fields } = draft.columns;
  const halves = (["firstName", "lastName"] as const).filter((field) => fields.has(field));
  const [half] = halves;
  if (halves.length !== 1 || !half || draft.corrected.has(fields.get(half) ?? -1)) return;
  if (mostly(valuesIn(draft, fields.get("player")), (text) => text.includes(" "))) fields.delete(half);
}

/**
 * On a scorecard the names are usually under "Hole". Uses an earlier column instead if that has the names on the
 * rows of strokes.
 */
function checkNamesUnderHole(draft: Draft): void {
  const { fields, scores, labelled, headings } = draft.columns;
  const label = fields.get("player");
  if (!labelled || label === undefined || scores.size === 0) return;
  const played = draft.sample.filter(({ cells }) =>
    areHoleScores([...scores.values()].map((column) => cells[column] ?? "")),
  );
  const names = (column: number): boolean =>
    mostly(played, ({ cells }) => looksLikeName(cells[column] ?? ""), 0.5);
  const isFree = (column: number): boolean =>
    !["course", "team", "tee"].includes(fieldOf(headings[column] ?? "")?.field ?? "");
  const other = range(0, label).find(
    (column) => !draft.corrected.has(column) && isFree(column) && names(column),
  );
  if (other === undefined || names(label)) return;
  for (const [field, column] of fields) if (column === other) fields.delete(field);
  guess(draft, "player", other);
  draft.columns.labelled = false;
}

/** Takes a column headed "Name" as the courses' names if its values or the other headings are those of courses. */
function checkNotCourses(draft: Draft): void {
  const { fields, headings, scores } = draft.columns;
  const column = fields.get("player");
  if (column === undefined || draft.corrected.has(column) || fields.has("course")) return;
  const hasScores = scores.size > 0 || fields.has("gross") || fields.has("date") || draft.weeks.length > 0;
  const describesCourses =
    fields.has("slope") || fields.has("par") || headings.some((one) => OF_COURSES.test(one));
  const isListOfCourses =
    !hasScores && !fields.has("index") && describesCourses && !/player|golfer/i.test(headings[column] ?? "");
  if (!isListOfCourses && !holdsCourses(draft, column)) return;
  fields.delete("player");
  guess(draft, "course", column);
}

/** Refuses a list with no scores as a roster if many of its names are pairs, or if it is titled Teams. */
function checkNotTeams(draft: Draft): void {
  const { fields, headings } = draft.columns;
  const column = fields.get("player");
  if (column === undefined || draft.corrected.has(column)) return;
  const names = valuesIn(draft, column);
  const isTitled = draft.title.ofTeams && !fields.has("team") && /^names?$/i.test(headings[column] ?? "");
  if (!isTitled && !mostly(names, (text) => SEVERAL.test(text), 0.3)) return;
  const example = names.find((text) => SEVERAL.test(text)) ?? names[0] ?? "";
  draft.cause = `${showColumn(draft, column)} seems to name teams, such as ${quote(example)}, and not players.`;
}

/** Joins "Ida" and "Quill" into one name when the column beside the names has no heading and holds single words. */
function joinSurnames(draft: Draft, spare: readonly number[]): void {
  const { fields, headings } = draft.columns;
  const column = fields.get("player");
  if (column === undefined || fields.has("firstName") || fields.has("lastName")) return;
  const isOneName = (text: string): boolean => !text.includes(" ") && looksLikeName(text);
  const holdsHalves = (own: number): boolean => {
    const values = valuesIn(draft, own);
    return (
      mostly(values, isOneName) &&
      !mostly(values, (text) => TEE_COLOUR.test(text)) &&
      (values.length < 3 || new Set(values).size > 2)
    );
  };
  if (!mostly(valuesIn(draft, column), isOneName)) return;
  const isHalf = (own: number): boolean => spare.includes(own) && !headings[own] && holdsHalves(own);
  if (isHalf(column + 1)) guess(draft, "lastName", column + 1);
  else if (!headings[column] && isHalf(column - 1)) guess(draft, "firstName", column - 1);
}

/** Says whether a column has several values on one day and hole, as the names on a league's sheet do. */
function differsWithinDays(draft: Draft, column: number): boolean {
  const { fields } = draft.columns;
  const day = fields.get("date") ?? fields.get("week") ?? -1;
  const days = [
    ...groupBy(draft.sample, ({ cells }) => `${cells[day]} ${cells[fields.get("hole") ?? -1]}`).values(),
  ];
  return mostly(days, (sample) => new Set(valuesIn({ sample }, column)).size > 1, 0.3);
}

function findNames(draft: Draft, spare: readonly number[]): void {
  const { hints, columns } = draft;
  const headingOf = (column: number): string => columns.headings[column] ?? "";
  const isName = (text: string): boolean => looksLikeName(text) && !TEE_COLOUR.test(text) && text.length > 2;
  const likely = spare
    .filter((column) => mostly(valuesIn(draft, column), isName, 0.6) && !holdsCourses(draft, column))
    .filter((column) => !OF_REMARKS.test(headingOf(column)) && !OF_OTHER_PEOPLE.test(headingOf(column)));
  const isKnown = (text: string): boolean => hints.knows?.(text) === "player";
  const isBeforeRating = (column: number): boolean =>
    mostly(valuesIn(draft, column + 1), (text) => /[.,]/.test(text) && isBetween(text, 25, 80));
  const sure =
    likely.find((column) => mostly(valuesIn(draft, column), isKnown, 0.3)) ??
    likely.find((column) => mentionsPlayer(headingOf(column))) ??
    likely.find(
      (one) => !headingOf(one) && !isBeforeRating(one) && (!hints.player || differsWithinDays(draft, one)),
    );
  guess(draft, "player", sure);
  const doubtful = likely.filter((column) => differsWithinDays(draft, column)).slice(0, 3);
  if (sure !== undefined || doubtful.length === 0) return;
  draft.ask = {
    question: "Which column has the players' names?",
    choices: [
      ...doubtful.map((column) => choiceOf(draft, `Names: ${showColumn(draft, column)}`, [column], "player")),
      choiceOf(draft, "None has", doubtful, "none"),
    ],
  };
}

/**
 * Settles which column has the names. Without a heading, names are looked for only beside scores, since any list of
 * words might pass for a roster.
 */
export function decideNames(draft: Draft, hasScores: boolean): void {
  const { fields } = draft.columns;
  checkNamesUnderHole(draft);
  checkNameHeadings(draft);
  checkLoneNamePart(draft);
  checkNotCourses(draft);
  if (!hasNames(fields) && hasScores && draft.players.length === 0) findNames(draft, spareColumns(draft));
  joinSurnames(draft, spareColumns(draft));
  if (hasNames(fields) || draft.players.length > 0 || draft.ask) draft.cause = undefined;
  else if (hasScores && fields.has("team"))
    draft.cause = "It has teams' scores, and no column of players' names.";
  if (!hasScores) checkNotTeams(draft);
  if (hasScores && !fields.has("course")) {
    const words = spareColumns(draft).filter(
      (column) => !draft.ask && mostly(draft.sample, ({ cells }) => isWords(cells[column] ?? ""), 0.5),
    );
    // In one golfer's own list of rounds, a column of words is likely to be the course.
    const unnamed = hasNames(fields) ? undefined : words[0];
    const beforeRating = words.find((column) => column + 1 === fields.get("rating"));
    const unheaded = draft.written.some(Boolean) ? undefined : (beforeRating ?? unnamed);
    guess(draft, "course", words.find((column) => holdsCourses(draft, column)) ?? unheaded);
  }
}

/**
 * Looks for a roster's names under no known heading: full names, each of which comes once. Beside a handicap index they
 * are taken as players. Otherwise they may be any list of people, so the organiser is asked.
 */
export function findRoster(draft: Draft): void {
  const { fields } = draft.columns;
  const areNames = (values: string[]): boolean =>
    mostly(values, (text) => text.includes(" ") && looksLikeName(text)) &&
    new Set(values).size > values.length * 0.7;
  const names = spareColumns(draft).find((column) => areNames(valuesIn(draft, column)));
  if (names === undefined || draft.sample.length < 3 || [...fields.keys()].some((field) => field !== "index"))
    return;
  const question = `Is this a roster, with the names in ${showColumn(draft, names)}?`;
  if (fields.has("index")) guess(draft, "player", names);
  else
    draft.ask = {
      question,
      choices: [choiceOf(draft, `A roster: ${showColumn(draft, names)}`, [names], "player")],
    };
}
