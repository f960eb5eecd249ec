// All that generated seasons know of how posts are laid out. It goes by blocks, names and figures, not by sentences.
import { DateTime } from "luxon";
import { ERASED, peopleIn, teamsIn, withoutSurnames } from "./people.js";

const tablesOf = ({ blocks }) => blocks.filter(({ kind }) => kind === "table");
const dayPatterns = new Map();

export const headingOf = ({ blocks }) => (blocks[0]?.kind === "heading" ? blocks[0].text : "");

/** Whether the first line of a post names that day. */
export function isAbout({ text }, date) {
  if (!dayPatterns.has(date)) {
    const { day, monthShort } = DateTime.fromISO(date, { locale: "en-US" });
    dayPatterns.set(date, new RegExp(`^.*\\b(${day} ${monthShort}|${monthShort} ${day})\\b`));
  }
  return dayPatterns.get(date).test(text);
}

/** The lines of every table in an answer, with single spaces. */
export const tableLines = (answer) =>
  tablesOf(answer).flatMap(({ lines }) => lines.map((line) => line.replace(/ +/g, " ").trim()));

/**
 * The groups of a tee sheet, each with its people and the hole that it starts on. A group begins at a line with a tee
 * time or a group's number. A sheet that shows neither gives one group, whose `label` is undefined.
 */
export function groupsOf(sheet) {
  const groups = new Map();
  let label: string | undefined;
  // A note such as "(blind)" may have run on to a line of its own.
  for (const line of tableLines(sheet).join("\n").replaceAll("\n(", " (").split("\n")) {
    label = line.match(/\b(\d\d:\d\d|Group \d+|[Hh]ole \d+)\b/g)?.join(" ") ?? label;
    if (/\b(blind|again|stand-in|out|Bye)\b/.test(line)) continue;
    for (const person of peopleIn(line)) groups.set(label, [...(groups.get(label) ?? []), person]);
  }
  return [...groups].map(([label, people]) => ({
    label,
    people,
    startHole: Number(label?.match(/hole (\d+)/i)?.[1] ?? 0),
  }));
}

/** The scores on a card by person and hole, and `bottomRow`, which has the team's or the net score of each hole. */
export function cardOf(card) {
  const [scores, bottomRow] = [{}, []];
  for (const { header, lines } of tablesOf(card)) {
    const holes = header?.match(/^Hole((?: +\d+)+)$/)?.[1].match(/\d+/g);
    if (!holes) continue;
    let person: string | undefined;
    for (const line of lines) {
      const cells = line.trim().split(/ +/);
      const isScores = (row) =>
        row.length === holes.length && row.every((cell) => /^(-?\d+|\d*x|-)$/.test(cell));
      if (peopleIn(line).length > 0 || /^(Former|Ghost)/.test(line)) [person] = peopleIn(line);
      else if (line.startsWith(" ") && isScores(cells) && person) {
        scores[person] ??= {};
        for (const [place, cell] of cells.entries()) if (cell !== "-") scores[person][holes[place]] = cell;
      } else if (/^(Team|Net|Pts)/.test(line) && isScores(cells.slice(1))) bottomRow.push(...cells.slice(1));
    }
  }
  return { scores, bottomRow };
}

/** The gross and net that a card states for a person, if it does. */
export function totalsOn({ text }, person) {
  const found = text.match(new RegExp(`^${person}\\b.*?(\\d+) gross, (-?[\\d.]+) net`, "m"));
  return found && { gross: Number(found[1]), net: Number(found[2]) };
}

/**
 * The rows of one table: the people or teams that each names, and its cells by the title of their column. A figure
 * belongs to the title that ends where it ends. A name that is too long for its column runs on to the next line.
 */
function rowsIn({ header, lines }) {
  const titles = new Map([...(header ?? "").matchAll(/\S+/g)].map((m) => [m.index + m[0].length, m[0]]));
  const rows = [];
  for (const line of lines) {
    const names = [...peopleIn(line), ...teamsIn(line), ...(line.includes(ERASED) ? [ERASED] : [])];
    if (/^ +\D*$/.test(line) && !/^ +(-|DQ) /.test(line) && rows.length > 0) rows.at(-1).names.push(...names);
    else {
      const figures = [...line.matchAll(/(?<=^| )\*?([-+]?[\d.]+|\d+-\d+-\d+|E|F)(?= |$)/g)];
      const cells = figures.map((m) => [titles.get(m.index + m[0].length), m[1] === "E" ? "0" : m[1]]);
      const position = line.match(/^ *T?(\d+) /)?.[1];
      rows.push({
        names,
        position,
        ...(/^ *DQ /.test(line) && { isDisqualified: true }),
        ...Object.fromEntries(cells.filter(([title]) => title)),
      });
    }
  }
  return rows.filter(({ names }) => names.length > 0);
}

/** The rows of a board, or of a result without the standings that follow it. */
export function boardRows({ blocks }) {
  const end = blocks.findIndex(({ kind }, place) => kind === "heading" && place > 0);
  return tablesOf({ blocks: end < 0 ? blocks : blocks.slice(0, end) }).flatMap(rowsIn);
}

/** The rows of the standings. `part` counts the flights or divisions, which have a table each. */
export const standingRows = (answer) =>
  tablesOf(answer).flatMap((table, part) => rowsIn(table).map((row) => ({ ...row, part })));

/** The lines that say who won the playoffs and each of their matches. */
export const playoffLines = ({ text }) =>
  text
    .split("\n")
    .filter((line) => /won by| beat /.test(line))
    .map(withoutSurnames);

/** The hole that a score pad is on, whose score it asks for, and everyone whom it shows. */
export function padOf({ text, blocks }) {
  const hole = text.match(/^Hole (\d+)/m)?.[1];
  const bold = blocks.flatMap(({ spans = [] }) => spans.filter(({ kind }) => kind === "bold"));
  const person = bold.flatMap((span) => peopleIn(span.text)).at(-1);
  return hole && person ? { hole, person, people: [...new Set(peopleIn(text))] } : undefined;
}

/** Whether the bot's reply to a message says that some or all of it is not saved. */
export const saysNotSaved = ({ text }) => /not saved/i.test(text);

/** The number of the newest change in the answer to `changes`. */
export const newestChange = ({ text }) => Number(text.match(/^Change (\d+)/m)?.[1]);

/** The people whose scores a reply says are saved, when the rest of the message is not. */
export function savedInPart(reply) {
  const saved = saysNotSaved(reply) && reply.text.match(/\bSaved (.*)/)?.[1];
  return saved ? peopleIn(saved) : undefined;
}

/** Whether a button under a question about a message turns down what was asked about. */
export const declines = (label) => /^(No\b|Not a score)/.test(label);
